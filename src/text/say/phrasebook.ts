// What a language must have to say every rule. Each entry is a whole phrase, so the language settles its own articles, genders,
// cases and word order. The files beside this one choose the phrases. The examples show what each entry means. English's
// own entries leave their "on" and "in" to the phrase that takes them.
import type { CalendarPrefix, Weekday } from '../../../grammar/keywords.js';
import type { keptBy } from '../../engine/patterns/skip-pattern.js';
import type { ByDay, ByMonth, Frequency, FrequencyRule } from '../../syntax/ast.js';
import type { DayField } from '../../syntax/parts.js';
import type { CivilDate } from '../../time/civil.js';
import type { Run } from './runs.js';
import type { NamedScale } from './simplified-rule.js';

/** What a place is counted among. A `weekday` is any of Monday to Friday, and a `workday` is one of the work calendar. */
export type Noun = Weekday | 'day' | 'workday' | 'weekday' | 'weekendDay' | 'week' | 'occurrence';

/** The kinds of day that a language has a word for. */
export type KindOfDay = 'workdays' | 'daysOff';

/** What a language may need to know to join a period and its days. */
export interface PatternForm {
  readonly freq: Frequency;
  /** `each` is "every month", `several` is "every 2 months", and `habit` is "twice a month". */
  readonly period: 'each' | 'several' | 'habit';
  /** Whether the days begin with the phrase of `everyWeekday`. */
  readonly isEveryWeekday: boolean;
  /** The part that gives the days. */
  readonly main: DayField;
  /** The parts that later clauses limit those days by. */
  readonly limits: readonly (DayField | 'bySetPos')[];
}

/** What it may need to know to join days and their months. */
export interface DaysForm {
  /** Whether they are days of the month, plain weekdays as in "every Monday", or others that are counted. */
  readonly kind: 'monthDays' | 'weekdays' | 'places';
  /** The months in the words of `inMonths` or `inCountedMonths`, for a language in which those serve here too. */
  readonly monthList: string;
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
  /** "… in the lunar calendar" */
  inCalendar(pattern: string, calendar: string): string;
  /** The names of TickTick's calendars. */
  readonly calendars: Readonly<Record<CalendarPrefix, string>>;
  /** The name of a calendar that `RSCALE` takes. */
  scale(scale: NamedScale): string;
}

/** Which days a rule is on. Each list is whole and sorted. gathered-lists.ts can make these from shorter phrases. */
export interface DayPhrases {
  /** "on Monday and from Wednesday to Friday". None of the days has a number. */
  onWeekdays(days: readonly ByDay[]): string;
  /** "every Monday and on the last Friday". In a month or a year, "on Monday" would be taken for one Monday. */
  onOwnWeekdays(days: readonly ByDay[]): string;
  /** The weekdays that other days must fall on, for `only`. Those with a number are counted in the `period`. */
  ifWeekdays(days: readonly ByDay[], period: 'month' | 'year'): string;
  /** "on the first and the last Monday". A place from the end is negative. */
  onPlaces(places: readonly number[], noun: Noun): string;
  /** "on the last weekday": some places among some weekdays, if the language has words for them. */
  onPicked(places: readonly number[], among: readonly ByDay[]): string | undefined;
  /** "from the 1st to the 7th and on the last day". `isLunar` is for languages that have names for those days. */
  onMonthDays(days: readonly number[], isLunar: boolean): string;
  /** "on the last 3 days" */
  onLastDays(count: number): string;
  /** "on May 1 and 15", if the language says those days so. None is counted from the end. */
  onDates(month: number, days: readonly number[]): string | undefined;
  /** "in March and from June to September" */
  inMonths(months: readonly Run<number>[]): string;
  /** "in the 20th week, on Monday". Default: the two with a comma between them. */
  inWeeks?(weeks: string, weekdays: string): string;
}

/** The days around Western Easter that every language has a name for. */
export type EasterFeast = 'goodFriday' | 'easterSunday' | 'easterMonday' | 'ascension' | 'pentecost';

/** Days that are counted from Western Easter Sunday. */
export interface EasterPhrases {
  /** "on Good Friday" */
  readonly feasts: Readonly<Record<EasterFeast, string>>;
  /** "3 days before Easter" */
  before(days: number): string;
  /** "3 days after Easter". The number is from 2 up. */
  after(days: number): string;
  /** Joins such phrases with "and". In a limit, a language may want "or". */
  join(phrases: readonly string[], isLimit: boolean): string;
}

/** Which months or years those days are in. */
export interface MonthPhrases {
  /** Some days, and what they are counted in: "… of the month", "… of the year", "… of every month". */
  readonly of: Readonly<Record<'month' | 'year' | 'everyMonth', (days: string) => string>>;
  /** The same after "every 2 months" or "every 2 years", where it means that very one. Default: as in `of`. */
  readonly ofOwn?: Readonly<Record<'month' | 'year', (days: string) => string>>;
  /** "… of March and May" */
  ofMonths(days: string, months: readonly number[], form: DaysForm): string;
  /** "in month 8", for a calendar whose months have no Gregorian names */
  inCountedMonths(months: readonly ByMonth[], isLunar: boolean): string;
  /** "… of month 8" */
  ofCountedMonths(days: string, months: readonly ByMonth[], form: DaysForm): string;
}

/** A number of days, hours, minutes or seconds. */
export type LengthPart = readonly [count: number, unit: Frequency];

/** Times of day, and single dates. A clock is a text such as `09:00`. */
export interface TimePhrases {
  /** "at 09:00 and 17:00" */
  atClocks(clocks: readonly string[]): string;
  /** "from 09:00 to 17:00" */
  clockRange(from: string, to: string): string;
  /** "… sharp", after clocks or their range. Default: the clocks have their seconds, as in `09:00:00`. */
  sharp?(clocks: string): string;
  /** "from 09:00 to 17:00, every 2 hours". Default: the two with a comma between them. */
  inSteps?(range: string, step: string): string;
  /** "at 9 and 17 o'clock, at the minute of the start" */
  atHours(hours: readonly number[]): string;
  /** "in the hours 9 and 17" */
  inHours(hours: readonly number[]): string;
  /** "at minutes 15 and 45" */
  atMinutes(minutes: readonly number[], isHourly: boolean): string;
  atSeconds(seconds: readonly number[], followsMinutes: boolean): string;
  readonly onTheHour: string;
  /** "March 5, 2027", or with no year "March 5" */
  date(date: CivilDate, hasYear: boolean): string;
  /** Which of some dates of one year, in a row, says the year. */
  readonly yearAt: 'first' | 'last';
  /** "on March 5 and April 2". After a "not", a language may want "or". */
  onDates(dates: readonly string[], isAfterNot: boolean): string;
  /** The same for dates that are in order, given year by year. Default: `onDates` of them all. */
  onDatesByYear?(years: readonly (readonly string[])[]): string;
  /** "March 5, 2027 at 09:00" */
  dateAt(date: string, clock: string): string;
  /** "1 hour and 30 minutes", from its parts. A length of zero has none. */
  length(parts: readonly LengthPart[]): string;
}

/** The pieces of a rule that languages put in different orders. */
export interface RulePieces {
  /** The period with its days. */
  readonly pattern: string;
  /** The times that can follow the days with no comma. */
  readonly times: string | undefined;
  readonly moreTimes: readonly string[];
  /** The phrases of `only`. */
  readonly limits: readonly string[];
}

/** The clauses that may follow a rule's pattern. */
export interface ClausePhrases {
  /** Default: "every 2 days at 09:00, at second 30, only in March". */
  arrange?(pieces: RulePieces): string;
  /** "only in March", "only on Friday". `isSpan` is true of months and weeks. */
  only(days: string, isSpan: boolean): string;
  /** "except in July" */
  except(months: string): string;
  /** "of these, only on the last date of each month" */
  picking(places: string, freq: Frequency): string;
  /** "with weeks starting on Sunday" */
  weekStart(day: Weekday): string;
  readonly asHabit: string;
  /** What may stand for `asHabit` after "once a week" and the like, where no day is named: "on any day". */
  onAnyDay?(freq: Frequency): string | undefined;
  /** Of February 30. */
  readonly neverComes: string;
  /** A day that a month lacks falls on its last. */
  readonly monthEnd: string;
  /** What each value of `SKIP` does to a date that does not exist. */
  readonly missingDate: Readonly<Record<NonNullable<FrequencyRule['skip']>, string>>;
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
  /** "and not on March 5", after a rule that has an exception, where `butNot` would seem to undo that one. Default: `butNot`. */
  andNot?(onDates: string): string;
  /** Excluded dates do not use up the count. */
  readonly uncounted: string;
  /** "lasting 2 hours" */
  lasting(length: string): string;
  /** A listed date that has its own length. Default: the date with `lasting` as a note. */
  period?(start: string, length: string): string;
}

/** How a language joins things. */
export interface Punctuation {
  readonly comma: string;
  readonly semicolon: string;
  /** "09:00 (Europe/Oslo)" */
  withNote(text: string, note: string): string;
}

/** Where a language says more than the others, or says it in another place. Each choice is off unless it is given. */
export interface PhraseStyle {
  /** Any days follow the period at once: "every 2 days on Monday", and not "every 2 days, only on Monday". */
  readonly isAnyDayMain?: boolean;
  /** The calendar goes with the period, and not with the whole pattern: "every lunar year on the 5th". */
  readonly isCalendarOfPeriod?: boolean;
  /** "Every week on Monday" is not cut to "every Monday", unless the language's own `withDays` does it. */
  readonly isPeriodAlwaysSaid?: boolean;
  /** Even a date needs "of the month" after "every 2 months", as where "the 1st" also means "one day". */
  readonly isMonthAlwaysSaid?: boolean;
  /** When "the 100th day" needs "of the year" even after "every year". It is not alone in a habit, or beside months or weeks. */
  readonly yearIsSaid?: 'always' | 'unlessAlone';
}

/** All the phrases of one language. */
export interface Phrasebook {
  readonly periods: PeriodPhrases;
  readonly days: DayPhrases;
  readonly easter: EasterPhrases;
  readonly months: MonthPhrases;
  readonly times: TimePhrases;
  readonly clauses: ClausePhrases;
  readonly sets: SetPhrases;
  readonly marks: Punctuation;
  readonly style?: PhraseStyle;
}
