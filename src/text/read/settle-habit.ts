import { isSubDaily, picksDays } from '../../syntax/parts.js';
import type { Meaning } from './meaning.js';
import type { Sentence } from './sentence.js';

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
