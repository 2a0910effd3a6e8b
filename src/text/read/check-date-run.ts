import { isSubDaily } from '../../syntax/parts.js';
import { RUN_OF_DATES } from './advice.js';
import type { Clause } from './read-clauses.js';
import type { Sentence } from './sentence.js';

/** Whether a clause speaks of day after day: "daily", "mornings", "every hour" or "weekdays". */
function goesDayByDay({ meaning: { freq, byDay = [], notes } }: Clause): boolean {
  const isWorkingWeek = byDay.length >= 5 && !notes?.isCondition;
  return freq === 'DAILY' || isSubDaily(freq) || notes?.freq === 'DAILY' || isWorkingWeek;
}

/** Whether a clause says that dates come round again: "every year", "every March", or the "of the month" of `describe`. */
function comesRound({ meaning: { freq, byMonth, notes } }: Clause): boolean {
  const isEveryMonth = freq === 'MONTHLY' || notes?.freq === 'MONTHLY';
  return freq === 'YEARLY' || isEveryMonth || (byMonth !== undefined && notes?.repeats === true);
}

/** Refuses "every day March 3-7". Its writer most likely means five days, and the rule would have them in every year. */
export function checkDateRun(sentence: Sentence): void {
  const { byMonth = [], byMonthDay = [], until, length } = sentence.said;
  const [months, days] = [sentence.giving('byMonth'), sentence.giving('byMonthDay')];
  if (!months || !days || byMonth.length * byMonthDay.length < 2) return;
  const saysHowLong = (until ?? length ?? sentence.noting('isEndless')) !== undefined;
  if (saysHowLong || sentence.clauses.some(comesRound) || !sentence.clauses.some(goesDayByDay)) return;
  sentence.unclear({ start: Math.min(months.start, days.start), end: Math.max(months.end, days.end) }, RUN_OF_DATES);
}
