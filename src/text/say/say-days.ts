// Chooses the phrases for a rule's days. One part gives the period its days, and every other part only takes days away.
import { keysOf } from '../../diagnostics/arguments.js';
import type { ByDay, Frequency } from '../../syntax/ast.js';
import { DAY_FIELDS, isByMonths, type DayField } from '../../syntax/parts.js';
import type { DaysForm, EasterFeast, Noun, Phrasebook } from './phrasebook.js';
import { countOfLastDays, monthRuns } from './runs.js';
import { picksAmongWeekdays, type SimplifiedRule } from './simplified-rule.js';

/** The phrase for one part. */
interface PartInWords {
  readonly field: DayField;
  readonly text: string;
}

/** The days that follow the period: the "on Monday" of "every 2 weeks on Monday". */
interface MainDays extends PartInWords {
  /** Another part that the phrase says too, as "on May 1" says the month. */
  readonly also?: DayField | undefined;
  /** Whether it begins as "every Monday" does. */
  readonly isEveryWeekday?: boolean;
  /** Whether it says `BYSETPOS`, as "on the last weekday" does. */
  readonly isPicked?: boolean;
}

/** A rule's main days, and each further limit on them as a clause of its own. */
export interface DaysInWords {
  readonly main: MainDays | undefined;
  readonly limits: readonly PartInWords[];
}

const isYearly = (freq: Frequency): boolean => freq === 'YEARLY';

/** Under which frequencies each part can give the main days. The first that can do so does. */
const GIVES_DAYS: Readonly<Record<DayField, (freq: Frequency) => boolean>> = {
  ttWorkday: () => true,
  byMonthDay: isByMonths,
  byYearDay: isYearly,
  byEaster: isYearly,
  byWeekNo: isYearly,
  byDay: (freq) => isByMonths(freq) || freq === 'WEEKLY',
  byMonth: isYearly,
};
const MAIN_FIELDS = keysOf(GIVES_DAYS);

const EASTER_FEASTS = new Map<number, EasterFeast>([
  [-2, 'goodFriday'],
  [0, 'easterSunday'],
  [1, 'easterMonday'],
  [39, 'ascension'],
  [49, 'pentecost'],
]);

const isSpan = (field: DayField): boolean => field === 'byMonth' || field === 'byWeekNo';
const isNumbered = ({ ordinal }: ByDay): boolean => Boolean(ordinal);

/** A rule's months: "in March and from June to September". */
export function sayMonths(rule: SimplifiedRule, { days, months }: Phrasebook): string {
  if (rule.isGregorian) return days.inMonths(monthRuns(rule));
  return months.inCountedMonths(rule.byMonth ?? [], rule.prefix === 'LUNAR');
}

function sayMonthDays({ prefix, byMonthDay = [] }: SimplifiedRule, { days }: Phrasebook): string {
  const count = countOfLastDays(byMonthDay);
  return count ? days.onLastDays(count) : days.onMonthDays(byMonthDay, prefix === 'LUNAR');
}

/** The days that have names come first. "3 days before Easter and Pentecost" might be 3 days before each. */
function sayEasterDays({ byEaster: offsets = [] }: SimplifiedRule, { easter }: Phrasebook, isLimit: boolean): string {
  const named = offsets.flatMap((offset) => EASTER_FEASTS.get(offset) ?? []).map((feast) => easter.feasts[feast]);
  const others = offsets.filter((offset) => !EASTER_FEASTS.has(offset));
  const counted = others.map((days) => (days < 0 ? easter.before(-days) : easter.after(days)));
  return easter.join([...named, ...counted], isLimit);
}

/** One part, in words that stand without a period before them: "on the 15th of the month". */
function sayPart(field: DayField, rule: SimplifiedRule, book: Phrasebook): string {
  const { days, months } = book;
  switch (field) {
    case 'byMonth':
      return sayMonths(rule, book);
    case 'byWeekNo':
      return months.of.year(days.onPlaces(rule.byWeekNo ?? [], 'week'));
    case 'byYearDay':
      return months.of.year(days.onPlaces(rule.byYearDay ?? [], 'day'));
    case 'byEaster':
      return sayEasterDays(rule, book, true);
    case 'byMonthDay':
      return months.of.month(sayMonthDays(rule, book));
    case 'byDay':
      return days.ifWeekdays(rule.byDay ?? [], isYearly(rule.freq) && !rule.byMonth ? 'year' : 'month');
    case 'ttWorkday':
      return days.onPlaces([rule.ttWorkday ?? 1], 'workday');
  }
}

/**
 * The month or the year in which a rule counts its places, if that needs saying. In "every 2 months on the first
 * workday", it might be the first of the two months together.
 */
function periodOfPlaces(rule: SimplifiedRule, kind: DaysForm['kind']): 'month' | 'year' | undefined {
  const { freq, interval, byMonth, byWeekNo, byYearDay, byMonthDay = [] } = rule;
  if (interval === 1 || kind === 'weekdays') return undefined;
  if (isYearly(freq)) return (byMonth ?? byWeekNo) ? undefined : 'year';
  // "The 15th" is a date, and needs no month.
  if (kind === 'monthDays') return byMonthDay.some((day) => day < 0) ? 'month' : undefined;
  return freq === 'MONTHLY' && !byYearDay ? 'month' : undefined;
}

/** Main days that are counted in a month or a year, with that period if it needs saying: "on the first Monday of May". */
function inPeriod(
  days: string,
  kind: DaysForm['kind'],
  rule: SimplifiedRule,
  book: Phrasebook,
): Omit<MainDays, 'field'> {
  const { months, style } = book;
  const { freq, interval, prefix, byMonth, byMonthDay } = rule;
  if (isYearly(freq) && byMonth) {
    const areDates = byMonthDay?.every((day) => day > 0) === true;
    const form = { kind, monthList: sayMonths(rule, book), areDates, isLunar: prefix === 'LUNAR' };
    const text = rule.isGregorian
      ? months.ofMonths(days, byMonth.map(Number), form)
      : months.ofCountedMonths(days, byMonth, form);
    return { text, also: 'byMonth' };
  }
  if (isYearly(freq) && byMonthDay) return { text: months.of.everyMonth(days) };
  const isMonthSaid = freq === 'MONTHLY' && interval > 1 && style?.isMonthAlwaysSaid;
  const period = isMonthSaid ? 'month' : periodOfPlaces(rule, kind);
  return { text: period ? (months.ofOwn ?? months.of)[period](days) : days };
}

/** The main days of a monthly or a yearly rule that names days of the month. */
function mainMonthDays(rule: SimplifiedRule, book: Phrasebook): Omit<MainDays, 'field'> {
  const { freq, isGregorian, byMonth = [], byMonthDay = [] } = rule;
  const isInOneMonth = isYearly(freq) && isGregorian && byMonth.length === 1;
  const dates = isInOneMonth && byMonthDay.every((day) => day > 0) && book.days.onDates(Number(byMonth[0]), byMonthDay);
  return dates ? { text: dates, also: 'byMonth' } : inPeriod(sayMonthDays(rule, book), 'monthDays', rule, book);
}

/** Days or weeks of a yearly rule's own year, which "every year" may have named well enough already. */
function inOwnYear(places: readonly number[], noun: Noun, rule: SimplifiedRule, book: Phrasebook): string {
  const { months, style } = book;
  const { interval, ttTimes, byMonth, byWeekNo } = rule;
  const days = book.days.onPlaces(places, noun);
  if (periodOfPlaces(rule, 'places')) return (months.ofOwn ?? months.of).year(days);
  const isAlone = !byMonth && !(noun === 'week' ? ttTimes : byWeekNo);
  const isSaid = interval > 1 || style?.yearIsSaid === 'always' || (style?.yearIsSaid === 'unlessAlone' && !isAlone);
  return isSaid ? months.of.year(days) : days;
}

/** The main days of a yearly rule that names weeks, with the weekdays of those weeks. */
function mainWeeks(rule: SimplifiedRule, book: Phrasebook): Omit<MainDays, 'field'> {
  const { days, marks } = book;
  const weeks = inOwnYear(rule.byWeekNo ?? [], 'week', rule, book);
  if (!rule.byDay) return { text: weeks };
  const weekdays = days.onWeekdays(rule.byDay);
  return { text: days.inWeeks?.(weeks, weekdays) ?? weeks + marks.comma + weekdays, also: 'byDay' };
}

/** The main days of a rule that goes by its weekdays. */
function mainWeekdays(rule: SimplifiedRule, book: Phrasebook): Omit<MainDays, 'field'> {
  const { freq, byDay = [], byWeekNo, bySetPos } = rule;
  if (!isByMonths(freq) || (isYearly(freq) && byWeekNo)) return { text: book.days.onWeekdays(byDay) };
  const picked = bySetPos && picksAmongWeekdays(rule) && book.days.onPicked(bySetPos, byDay);
  if (picked) return { ...inPeriod(picked, 'places', rule, book), isPicked: true };
  const kind = byDay.some(isNumbered) ? 'places' : 'weekdays';
  return { ...inPeriod(book.days.onOwnWeekdays(byDay), kind, rule, book), isEveryWeekday: !byDay.every(isNumbered) };
}

/** The part that gives the main days, in words that follow the period. */
function sayMain(field: DayField, rule: SimplifiedRule, book: Phrasebook): Omit<MainDays, 'field'> {
  if (field === 'ttWorkday') return inPeriod(sayPart(field, rule, book), 'places', rule, book);
  if (field === 'byDay') return mainWeekdays(rule, book);
  if (field === 'byEaster') return { text: sayEasterDays(rule, book, false) };
  if (field === 'byWeekNo') return mainWeeks(rule, book);
  if (field === 'byMonthDay' && isByMonths(rule.freq)) return mainMonthDays(rule, book);
  if (field === 'byYearDay' && isYearly(rule.freq)) return { text: inOwnYear(rule.byYearDay ?? [], 'day', rule, book) };
  return { text: sayPart(field, rule, book) };
}

/** Every part of a rule that picks days, weeks or months, in words. */
export function sayDays(rule: SimplifiedRule, book: Phrasebook): DaysInWords {
  const canBeMain = (field: DayField): boolean =>
    book.style?.isAnyDayMain ? !isSpan(field) : GIVES_DAYS[field](rule.freq);
  const fields = DAY_FIELDS.filter((field) => rule[field] !== undefined);
  const mainField = MAIN_FIELDS.find((field) => fields.includes(field) && canBeMain(field));
  const main = mainField && { field: mainField, ...sayMain(mainField, rule, book) };
  const others = fields.filter((field) => field !== mainField && field !== main?.also);
  const limits = others.map((field) => ({ field, text: book.clauses.only(sayPart(field, rule, book), isSpan(field)) }));
  return { main, limits };
}
