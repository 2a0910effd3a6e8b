import type { CalendarPrefix, Weekday } from '../../../grammar/keywords.js';
import type { ByMonth, Frequency, RuleValues } from '../../syntax/ast.js';
import type { Refusal } from './advice.js';
import type { Parser } from './combinators.js';
import type { PartOfDay, ParsedClock } from './parsed-clock.js';
import type { Amount, CalendarDate, DayOfMonth, ParsedDateTime } from './parsed-date.js';

/** The fields of a rule that words can give as they are. */
export type RuleParts = Partial<Omit<RuleValues, 'until' | 'extraParts' | 'span' | 'spelling'>>;

/** How a clause was put. Notes decide between readings, and never conflict as two values of one field do. */
export interface ClauseNotes {
  /** The frequency unless another clause states one: "on Fridays" suggests every week. */
  readonly freq?: Frequency;
  /** The calendar unless another clause states one. */
  readonly prefix?: CalendarPrefix;
  /** The words themselves speak of repeating: "Fridays" does, and "Friday" does not. */
  readonly repeats?: boolean;
  /** The words are clear only in a lunar rule: 八月十五. */
  readonly needsLunar?: boolean;
  /** The words rule a lunar reading out. */
  readonly isGregorian?: boolean;
  /** Monthly if nothing else says how often: "every 26th". */
  readonly orMonthly?: boolean;
  /** Clear only beside a month or a year, and else refused for this reason: "every 3rd Thursday". */
  readonly needsMonth?: string | undefined;
  /** Clear only beside "every year", and else refused for this reason: "from June to August". */
  readonly needsYear?: string | undefined;
  /** Refused for this reason if months are named: "every second week in March". */
  readonly clashesWithMonths?: string | undefined;
  /** The period in which the clause says that its places are counted: "of the quarter". */
  readonly within?: 'month' | 'quarter' | 'year';
  /** The period is "quarterly", which may or may not follow the calendar's quarters. */
  readonly isQuarterly?: boolean;
  /** The words promise one day in each period, as "monthly" does. */
  readonly expectsOneDay?: boolean;
  /** `byMonthDay` counts the days of whatever period the rule has: "the 100th day". */
  readonly countsDays?: boolean;
  /** `bySetPos` counts days, however many times each has: "the last weekday". */
  readonly picksDays?: boolean;
  /** The clause narrows other days and adds none: "if it is a Friday". */
  readonly isCondition?: boolean;
  /** The clause names days of the year, such as "March 16". */
  readonly isDate?: boolean;
  /** The days of `byEaster` are clear under any frequency, as in "every hour on Good Friday". */
  readonly suitsAnyPeriod?: boolean;
  /** The clause has a run of months, which with no day in it would be a season. */
  readonly isMonthRun?: boolean;
  /** The clause has a run of weekdays that goes past Sunday. */
  readonly wrapsWeek?: boolean;
  /** Where a list has "every Friday" beside days that are not said so, and may repeat otherwise. */
  readonly everyBeside?: 'first' | 'later' | undefined;
  /** The side on which an exception has no closing word, so that a neighbour might be part of it. */
  readonly openSide?: 'before' | 'after';
  /** The end is brought in by a word that also ends a run, such as "to". */
  readonly mayEndRun?: boolean;
  /** `timesEach` is in figures, as `describe` writes a habit. */
  readonly inFigures?: boolean;
  /** The length counts from today: "for the next 3 weeks". */
  readonly fromToday?: boolean;
  /** Clear only in a rule that is finer than daily: "starting at 9pm". */
  readonly needsHours?: boolean;
  /** The bounds name one period, so the rest must speak of repeating: "the first Monday in May 2027" does not. */
  readonly needsEvery?: boolean;
  /** The series is said to have no end. */
  readonly isEndless?: boolean;
  /** A window of hours that comes before its step may be for one day only, so its days must be named. */
  readonly needsDays?: boolean;
}

/** A weekday that is left out at one place in each month: "except the last Friday". */
export interface ExceptedPlace {
  readonly ordinal: number;
  /** Absent in "except the last one". */
  readonly weekday?: Weekday;
  /** The words say that the place is counted in the month. */
  readonly isInMonth: boolean;
}

/** What one clause of a sentence says. */
export interface Meaning extends RuleParts {
  /** Why the clause is refused. It follows the quoted words in the message. */
  readonly refusal?: Refusal;
  readonly notes?: ClauseNotes | undefined;
  readonly doesNotRepeat?: true;
  /** The 2 of "twice a week". */
  readonly timesEach?: number;
  readonly isHabit?: true;
  readonly exceptDays?: readonly Weekday[];
  readonly exceptPlaces?: readonly ExceptedPlace[];
  readonly exceptMonths?: readonly ByMonth[];
  readonly exceptMonthDays?: readonly number[];
  readonly takesMonthEnd?: true;
  readonly clocks?: readonly ParsedClock[];
  readonly partOfDay?: PartOfDay;
  /** The two ends of "from 9am to 5pm". */
  readonly window?: readonly [ParsedClock, ParsedClock];
  readonly start?: ParsedDateTime;
  readonly until?: ParsedDateTime;
  /** How long the series goes on: "for 6 weeks". */
  readonly length?: Amount;
}

/** How a language is read. */
export interface Grammar {
  /** Reads one clause. A sentence is clauses in any order. */
  readonly clause: Parser<Meaning>;
  /** What may stand between clauses and means nothing. */
  readonly filler: Parser<unknown>;
  /** The character that the grammar knows for each of some variants. */
  readonly variants: ReadonlyMap<string, string>;
  /** Words that show why a sentence could not be read, each with the reason. The first to match is used. */
  readonly hints: readonly (readonly [RegExp, Refusal])[];
  /** The words that a misspelling may stand for. */
  readonly spellings: readonly string[];
  /** A sentence to show as a model. */
  readonly example: string;
}

/** What two parts of one clause say together. */
export function both(first: Meaning, second: Meaning | undefined): Meaning {
  return { ...first, ...second, notes: { ...first.notes, ...second?.notes } };
}

/** The bounds of a whole month or year, from its last day. One that is under way has no start to give. */
export function wholePeriod(last: CalendarDate | DayOfMonth, isYear: boolean): Meaning {
  const first = last.kind === 'date' && isYear ? { ...last, month: 1, day: 1 } : { ...last, day: 1 };
  const isUnderWay = (last.kind === 'date' ? last.yearsAhead : last.monthsAhead) === 0;
  return {
    start: isUnderWay ? undefined : { date: first, isRough: true },
    until: { date: last },
    notes: { needsEvery: true },
  };
}
