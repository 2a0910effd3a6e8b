import { groupBy } from '../../collections/group-by.js';
import type { ByDay } from '../../syntax/ast.js';
import { isByMonths } from '../../syntax/parts.js';
import { picksAmongWeekdays } from '../say/plain-form.js';
import { countOfLastDays, dayRuns, monthRuns, weekdayRuns, type Run } from '../say/runs.js';
import { isMondayToFriday, isWeekend, periodOfPlaces, type Wording } from '../say/saying.js';
import type { Noun, Phrasebook } from './phrasebook.js';

/** The days that a rule's period yields, and each further limit on them as a phrase of its own. */
export interface SaidDays {
  readonly main: string | undefined;
  /** Whether the main days begin as "every Monday" does. */
  readonly isEveryWeekday?: boolean;
  readonly limits: readonly string[];
}

/** Languages have words for the last and the one before it, and count the others "from the end". */
const isFarFromEnd = (place = 0): boolean => place < -2;

/** Words the days of one rule. */
export class DaySayer {
  private readonly isLunar: boolean;

  constructor(
    private readonly rule: Wording,
    private readonly book: Phrasebook,
  ) {
    this.isLunar = rule.prefix === 'LUNAR';
  }

  /** What `BYSETPOS` counts, if a noun says it: "the last weekday". */
  get pickedNoun(): Noun | undefined {
    const { byDay, bySetPos } = this.rule;
    if (!byDay || !bySetPos || !picksAmongWeekdays(this.rule)) return undefined;
    if (isMondayToFriday(byDay)) return 'weekday';
    return isWeekend(byDay) ? 'weekendDay' : undefined;
  }

  /** The first part that can give the period its days is the main one. Every other part only takes days away. */
  say(): SaidDays {
    const { rule, book } = this;
    const { freq, byMonth, byWeekNo, byYearDay, byMonthDay, byDay } = rule;
    const isYearly = freq === 'YEARLY';
    const yearDays = byYearDay && book.months.of.year(this.places(byYearDay, 'day'));
    const weeks = byWeekNo && book.months.of.year(this.places(byWeekNo, 'week'));
    const months = byMonth && this.inMonths();
    const monthDays = byMonthDay && book.months.of.month(this.monthDays(byMonthDay));
    const weekdays = byDay && this.weekdayLimit(byDay);
    const said = (main: string | undefined, ...limits: (string | undefined)[]): SaidDays => ({
      main,
      limits: limits.flatMap((limit) => (limit ? book.clauses.only(limit) : [])),
    });
    // The main days of a yearly rule name their months themselves.
    const otherMonths = isYearly ? undefined : months;

    const counted = this.countedDays();
    if (counted) return said(this.placed(counted), otherMonths, weeks, yearDays);
    if (byMonthDay && isByMonths(freq)) return said(this.dates(byMonthDay), otherMonths, weeks, yearDays, weekdays);
    if (byYearDay && isYearly) return said(this.inOwnYear(byYearDay, 'day'), months, weeks, weekdays);
    if (byWeekNo && isYearly) {
      const ownWeeks = this.inOwnYear(byWeekNo, 'week');
      return said(weekdays ? ownWeeks + book.marks.comma + weekdays : ownWeeks, months);
    }
    if (byDay && isByMonths(freq)) {
      const isEveryWeekday = byDay.some(({ ordinal }) => !ordinal);
      return { ...said(this.placed(this.ownWeekdays(byDay)), otherMonths, weeks, yearDays), isEveryWeekday };
    }
    if (isYearly) return said(months);
    if (freq === 'WEEKLY') return said(weekdays, months, weeks, yearDays, monthDays);
    return said(undefined, months, weeks, yearDays, monthDays, weekdays);
  }

  /** "In March and from June to September." */
  inMonths(rule = this.rule): string {
    const { months } = this.book;
    if (!rule.isGregorian) return months.inCountedMonths(rule.byMonth ?? [], this.isLunar);
    return this.runs(
      monthRuns(rule),
      (some) => months.inMonths(some.map(Number)),
      (first, last) => months.monthRange(Number(first), Number(last)),
    );
  }

  /** "On the third Monday from the end, and on the first Monday." In the other order, "from the end" might go with both. */
  places(places: readonly number[], noun: Noun): string {
    const { days, marks } = this.book;
    const near = places.filter((place) => !isFarFromEnd(place));
    const far = places.filter(isFarFromEnd).map(Math.abs);
    const phrases = [far.length > 0 && days.onPlacesFromEnd(far, noun), near.length > 0 && days.onPlaces(near, noun)];
    return marks.phrases(phrases.flatMap((phrase) => phrase || []));
  }

  /** Says each range, and each stretch of single values between them, as one phrase. */
  private runs<Value>(
    runs: readonly Run<Value>[],
    singles: (values: Value[]) => string,
    range: (first: Value, last: Value) => string,
  ): string {
    const phrases: string[] = [];
    const waiting: Value[] = [];
    for (const [first, last] of runs) {
      if (last === undefined) {
        waiting.push(first);
        continue;
      }
      if (waiting.length > 0) phrases.push(singles(waiting.splice(0)));
      phrases.push(range(first, last));
    }
    if (waiting.length > 0) phrases.push(singles(waiting));
    return this.book.marks.phrases(phrases);
  }

  /** Places in a yearly rule's own year, which "every year" has named already. */
  private inOwnYear(places: readonly number[], noun: Noun): string {
    const days = this.places(places, noun);
    return this.rule.interval === 1 ? days : this.book.months.of.year(days);
  }

  private countedDays(): string | undefined {
    const { ttWorkday, bySetPos } = this.rule;
    const { pickedNoun } = this;
    if (ttWorkday) return this.places([ttWorkday], 'workday');
    return pickedNoun && bySetPos && this.places(bySetPos, pickedNoun);
  }

  /** Main days, with the months or the period that they are counted in. */
  private placed(days: string, areDates = false): string {
    const { rule, isLunar } = this;
    const { months } = this.book;
    const { freq, interval, byMonth, byMonthDay } = rule;
    const form = { areDates, isLunar };
    if (freq === 'YEARLY' && byMonth)
      return rule.isGregorian
        ? months.ofMonths(days, byMonth.map(Number), form)
        : months.ofCountedMonths(days, byMonth, form);
    if (freq === 'YEARLY' && byMonthDay) return months.of.everyMonth(days);
    if (freq === 'MONTHLY' && interval > 1 && months.isMonthAlwaysSaid) return months.of.month(days);
    const period = periodOfPlaces(rule, this.pickedNoun !== undefined);
    return period ? months.of[period](days) : days;
  }

  private dates(days: readonly number[]): string {
    const { freq, byMonth = [], isGregorian } = this.rule;
    const areDates = days.every((day) => day > 0);
    const isInOneMonth = freq === 'YEARLY' && isGregorian && byMonth.length === 1;
    const hasNoRange = dayRuns(days).length === days.length;
    if (areDates && isInOneMonth && hasNoRange) return this.book.months.onDates(Number(byMonth[0]), days);
    return this.placed(this.monthDays(days), areDates);
  }

  private monthDays(all: readonly number[]): string {
    const { days, marks } = this.book;
    const count = countOfLastDays(all);
    if (count) return days.onLastDays(count);
    const [numbered, fromEnd] = [all.filter((day) => day > 0), all.filter((day) => day < 0)];
    // Lunar days have names, which make no ranges.
    const runs = this.isLunar ? numbered.map((day): Run<number> => [day]) : dayRuns(numbered);
    const phrases = [
      this.runs(runs, (some) => days.onMonthDays(some, this.isLunar), days.monthDayRange),
      this.places(fromEnd, 'day'),
    ];
    return marks.phrases(phrases.filter(Boolean));
  }

  /** The phrases of the weekdays that have a number. Those of one weekday go together: "the first and third Monday". */
  private numberedWeekdays(all: readonly ByDay[]): string[] {
    const numbered = all.filter(({ ordinal }) => ordinal);
    numbered.sort((a, b) => Number(isFarFromEnd(b.ordinal)) - Number(isFarFromEnd(a.ordinal)));
    return Array.from(
      groupBy(numbered, ({ weekday }) => weekday),
      ([weekday, same]) =>
        this.places(
          same.map(({ ordinal = 0 }) => ordinal),
          weekday,
        ),
    );
  }

  /** The weekdays of a month or a year. There, "on Monday" would be taken for one Monday. */
  private ownWeekdays(all: readonly ByDay[]): string {
    const { days, marks } = this.book;
    const plain = all.flatMap(({ weekday, ordinal }) => (ordinal ? [] : weekday));
    return marks.phrases([...(plain.length > 0 ? [days.everyWeekday(plain)] : []), ...this.numberedWeekdays(all)]);
  }

  /** The weekdays of a week, or those that other days must fall on. */
  private weekdayLimit(all: readonly ByDay[]): string {
    const { days, months, marks } = this.book;
    const plain = this.runs(
      weekdayRuns(all.filter(({ ordinal }) => !ordinal)),
      (some) => days.onWeekdays(some.map(({ weekday }) => weekday)),
      (first, last) => days.weekdayRange(first.weekday, last.weekday),
    );
    const period = this.rule.freq === 'YEARLY' && !this.rule.byMonth ? 'year' : 'month';
    return marks.phrases([plain, ...this.numberedWeekdays(all).map(months.of[period])].filter(Boolean));
  }
}
