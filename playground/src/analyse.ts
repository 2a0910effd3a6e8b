import {
  china,
  expand,
  format,
  parse,
  RepeatFlagError,
  toRfc5545,
  validate,
  weekendsOnly,
  type Diagnostic,
  type ExpandOptions,
  type Occurrence,
  type Rfc5545Lines,
  type Roll,
  type Series,
} from 'repeatflag';
import { describe, fromText, type EarlyTime } from 'repeatflag/text';
import { LANGUAGES } from './other-languages.js';
import { todayIn, type State } from './state.js';

/** All that the page shows about a text. What could not be worked out is absent, and `findings` says why. */
export interface Analysis {
  findings: readonly Diagnostic[];
  /** The times of a sentence that may have been meant for the afternoon. */
  earlyTimes?: readonly EarlyTime[];
  english?: string;
  chinese?: string;
  /** The rule in the further language that the form names. */
  translated?: { text: string; tag: string };
  canonical?: string;
  series?: Series;
  /** Whether the form moves the dates to workdays, which the description and the canonical form do not show. */
  isMoved?: boolean;
  dates?: Occurrence[];
  plain?: Rfc5545Lines;
}

const DATES_SHOWN = 10;
const ROLLS: readonly Roll[] = ['following', 'preceding', 'modifiedFollowing', 'modifiedPreceding'];

/** The findings of a `RepeatFlagError`. Any other error is thrown again. */
export function findingsOf(error: unknown): readonly Diagnostic[] {
  if (error instanceof RepeatFlagError) return error.diagnostics;
  throw error;
}

/** The zone and calendar that the form names. */
export function placeOf({ zone, calendar }: State): Pick<ExpandOptions, 'zone' | 'calendar'> {
  return {
    zone: zone.trim() || undefined,
    calendar: calendar === 'china' ? china : calendar === 'none' ? weekendsOnly : undefined,
  };
}

function optionsOf(rule: string, state: State): ExpandOptions {
  const { start, time } = state;
  const dialect = state.dialect === 'ticktick' || state.dialect === 'rfc5545' ? state.dialect : undefined;
  const hasOwnStart = parse(rule, { profile: 'lenient' }).start !== undefined;
  return {
    ...placeOf(state),
    dialect,
    roll: ROLLS.find((roll) => roll === state.roll),
    workdayOffset: Number(state.workdayOffset),
    profile: 'lenient',
    start: hasOwnStart || !start ? undefined : time ? `${start}T${time}` : start,
  };
}

function fillIn(analysis: Analysis, rule: string, state: State): void {
  const options = optionsOf(rule, state);
  analysis.canonical = format(rule, { canonical: true });
  analysis.english = describe(rule, { dialect: options.dialect });
  analysis.chinese = describe(rule, { dialect: options.dialect, locale: 'zh' });
  const locale = LANGUAGES.find(({ tag }) => tag === state.language);
  if (locale) analysis.translated = { text: describe(rule, { dialect: options.dialect, locale }), tag: locale.tag };
  const series = expand(rule, options);
  analysis.findings = series.diagnostics;
  analysis.dates = series.take(DATES_SHOWN);
  analysis.series = series;
  analysis.isMoved = options.roll !== undefined || options.workdayOffset !== 0;
  const first = analysis.dates[0]?.epochMilliseconds;
  const yearOn = first === undefined ? undefined : Math.min(first + 365 * 86_400_000, Date.UTC(9999, 11, 30));
  analysis.plain = toRfc5545(rule, { ...options, through: yearOn });
}

/** Reads the form's text as a flag or as a sentence, and goes as far with it as it can. */
export function analyse(state: State): Analysis {
  const { text } = state;
  const isFlag = /^\s*$|[=＝]|^\s*[a-z-]+[:：]/i.test(text);
  const verdict = isFlag ? validate(text) : undefined;
  if (verdict && !verdict.valid) return { findings: verdict.diagnostics };
  const earlyTimes: EarlyTime[] = [];
  const onEarlyTime = (time: EarlyTime): void => void earlyTimes.push(time);
  const analysis: Analysis = { findings: [], earlyTimes };
  let rule: string | undefined;
  try {
    rule = isFlag ? text : format(fromText(text, { today: todayIn(placeOf(state).zone), onEarlyTime }));
    fillIn(analysis, rule, state);
  } catch (error) {
    analysis.findings = findingsOf(error);
  }
  // Findings about a sentence's rule point into text that is not in the box.
  if (!isFlag && rule !== undefined)
    analysis.findings = analysis.findings.map((finding) => ({ ...finding, start: 0, end: 0, fix: undefined }));
  return analysis;
}
