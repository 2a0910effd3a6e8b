import type { Weekday } from '../../../grammar/keywords.js';
import { fieldsWithRole } from '../../../grammar/parts.js';
import { isByMonths, isSubDaily, namesDays, picksDays, usesExtension } from '../../syntax/parts.js';
import { ALL_MONTHS, daysInMonth } from '../../time/civil.js';
import { EXCEPTS_DATES, NEEDS_TWO_RULES, NO_EASTER_DAY, NO_SUCH_DATE, RUN_OF_DATES, SEASON } from './advice.js';
import { numberRange, weekdayRange } from './parsed-days.js';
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
function checkDateRun(sentence: Sentence): void {
  const { byMonth = [], byMonthDay = [], until, length } = sentence.said;
  const [months, days] = [sentence.giving('byMonth'), sentence.giving('byMonthDay')];
  if (!months || !days || byMonth.length * byMonthDay.length < 2) return;
  const saysHowLong = (until ?? length ?? sentence.noting('isEndless')) !== undefined;
  if (saysHowLong || sentence.clauses.some(comesRound) || !sentence.clauses.some(goesDayByDay)) return;
  sentence.unclear({ start: Math.min(months.start, days.start), end: Math.max(months.end, days.end) }, RUN_OF_DATES);
}

const LEAP_YEAR = 2000;

/** A rule keeps only the days that fit all its parts, and "every Monday, the 15th" asks for those that fit either. */
function checkUnion(sentence: Sentence): void {
  const [first, ...others] = sentence.clauses.filter(
    ({ meaning }) => namesDays(meaning) && !meaning.notes?.isCondition,
  );
  if (!first || others.length === 0) return;
  const firstFields = fieldsWithRole('days').filter((field) => first.meaning[field]);
  const rival = others.find(({ meaning }) => !firstFields.some((field) => meaning[field]));
  if (!rival) return;
  const place = { start: first.start, end: rival.end };
  // "Easter weekend" and "Easter Friday" are not two rules.
  if (first.meaning.byEaster ?? rival.meaning.byEaster) sentence.unknown(place, NO_EASTER_DAY);
  sentence.unclear(place, `${NEEDS_TWO_RULES} For the days that are both, write ", if it is a Friday" (仅限周五).`);
}

/** Refuses words in which a day of Easter may stand for several days, as in "daily at Easter" and "Good Friday until Monday". */
function checkEaster(sentence: Sentence): void {
  const { freq, prefix, rscale, until } = sentence.said;
  const clause = sentence.giving('byEaster');
  if (!clause) return;
  const { isCondition, suitsAnyPeriod } = clause.meaning.notes ?? {};
  if (freq !== 'YEARLY' && !isCondition && !suitsAnyPeriod) {
    sentence.unknown(
      clause,
      'comes once a year, and the rest says otherwise. Write "every year" (每年), and name each day.',
    );
  }
  if (prefix ?? rscale) {
    sentence.unknown(clause, 'is Gregorian, and the rest is not. Keep to one calendar.');
  }
  if (until && until.date.kind !== 'date' && until.date.kind !== 'later') {
    sentence.unknown(
      sentence.giving('until'),
      'can end a run of days or the whole series. Write the last date with its year.',
    );
  }
}

/** In "every 2 weeks on Monday and every Friday", the step may be meant for the Monday alone. So may a month. */
function checkEveryBeside(sentence: Sentence): void {
  const clause = sentence.noting('everyBeside');
  if (!clause) return;
  const { interval, byMonth } = sentence.said;
  const isStepOpen = interval !== 1 && (clause.meaning.notes?.everyBeside === 'later' || clause.meaning.freq);
  if (isStepOpen || (byMonth && !sentence.giving('freq')) || clause.meaning.notes?.within === 'quarter') {
    sentence.unclear(clause, NEEDS_TWO_RULES);
  }
}

function checkMonthDays(sentence: Sentence): void {
  const { freq, interval, byMonth, byMonthDay, prefix, rscale, skip, takesMonthEnd } = sentence.said;
  const clause = sentence.giving('byMonthDay');
  if (!clause || !byMonthDay) return;
  const fillsDays = (freq === 'DAILY' && interval === 1) || isSubDaily(freq);
  const date = sentence.noting('isDate');
  if (date && freq !== 'YEARLY' && !(fillsDays && byMonthDay.length > 1)) {
    sentence.unclear(
      date,
      'comes once a year, and the rest says otherwise. For a first date, write "starting" (从) before it.',
    );
  }
  const isEveryMonth =
    sentence.suggests('MONTHLY') || sentence.clauses.some(({ meaning }) => meaning.freq === 'MONTHLY');
  if (freq === 'WEEKLY' && !isEveryMonth && clause.meaning.notes?.countsDays) {
    sentence.unclear(clause, 'depends on the day that a week starts on. Name the weekday.');
  }
  if (freq !== 'MONTHLY' && !isEveryMonth && !byMonth) {
    sentence.unclear(clause, 'does not say in which month. Name one, or write "of every month" (每月).');
  }
  const [month, otherMonth] = byMonth ?? [];
  const isOneMonth = typeof month === 'number' && month <= 12 && !otherMonth && freq === 'YEARLY';
  const isPlain = !(prefix ?? rscale ?? skip ?? takesMonthEnd) && !sentence.noting('isCondition');
  if (isOneMonth && isPlain && byMonthDay.every((day) => day > daysInMonth(LEAP_YEAR, month) && day <= 31)) {
    sentence.unclear(clause, NO_SUCH_DATE);
  }
}

/** Whoever writes "monthly on Friday" means one Friday, and the rule would have them all. */
function checkOneDay(sentence: Sentence): void {
  const { freq, byDay, bySetPos } = sentence.said;
  const clause = sentence.giving('byDay');
  const isNarrowed =
    picksDays(sentence.said, 'byDay', 'byMonth') || (bySetPos ?? byDay?.find((day) => day.ordinal)) !== undefined;
  if (clause && isByMonths(freq) && sentence.noting('expectsOneDay') && !isNarrowed && !clause.meaning.notes?.repeats) {
    sentence.unclear(clause, 'does not say which one. Write it like "on the first Friday", or "on every Friday".');
  }
}

/** What is left of some values after an exception, which must leave something. */
function without<T>(sentence: Sentence, values: readonly T[], isExcepted: (value: T) => boolean): T[] {
  const left = values.filter((value) => !isExcepted(value));
  // In 周一，周三除外 the Monday may be meant as an exception too.
  const trailing = sentence.clauses.find(({ meaning }) => meaning.notes?.openSide === 'before');
  if (trailing && left.length === values.length) {
    sentence.unclear(trailing, 'leaves out days that the rule does not have. To leave out several, join them with 和.');
  }
  return left.length > 0 ? left : sentence.unclear(undefined, 'leaves out every day that it names. Drop an exception.');
}

function applyExceptions(sentence: Sentence): void {
  const { said } = sentence;
  const { freq, exceptDays, exceptMonths, exceptMonthDays } = said;
  const hasEveryDay = freq === 'DAILY' || isSubDaily(freq);
  if (exceptDays) {
    if (!said.byDay && !hasEveryDay) {
      sentence.unclear(
        sentence.giving('exceptDays'),
        'does not say which weekdays remain. Name them, or write "every day".',
      );
    }
    // In "weekdays except Wednesday, and Saturday" the Saturday is an addition.
    const isNamed = (weekday: Weekday): boolean => said.byDay?.some((day) => day.weekday === weekday) ?? true;
    if (exceptDays.some(isNamed) && !exceptDays.every(isNamed)) {
      sentence.unclear(
        sentence.giving('exceptDays'),
        'leaves out a day that the rule does not have. To add one, name it before the exception.',
      );
    }
    said.byDay = without(sentence, said.byDay ?? weekdayRange('MO', 'SU'), (day) => exceptDays.includes(day.weekday));
  }
  if (exceptMonths) {
    const isPlain = !said.prefix && !said.rscale && exceptMonths.every((month) => ALL_MONTHS.includes(Number(month)));
    if (!isPlain || (freq === 'YEARLY' && !said.byMonth))
      sentence.unknown(sentence.giving('exceptMonths'), EXCEPTS_DATES);
    said.byMonth = without(sentence, said.byMonth ?? ALL_MONTHS, (month) => exceptMonths.includes(month));
  }
  if (exceptMonthDays) {
    // "Except the last day" leaves the other days as counted from the end.
    const all = (exceptMonthDays.some((day) => day < 0) ? numberRange(-31, -1) : numberRange(1, 31)) ?? [];
    const days = said.byMonthDay ?? (hasEveryDay ? all : []);
    const isComparable = days.length > 0 && [...days, ...exceptMonthDays].every((day) => all.includes(day));
    if (!isComparable || said.ttWorkday) sentence.unknown(sentence.giving('exceptMonthDays'), EXCEPTS_DATES);
    said.byMonthDay = without(sentence, days, (day) => exceptMonthDays.includes(day));
  }
}

/** Checks that the days named make one rule, and takes the exceptions out of them. */
export function settleDays(sentence: Sentence): void {
  const { said } = sentence;
  checkDateRun(sentence);
  checkUnion(sentence);
  checkEaster(sentence);
  checkEveryBeside(sentence);
  checkMonthDays(sentence);
  const [season, wrap] = [sentence.noting('isMonthRun'), sentence.noting('wrapsWeek')];
  const hasDays = picksDays(said, 'byMonth', 'byWeekNo', 'byYearDay');
  if (season && said.freq === 'YEARLY' && !hasDays) sentence.unknown(season, SEASON);
  if (wrap && said.freq === 'WEEKLY' && said.interval !== 1 && !said.wkst) {
    sentence.unknown(
      wrap,
      'lies in two weeks, which start on Monday. Add its first day, as in "with weeks starting on Sunday" (一周从周日开始).',
    );
  }
  checkOneDay(sentence);
  applyExceptions(sentence);
}

/** Settles "or the last day of a shorter month". A rule with an extension of TickTick's does that unasked. */
export function settleMonthEnd({ said }: Sentence): void {
  if (said.takesMonthEnd && !usesExtension({ ...said, until: undefined, kind: 'frequency' })) {
    said.skip ??= 'BACKWARD';
  }
  if (said.skip) said.rscale ??= 'GREGORIAN';
}
