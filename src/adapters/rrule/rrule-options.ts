import { FREQUENCIES, WEEKDAYS } from '../../../grammar/keywords.js';
import { reversed } from '../../collections/from-end.js';
import { applyFields } from '../../compose/rule-fields.js';
import { checkKeys, isRecord } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import type { Rule } from '../../syntax/ast.js';

/** Our fields that rrule has under the same name in lower case. */
export const SHARED_FIELDS = [
  'interval',
  'count',
  'bySetPos',
  'byMonth',
  'byMonthDay',
  'byYearDay',
  'byWeekNo',
  'byHour',
  'byMinute',
  'bySecond',
] as const;

/** The frequencies at rrule's numbers. */
export const RRULE_FREQUENCIES = reversed(FREQUENCIES);

const OTHER_KEYS = ['freq', 'dtstart', 'tzid', 'until', 'wkst', 'byweekday', 'bynweekday', 'bynmonthday', 'byeaster'];
const KEYS = [...SHARED_FIELDS.map((field) => field.toLowerCase()), ...OTHER_KEYS];

/** A weekday as rule text, from a number, a name, rrule's `Weekday` or its `[weekday, n]` pair. */
function weekdayText(day: unknown): unknown {
  if (typeof day === 'number') return WEEKDAYS[day] ?? day;
  const [weekday, n] = Array.isArray(day) ? day : isRecord(day) ? [day.weekday, day.n] : [];
  return weekday === undefined ? day : `${n ?? ''}${weekdayText(weekday)}`;
}

function listOf(...values: unknown[]): unknown[] | undefined {
  const items = values.flatMap((value) => value ?? []);
  return items.length > 0 ? items : undefined;
}

/** The rule of rrule's options, which FullCalendar's rrule plugin shares. The caller reads `until`, whose zone varies. */
export function ruleOfOptions(options: Record<string, unknown>, until: unknown): Rule {
  checkKeys(options, KEYS, 'rrule option');
  if (options.byeaster !== undefined && options.byeaster !== null)
    refuse('cannot-convert', "byeaster is rrule's own. RFC 5545 has no such part.");
  const { freq = 0, wkst } = options;
  const fields: Record<string, unknown> = {
    freq: typeof freq === 'number' ? (RRULE_FREQUENCIES[freq] ?? freq) : freq,
    until,
    wkst: weekdayText(wkst),
    byDay: listOf(options.byweekday, options.bynweekday)?.map(weekdayText),
  };
  for (const field of SHARED_FIELDS) {
    const value = options[field.toLowerCase()];
    fields[field] = field.startsWith('by') ? listOf(value, field === 'byMonthDay' ? options.bynmonthday : []) : value;
  }
  return applyFields(undefined, fields, undefined);
}
