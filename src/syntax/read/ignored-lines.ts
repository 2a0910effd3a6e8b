import type { Span } from '../../diagnostics/diagnostic.js';
import { linesOf } from './input-text.js';
import type { ReadContext } from './reading.js';

/** Components whose own `DTSTART`, `RRULE` and `DURATION` are not the event's. */
const IGNORED_COMPONENT = /^BEGIN:(VALARM|VTIMEZONE)$/i;

/**
 * Finds what a pasted event holds besides itself: its alarms and zone definitions, apart from the lines that open them, and
 * any later event. Gives a test for the offset at which a line starts, which must be asked in the order of the text.
 */
export function findIgnoredLines({ input, reporter }: ReadContext): ((start: number) => boolean) | undefined {
  if (!/BEGIN:/i.test(input.normal) || !input.normal.includes('\n')) return undefined;
  const ignored: Span[] = [];
  let open: { line: Span; closing: string } | undefined;
  let events = 0;
  let secondEvent = Infinity;
  for (const line of linesOf(input.normal)) {
    const text = input.slice(line).trim();
    if (open) {
      if (text.toUpperCase() !== open.closing) continue;
      ignored.push({ start: open.line.end, end: line.end });
      open = undefined;
    }
    const component = IGNORED_COMPONENT.exec(text)?.[1];
    if (component) open = { line, closing: `END:${component.toUpperCase()}` };
    if (/^BEGIN:V(?:EVENT|TODO|JOURNAL)$/i.test(text) && ++events === 2) {
      reporter.report('duplicate', line, () => 'A text holds one event. Give each event on its own.');
      secondEvent = line.start;
    }
  }
  if (open) {
    const { line, closing } = open;
    reporter.report('syntax-error', line, () => `This is never closed by ${closing}.`);
    ignored.push({ start: line.end, end: Infinity });
  }
  let next = 0;
  return (start) => {
    while ((ignored[next]?.end ?? Infinity) < start) next++;
    return start >= secondEvent || start > (ignored[next]?.start ?? Infinity);
  };
}
