import { asciiUpper } from '../../../grammar/keywords.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { DURATION_FORMS, readDuration, withTimeMark } from '../../time/duration.js';
import { findZone } from '../../time/find-zone.js';
import { nameForProducersZone } from '../../time/producer-zones.js';
import { checkRecurrenceShape } from '../ast-shape.js';
import type { AddedDate, Draft, Recurrence, Rule, TimeValue } from '../ast.js';
import type { PlacedAst, PlacedDate, PlacedDates, PlacedLine, RuleRole } from '../placed-ast.js';
import { printDateValue, printZoneName, safeValue } from '../print/print-values.js';
import { isWholeRule } from '../recurrence.js';
import { LONGEST_TEXT, reportTwice } from '../reporter.js';
import {
  checkPeriod,
  checkZoneFits,
  DATE_PROPERTIES,
  explainBadTime,
  isDateValue,
  isDateWithZ,
  readTimeValue,
} from '../time-value.js';
import { checkZoneName } from '../zones/definitions.js';
import { FieldPlaces, type DataContext, type DataReporter } from './field-places.js';
import { RuleData, type InlinePart } from './read-rule-data.js';
import { ZoneData } from './read-zone-data.js';

/** Gives what stands before the names of a rule's fields, such as `rules[1].`. */
export type RulePath = (role: RuleRole, index: number) => string;

type DateRole = PlacedDates['role'];

const INLINE_ROLES = { EXDATE: 'exDates', RDATE: 'dates', DTEND: 'end' } as const;

/** Reads an AST as data, to the same values and the same verdict as its text would give. */
class DataReader {
  readonly recurrence: Draft<Recurrence>;
  readonly lines: PlacedLine[] = [];
  private readonly lists: Record<RuleRole, Rule[]> & Record<'dates' | 'exDates', AddedDate[]> = {
    rules: [],
    exRules: [],
    dates: [],
    exDates: [],
  };
  private readonly zones: ZoneData;
  /** The least length that its listed dates would have as text. */
  private textLength = 0;

  constructor(
    private readonly given: Recurrence,
    private readonly context: DataContext,
  ) {
    checkRecurrenceShape(given);
    this.zones = new ZoneData(given);
    this.recurrence = { ...this.lists };
  }

  /** The fields are read in the order in which they are printed, so that the first error is the same. */
  read(pathOf: RulePath): void {
    const { given, recurrence } = this;
    if (given.start !== undefined) this.readDates('start', [given.start]);
    if (given.end !== undefined) this.readDates('end', [given.end]);
    if (given.duration !== undefined) this.readDuration(given.duration);
    for (const role of ['rules', 'exRules'] as const)
      for (const [index, rule] of given[role].entries()) this.readRule(rule, role, pathOf(role, index));
    if (given.dates.length > 0) this.readDates('dates', given.dates);
    if (given.exDates.length > 0) this.readDates('exDates', given.exDates);
    if (this.zones.used.size > 0) recurrence.zones = [...this.zones.used];
    if (typeof given.spelling === 'string') recurrence.spelling = given.spelling;
  }

  private readRule(given: Rule, role: RuleRole, path: string): void {
    const rule = new RuleData(given, role, path, this.context);
    if (rule.isEmpty) return this.reportEmpty(rule);
    rule.checkWhole();
    this.lines.push(rule);
    for (const part of rule.inlineParts) {
      if (part.name === 'TZID') this.readInlineZone(part, rule);
      else this.readInlineDates(part.name, part);
    }
    if (isWholeRule(rule.values)) this.lists[role].push(rule.values);
  }

  /** Producers write an empty `RRULE:` among other lines for no rule. Alone it is only a mistake. */
  private reportEmpty({ line }: RuleData): void {
    const { start, end, duration, rules, exRules, dates, exDates } = this.given;
    const isAlone = !(start ?? end ?? duration) && rules.length + exRules.length + dates.length + exDates.length === 1;
    const message = 'The rule has no parts.';
    if (isAlone) this.context.reporter.report('missing-part', line, () => message);
    else this.context.reporter.mends('missing-part', line, message);
  }

  /** Takes the dates that a rule has among its extra parts, as the first format stored them. */
  private readInlineDates(name: keyof typeof INLINE_ROLES, { items, place }: InlinePart): void {
    const { reporter } = this.context;
    const code = name === 'EXDATE' ? 'exdate-inside-rule' : 'unknown-part';
    if (!reporter.mends(code, place, `${name} is not a part of a rule.`)) return;
    this.readDates(INLINE_ROLES[name], items.map(nodeOfText));
    if (name === 'DTEND') delete this.recurrence.duration;
  }

  /** Gives a `TZID` among a rule's extra parts to the start. With no start to take it, it stays a part of the rule. */
  private readInlineZone({ items, place }: InlinePart, { values }: RuleData): void {
    const { recurrence } = this;
    const { reporter } = this.context;
    const { start } = recurrence;
    const name = items.join(',');
    reporter.report('start-inside-rule', place, () => 'TZID belongs with the start, not inside the rule.');
    if (start?.zone !== undefined && start.zone !== name) reportTwice('TZID', place, reporter);
    const zone = this.readZone(name, start?.value, place);
    if (start) recurrence.start = { ...start, zone };
    else values.extraParts = [...(values.extraParts ?? []), { name: 'TZID', value: zone }];
  }

  private readDuration(given: string): void {
    const { places, reporter } = this.context;
    const [line, place] = [places.add('duration'), places.add('duration')];
    const text = safeValue(given, 'DURATION');
    // The end decides, so a duration beside it is not even read under the lenient profile.
    const code = readDuration(text) ? 'conflicting-parts' : 'invalid-duration';
    const isBesideEnd = this.recurrence.end !== undefined;
    if (isBesideEnd && reporter.mends(code, line, 'The end and the duration both give the length. Keep one.')) return;
    const duration = this.readLength(text, place);
    this.lines.push({
      role: 'duration',
      line,
      value: duration === undefined ? undefined : { ...place, text: duration },
    });
    if (duration !== undefined) this.recurrence.duration = duration;
  }

  private readLength(text: string, place: Span): string | undefined {
    if (readDuration(text)) return asciiUpper(text);
    const message = `${quote(text)} is not a duration. ${DURATION_FORMS}`;
    const tidy = withTimeMark(text);
    if (readDuration(tidy))
      return this.context.reporter.mends('invalid-duration', place, message) ? asciiUpper(tidy) : undefined;
    return void this.context.reporter.report('invalid-duration', place, () => message);
  }

  private readDates(role: DateRole, given: readonly AddedDate[]): void {
    const { places, reporter } = this.context;
    const name = DATE_PROPERTIES[role];
    const line = places.add(role);
    const dates: PlacedDate[] = [];
    for (const date of given) {
      // As in a text, the zone stands before the value.
      const [zonePlace, span] = [places.add(role), places.add(role)];
      const text = printDateValue(date, name);
      this.countText(text);
      const zoneName = date.zone === undefined ? undefined : printZoneName(date.zone);
      const isPeriod = text.includes('/');
      const isMisplaced = isPeriod && role !== 'dates';
      if (isMisplaced) reporter.report('unknown-value', zonePlace, () => `${name} cannot be a period.`);
      const time = isPeriod ? this.readPeriod(text, span) : this.readTime(text, name, span);
      if (time && isDateValue(time.value) && !isDateValue(date.value))
        reporter.report('missing-value-type', span, () => `In an AST, a date is written like ${time.value}.`);
      if (time && zoneName) checkZoneFits([{ node: time, span }], zonePlace, reporter);
      const zone = zoneName && this.readZone(zoneName, text, zonePlace);
      if (!time || isMisplaced) continue;

      const node = zone ? { ...time, zone } : time;
      dates.push({ node, span });
      if (role === 'dates' || role === 'exDates') this.lists[role].push(node);
      else if (this.recurrence[role]) reportTwice(name, line, reporter);
      else this.recurrence[role] = node;
    }
    this.lines.push({ role, name, line, dates });
  }

  /** Refuses more dates than a text could hold. */
  private countText(text: string): void {
    this.textLength += text.length + 1;
    if (this.textLength > LONGEST_TEXT)
      refuse('too-long', 'The dates would not fit in a text of 1 MiB, which is the limit.');
  }

  private readPeriod(text: string, place: Span): AddedDate | undefined {
    const [first = '', second = ''] = text.split('/');
    const hasDuration = /^[+-]?P/i.test(second);
    const start = this.readTime(first, 'The start of a period', place);
    const limit = hasDuration
      ? this.readLength(second, place)
      : this.readTime(second, 'The end of a period', place)?.value;
    if (!start || limit === undefined) return undefined;
    const period = hasDuration ? { ...start, duration: limit } : { ...start, end: limit };
    return checkPeriod(period, place, this.context.reporter) ? period : undefined;
  }

  private readTime(text: string, name: string, place: Span): TimeValue | undefined {
    const { reporter } = this.context;
    const value = readTimeValue(text);
    if (value !== undefined) return { value };
    const explain = (): string => explainBadTime(text, name);
    if (!isDateWithZ(text)) return void reporter.report('invalid-date', place, explain);
    return reporter.mends('invalid-date', place, explain()) ? this.readTime(text.slice(0, -1), name, place) : undefined;
  }

  /** Checks the name of a zone, and gives the name to use for it. `time` is one that is in the zone. */
  private readZone(name: string, time: string | undefined, place: Span): string {
    const { reporter } = this.context;
    const defined = this.zones.find(name, place, reporter);
    const meant = (defined ?? findZone(name)) ? undefined : nameForProducersZone(name, time);
    if (meant === undefined) {
      checkZoneName(name, defined, place, reporter);
      return name;
    }
    const message = `${quote(name)} is one program's own name for the zone ${meant}.`;
    return reporter.mends('unknown-zone', place, message) ? meant : name;
  }
}

/** A date or a period that stands as text among a rule's extra parts. */
function nodeOfText(text: string): AddedDate {
  const [value = '', limit] = text.split('/');
  // Whether the limit is an end or a duration is seen when it is read.
  return limit === undefined ? { value } : { value, duration: limit };
}

/**
 * Reads an AST that may have been stored or made by hand, and reports what is wrong with each field taken alone. It gives a copy
 * with no spans. The `spelling` is passed on unread.
 */
export function readData(given: Recurrence, reporter: DataReporter, pathOf: RulePath): PlacedAst {
  const context = { places: new FieldPlaces(), reporter };
  const reader = new DataReader(given, context);
  reader.read(pathOf);
  return { recurrence: reader.recurrence, lines: reader.lines, input: context.places };
}
