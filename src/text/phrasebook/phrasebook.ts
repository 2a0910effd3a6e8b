// What a language must have to say every rule. Each entry is a whole phrase, so the language settles its own articles, genders,
// cases and word order. The files beside this one choose the phrases. The examples are English only to show what each means.
import type { CalendarPrefix, Weekday } from '../../../grammar/keywords.js';
import type { keptBy } from '../../engine/patterns/skip-pattern.js';
import type { ByMonth, Frequency, FrequencyRule } from '../../syntax/ast.js';
import type { CivilDate } from '../../time/civil.js';
import type { KindOfDay, NamedScale } from '../say/saying.js';

/** What a place is counted among. A `weekday` is any of Monday to Friday, and a `workday` is one of the work calendar. */
export type Noun = Weekday | 'day' | 'workday' | 'weekday' | 'weekendDay' | 'week' | 'occurrence';

/** What a language may need to know to join a period and its days. */
export interface PatternForm {
  readonly freq: Frequency;
  /** `each` is "every month", `several` is "every 2 months", and `habit` is "twice a month". */
  readonly period: 'each' | 'several' | 'habit';
  /** Whether the days begin with the phrase of `everyWeekday`. */
  readonly isEveryWeekday: boolean;
}

/** What it may need to know to join days and their months. */
export interface DaysForm {
  /** Whether the days are all numbers of days, as in "the 1st and 15th", and none is a place such as "the last day". */
  readonly areDates: boolean;
  readonly isLunar: boolean;
}

/** How often a rule repeats. */
export interface PeriodPhrases {
  /** "every day", "every 2 weeks" */
  every(interval: number, freq: Frequency): string;
  /** "3 times a week", "3 times every 2 weeks" */
  habit(times: number, interval: number, freq: Frequency): string;
  /** "every workday", "every non-working day" */
  readonly everyKindOfDay: Readonly<Record<KindOfDay, string>>;
  /** A period with its days. */
  withDays(period: string, days: string, form: PatternForm): string;
  withTimes(pattern: string, times: string): string;
  /** "… in the lunar calendar" */
  inCalendar(pattern: string, calendar: string): string;
  /** The names of TickTick's calendars. */
  readonly calendars: Readonly<Record<CalendarPrefix, string>>;
  /** Names for those calendars of `RSCALE` whose name in `Intl` would mislead. */
  readonly scales?: Readonly<Partial<Record<NamedScale, string>>>;
}

/** Which days a rule is on. */
export interface DayPhrases {
  /** "every Monday and Friday" */
  everyWeekday(days: readonly Weekday[]): string;
  /** "on Mondays and Fridays" */
  onWeekdays(days: readonly Weekday[]): string;
  /** "from Monday to Thursday" */
  weekdayRange(first: Weekday, last: Weekday): string;
  /** "on the first and the last Monday". The places are from 1 up, or -1 or -2. */
  onPlaces(places: readonly number[], noun: Noun): string;
  /** "on the third Monday from the end". The places are from 3 up. */
  onPlacesFromEnd(places: readonly number[], noun: Noun): string;
  /** "on the 1st and 15th". `isLunar` is for languages that have names for those days. */
  onMonthDays(days: readonly number[], isLunar: boolean): string;
  /** "from the 1st to the 7th" */
  monthDayRange(first: number, last: number): string;
  /** "on the last 3 days" */
  onLastDays(count: number): string;
}

/** Which months those days are in. */
export interface MonthPhrases {
  /** Some days, and what they are counted in: "… of the month", "… of the year", "… of every month". */
  readonly of: Readonly<Record<'month' | 'year' | 'everyMonth', (days: string) => string>>;
  /** Whether even a date needs "of the month" after "every 2 months", as where "the 1st" also means "one day". */
  readonly isMonthAlwaysSaid?: boolean;
  /** "on May 1 and 15" */
  onDates(month: number, days: readonly number[]): string;
  /** "in March and May" */
  inMonths(months: readonly number[]): string;
  /** "from March to June" */
  monthRange(first: number, last: number): string;
  /** "… of March and May" */
  ofMonths(days: string, months: readonly number[], form: DaysForm): string;
  /** "in month 8", for a calendar whose months have no Gregorian names */
  inCountedMonths(months: readonly ByMonth[], isLunar: boolean): string;
  /** "… of month 8" */
  ofCountedMonths(days: string, months: readonly ByMonth[], form: DaysForm): string;
}

/** Times of day, and single dates. A clock is a text such as `09:00`. */
export interface TimePhrases {
  /** "at 09:00 and 17:00" */
  atClocks(clocks: readonly string[]): string;
  /** "from 09:00 to 17:00" */
  clockRange(from: string, to: string): string;
  /** "at 9 and 17 o'clock, at the minute of the start" */
  atHours(hours: readonly number[]): string;
  /** "in the hours 9 and 17" */
  inHours(hours: readonly number[]): string;
  /** "at minutes 15 and 45" */
  atMinutes(minutes: readonly number[]): string;
  atSeconds(seconds: readonly number[]): string;
  readonly onTheHour: string;
  /** "March 5, 2027", or with no year "March 5" */
  date(date: CivilDate, hasYear: boolean): string;
  /** Which of some dates of one year, in a row, says the year. */
  readonly yearAt: 'first' | 'last';
  /** "on March 5 and April 2" */
  onDates(dates: readonly string[]): string;
  /** "March 5, 2027 at 09:00" */
  dateAt(date: string, clock: string): string;
  /** "1 hour and 30 minutes", from its amounts */
  length(amounts: readonly string[]): string;
}

/** The clauses that may follow a rule's pattern. */
export interface ClausePhrases {
  /** "only in March" */
  only(days: string): string;
  /** "except in July" */
  except(months: string): string;
  /** "of these, only on the last date of each month" */
  picking(places: string, freq: Frequency): string;
  /** "with weeks starting on Sunday" */
  weekStart(day: Weekday): string;
  readonly asHabit: string;
  /** Of February 30. */
  readonly neverComes: string;
  /** A day that a month lacks falls on its last. */
  readonly monthEnd: string;
  /** What each value of `SKIP` does to a date that does not exist. */
  readonly mends: Readonly<Record<NonNullable<FrequencyRule['skip']>, string>>;
  /** The days that a `TT_SKIP` keeps. */
  readonly kept: Readonly<Record<ReturnType<typeof keptBy>, string>>;
  /** Spaced repetition by the forgetting curve. */
  readonly curve: string;
  fromReview(review: number): string;
  starting(time: string): string;
  /** "5 times in all" */
  count(count: number): string;
  /** The time is the last that counts. */
  until(time: string): string;
}

/** The parts of a set. */
export interface SetPhrases {
  readonly doesNotRepeat: string;
  readonly onStartDate: string;
  /** "once, on March 5" */
  once(onDate: string): string;
  /** "and every Friday", for each rule after the first */
  andRule(rule: string): string;
  /** "all starting March 5" */
  allStarting(time: string): string;
  /** "also on March 5" */
  also(onDates: string): string;
  /** "leaving out: every Friday" */
  leavingOut(rule: string): string;
  /** "but not on March 5" */
  butNot(onDates: string): string;
  /** Excluded dates do not use up the count. */
  readonly uncounted: string;
  /** "lasting 2 hours" */
  lasting(length: string): string;
}

/** How a language joins things. */
export interface Punctuation {
  /** Joins phrases with "and". They may hold lists of their own. */
  phrases(items: readonly string[]): string;
  readonly comma: string;
  readonly semicolon: string;
  bracketed(text: string, note: string): string;
}

/** All the phrases of one language. */
export interface Phrasebook {
  /** Its tag for `Intl`. */
  readonly tag: string;
  readonly periods: PeriodPhrases;
  readonly days: DayPhrases;
  readonly months: MonthPhrases;
  readonly times: TimePhrases;
  readonly clauses: ClausePhrases;
  readonly sets: SetPhrases;
  readonly marks: Punctuation;
}
