import type { Frequency } from '../../syntax/ast.js';
import { isByMonths, isSubDaily, picksDays } from '../../syntax/parts.js';
import { ONE_OFF } from './advice.js';
import type { Meaning } from './meaning.js';
import type { Sentence } from './sentence.js';

/** The frequency that the clauses suggest, where none states one. */
function suggestedFrequency(sentence: Sentence): Frequency | undefined {
  const { said } = sentence;
  const { byDay, window } = said;
  const isPlace = picksDays(said, 'byDay', 'byMonth') || byDay?.some((day) => day.ordinal);
  if (sentence.suggests('MONTHLY')) return 'MONTHLY';
  // "Mondays in March" is weekly, and "workdays in March" daily.
  // "Mondays in week 2" is yearly, unless it leaves out months, which a yearly rule cannot.
  const isByYear = said.byWeekNo && !said.exceptMonths;
  if (sentence.suggests('WEEKLY') && !said.byMonthDay && !isByYear) return 'WEEKLY';
  const isDaily = sentence.suggests('DAILY') || window !== undefined;
  if (isDaily && !isPlace && !byDay) return 'DAILY';
  if (sentence.suggests('YEARLY')) return 'YEARLY';
  if (sentence.noting('orMonthly')) return 'MONTHLY';
  if (sentence.suggests('WEEKLY')) return 'WEEKLY';
  return isDaily ? 'DAILY' : undefined;
}

/** Whether a sentence with no frequency is one date, such as "in March 2028". A bare "Friday" or "March 16" answers "how often?". */
function isOneOff(sentence: Sentence): boolean {
  const { byDay, byMonth, count, until, length, prefix, rscale, ttSkip } = sentence.said;
  const repeats = sentence.noting('repeats') !== undefined || sentence.suggests('MONTHLY');
  const namesManyDays = ttSkip !== undefined || (byDay?.length ?? 0) >= 5;
  if (sentence.noting('needsEvery')) return !repeats && !namesManyDays;
  const speaksOfSeries = (count ?? until ?? length ?? prefix ?? rscale ?? ttSkip) !== undefined;
  if (speaksOfSeries || repeats || byDay) return false;
  return byMonth !== undefined && !picksDays(sentence.said, 'byMonth', 'byWeekNo', 'byYearDay');
}

function settleCalendar(sentence: Sentence): void {
  const { said } = sentence;
  if (!said.rscale) said.prefix ??= sentence.noting('prefix')?.meaning.notes?.prefix;
  const isOther = (said.prefix ?? said.rscale) !== undefined;
  const [lunar, gregorian] = [sentence.noting('needsLunar'), sentence.noting('isGregorian')];
  if (lunar && !isOther) {
    sentence.unclear(
      lunar,
      'could be lunar or Gregorian. Say which: write "lunar" (农历), or the month\'s name or 日.',
    );
  }
  if (gregorian && isOther) sentence.unclear(gregorian, 'is Gregorian, and the rest is not. Keep to one calendar.');
}

/** Refuses words that are clear only in the company of others, which are not there. */
function checkContext(sentence: Sentence): void {
  const { freq, byMonth } = sentence.said;
  const saysYearly = sentence.clauses.some(({ meaning }) => meaning.freq === 'YEARLY');
  for (const clause of sentence.clauses) {
    const { needsMonth, needsYear, needsHours, clashesWithMonths } = clause.meaning.notes ?? {};
    if (needsMonth && !isByMonths(freq)) sentence.unknown(clause, needsMonth);
    if (needsHours && !isSubDaily(freq))
      sentence.unknown(clause, 'starts no steps of hours or minutes. Write only "at" before the time.');
    if (needsYear && !saysYearly) sentence.unknown(clause, needsYear);
    if (clashesWithMonths && byMonth) sentence.unclear(clause, clashesWithMonths);
  }
}

/** Settles the calendar and how often the rule repeats. A sentence that does not repeat is refused. */
export function settleFrequency(sentence: Sentence): void {
  const { said } = sentence;
  settleCalendar(sentence);
  if (!said.freq && isOneOff(sentence)) sentence.unknown(undefined, ONE_OFF);
  said.freq ??= suggestedFrequency(sentence);
  checkContext(sentence);
  if (!said.freq) sentence.unclear(undefined, 'does not say how often. Add something like "every month" (每月).');
  said.interval ??= 1;
}

/** How many days a rule has in each period, if that is the same in all. Limits on the periods themselves do not count. */
function daysEach(said: Meaning): number | undefined {
  const { freq, byDay, byMonthDay, byYearDay, byWeekNo, byMonth } = said;
  if (freq === 'DAILY' || isSubDaily(freq)) return 1;
  if (freq === 'YEARLY' && said.byEaster && !picksDays(said, 'byEaster')) return said.byEaster.length;
  if (picksDays(said, 'byDay', 'byMonthDay', 'byYearDay', 'byWeekNo', 'byMonth', 'ttWorkday')) return undefined;
  if (freq === 'WEEKLY') return byDay?.length ?? 1;
  if (byWeekNo) return byWeekNo.length * (byDay?.length ?? 1);
  if (byYearDay) return byYearDay.length;
  const months = freq === 'YEARLY' ? (byMonth?.length ?? (byMonthDay ? 12 : 1)) : 1;
  if (byMonthDay) return months * byMonthDay.length;
  return byDay?.some(({ ordinal }) => !ordinal) ? undefined : months * (byDay?.length ?? 1);
}

/** How many occurrences a rule has in each period, if that is the same in all. */
export function occurrencesEach(said: Meaning): number | undefined {
  const { freq, bySetPos, byHour, byMinute, bySecond } = said;
  if (bySetPos) return bySetPos.length;
  // A part that is no finer than the frequency only limits it.
  const hours = isSubDaily(freq) ? 1 : (byHour?.length ?? 1);
  const minutes = freq === 'MINUTELY' || freq === 'SECONDLY' ? 1 : (byMinute?.length ?? 1);
  const seconds = freq === 'SECONDLY' ? 1 : (bySecond?.length ?? 1);
  const days = daysEach(said);
  return days === undefined ? undefined : days * hours * minutes * seconds;
}

/** Settles "twice a week". It is a habit, unless the sentence goes on to name its two days. */
export function settleHabit(sentence: Sentence): void {
  const { said } = sentence;
  const { timesEach, isHabit, freq, byDay, byMonth, byHour } = said;
  if (timesEach === undefined) {
    if (isHabit) sentence.unknown(sentence.giving('isHabit'), 'needs a number of times, as in "3 times a week".');
    return;
  }
  const named = occurrencesEach(said);
  const agrees = named === timesEach;
  const hasDays = picksDays(said, 'byMonth', 'byWeekNo', 'byYearDay');
  // A habit's description may be in figures, and a weekly one may be limited to as many days as its goal.
  const hasList = freq === 'DAILY' ? said.clocks : freq !== 'WEEKLY' && hasDays;
  const listsThem = agrees && timesEach > 1 && hasList && !said.bySetPos && !sentence.noting('isCondition');
  const readsAsDescribed = sentence.noting('inFigures') && !listsThem;
  if (!isHabit && !readsAsDescribed) {
    if (agrees) return;
    const namesSome = freq === 'DAILY' ? byHour : hasDays || (freq === 'YEARLY' && byMonth);
    // "Twice a week on weekdays" leaves a choice of days.
    const leavesChoice = timesEach > 1 && (byDay?.length ?? 0) >= 5 && freq !== 'DAILY';
    if (timesEach === 1 || (namesSome && !leavesChoice)) {
      const advice = 'Leave it out, or say which, as in "on the first Friday".';
      sentence.unclear(
        sentence.giving('timesEach'),
        `does not agree with the number of days and times named. ${advice}`,
      );
    }
  }
  said.ttTimes = timesEach;
}
