import { asciiUpper } from '../../../grammar/keywords.js';
import type { Code } from '../../diagnostics/codes.js';
import { refuse } from '../../diagnostics/error.js';
import { failure, warning, type Finding } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import { eachLine, PropertyReader, type Component, type FileLine } from './file-lines.js';
import { atLine } from './place.js';
import { WrittenEvent } from './written-event.js';

/** A real calendar goes three or four deep. */
const DEEPEST = 32;
const MOST_EVENTS = 250_000;
const MOST_STRAY_LINES_LISTED = 20;

/** These stand directly in a calendar, so each ends any other that was left open. */
const OUTER = ['VEVENT', 'VTODO', 'VTIMEZONE', 'VJOURNAL', 'VFREEBUSY'];
/** An alarm has none of these, so they are its event's if its `END` is missing. */
const NOT_IN_ALARMS = ['DTSTART', 'DTEND', 'DUE', 'RRULE', 'EXRULE', 'RDATE', 'EXDATE', 'RECURRENCE-ID', 'STATUS'];

const isEvent = ({ name }: Component): boolean => name === 'VEVENT' || name === 'VTODO';

/** Sorts a file's lines into its components. A missing or a stray `END` loses nothing. */
class Outline {
  readonly writtenEvents: WrittenEvent[] = [];
  readonly zones: Component[] = [];
  readonly findings: Finding[] = [];
  private readonly open: Component[] = [];
  private readonly properties = new PropertyReader();
  private calendars = 0;
  private hasComponents = false;
  /** The `BEGIN`s that no `END` has answered. It is more than those that are open where an `END` is missing. */
  private depth = 0;
  private strayLines = 0;
  private lastLine = 0;

  take(line: FileLine): void {
    const { name, text, number } = line;
    this.lastLine = number;
    if (name !== 'BEGIN' && name !== 'END') {
      const top = this.open.at(-1);
      if (top) top.lines.push(line);
      else if (text.trim() !== '\u001a') this.stray(line, 'This line is outside any calendar, so it is not read.');
      return;
    }
    const kind = asciiUpper(text.slice(text.indexOf(':') + 1).trim());
    // Two files that were joined, the first with no line break at its end.
    if (/^VCALENDAR\s*BEGIN:VCALENDAR$/.test(kind)) {
      this.end('VCALENDAR', line);
      return this.begin('VCALENDAR', number);
    }
    // A definition is read from its text, so its observances stay in it as lines.
    if (this.open.at(-1)?.name === 'VTIMEZONE' && (kind === 'STANDARD' || kind === 'DAYLIGHT'))
      this.open.at(-1)?.lines.push({ ...line, text: `${name}:${kind}` });
    else if (name === 'BEGIN') this.begin(kind, number);
    else this.end(kind, line);
  }

  finish(): void {
    if (!this.hasComponents) refuse('invalid-file', 'This is not a calendar file: it has no BEGIN:VCALENDAR line.');
    const inner = this.open.find(({ name }) => name !== 'VCALENDAR');
    const unclosed = inner ?? this.open[0];
    if (!unclosed) return;
    for (const component of this.open) component.isCutShort = true;
    const text = `The file ends before END:${unclosed.name}, so it may have been cut short, and events may be missing.`;
    this.findings.push(
      atLine((inner ? failure : warning)('invalid-file', { text, reason: 'cut-short' }), this.lastLine),
    );
    const event = this.open.find(isEvent);
    const lost = failure('invalid-file', 'The file is cut short inside this event, so its dates cannot be known.');
    if (event) new WrittenEvent(event, this.properties, this.findings).report(lost);
  }

  private begin(name: string, line: number): void {
    if (++this.depth > DEEPEST)
      refuse('invalid-file', `Line ${line}: components are nested more than ${DEEPEST} deep.`);
    const ended = this.open.findIndex(
      (each) => name === 'VCALENDAR' || (OUTER.includes(name) && OUTER.includes(each.name)),
    );
    // One that has lines of its own only lacks its END, and does not hold the next.
    if (this.open[ended]?.lines.length) this.depth = ended + 1;
    if (ended >= 0) this.closeUnended(ended);
    if (name === 'VCALENDAR') this.calendars++;
    const component = { name, line, lines: [], calendar: this.calendars, isCutShort: false };
    this.open.push(component);
    this.hasComponents ||= name === 'VCALENDAR' || OUTER.includes(name);
    if (name === 'VTIMEZONE') this.zones.push(component);
    else if (name === 'VJOURNAL' || name === 'VFREEBUSY') this.warn('not-carried-over', line, `A ${name} is not read.`);
  }

  /** Sorts an event's lines as soon as it ends, so that most of them need not be kept. */
  private close(): Component | undefined {
    const component = this.open.pop();
    if (
      component &&
      isEvent(component) &&
      this.writtenEvents.push(new WrittenEvent(component, this.properties, this.findings)) > MOST_EVENTS
    )
      refuse('too-long', 'The file has more than 250,000 events. Split it into smaller files.');
    return component;
  }

  private end(name: string, line: FileLine): void {
    const index = this.open.findLastIndex((each) => each.name === name);
    const orphans = index < 0 && OUTER.includes(name) ? this.open.at(-1)?.lines : undefined;
    if (this.open.at(-1)?.name === 'VCALENDAR' && orphans?.splice(0).some((each) => each.name === 'DTSTART'))
      return void this.findings.push(
        atLine(failure('invalid-file', `This ${name} has no BEGIN, so it is not read.`), line.number),
      );
    if (index < 0) return this.stray(line, `${quote(line.text)} ends nothing.`);
    this.closeUnended(index + 1);
    this.close();
    this.depth = this.open.length;
  }

  /** Closes the components from one depth on, whose `END` is missing. */
  private closeUnended(depth: number): void {
    while (this.open.length > depth) {
      const [component, parent] = [this.close(), this.open.at(-1)];
      if (!component) return;
      this.warn('invalid-file', component.line, `${quote(`BEGIN:${component.name}`)} has no END.`);
      if (OUTER.includes(component.name)) continue;
      // What is no alarm may be no component at all, as when a description that was not folded has "Begin: 3 pm".
      for (const line of component.lines)
        if (component.name !== 'VALARM' || NOT_IN_ALARMS.includes(line.name)) parent?.lines.push(line);
    }
  }

  private stray({ number }: FileLine, message: string): void {
    if (++this.strayLines <= MOST_STRAY_LINES_LISTED) this.warn('syntax-error', number, message);
  }

  private warn(code: Code, line: number, message: string): void {
    this.findings.push(atLine(warning(code, message), line));
  }
}

/** A file's events, to-dos and zones, with their dates not yet read. */
export function readComponents(text: string): Pick<Outline, 'writtenEvents' | 'zones' | 'findings'> {
  const outline = new Outline();
  eachLine(text, (line) => outline.take(line));
  outline.finish();
  return outline;
}
