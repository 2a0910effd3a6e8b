import { asciiUpper } from '../../../grammar/keywords.js';
import { LINE_NAMES } from '../../../grammar/tokens.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { nearMiss } from '../../diagnostics/near-miss.js';
import { quote } from '../../diagnostics/quote.js';
import type { Component } from '../../syntax/outline.js';
import { isOrdinaryProperty } from '../../syntax/read/event-properties.js';
import { propertyOf, unescapeText, type FileLine, type IcsProperty } from './file-lines.js';
import { atLine } from './place.js';

const DATE_NAMES = ['DTSTART', 'DTEND', 'DURATION', 'RRULE', 'EXRULE', 'RDATE', 'EXDATE'];
/** A line of dates that has lost its colon, as in `RRULE FREQ=DAILY`. */
const BROKEN_DATE_LINE = new RegExp(`^(?:${DATE_NAMES.join('|')}|RECURRENCE-ID|FREQ)\\b`, 'i');
/** The end of a rule or of a list of dates, whose fold has lost its space. */
const LOST_TAIL = /^[A-Z\d=,;+/-]+$/;

/** Whether a line bears on the dates, or may have been meant to. The grammar then says what is wrong with it. */
function isDateLine({ name, text }: FileLine, followsDateLine: boolean): boolean {
  if (name === '') return BROKEN_DATE_LINE.test(text) || (followsDateLine && LOST_TAIL.test(text));
  if (isOrdinaryProperty(name) || name.startsWith('X-')) return false;
  return LINE_NAMES.has(name) || nearMiss(name, DATE_NAMES) !== undefined || (followsDateLine && !text.includes(':'));
}

/** An event or a to-do of a file, with its lines sorted by what they are for. Its dates are not read yet. */
export class WrittenEvent {
  readonly kind: 'event' | 'todo';
  /** The number of its `BEGIN` line. */
  readonly line: number;
  uid: string | undefined = undefined;
  summary: string | undefined = undefined;
  description: string | undefined = undefined;
  location: string | undefined = undefined;
  readonly properties: IcsProperty[] = [];
  readonly dateLines: FileLine[] = [];
  due: FileLine | undefined = undefined;
  recurrenceId: FileLine | undefined = undefined;

  constructor(
    component: Component<FileLine>,
    /** Which calendar of the file it is in. */
    readonly calendar: number,
    private readonly findings: Finding[],
  ) {
    this.kind = component.name === 'VTODO' ? 'todo' : 'event';
    this.line = component.first.number;
    const unread: FileLine[] = [];
    let followsDateLine = false;
    for (const line of component.lines) {
      followsDateLine = isDateLine(line, followsDateLine);
      if (followsDateLine) this.dateLines.push(line);
      else if (line.name === 'RECURRENCE-ID' && !line.text.trimEnd().endsWith(':')) this.recurrenceId ??= line;
      else if (!this.takeProperty(line, propertyOf(line))) unread.push(line);
    }
    for (const { text, number } of unread)
      this.report(warning('syntax-error', `${quote(text)} is not a property, so it is not read.`), number);
  }

  get sequence(): number {
    return Number.parseInt(this.valueOf('SEQUENCE') ?? '') || 0;
  }

  /** Whether it is cancelled, or is a to-do that is done. */
  get isClosed(): boolean {
    const status = asciiUpper(this.valueOf('STATUS')?.trim() ?? '');
    if (status === 'CANCELLED') return true;
    return this.kind === 'todo' && (status === '' ? this.valueOf('COMPLETED') !== undefined : status === 'COMPLETED');
  }

  /** Adds a finding about this event to the file's. */
  report(finding: Finding, line = this.line): void {
    this.findings.push(atLine(finding, line, this.summary));
  }

  private valueOf(name: string): string | undefined {
    for (const property of this.properties) if (property.name === name) return property.value;
    return undefined;
  }

  private takeProperty(line: FileLine, property: IcsProperty | undefined): boolean {
    if (!property) return false;
    const { name, value } = property;
    if (name === 'UID' && this.uid === undefined) this.uid = unescapeText(value).trim() || undefined;
    else if (name === 'SUMMARY' && this.summary === undefined) this.summary = unescapeText(value);
    else if (name === 'DESCRIPTION' && this.description === undefined) this.description = unescapeText(value);
    else if (name === 'LOCATION' && this.location === undefined) this.location = unescapeText(value);
    else if (name === 'DUE' && this.kind === 'todo') this.due ??= line;
    else this.properties.push(property);
    return true;
  }
}
