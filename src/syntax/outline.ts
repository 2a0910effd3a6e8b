import { asciiUpper } from '../../grammar/keywords.js';
import { lastIndexWhere } from '../collections/lists.js';
import { nameOf, valueOf } from './content-lines.js';

/** A real calendar goes three or four deep. */
export const DEEPEST = 32;

/** Only this much of a component's name is read, since a line of a file may be megabytes long. */
const LONGEST_NAME = 1000;

/** These stand directly in a calendar. */
const OUTER = ['VEVENT', 'VTODO', 'VTIMEZONE', 'VJOURNAL', 'VFREEBUSY'];

/** These stand directly in a `VTIMEZONE`. */
const OBSERVANCES = ['STANDARD', 'DAYLIGHT'];

/** An unfolded line. A text and a file each add their own way to say where it is. */
export interface ContentLine {
  readonly text: string;
  /** Its name, if that has been read already. */
  readonly name?: string;
}

/** What stands between a `BEGIN` and its `END`. */
export interface Component<Line extends ContentLine = ContentLine> {
  /** In upper case. */
  readonly name: string;
  /** Its `BEGIN`, or its `END` if it has none. */
  readonly first: Line;
  /** Its own lines, without those of the components in it. */
  readonly lines: Line[];
  /** The components in it. A calendar keeps none, so that a large file's events can be let go one by one. */
  readonly inner: Component<Line>[];
  end: Line | undefined;
  /** What it lacks. Each is cut short until something closes it. */
  flaw: 'cut-short' | 'no-begin' | 'no-end' | undefined;
}

/** Hears what an outline finds, in the order of the lines. */
export interface OutlineListener<Line extends ContentLine> {
  opened(component: Component<Line>): void;
  closed?(component: Component<Line>, parent: Component<Line> | undefined): void;
  /** A line that is in no component. */
  outside?(line: Line): void;
  /** An `END` with no `BEGIN`. */
  unopened?(name: string, line: Line): void;
  /** A `BEGIN` that is nested too deep, and is passed over. */
  tooDeep(line: Line): void;
}

/** Whether a component of this name stands directly in a calendar. */
export function isOuter(name: string): boolean {
  return OUTER.includes(name);
}

/** Whether a component is an event or a to-do. */
export function isEvent({ name }: Component): boolean {
  return name === 'VEVENT' || name === 'VTODO';
}

/** Whether a component of this name is a `STANDARD` or a `DAYLIGHT`. */
export function isObservance(name: string): boolean {
  return OBSERVANCES.includes(name);
}

/** Whether a line is a `TZOFFSETFROM` or a `TZOFFSETTO`. */
export function isOffsetLine({ text }: ContentLine): boolean {
  return /^TZOFFSET/i.test(text);
}

/** Whether one component cannot hold another, so that its `END` must be missing if the other begins. */
function cannotHold(open: string, next: string): boolean {
  return next === 'VCALENDAR' || (isOuter(open) && isOuter(next)) || (isObservance(open) && isObservance(next));
}

/** Follows `BEGIN` and `END` through the lines of a text or a file. A missing or a stray one loses no line. */
export class Outline<Line extends ContentLine> {
  /** The components that have begun and not ended, the outermost first. */
  readonly open: Component<Line>[] = [];
  /** The `BEGIN`s that no `END` has answered. It is more than those that are open where an `END` is missing. */
  private depth = 0;

  constructor(private readonly listener: OutlineListener<Line>) {}

  take(line: Line): void {
    const word = line.name ?? nameOf(line.text.trimStart());
    const written = word === 'BEGIN' || word === 'END' ? valueOf(line.text) : undefined;
    if (written === undefined) {
      const innermost = this.open.at(-1);
      if (innermost) innermost.lines.push(line);
      else this.listener.outside?.(line);
      return;
    }
    const name = asciiUpper(written.trim().slice(0, LONGEST_NAME));
    if (/^VCALENDAR\s*BEGIN:VCALENDAR$/.test(name)) {
      // Two files that were joined, the first with no line break at its end.
      this.end('VCALENDAR', line);
      this.begin('VCALENDAR', line);
    } else if (word === 'BEGIN') {
      this.begin(name, line);
    } else {
      this.end(name, line);
    }
  }

  private begin(name: string, line: Line): void {
    if (this.depth === DEEPEST) return this.listener.tooDeep(line);
    this.depth++;
    const unended = this.open.findIndex((each) => cannotHold(each.name, name));
    // One that has lines of its own only lacks its END, and does not hold the next.
    if (this.open[unended]?.lines.length) this.depth = unended + 1;
    if (unended >= 0) this.closeFrom(unended);
    this.push(name, line, []);
  }

  private end(name: string, line: Line): void {
    const index = lastIndexWhere(this.open, (each) => each.name === name);
    const innermost = this.open.at(-1);
    if (index >= 0) {
      this.closeFrom(index + 1);
      this.close(line, undefined);
      this.depth = this.open.length;
    } else if (isObservance(name) && innermost?.name === 'VTIMEZONE' && innermost.lines.some(isOffsetLine)) {
      // Its lines went to the zone, which has only its name of its own.
      const afterName = innermost.lines.findIndex(({ text }) => /^TZID\b/i.test(text)) + 1;
      this.push(name, line, innermost.lines.splice(afterName));
      this.close(line, 'no-begin');
    } else {
      this.listener.unopened?.(name, line);
    }
  }

  private push(name: string, first: Line, lines: Line[]): void {
    const component: Component<Line> = { name, first, lines, inner: [], end: undefined, flaw: 'cut-short' };
    const parent = this.open.at(-1);
    if (parent?.name !== 'VCALENDAR') parent?.inner.push(component);
    this.open.push(component);
    this.listener.opened(component);
  }

  private close(end: Line | undefined, flaw: Component['flaw']): void {
    const component = this.open.pop();
    if (!component) return;
    component.end = end;
    component.flaw = flaw;
    this.listener.closed?.(component, this.open.at(-1));
  }

  /** Closes the components from one depth on, whose `END` is missing. */
  private closeFrom(depth: number): void {
    while (this.open.length > depth) this.close(undefined, 'no-end');
  }
}
