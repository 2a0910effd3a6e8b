import type { Span } from '../../diagnostics/diagnostic.js';
import { DEEPEST, Outline, type Component, type ContentLine } from '../outline.js';
import { zoneBlock, type ZoneBlock } from '../zones/zone-finder.js';
import { linesOf, type InputText } from './input-text.js';
import type { Reporter } from './reporter.js';

type PlacedLine = ContentLine & Span;

/** Components whose own `DTSTART`, `RRULE` and `DURATION` are not the event's. */
const IGNORED = ['VALARM', 'VTIMEZONE'];

const EVENTS = ['VEVENT', 'VTODO', 'VJOURNAL'];

/** What a pasted event holds besides itself: its alarms, its zones' definitions, and any later event. */
export interface IgnoredLines {
  /** Tests the offset at which a line starts. It must be asked in the order of the text. */
  has(start: number): boolean;
  /** Each whole `VTIMEZONE`. */
  readonly zones: readonly (ZoneBlock & Span)[];
}

/** The components of a text, in the order in which they begin. */
function componentsIn(input: InputText, reporter: Reporter): Component<PlacedLine>[] {
  const components: Component<PlacedLine>[] = [];
  const outline = new Outline<PlacedLine>({
    opened: (component) => components.push(component),
    tooDeep: (line) => reporter.report('syntax-error', line, () => `Components are nested more than ${DEEPEST} deep.`),
  });
  for (const { start, end } of linesOf(input.normal)) outline.take({ text: input.slice({ start, end }), start, end });
  return components;
}

/** Finds the lines that are not the event's own. The line that opens an alarm is left to be reported. */
export function findIgnoredLines(input: InputText, reporter: Reporter): IgnoredLines | undefined {
  if (!/BEGIN:/i.test(input.normal) || !input.normal.includes('\n')) return undefined;
  const components = componentsIn(input, reporter);
  const ignored: Span[] = [];
  const zones: (ZoneBlock & Span)[] = [];
  for (const component of components.filter(({ name }) => IGNORED.includes(name))) {
    const { name, first, end } = component;
    if (!end) {
      reporter.report('syntax-error', first, () => `This is never closed by END:${name}.`);
      ignored.push({ start: first.end, end: Infinity });
      break;
    }
    const span = { start: name === 'VTIMEZONE' ? first.start : first.end, end: end.end };
    ignored.push(span);
    if (name === 'VTIMEZONE') zones.push({ ...zoneBlock(component), ...span });
  }

  const secondEvent = components.filter(({ name }) => EVENTS.includes(name))[1]?.first;
  if (secondEvent)
    reporter.report('duplicate', secondEvent, () => ({ message: 'A rule text holds one event.', advice: 'agenda' }));

  let next = 0;
  const has = (start: number): boolean => {
    while ((ignored[next]?.end ?? Infinity) < start) next++;
    return start >= (secondEvent?.start ?? Infinity) || start >= (ignored[next]?.start ?? Infinity);
  };
  return { has, zones };
}
