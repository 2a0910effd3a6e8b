// Graph's patterns are our shapes under other names.
import { WEEKDAYS, type Weekday } from '../../../grammar/keywords.js';
import type { Shape } from '../../convert/shape.js';
import { keysOf } from '../../diagnostics/arguments.js';
import type { GraphFields } from './graph-fields.js';
import type { GraphPattern } from './graph-types.js';

const DAY_NAMES = {
  MO: 'monday',
  TU: 'tuesday',
  WE: 'wednesday',
  TH: 'thursday',
  FR: 'friday',
  SA: 'saturday',
  SU: 'sunday',
} as const;
const POSITIONS = { first: 1, second: 2, third: 3, fourth: 4, last: -1 } as const;
const FREQUENCIES = {
  daily: 'DAILY',
  weekly: 'WEEKLY',
  absoluteMonthly: 'MONTHLY',
  relativeMonthly: 'MONTHLY',
  absoluteYearly: 'YEARLY',
  relativeYearly: 'YEARLY',
} as const;

/** Graph's numbers are of 32 bits. A rule's may be no larger than this. */
export const LARGEST_NUMBER = 1e9;

function readWeekday(pattern: GraphFields, key: string, given?: string): Weekday {
  const name = pattern.keyword(key, Object.values(DAY_NAMES), given);
  return WEEKDAYS.find((weekday) => DAY_NAMES[weekday] === name) ?? 'SU';
}

function readWeekdays(pattern: GraphFields): Weekday[] {
  const named = pattern.texts('daysOfWeek').map((name) => readWeekday(pattern, 'daysOfWeek', name));
  if (named.length === 0) pattern.refuse('daysOfWeek', 'a list of one day or more');
  return WEEKDAYS.filter((weekday) => named.includes(weekday));
}

/** The shape of a `recurrencePattern`. Responses fill the fields that do not count, so those are not even checked. */
export function readPattern(pattern: GraphFields): Shape {
  const type = pattern.keyword('type', keysOf(FREQUENCIES));
  const freq = FREQUENCIES[type];
  const shape = { freq, interval: pattern.wholeNumber('interval', LARGEST_NUMBER) };
  if (type === 'daily') return shape;
  if (type === 'weekly') {
    const weekStart = pattern.has('firstDayOfWeek') ? readWeekday(pattern, 'firstDayOfWeek') : 'SU';
    return { ...shape, weekdays: readWeekdays(pattern), weekStart };
  }
  const month = freq === 'YEARLY' ? pattern.wholeNumber('month', 12) : undefined;
  if (type === 'absoluteMonthly' || type === 'absoluteYearly')
    return { ...shape, month, monthDay: pattern.wholeNumber('dayOfMonth', 31) };
  const index = pattern.has('index') ? pattern.keyword('index', keysOf(POSITIONS)) : 'first';
  return { ...shape, month, weekdays: readWeekdays(pattern), position: POSITIONS[index] };
}

/** A shape as a `recurrencePattern`. The server checks even the fields that do not count, so they are left out. */
export function writePattern({
  freq,
  interval,
  weekdays = [],
  weekStart = 'MO',
  month,
  monthDay,
  position,
}: Shape): GraphPattern {
  const daysOfWeek = weekdays.map((weekday) => DAY_NAMES[weekday]);
  if (freq === 'DAILY') return { type: 'daily', interval };
  if (freq === 'WEEKLY') return { type: 'weekly', interval, daysOfWeek, firstDayOfWeek: DAY_NAMES[weekStart] };
  const [period, inYear] = month === undefined ? (['Monthly', {}] as const) : (['Yearly', { month }] as const);
  if (monthDay !== undefined) return { type: `absolute${period}`, interval, ...inYear, dayOfMonth: monthDay };
  const index = keysOf(POSITIONS).find((name) => POSITIONS[name] === position);
  return { type: `relative${period}`, interval, ...inYear, daysOfWeek, index };
}
