import { FREQUENCIES, WEEKDAYS } from '../../../grammar/keywords.js';
import { PARTS, type PartField } from '../../../grammar/parts.js';
import { reversed } from '../../collections/lists.js';
import { applyFields } from '../../compose/rule-fields.js';
import { checkKeys, isRecord } from '../../diagnostics/arguments.js';
import { findingsOf, refuse } from '../../diagnostics/error.js';
import type { FrequencyRule, Rule } from '../../syntax/ast.js';

/**
 * How rrule holds each part: as `numbers` under our field's name in lower case, in a form of its `own`, or not at all.
 * A new part does not compile until it is here, so none is dropped on the way.
 */
const IN_RRULE: Readonly<Record<PartField, 'numbers' | 'own' | 'absent'>> = {
  freq: 'own',
  until: 'own',
  wkst: 'own',
  byDay: 'own',
  byEaster: 'own',
  interval: 'numbers',
  count: 'numbers',
  byMonth: 'numbers',
  byWeekNo: 'numbers',
  byYearDay: 'numbers',
  byMonthDay: 'numbers',
  byHour: 'numbers',
  byMinute: 'numbers',
  bySecond: 'numbers',
  bySetPos: 'numbers',
  kind: 'absent',
  byDate: 'absent',
  cycle: 'absent',
  rscale: 'absent',
  skip: 'absent',
  ttSkip: 'absent',
  ttWorkday: 'absent',
  ttTimes: 'absent',
};

/** The parts whose numbers rrule takes as they are. */
export const SHARED_PARTS = PARTS.filter(({ field }) => IN_RRULE[field] === 'numbers');

/** Whether rrule has an option for each of a rule's parts. */
export function hasRRuleParts(rule: FrequencyRule): boolean {
  return PARTS.every(({ field }) => field === 'kind' || rule[field] === undefined || IN_RRULE[field] !== 'absent');
}

/** The frequencies at rrule's numbers. */
export const RRULE_FREQUENCIES = reversed(FREQUENCIES);

const OTHER_KEYS = ['freq', 'dtstart', 'tzid', 'until', 'wkst', 'byweekday', 'bynweekday', 'bynmonthday', 'byeaster'];
const KEYS = [...SHARED_PARTS.map(({ field }) => field.toLowerCase()), ...OTHER_KEYS];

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

/** rrule takes any number as `byeaster`, and drops a day that falls outside its year. We take only those that never do. */
function easterOffsets(byeaster: unknown): unknown[] | undefined {
  const offsets = listOf(byeaster);
  try {
    applyFields(undefined, { freq: 'YEARLY', byEaster: offsets?.map(String) }, undefined);
  } catch (error) {
    refuse(
      'cannot-convert',
      findingsOf(error)
        .map(({ text }) => text)
        .join(' '),
    );
  }
  return offsets;
}

/** The rule of rrule's options, which FullCalendar's rrule plugin shares. The caller reads `until`, whose zone varies. */
export function ruleOfOptions(options: Record<string, unknown>, until: unknown): Rule {
  checkKeys(options, KEYS, 'rrule option');
  const byEaster = easterOffsets(options.byeaster);
  // With byeaster, rrule repeats a rule yearly whatever its freq.
  const { freq = 'YEARLY', wkst } = byEaster ? { ...options, freq: undefined } : options;
  const fields: Record<string, unknown> = {
    freq: typeof freq === 'number' ? (RRULE_FREQUENCIES[freq] ?? freq) : freq,
    until,
    byEaster,
    wkst: weekdayText(wkst),
    byDay: listOf(options.byweekday, options.bynweekday)?.map(weekdayText),
  };
  for (const { field, isList } of SHARED_PARTS) {
    const value = options[field.toLowerCase()];
    fields[field] = isList ? listOf(value, field === 'byMonthDay' ? options.bynmonthday : []) : value;
  }
  return applyFields(undefined, fields, undefined);
}
