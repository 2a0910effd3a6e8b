import type { Code } from '../../diagnostics/codes.js';
import { refuse } from '../../diagnostics/error.js';
import { failure, warning, type Finding } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import { isEvent, isObservance, isOuter, Outline, type Component, type OutlineListener } from '../../syntax/outline.js';
import { zoneBlock } from '../../syntax/zones/zone-finder.js';
import { atLine, eachLine, propertiesOf, type FileLine, type IcsProperty } from './file-lines.js';
import { checkEventCount, refuseDepth } from './file-limits.js';
import type { FileZoneBlock } from './file-zones.js';
import { DateLineMeter, WrittenEvent } from './written-event.js';

const MOST_STRAY_LINES_LISTED = 20;
const LINES_OF_LARGE_EVENT = 10_000;

/** An alarm has none of these, so they are its event's if its `END` is missing. */
const NOT_IN_ALARMS = ['DTSTART', 'DTEND', 'DUE', 'RRULE', 'EXRULE', 'RDATE', 'EXDATE', 'RECURRENCE-ID', 'STATUS'];

/** No event has these. */
const OF_CALENDARS = /^(?:VERSION|PRODID|CALSCALE|METHOD|NAME|X-WR-.*)$/;

/** A file's events, to-dos and zones, with their dates not yet read. */
export interface FileComponents {
  readonly writtenEvents: readonly WrittenEvent[];
  readonly zones: readonly FileZoneBlock[];
  /** Each calendar's own properties. The first has the number 1. */
  readonly calendars: readonly (readonly IcsProperty[])[];
  /** What is found in the events later is added here. */
  readonly findings: Finding[];
}

/** Is given each event with its lines, which are otherwise let go. */
type ComponentListener = (written: WrittenEvent, component: Component<FileLine>) => void;

/** Collects the components that the outline of a file finds, and reports what is amiss with them. */
class ComponentReader implements OutlineListener<FileLine> {
  private readonly writtenEvents: WrittenEvent[] = [];
  private readonly zones: { component: Component<FileLine>; calendar: number }[] = [];
  private readonly findings: Finding[] = [];
  private readonly outline = new Outline(this);
  private readonly calendars: Component<FileLine>[] = [];
  private hasComponents = false;
  private strayLines = 0;
  private readonly dateMeters = new WeakMap<Component, DateLineMeter>();

  constructor(private readonly onEvent: ComponentListener | undefined) {}

  read(text: string): FileComponents {
    let lastLine = 0;
    eachLine(text, (line) => {
      lastLine = line.number;
      if (!this.isSurplus(line)) this.outline.take(line);
    });
    if (!this.hasComponents) refuse('invalid-file', 'This is not a calendar file: it has no BEGIN:VCALENDAR line.');
    this.reportUnclosed(lastLine);
    const zones = this.zones.map(({ component, calendar }) => ({
      ...zoneBlock(component),
      calendar,
      line: component.first.number,
    }));
    const calendars = this.calendars.map(({ lines }) => propertiesOf(lines));
    return { writtenEvents: this.writtenEvents, zones, calendars, findings: this.findings };
  }

  opened(component: Component<FileLine>): void {
    const { name, first } = component;
    this.hasComponents ||= name === 'VCALENDAR' || isOuter(name);
    if (name === 'VCALENDAR') this.calendars.push(component);
    if (name === 'VTIMEZONE') this.zones.push({ component, calendar: this.calendars.length });
    if (name === 'VJOURNAL' || name === 'VFREEBUSY') this.warn('not-carried-over', first, `A ${name} is not read.`);
  }

  /** An event's lines are sorted as soon as it ends, so that most of them need not be kept. */
  closed(component: Component<FileLine>, parent: Component<FileLine> | undefined): void {
    const { name, first, lines, flaw } = component;
    if (isEvent(component)) {
      const written = this.writtenEvent(component);
      this.writtenEvents.push(written);
      this.onEvent?.(written, component);
    }
    checkEventCount(this.writtenEvents.length);
    // An observance's flaw is told with its zone, if any event needs that.
    if (flaw !== 'no-end' || isObservance(name)) return;
    this.warn('invalid-file', first, `${quote(`BEGIN:${name}`)} has no END.`);
    if (isOuter(name)) return;
    // What is no alarm may be no component at all, as when a description that was not folded has "Begin: 3 pm".
    for (const line of lines) if (name !== 'VALARM' || NOT_IN_ALARMS.includes(line.name)) parent?.lines.push(line);
  }

  outside(line: FileLine): void {
    // DOS ends a file with this character.
    if (line.text.trim() !== '\u001a') this.stray(line, 'This line is outside any calendar, so it is not read.');
  }

  unopened(name: string, line: FileLine): void {
    const innermost = this.outline.open.at(-1);
    // The lines of an event that has lost its BEGIN went to the calendar.
    const orphans = isOuter(name) && innermost?.name === 'VCALENDAR' ? innermost.lines.splice(0) : [];
    for (const orphan of orphans) if (OF_CALENDARS.test(orphan.name)) innermost?.lines.push(orphan);
    if (!orphans.some((each) => each.name === 'DTSTART')) return this.stray(line, `${quote(line.text)} ends nothing.`);
    this.findings.push(atLine(failure('invalid-file', `This ${name} has no BEGIN, so it is not read.`), line.number));
  }

  tooDeep(line: FileLine): never {
    return refuseDepth(line);
  }

  /** Whether a line only adds to an event's dates that are too long to be read already. Millions of them need not be kept. */
  private isSurplus(line: FileLine): boolean {
    const innermost = this.outline.open.at(-1);
    if (!innermost || innermost.lines.length < LINES_OF_LARGE_EVENT || !isEvent(innermost)) return false;
    const meter = this.dateMeters.get(innermost) ?? new DateLineMeter(innermost.lines);
    this.dateMeters.set(innermost, meter);
    return meter.isSurplus(line);
  }

  private reportUnclosed(lastLine: number): void {
    const { open } = this.outline;
    const inner = open.find(({ name }) => name !== 'VCALENDAR');
    const unclosed = inner ?? open[0];
    if (!unclosed) return;
    const text = `The file ends before END:${unclosed.name}, so it may have been cut short, and events may be missing.`;
    this.findings.push(atLine((inner ? failure : warning)('invalid-file', { text, reason: 'cut-short' }), lastLine));
    const event = open.find(isEvent);
    const lost = failure('invalid-file', 'The file is cut short inside this event, so its dates cannot be known.');
    if (event) this.writtenEvent(event).report(lost);
  }

  private writtenEvent(component: Component<FileLine>): WrittenEvent {
    return new WrittenEvent(component, this.calendars.length, this.findings);
  }

  private stray(line: FileLine, text: string): void {
    this.strayLines++;
    if (this.strayLines <= MOST_STRAY_LINES_LISTED) this.warn('syntax-error', line, text);
  }

  private warn(code: Code, { number }: FileLine, text: string): void {
    this.findings.push(atLine(warning(code, text), number));
  }
}

/** Sorts a file's lines into its components. */
export function readComponents(text: string, onEvent?: ComponentListener): FileComponents {
  return new ComponentReader(onEvent).read(text);
}
