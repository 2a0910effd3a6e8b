import { checkChoice, checkKeys } from '../diagnostics/arguments.js';
import { DIALECTS, type Dialect } from '../engine/lower-rule.js';
import { keptBy } from '../engine/patterns/skip-pattern.js';
import type { AddedDate, Rule, RuleInput, TimeValue } from '../syntax/ast.js';
import { momentOf, type ZoneScope } from '../engine/zones/moment-of.js';
import { clockFromSeconds, dateFromDay, DAY, dayOfWall, timeOfDay } from '../time/civil.js';
import { readLength, type Length } from '../time/duration.js';
import { instantOf, ownZone, wallOf } from '../time/moment.js';
import { UTC } from '../time/zone.js';
import { defaultDialect } from '../validate/examine.js';
import { validRule } from '../validate/parse.js';
import type { Saying, SpokenTime } from './language.js';
import { saying as en } from './languages/en/saying.js';
import { saying as zh } from './languages/zh/saying.js';
import { readLocale, type Locale } from './locales.js';
import { wordingOf } from './wording.js';

/** How to describe a rule. */
export interface DescribeOptions {
  /** `'en'`, `'zh'`, or a tag of either, such as `'zh-CN'`. Default: `'en'`. */
  readonly locale?: string | undefined;
  /** As for `expand`. Pass `'ticktick'` for a task's flag. */
  readonly dialect?: Dialect | undefined;
}

const SAYINGS: Record<Locale, Saying> = { en, zh };
const DAILY = { kind: 'frequency', freq: 'DAILY' } as const;

function spoken(value: TimeValue, scope: ZoneScope = {}): SpokenTime {
  const moment = momentOf(value, scope);
  const zone = moment.isDate ? undefined : ownZone(moment);
  const wall = zone ? wallOf(moment, zone) : moment.wall;
  const clock = moment.isDate ? undefined : clockFromSeconds(timeOfDay(wall));
  return { ...dateFromDay(dayOfWall(wall)), clock, zone: zone?.name };
}

function lengthBetween(start: TimeValue, end: TimeValue, scope: ZoneScope): Length {
  const [first, last] = [momentOf(start, scope), momentOf(end, scope)];
  const zone = ownZone(first) ?? UTC;
  if (first.isDate) return { days: (last.wall - first.wall) / DAY, seconds: 0 };
  return { days: 0, seconds: instantOf(last, zone) - instantOf(first, zone) };
}

function describeRule(rule: Rule, language: Saying, dialect: Dialect, start: TimeValue | undefined): string {
  const until = rule.until === undefined ? undefined : spoken({ value: rule.until });
  if (rule.kind === 'forgettingCurve') return language.rule(language.curve((rule.cycle ?? 0) + 1), rule, until);
  if (rule.kind === 'dates') {
    return language.rule(
      language.dates([...new Set(rule.byDate)].sort().map((value) => spoken({ value }))),
      rule,
      until,
    );
  }
  const pattern = language.frequency(wordingOf(rule, dialect, start));
  const kept = rule.ttSkip && keptBy(rule.ttSkip);
  if ((kept === 'workdays' || kept === 'daysOff') && pattern === language.frequency(wordingOf(DAILY, dialect)))
    return language.rule(language.everyDay(kept), { count: rule.count }, until);
  return language.rule(pattern, rule, until);
}

/** A rule or a set in words. It leaves out nothing that changes the dates. */
export function describe(rule: RuleInput, options: DescribeOptions = {}): string {
  checkKeys(options, ['locale', 'dialect']);
  const language = SAYINGS[readLocale(options.locale, 'en')];
  const { recurrence } = validRule(rule, 'lenient');
  const { start, end, duration, rules, exRules, dates, exDates } = recurrence;
  const dialect = checkChoice('dialect', options.dialect, DIALECTS) ?? defaultDialect(recurrence, 'lenient');
  const sayRule = (each: Rule): string => describeRule(each, language, dialect, start);
  const sayDate = (date: AddedDate): string => {
    const length = date.duration
      ? readLength(date.duration, 'A period')
      : date.end && lengthBetween(date, { value: date.end, zone: date.zone }, recurrence);
    const time = language.time(spoken(date, recurrence));
    return length ? language.period(time, language.length(length)) : time;
  };
  const length = duration ? readLength(duration, 'DURATION') : start && end && lengthBetween(start, end, recurrence);
  return language.set({
    rules: rules.map(sayRule),
    exRules: exRules.map(sayRule),
    start: start && sayDate(start),
    length: length && language.length(length),
    dates: dates.map(sayDate),
    exDates: exDates.map(sayDate),
    excludedAreUncounted:
      dialect === 'ticktick' && exRules.length + exDates.length > 0 && rules.some(({ count }) => count),
  });
}
