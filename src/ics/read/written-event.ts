import { asciiUpper } from '../../../grammar/keywords.js';
import { LINE_NAMES } from '../../../grammar/tokens.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { didYouMean, nearMiss } from '../../diagnostics/near-miss.js';
import { quote } from '../../diagnostics/quote.js';
import type { Component } from '../../syntax/outline.js';
import { isVendorName } from '../../syntax/parts.js';
import { isOrdinaryProperty } from '../../syntax/read/read-line.js';
import { LONGEST_TEXT } from '../../syntax/reporter.js';
import { instantOf } from '../../time/moment.js';
import { readTime } from '../../time/time-text.js';
import { UTC } from '../../time/zone.js';
import { atLine, propertyOf, unescapeText, valueIn, type FileLine, type IcsProperty } from './file-lines.js';

const DATE_NAMES = ['DTSTART', 'DTEND', 'DURATION', 'RRULE', 'EXRULE', 'RDATE', 'EXDATE'];
/** A line that has lost its colon, as in `RRULE FREQ=DAILY`, and without which the starts cannot be known. */
const BROKEN_DATE_LINE = /^(?:(?:RRULE|EXRULE|RDATE|EXDATE|DTSTART|RECURRENCE-ID)\b|FREQ=)/i;

/** The end of a rule or of a list of dates, whose fold has lost its space. */
const LOST_TAIL = /^[A-Z\d=,;+/-]+$/;

/** Whether a line's value is that of a rule. */
function hasRuleValue({ name, text }: FileLine): boolean {
  return /[:;](?:FREQ=|NAME=(?:CUSTOM|FORGETTINGCURVE))/i.test(text.slice(name.length));
}

/** Whether a line bears on the dates, or was meant to. The grammar then says what is wrong with it. */
function isDateLine(line: FileLine, followsDateLine: boolean): boolean {
  const { name, text } = line;
  if (isOrdinaryProperty(name)) return false;
  if (DATE_NAMES.includes(name)) return true;
  if (isVendorName(name)) return false;
  // A calendar may have a property of its own that is named LUNAR or HIJRI.
  if (LINE_NAMES.has(name)) return hasRuleValue(line);
  return (name === '' && BROKEN_DATE_LINE.test(text)) || (followsDateLine && LOST_TAIL.test(text));
}

/** Measures an event's lines of dates as they come. An override reads only some of them, so each name is measured apart. */
export class DateLineMeter {
  private readonly lengths = new Map<string, number>();
  private followsDateLine = false;

  constructor(earlier: readonly FileLine[]) {
    for (const line of earlier) this.isSurplus(line);
  }

  /** Takes the event's next line. Says whether it is one of dates, and those of its name are over the limit without it. */
  isSurplus(line: FileLine): boolean {
    this.followsDateLine = isDateLine(line, this.followsDateLine);
    if (!this.followsDateLine) return false;
    const name = DATE_NAMES.includes(line.name) ? line.name : '';
    const before = this.lengths.get(name) ?? 0;
    this.lengths.set(name, before + line.text.length);
    return before > LONGEST_TEXT;
  }
}

/** Warns of a property that we do not know, and that may have been meant to give dates, as `RULE:FREQ=WEEKLY` may. */
function lookalikeWarning(line: FileLine): Finding | undefined {
  const { name } = line;
  if (isOrdinaryProperty(name)) return undefined;
  const miss = isVendorName(name) ? undefined : nearMiss(name, DATE_NAMES);
  if (!miss && !hasRuleValue(line)) return undefined;
  return warning(
    'unknown-property',
    `${quote(name)} is not a property that we know, so it gives no dates.${didYouMean(miss)}`,
  );
}

function isClosed(kind: WrittenEvent['kind'], properties: readonly IcsProperty[]): boolean {
  const status = asciiUpper(valueIn(properties, 'STATUS')?.trim() ?? '');
  if (status === 'CANCELLED') return true;
  return kind === 'todo' && (status === '' ? valueIn(properties, 'COMPLETED') !== undefined : status === 'COMPLETED');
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
  /** Its `VALARM`s, not yet read. */
  readonly alarms: readonly Component<FileLine>[];
  due: FileLine | undefined = undefined;
  recurrenceId: FileLine | undefined = undefined;
  /** Whether it is cancelled, or is a to-do that is done. */
  readonly isClosed: boolean;

  constructor(
    component: Component<FileLine>,
    /** Which calendar of the file it is in. */
    readonly calendar: number,
    private readonly findings: Finding[],
  ) {
    this.kind = component.name === 'VTODO' ? 'todo' : 'event';
    this.line = component.first.number;
    this.alarms = component.inner.filter(({ name }) => name === 'VALARM');
    const doubts: [Finding, FileLine][] = [];
    let followsDateLine = false;
    for (const line of component.lines) {
      followsDateLine = isDateLine(line, followsDateLine);
      const doubt = followsDateLine ? undefined : this.take(line);
      if (followsDateLine) this.dateLines.push(line);
      if (doubt) doubts.push([doubt, line]);
    }
    // A finding names the summary, which may have come last.
    for (const [doubt, { number }] of doubts) this.report(doubt, number);
    this.isClosed = isClosed(this.kind, this.properties);
  }

  get sequence(): number {
    return Number.parseInt(valueIn(this.properties, 'SEQUENCE') ?? '') || 0;
  }

  /** When this version was made, by its `DTSTAMP`; `-Infinity` if that is not known. */
  get stamp(): number {
    const time = readTime(valueIn(this.properties, 'DTSTAMP')?.trim() ?? '');
    return time ? instantOf(time, UTC) : -Infinity;
  }

  /** The line that gives its start, if it has one. */
  get startLine(): FileLine | undefined {
    return this.dateLines.find(({ name }) => name === 'DTSTART') ?? this.due;
  }

  /** Its second `UID`. Some programs write their own name as the first, and the event's as the second. */
  get secondUid(): string | undefined {
    return valueIn(this.properties, 'UID');
  }

  /** Adds a finding about this event to the file's. */
  report(finding: Finding, line = this.line): void {
    this.findings.push(atLine(finding, line, this.summary));
  }

  /** Keeps a line that is not one of its dates. Gives a warning if it cannot be read, or looks as if it were one. */
  private take(line: FileLine): Finding | undefined {
    // Even a RECURRENCE-ID that has lost its colon marks an override. Otherwise the event would be taken for the master.
    if (line.name === 'RECURRENCE-ID' && !line.text.trimEnd().endsWith(':')) {
      this.recurrenceId ??= line;
      return undefined;
    }
    const property = propertyOf(line);
    if (!property) return warning('syntax-error', `${quote(line.text)} is not a property, so it is not read.`);
    const { name, value } = property;
    if (name === 'UID' && this.uid === undefined) this.uid = unescapeText(value).trim() || undefined;
    else if (name === 'SUMMARY' && this.summary === undefined) this.summary = unescapeText(value);
    else if (name === 'DESCRIPTION' && this.description === undefined) this.description = unescapeText(value);
    else if (name === 'LOCATION' && this.location === undefined) this.location = unescapeText(value);
    else if (name === 'DUE' && this.kind === 'todo') this.due ??= line;
    else this.properties.push(property);
    return lookalikeWarning(line);
  }
}
