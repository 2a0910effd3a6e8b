import type { CalendarPrefix, Rscale, Weekday } from '../../grammar/keywords.js';
import type { Span } from '../diagnostics/diagnostic.js';

/** A value of `FREQ`. */
export type Frequency = 'SECONDLY' | 'MINUTELY' | 'HOURLY' | 'DAILY' | 'WEEKLY' | 'MONTHLY' | 'YEARLY';

/** A value of `TT_SKIP`. */
export type SkippedDays = 'WEEKEND' | 'HOLIDAY' | 'OFFICIAL_WORKDAY';

/** A value of `BYDAY`: `-1FR` is `{ weekday: 'FR', ordinal: -1 }`. */
export interface ByDay {
  readonly weekday: Weekday;
  readonly ordinal?: number;
}

/** A value of `BYMONTH`: a number, or a leap month such as `'5L'`. */
export type ByMonth = number | `${number}L`;

/** A part or a parameter that has no meaning here and is kept as it is. */
export interface Extra {
  readonly name: string;
  readonly value: string;
}

/** What every kind of rule has. A field is absent where the text leaves its part out. */
export interface RuleBase {
  readonly count?: number;
  /** An ISO date, wall time or UTC time: `2026-03-19`, `2026-03-19T09:00:00` or `2026-03-19T09:00:00Z`. */
  readonly until?: string;
  readonly ttSkip?: readonly SkippedDays[];
  /** `X-` parts and unknown parts. */
  readonly extraParts?: readonly Extra[];
  /** The rule's place in the text that it was read from. */
  readonly span?: Span;
  /** The rule's line as it was written. `format` takes order and spelling from it, but never a value. */
  readonly spelling?: string;
}

/** Fields that only other kinds of rule have. Naming them lets `rule.freq` be read from any rule. */
type Absent<Field extends string> = { readonly [Key in Field]?: undefined };

/** The fields that only a rule with a `FREQ` has. */
interface FrequencyParts {
  readonly prefix?: CalendarPrefix;
  readonly freq: Frequency;
  readonly interval?: number;
  readonly wkst?: Weekday;
  readonly byMonth?: readonly ByMonth[];
  readonly byWeekNo?: readonly number[];
  readonly byYearDay?: readonly number[];
  readonly byMonthDay?: readonly number[];
  readonly byDay?: readonly ByDay[];
  readonly byHour?: readonly number[];
  readonly byMinute?: readonly number[];
  readonly bySecond?: readonly number[];
  readonly bySetPos?: readonly number[];
  readonly rscale?: Rscale;
  readonly skip?: 'OMIT' | 'BACKWARD' | 'FORWARD';
  readonly ttWorkday?: 1 | -1;
  readonly ttTimes?: number;
  /** Days after Western Easter Sunday: -2 is Good Friday. */
  readonly byEaster?: readonly number[];
}

/** An `RRULE`, an `EXRULE`, or the same under a calendar prefix such as `LUNAR:`. */
export interface FrequencyRule extends RuleBase, FrequencyParts, Absent<'byDate' | 'cycle'> {
  readonly kind: 'frequency';
}

/** `ERULE:NAME=CUSTOM`: a list of dates. */
export interface DatesRule extends RuleBase, Absent<keyof FrequencyParts | 'cycle'> {
  readonly kind: 'dates';
  /** ISO dates, in the order written. */
  readonly byDate: readonly string[];
}

/** `ERULE:NAME=FORGETTINGCURVE`: spaced repetition. */
export interface ForgettingCurveRule extends RuleBase, Absent<keyof FrequencyParts | 'byDate'> {
  readonly kind: 'forgettingCurve';
  readonly cycle?: number;
}

/** One rule. */
export type Rule = FrequencyRule | DatesRule | ForgettingCurveRule;

/** The value of a `DTSTART`, `DTEND` or `EXDATE`. */
export interface TimeValue {
  /** An ISO date, wall time or UTC time, as for `until`. */
  readonly value: string;
  /** The `TZID`, as written. */
  readonly zone?: string;
  readonly span?: Span;
}

/** The value of an `RDATE`. With an `end` or a `duration` it is a period. */
export interface AddedDate extends TimeValue {
  readonly end?: string;
  readonly duration?: string;
}

/** A `STANDARD` or `DAYLIGHT` block: an offset, and the wall times at which it begins to hold. */
export interface Observance {
  readonly kind: 'standard' | 'daylight';
  /** The first of those times, such as `2007-03-11T02:00:00`. */
  readonly start: string;
  /** The offset just before each of them, such as `-05:00`. */
  readonly offsetFrom: string;
  readonly offsetTo: string;
  readonly rules: readonly Rule[];
  readonly dates: readonly string[];
}

/** A `VTIMEZONE`. */
export interface ZoneDefinition {
  /** Its `TZID`. */
  readonly name: string;
  readonly observances: readonly Observance[];
}

/** A flag or a set of content lines, as immutable plain data that survives JSON. */
export interface Recurrence {
  readonly start?: TimeValue;
  readonly end?: TimeValue;
  /** An RFC 5545 duration, such as `PT1H`. */
  readonly duration?: string;
  readonly rules: readonly Rule[];
  readonly exRules: readonly Rule[];
  readonly dates: readonly AddedDate[];
  readonly exDates: readonly TimeValue[];
  /** The text's own zones, where a `TZID` stands for one. */
  readonly zones?: readonly ZoneDefinition[];
  /** The text as it was written. `format` takes layout and unknown lines from it, but never a value. */
  readonly spelling?: string;
}

/** The rules and the listed dates of a series. */
export type SeriesLists = Pick<Recurrence, 'rules' | 'exRules' | 'dates' | 'exDates'>;

/** A rule as a string, as lines (Google Calendar's `recurrence`), or parsed. */
export type RuleInput = string | readonly string[] | Recurrence;

/** A type with its fields open to assignment, for values under construction. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

/** The fields of every kind of rule, none of them required. */
export type RuleValues = Partial<
  RuleBase & FrequencyParts & Pick<DatesRule, 'byDate'> & Pick<ForgettingCurveRule, 'cycle'>
> & {
  readonly kind: Rule['kind'];
};
