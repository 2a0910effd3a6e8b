import { checkChoice, checkKeys } from '../diagnostics/arguments.js';
import type { Anchor } from '../engine/anchor.js';
import { DIALECTS, type Dialect } from '../engine/lower-rule.js';
import { keptBy } from '../engine/patterns/skip-pattern.js';
import { periodLength, writtenLength } from '../engine/written-length.js';
import type { AddedDate, Rule, RuleInput } from '../syntax/ast.js';
import { defaultDialect } from '../validate/examine.js';
import { validRule } from '../validate/parse.js';
import { saying as en } from './languages/en/saying/saying.js';
import { saying as zh } from './languages/zh/saying/saying.js';
import { IMPORTED, importFor, isLanguage, readLocale, type Language, type Locale } from './locales.js';
import type { KindOfDay, Saying, SpokenTime, Wording } from './say/saying.js';
import { sayListedDates } from './say/shared-years.js';
import { anchorOf, spoken, spokenStart, spokenUntil } from './say/spoken-time.js';
import { wordingOf } from './say/wording.js';

/** How to describe a rule. */
export interface DescribeOptions {
  /** `'en'`, `'zh'`, a tag of either such as `'zh-CN'`, or a language from `repeatflag/locales`. Default: `'en'`. */
  readonly locale?: string | Language | undefined;
  /** As for `expand`. Pass `'ticktick'` for a task's flag. */
  readonly dialect?: Dialect | undefined;
}

const SAYINGS: Record<Locale, Saying> = { en, zh };

function sayingFor(locale: unknown): Saying {
  if (isLanguage(locale)) return locale.saying();
  const name = importFor(locale);
  const advice = name
    ? `For that language, import { ${name} } from 'repeatflag/locales', and pass { locale: ${name} }.`
    : `repeatflag/locales has ${IMPORTED.join(', ')}.`;
  return SAYINGS[readLocale(locale, 'en', advice)];
}

/** What a rule is described in. */
interface Setting {
  readonly language: Saying;
  readonly dialect: Dialect;
  readonly anchor: Anchor | undefined;
}

/** The kind of day that a rule has every one of, if a language can say it so: "every workday". */
function kindOfEveryDay({ ttSkip }: Rule, wording: Wording): KindOfDay | undefined {
  const { freq, interval, isGregorian, ttTimes, bySetPos, byDay, byMonthDay, byYearDay, byWeekNo } = wording;
  if (!ttSkip || freq !== 'DAILY' || interval !== 1 || !isGregorian) return undefined;
  const isLimited = (ttTimes ?? bySetPos ?? byDay ?? byMonthDay ?? byYearDay ?? byWeekNo) !== undefined;
  const kept = keptBy(ttSkip);
  return !isLimited && (kept === 'workdays' || kept === 'daysOff') ? kept : undefined;
}

function describeRule(rule: Rule, { language, dialect, anchor }: Setting, start?: SpokenTime): string {
  const until = rule.until === undefined ? undefined : spokenUntil(rule, rule.until, anchor);
  const additions = { ttSkip: rule.ttSkip, count: rule.count, start, until };
  if (rule.kind === 'forgettingCurve') return language.rule(language.curve((rule.cycle ?? 0) + 1), additions);
  if (rule.kind === 'dates') {
    const dates = [...new Set(rule.byDate)].sort().map((value) => spoken({ value }));
    return language.rule(language.dates(dates), additions);
  }
  const wording = wordingOf(rule, dialect, anchor);
  const only = kindOfEveryDay(rule, wording);
  return language.rule(language.frequency(wording, only), only ? { ...additions, ttSkip: undefined } : additions);
}

/**
 * A rule or a set in words. It leaves out nothing that changes the dates.
 *
 * @example
 * describe('RRULE:FREQ=MONTHLY;BYDAY=-1FR'); // => 'Every month on the last Friday'
 * describe('RRULE:FREQ=DAILY', { locale: 'tlh' }); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for a tag that is not built in, `unsupported-runtime`, or the code of the first mistake in
 * a rule that is not valid, such as `unknown-value`.
 */
export function describe(rule: RuleInput, options: DescribeOptions = {}): string {
  checkKeys(options, ['locale', 'dialect']);
  const language = sayingFor(options.locale);
  const { recurrence } = validRule(rule, 'lenient');
  const { start, rules, exRules, dates, exDates } = recurrence;
  const dialect = checkChoice('dialect', options.dialect, DIALECTS) ?? defaultDialect(recurrence, 'lenient');
  const setting = { language, dialect, anchor: anchorOf(recurrence) };
  const first = start && spokenStart(start, recurrence);
  const hasOneRule = rules.length === 1;
  const sayDates = (list: readonly AddedDate[]): string[] => {
    const times = list.map((date) => spoken(date, recurrence));
    return sayListedDates(times, language).map((time, index) => {
      const date = list[index];
      const length = date && periodLength(date, setting.anchor?.zone, recurrence);
      return length ? language.period(time, language.length(length)) : time;
    });
  };
  const length = writtenLength(recurrence);
  return language.set({
    rules: rules.map((each) => describeRule(each, setting, hasOneRule ? first : undefined)),
    exRules: exRules.map((each) => describeRule(each, setting)),
    start: first && !hasOneRule ? language.time(first) : undefined,
    length: length && language.length(length),
    dates: sayDates(dates),
    exDates: sayDates(exDates),
    excludedAreUncounted:
      dialect === 'ticktick' && exRules.length + exDates.length > 0 && rules.some(({ count }) => count),
  });
}
