import * as rruleModule from 'rrule';
import type { Options, RRule, RRuleSet } from 'rrule';
import { WEEKDAYS } from '../../../grammar/keywords.js';
import { ianaNameOf, withIanaZone } from '../../convert/iana-zone.js';
import { Original, type ConversionOptions } from '../../convert/original.js';
import { plainSet } from '../../convert/plain-set.js';
import { refuse } from '../../diagnostics/error.js';
import { ascending } from '../../engine/times.js';
import type { FrequencyRule, RuleInput } from '../../syntax/ast.js';
import { isSubDaily, picksTimes } from '../../syntax/parts.js';
import { DAY, dayOfWall, yearOf, type Instant } from '../../time/civil.js';
import { readMoment, wallOf } from '../../time/moment.js';
import { UTC } from '../../time/zone.js';
import { hasRRuleParts, RRULE_FREQUENCIES, SHARED_PARTS } from './rrule-options.js';

/** The optional peer. Node sees only a default export in its CommonJS build, while bundlers see its named ones. */
export const rrule: typeof rruleModule = Reflect.get(rruleModule, 'default') ?? rruleModule;

/** A set whose clones keep its zone. rrule's `clone` takes the zone from the rules, so a list of dates alone loses it. */
function zonedSet(tzid: string | null | undefined): RRuleSet {
  const set = new rrule.RRuleSet();
  if (tzid) set.tzid(tzid);
  const clone = (): RRuleSet => {
    const copy = zonedSet(set.tzid());
    copy._rrule.push(...set._rrule.map((rule) => rule.clone()));
    copy._exrule.push(...set._exrule.map((rule) => rule.clone()));
    for (const date of set._rdate) copy._rdate.push(new Date(date));
    for (const date of set._exdate) copy._exdate.push(new Date(date));
    return copy;
  };
  return Object.defineProperty(set, 'clone', { value: clone, writable: true, configurable: true });
}

/** False for the rules on which rrule gives other dates than RFC 5545. Their dates are listed instead. */
function isReadRightly(rule: FrequencyRule): boolean {
  if (!hasRRuleParts(rule)) return false;
  const { freq, byDay = [], bySetPos, byWeekNo = [] } = rule;
  const numbered = byDay.filter(({ ordinal }) => ordinal !== undefined).length;
  if (numbered > 0 && numbered < byDay.length) return false;
  // It counts positions from the start in the first week, repeats a date that two positions pick, and takes the first
  // date for a position that is too far from the end.
  if (bySetPos && (freq === 'WEEKLY' || bySetPos.length > 1 || (bySetPos[0] ?? 0) < -1)) return false;
  if (isSubDaily(freq) && picksTimes(rule)) return false;
  return byWeekNo.every((week) => week > 1 && week < 52);
}

/** rrule takes one day from Easter in a rule, and then repeats it yearly, whatever its `freq`. */
function yearlyEasterRules(rule: FrequencyRule, offsets: readonly number[]): FrequencyRule[] {
  const { freq, interval = 1, byDay = [], bySetPos } = rule;
  const countsInPeriod = bySetPos !== undefined || byDay.some(({ ordinal }) => ordinal !== undefined);
  const isAsYearly = freq === 'YEARLY' || (interval === 1 && !isSubDaily(freq) && !countsInPeriod);
  if (!isAsYearly || (bySetPos && offsets.length > 1)) return [];
  return offsets.map((offset) => ({ ...rule, freq: 'YEARLY', byEaster: [offset] }));
}

function rulesForRRule(rule: FrequencyRule): FrequencyRule[] {
  if (!isReadRightly(rule)) return [];
  return rule.byEaster ? yearlyEasterRules(rule, ascending(rule.byEaster)) : [rule];
}

/**
 * A rule as an `RRule`, or as an `RRuleSet` where dates must be listed. Its dates follow rrule's habit: wall times in
 * the UTC fields of a `Date`. A series that no plain rule gives for ever is refused unless `through` says where to
 * stop.
 *
 * @example
 * toRRule('RRULE:FREQ=DAILY;COUNT=1', { start: '2027-03-01T09:00' }).all(); // => ['2027-03-01T09:00:00.000Z']
 * toRRule('LUNAR:FREQ=YEARLY', { start: '2027-02-06' }); // throws cannot-convert
 *
 * @throws {RepeatFlagError} `cannot-convert` for such a series, or a code of expand.
 */
export function toRRule(rule: RuleInput, options: ConversionOptions = {}): RRule {
  const original = Original.of(rule, options);
  const { start, rules, added, removed, cutAt } = plainSet(original, rulesForRRule);
  if (cutAt !== Infinity && options.through === undefined) {
    refuse(
      'cannot-convert',
      'No rule that rrule reads rightly gives these dates for ever. Pass through, the last date to list.',
    );
  }
  const { zone, allDay, wall } = withIanaZone(start);
  if (zone.isFixed && zone !== UTC && !allDay)
    refuse('cannot-convert', `rrule does not know the zone ${zone.name}. Pass an IANA zone.`);
  if (yearOf(dayOfWall(wall)) < 100) refuse('cannot-convert', 'rrule reads a year before 100 as one in the 1900s.');
  const tzid = allDay || zone === UTC ? null : ianaNameOf(original);
  const dateAt = (instant: Instant): Date =>
    new Date((allDay ? zone.dayAt(instant) * DAY : zone.toWall(instant)) * 1000);

  const made = rules.map((each) => {
    const settings: Partial<Options> = {
      freq: RRULE_FREQUENCIES.indexOf(each.freq),
      dtstart: new Date(wall * 1000),
      ...(tzid && { tzid }),
    };
    for (const { field } of SHARED_PARTS) {
      const value: unknown = each[field];
      // rrule gives times in the order of their lists.
      const sorted = Array.isArray(value) ? [...ascending(value.map(Number))] : value;
      if (value !== undefined) Object.assign(settings, { [field.toLowerCase()]: sorted });
    }
    if (each.until) settings.until = new Date(wallOf(readMoment(each.until, 'UNTIL'), zone) * 1000);
    if (each.wkst) settings.wkst = WEEKDAYS.indexOf(each.wkst);
    if (each.byEaster) settings.byeaster = each.byEaster[0];
    if (each.byDay)
      settings.byweekday = each.byDay.map(
        ({ weekday, ordinal }) => new rrule.Weekday(WEEKDAYS.indexOf(weekday), ordinal),
      );
    return new rrule.RRule(settings);
  });
  if (made[0] && made.length + added.length + removed.length === 1) return made[0];

  const set = zonedSet(tzid);
  for (const each of made) set.rrule(each);
  // These are sorted already. Its rdate() and exdate() would sort the list again for each date.
  for (const instant of added) set._rdate.push(dateAt(instant));
  for (const instant of removed) set._exdate.push(dateAt(instant));
  return set;
}
