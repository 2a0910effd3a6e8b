import { checkChoice, checkKeys } from '../diagnostics/arguments.js';
import { DIALECTS, type Dialect } from '../engine/lower-rule.js';
import { periodLength, writtenLength } from '../engine/written-length.js';
import type { AddedDate, RuleInput } from '../syntax/ast.js';
import { defaultDialect } from '../validate/check-ast.js';
import { validValues } from '../validate/parse.js';
import { english } from './languages/en.js';
import { chinese } from './languages/zh.js';
import { checkRuntimeHas, IMPORTED, importFor, isLanguage, readLocale, type Language, type Locale } from './locales.js';
import { anchorOf, displayStart, displayTime } from './say/display-time.js';
import type { Phrasebook } from './say/phrasebook.js';
import { sayLength, sayListedDates, sayPeriod, sayTime } from './say/say-dates.js';
import { joinedBy, sayRule, saysExcept } from './say/say-rule.js';

/** How to describe a rule. */
export interface DescribeOptions {
  /** `'en'`, `'zh'`, a tag of either such as `'zh-CN'`, or a language from `repeatflag/locales`. Default: `'en'`. */
  readonly locale?: string | Language | undefined;
  /** As for `expand`. Pass `'ticktick'` for a task's flag. */
  readonly dialect?: Dialect | undefined;
}

const BUILT_IN: Record<Locale, Phrasebook> = { en: english, zh: chinese };

function phrasebookFor(locale: unknown): Phrasebook {
  if (locale === undefined) return english;
  if (isLanguage(locale)) {
    checkRuntimeHas(locale.tag);
    return locale.phrasebook();
  }
  const name = importFor(locale);
  const advice = name
    ? `For that language, import { ${name} } from 'repeatflag/locales', and pass { locale: ${name} }.`
    : `repeatflag/locales has ${IMPORTED.join(', ')}.`;
  return BUILT_IN[readLocale(locale, 'en', advice)];
}

/** The pieces of a set, each already in words. */
interface SetPieces {
  readonly rules: readonly string[];
  readonly exRules: readonly string[];
  /** Absent if the only rule has said it. */
  readonly start: string | undefined;
  readonly length: string | undefined;
  readonly dates: readonly string[];
  readonly exDates: readonly string[];
  /** Whether excluded dates follow a rule that says "except". */
  readonly hasException: boolean;
  /** Whether excluded dates leave `COUNT` as it is, and that matters. */
  readonly excludedAreUncounted: boolean;
}

function saySet({ sets, times, marks }: Phrasebook, set: SetPieces): string {
  const { rules, exRules, start, length, dates, exDates } = set;
  const [firstRule, ...otherRules] = rules;
  const onStart = start && times.onDates([start], false);
  const alone = onStart ? sets.once(onStart) : sets.doesNotRepeat;
  const notOn = (set.hasException && sets.andNot) || sets.butNot;
  const text = joinedBy(marks.semicolon, [
    firstRule ?? (dates.length > 0 ? (onStart ?? sets.onStartDate) : alone),
    ...otherRules.map(sets.andRule),
    firstRule && start && sets.allStarting(start),
    dates.length > 0 && sets.also(times.onDates(dates, false)),
    // After an excluded rule, these would read as exceptions to it.
    exDates.length > 0 && notOn(times.onDates(exDates, true)),
    ...exRules.map(sets.leavingOut),
    set.excludedAreUncounted && sets.uncounted,
    length && sets.lasting(length),
  ]);
  return text.charAt(0).toUpperCase() + text.slice(1);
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
  const book = phrasebookFor(options.locale);
  const { recurrence } = validValues(rule, 'lenient');
  const { start, rules, exRules, dates, exDates } = recurrence;
  const dialect = checkChoice('dialect', options.dialect, DIALECTS) ?? defaultDialect(recurrence, 'lenient');
  const context = { book, dialect, anchor: anchorOf(recurrence) };
  const first = start && displayStart(start, recurrence);
  const hasOneRule = rules.length === 1;
  const sayDates = (list: readonly AddedDate[]): string[] => {
    if (list.length === 0) return [];
    const times = list.map((date) => displayTime(date, recurrence));
    return sayListedDates(book, times).map((time, index) => {
      const date = list[index];
      const length = date && periodLength(date, context.anchor?.zone, recurrence);
      return length ? sayPeriod(book, time, length) : time;
    });
  };
  const length = writtenLength(recurrence);
  return saySet(book, {
    rules: rules.map((each) => sayRule(each, context, hasOneRule ? first : undefined)),
    exRules: exRules.map((each) => sayRule(each, context)),
    start: first && !hasOneRule ? sayTime(book, first) : undefined,
    length: length && sayLength(book, length),
    dates: sayDates(dates),
    exDates: sayDates(exDates),
    hasException: exDates.length > 0 && rules.some((each) => saysExcept(each, context)),
    excludedAreUncounted:
      dialect === 'ticktick' && exRules.length + exDates.length > 0 && rules.some(({ count }) => count),
  });
}
