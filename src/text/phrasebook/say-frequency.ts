import { isSubDaily } from '../../syntax/parts.js';
import type { ClockTime } from '../../time/civil.js';
import { missingMonths, weekdayRuns } from '../say/runs.js';
import { namesParts, printClock, type KindOfDay, type Wording } from '../say/saying.js';
import { calendarName } from './intl-words.js';
import type { PatternForm, Phrasebook } from './phrasebook.js';
import { DaySayer, type SaidDays } from './say-days.js';

/** A clock, with its seconds if the rule keeps to the minute whatever second the series starts on. */
function sayClock(clock: ClockTime, isSharp: boolean | undefined): string {
  return printClock(clock) + (isSharp ? ':00' : '');
}

/** The times that follow the days at once, and then each further one as a clause of its own. */
function sayTimesOfDay(
  rule: Wording,
  { times, periods }: Phrasebook,
): [main: string | undefined, ...(string | undefined)[]] {
  const { freq, clocks, window, isSharp, byHour, byMinute, bySecond } = rule;
  if (clocks) return [times.atClocks(clocks.map((clock) => sayClock(clock, isSharp)))];
  const range = window && times.clockRange(sayClock(window.from, isSharp), sayClock(window.to, isSharp));
  if (range && window.step) {
    const step =
      window.step % 60 === 0 ? periods.every(window.step / 60, 'HOURLY') : periods.every(window.step, 'MINUTELY');
    return [undefined, range, step];
  }
  const seconds = bySecond && times.atSeconds(bySecond);
  if (byHour && !byMinute && !isSubDaily(freq)) return [times.atHours(byHour), seconds];
  const isOnHour = freq === 'HOURLY' && byMinute?.length === 1 && byMinute[0] === 0;
  const minutes = isOnHour ? times.onTheHour : byMinute && times.atMinutes(byMinute);
  return [undefined, range, byHour && times.inHours(byHour), minutes, seconds];
}

/** The period with its main days: "every 2 weeks on Monday". */
function sayPattern(rule: Wording, { main: days, isEveryWeekday = false }: SaidDays, book: Phrasebook): string {
  const { freq, interval, ttTimes, byDay } = rule;
  const isEach = interval === 1 && !ttTimes;
  // "Every Monday" needs no "every month" before it.
  if (freq === 'MONTHLY' && isEach && days && isEveryWeekday && byDay?.every(({ ordinal }) => !ordinal)) return days;
  // Nor does it need "every week", but "from Monday to Friday" does.
  if (freq === 'WEEKLY' && isEach && byDay && weekdayRuns(byDay).length === byDay.length)
    return book.days.everyWeekday(byDay.map(({ weekday }) => weekday));
  const period = ttTimes ? book.periods.habit(ttTimes, interval, freq) : book.periods.every(interval, freq);
  const form: PatternForm = { freq, period: ttTimes ? 'habit' : isEach ? 'each' : 'several', isEveryWeekday };
  return days ? book.periods.withDays(period, days, form) : period;
}

/** A rule that has a frequency, without its end and its skipped days. */
export function sayFrequency(book: Phrasebook, rule: Wording, only: KindOfDay | undefined): string {
  const { periods, clauses } = book;
  const { freq, prefix, rscale, bySetPos, skip, wkst, ttTimes } = rule;
  const missing = missingMonths(rule);
  const sayer = new DaySayer(missing ? { ...rule, byMonth: undefined } : rule, book);
  const days = sayer.say();
  const [times, ...moreTimes] = sayTimesOfDay(rule, book);
  const calendar = prefix
    ? periods.calendars[prefix]
    : rscale && (periods.scales?.[rscale] ?? calendarName(book.tag, rscale));

  let pattern = only ? periods.everyKindOfDay[only] : sayPattern(rule, days, book);
  if (calendar) pattern = periods.inCalendar(pattern, calendar);
  if (times) pattern = periods.withTimes(pattern, times);
  // "Once a week" alone would be every week, and so would a habit that names its days.
  const isUnclearHabit = ttTimes !== undefined && (ttTimes === 1 || namesParts(rule) || rule.ttWorkday !== undefined);
  return [
    pattern,
    ...moreTimes,
    ...days.limits,
    missing && clauses.except(sayer.inMonths({ ...rule, byMonth: missing })),
    isUnclearHabit && clauses.asHabit,
    rule.neverComes && clauses.neverComes,
    rule.takesMonthEnd && clauses.monthEnd,
    skip && clauses.mends[skip],
    bySetPos && !sayer.pickedNoun && clauses.picking(sayer.places(bySetPos, 'occurrence'), freq),
    wkst && clauses.weekStart(wkst),
  ]
    .filter(Boolean)
    .join(book.marks.comma);
}
