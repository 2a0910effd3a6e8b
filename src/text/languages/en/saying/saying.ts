import { groupBy } from '../../../../collections/group-by.js';
import { keptBy } from '../../../../engine/patterns/skip-pattern.js';
import { clockTimeOf } from '../../../../time/civil.js';
import type { Length } from '../../../../time/duration.js';
import { printClock, type Saying, type SetWording, type SpokenTime } from '../../../say/saying.js';
import { sayListedDates } from '../../../say/shared-years.js';
import { CURVE_GLOSS, KEPT, MONTHS } from '../vocabulary.js';
import { frequency } from './frequency.js';
import { and, counted } from './lists.js';

function time({ year, month, day, clock, zone }: SpokenTime, isYearShared = false): string {
  const inYear = isYearShared ? '' : `, ${String(year).padStart(4, '0')}`;
  return `${MONTHS[month - 1]} ${day}${inYear}${clock ? ` at ${printClock(clock)}` : ''}${zone ? ` ${zone}` : ''}`;
}

/** A sorted list of dates, year by year: "May 4 and June 11, 2028 and January 2, 2029". */
function datesByYear(dates: readonly SpokenTime[]): string {
  const years = [...groupBy(dates, ({ year }) => year).values()];
  return and(years.map((inYear) => and(sayListedDates(inYear, saying))));
}

function length({ days, seconds }: Length): string {
  const amounts = { day: days, ...clockTimeOf(seconds) };
  return and(Object.entries(amounts).flatMap(([unit, amount]) => (amount ? counted(amount, unit) : []))) || 'no time';
}

function set({ rules, exRules, start, length: lasting, dates, exDates, excludedAreUncounted }: SetWording): string {
  const once = start
    ? `${dates.length > 0 ? '' : 'once, '}on ${start}`
    : dates.length > 0
      ? 'on the start date'
      : 'does not repeat';
  const text = [
    (rules.join('; and ') || once) + (rules.length > 0 && start ? `; all starting ${start}` : ''),
    dates.length > 0 && `also on ${and(dates)}`,
    ...exRules.map((rule) => `leaving out ${rule}`),
    exDates.length > 0 && `but not on ${and(exDates, 'or')}`,
    excludedAreUncounted && 'excluded dates are not counted',
    lasting && `lasting ${lasting}`,
  ]
    .filter(Boolean)
    .join('; ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Without "in all", "every day, 3 times" would be three times a day. */
function sayCount(count: number): string {
  if (count === 1) return 'once only';
  return `${count === 2 ? 'twice' : `${count} times`} in all`;
}

/** How English says a rule. */
export const saying: Saying = {
  frequency,
  dates: (dates) => `on ${datesByYear(dates)}`,
  curve: (review) => `spaced repetition ${CURVE_GLOSS}${review > 1 ? `, from review ${review}` : ''}`,
  rule: (pattern, { ttSkip, start, count, until }) =>
    [
      pattern,
      ttSkip && KEPT[keptBy(ttSkip)],
      start && `starting ${time(start)}`,
      count && sayCount(count),
      until && `until ${time(until)}`,
    ]
      .filter(Boolean)
      .join(', '),
  time,
  yearAt: 'last',
  length,
  period: (start, lasting) => `${start} for ${lasting}`,
  set,
};
