import type { Span } from '../../diagnostics/diagnostic.js';
import { linesOf, type InputText } from './input-text.js';
import type { Reporter } from './reporter.js';

/** Components whose own `DTSTART`, `RRULE` and `DURATION` are not the event's. */
const IGNORED_COMPONENT = /^BEGIN:(VALARM|VTIMEZONE)$/i;

/** What a pasted event holds besides itself: its alarms, its zones' definitions, and any later event. */
export interface IgnoredLines {
  /** Tests the offset at which a line starts. It must be asked in the order of the text. */
  has(start: number): boolean;
  /** Each whole `VTIMEZONE`. */
  readonly zones: readonly Span[];
}

/** Finds the lines that are not the event's own. The line that opens an alarm is left to be reported. */
export function findIgnoredLines(input: InputText, reporter: Reporter): IgnoredLines | undefined {
  if (!/BEGIN:/i.test(input.normal) || !input.normal.includes('\n')) return undefined;
  const [ignored, zones]: [Span[], Span[]] = [[], []];
  let open: { line: Span; closing: string } | undefined;
  let events = 0;
  let secondEvent = Infinity;
  for (const line of linesOf(input.normal)) {
    const text = input.slice(line).trim();
    if (open) {
      if (text.toUpperCase() !== open.closing) continue;
      const isZone = open.closing === 'END:VTIMEZONE';
      ignored.push({ start: isZone ? open.line.start : open.line.end, end: line.end });
      if (isZone) zones.push({ start: open.line.start, end: line.end });
      open = undefined;
    }
    const component = IGNORED_COMPONENT.exec(text)?.[1];
    if (component) open = { line, closing: `END:${component.toUpperCase()}` };
    if (/^BEGIN:V(?:EVENT|TODO|JOURNAL)$/i.test(text) && ++events === 2) {
      reporter.report('duplicate', line, () => ({ message: 'A rule text holds one event.', advice: 'agenda' }));
      secondEvent = line.start;
    }
  }
  if (open) {
    const { line, closing } = open;
    reporter.report('syntax-error', line, () => `This is never closed by ${closing}.`);
    ignored.push({ start: line.end, end: Infinity });
  }
  let next = 0;
  const has = (start: number): boolean => {
    while ((ignored[next]?.end ?? Infinity) < start) next++;
    return start >= secondEvent || start >= (ignored[next]?.start ?? Infinity);
  };
  return { has, zones };
}
