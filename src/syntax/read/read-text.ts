import { parseLine } from '../../../grammar/parser.js';
import type { Line } from '../../../grammar/tree.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/quote.js';
import { DEEPEST, Outline, type Component, type ContentLine } from '../outline.js';
import { replacing, type Reporter } from '../reporter.js';
import { TextZones } from '../zones/text-zones.js';
import { zoneBlock, type ZoneBlock } from '../zones/zone-finder.js';
import { assemble } from './assemble.js';
import { linesOf, type InputText } from './input-text.js';
import { readLine } from './read-line.js';
import { checkFullWidth, checkPadding } from './read-separators.js';
import { otherLine, type ReadContext, type Reading, type ReadLine, type Surroundings } from './reading.js';

type OutlineLine = ContentLine & Span;

/** Components whose own `DTSTART`, `RRULE` and `DURATION` are not the event's. */
const IGNORED = ['VALARM', 'VTIMEZONE'];

const EVENTS = ['VEVENT', 'VTODO', 'VJOURNAL'];

/** What a pasted event holds besides itself: its alarms, its zones' definitions, and any later event. */
interface IgnoredLines {
  /** Tests the offset at which a line starts. It must be asked in the order of the text. */
  has(start: number): boolean;
  /** Each whole `VTIMEZONE`. */
  readonly zones: readonly (ZoneBlock & Span)[];
}

/** The components of a text, in the order in which they begin. */
function componentsIn(input: InputText, reporter: Reporter): Component<OutlineLine>[] {
  const components: Component<OutlineLine>[] = [];
  const outline = new Outline<OutlineLine>({
    opened: (component) => components.push(component),
    tooDeep: (line) => reporter.report('syntax-error', line, () => `Components are nested more than ${DEEPEST} deep.`),
  });
  for (const { start, end } of linesOf(input.normal)) outline.take({ text: input.slice({ start, end }), start, end });
  return components;
}

/** Finds the lines that are not the event's own. The line that opens an alarm is left to be reported. */
function findIgnoredLines(input: InputText, reporter: Reporter): IgnoredLines | undefined {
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

/** Reports a control character in text that is kept without being read. Elsewhere it spoils a name or a value. */
function checkControls(line: Line, read: ReadLine, { input, reporter }: ReadContext): void {
  const isKept = read.role === 'other' || line.parameters.length > 0 || ('values' in read && read.values.extraParts);
  const index = isKept
    ? input
        .slice(line)
        .trimEnd()
        .search(/(?!\t)\p{Cc}/u)
    : -1;
  if (index < 0) return;
  const span = { start: line.start + index, end: line.start + index + 1 };
  reporter.report(
    'syntax-error',
    span,
    () => `Rule text cannot hold the control character ${quote(input.slice(span))}.`,
  );
}

function checkLayout(line: Line, read: ReadLine, context: ReadContext): void {
  const { input, reporter } = context;
  const { role } = read;
  if (role === 'blank' && line.end < input.normal.length) {
    const span = { start: line.start, end: line.end + 1 };
    return reporter.report('stray-whitespace', span, () => ({
      message: 'Remove this empty line.',
      fix: replacing(span, ''),
    }));
  }
  const hasFreeText = role === 'other';
  checkPadding(line, hasFreeText ? (line.body[0]?.start ?? line.start) : line.end, context);
  // A line with no colon is reported whole already.
  if (input.isPlain || line.body.length === 0) return;
  checkFullWidth(line, hasFreeText, context);
  checkControls(line, read, context);
}

/** Keeps a line. A run of empty lines is kept as one, apart from a last one, which only says how the text ends. */
function addLine(lines: ReadLine[], read: ReadLine, isLast: boolean): void {
  const previous = read.role === 'blank' && !isLast ? lines.at(-1) : undefined;
  if (previous?.role !== 'blank') lines.push(read);
  else lines[lines.length - 1] = otherLine({ start: previous.line.start, end: read.line.end }, 'blank');
}

/** Reads a text into its AST, and reports what is wrong with each line taken alone. */
export function readText(input: InputText, reporter: Reporter, surroundings?: Surroundings): Reading {
  const { normal } = input;
  const ignored = findIgnoredLines(input, reporter);
  const zones = ignored?.zones.length ? new TextZones(ignored.zones) : surroundings?.zones;
  const context: ReadContext = { input, reporter, zones, names: surroundings?.names };
  const lines: ReadLine[] = [];
  // Lines are parsed one at a time, so that only the trees of rules and dates are kept.
  for (let start = 0; start <= normal.length && !reporter.hasHeardEnough;) {
    const lineBreak = normal.indexOf('\n', start);
    const end = lineBreak < 0 ? normal.length : lineBreak;
    if (ignored?.has(start)) {
      lines.push(otherLine({ start, end }));
    } else {
      const line = parseLine(normal, start, end);
      const read = readLine(line, context);
      checkLayout(line, read, context);
      addLine(lines, read, end === normal.length);
    }
    start = end + 1;
    // Once the reporter lists no more empty lines, the middle of a run of them need not be read.
    const isInRun = lines.at(-1)?.role === 'blank' && reporter.wants?.('stray-whitespace') === false;
    while (isInRun && normal.startsWith('\n\n', start)) start++;
  }
  const unused = zones?.blocks.find(({ read }) => !read);
  if (unused && !context.isEventReported) {
    const message = 'No date needs this VTIMEZONE, so only the lenient profile lets it through.';
    reporter.report('unknown-property', { start: unused.start, end: unused.start + 'BEGIN'.length }, () => message);
  }
  for (const { start, damage } of zones?.blocks ?? []) {
    if (damage) reporter.report('damaged-zone', { start, end: start + 'BEGIN'.length }, () => damage);
  }
  return { input, lines, zones, recurrence: assemble(lines, context) };
}
