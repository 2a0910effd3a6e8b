import { InvalidArgumentError, type Command } from 'commander';
import { format } from '../../compose/format.js';
import { RepeatFlagError } from '../../diagnostics/error.js';
import type { Finding } from '../../diagnostics/finding.js';
import { worded } from '../../diagnostics/wording.js';
import type { Dialect } from '../../engine/lower-rule.js';
import { describe } from '../../text/describe.js';
import { fromText } from '../../text/from-text.js';
import * as languages from '../../text/languages/index.js';
import { builtInFor, importFor, type Language, type Locale } from '../../text/locales.js';
import type { EarlyTime } from '../../text/read/settle-times.js';
import { printClock } from '../../text/say/display-time.js';
import { dayOfWall } from '../../time/civil.js';
import { readMoment, wallOf } from '../../time/moment.js';
import { printDay } from '../../time/time-text.js';
import { findingsIn } from '../../validate/validate.js';
import { examples } from '../flags/help.js';
import { dialectFlag, jsonFlag } from '../flags/series-flags.js';
import { hostZone, notesOnZone, readZoneFlag, TIME_HELP, TimeFlags } from '../flags/time-flags.js';
import { withArgument } from '../input/input.js';
import { printFindings, printNotes } from '../output/findings.js';
import { json, out } from '../output/output.js';

interface WordsFlags<Chosen = Locale> {
  readonly locale?: Chosen;
  readonly dialect?: Dialect;
  readonly today?: string;
  readonly zone?: string;
  readonly json?: boolean;
}

const SAID = 'en, zh, de, es, fr, ja, ko, pt, ru or zh-Hant';

function refuseLocale(choices: string): never {
  throw new InvalidArgumentError(`It must be ${choices}, or a tag of one, such as en-GB or zh-CN.`);
}

/** The command has every language at hand, so a tag is enough. */
function saidLocale(tag: string): Locale | Language {
  const name = importFor(tag);
  return name ? languages[name] : (builtInFor(tag) ?? refuseLocale(SAID));
}

function readLocale(tag: string): Locale {
  return builtInFor(tag) ?? refuseLocale('en or zh');
}

function warningsAbout(rule: string): readonly Finding[] {
  return findingsIn(rule, { profile: 'lenient' });
}

async function runDescribe(
  rule: string,
  { locale, dialect, json: asJson }: WordsFlags<Locale | Language>,
): Promise<void> {
  const text = describe(rule, { locale, dialect });
  const findings = warningsAbout(rule);
  if (asJson) return out.line(json(worded({ text, findings })));
  await printFindings(findings, rule);
  await out.line(text);
}

/** Whether a sentence gives this rule on any day. It is refused without `today` if it has a word such as "tomorrow". */
function isTimeless(sentence: string, rule: string, locale: Locale | undefined): boolean {
  try {
    return format(fromText(sentence, { locale })) === rule;
  } catch (error) {
    if (error instanceof RepeatFlagError) return false;
    throw error;
  }
}

/** The date that `--today` names. An instant is on the day that it has in `--zone`, or else on the day that is written. */
function readToday(flags: WordsFlags): string {
  const zone = readZoneFlag(flags.zone);
  const moment = readMoment(new TimeFlags(zone).read('--today', flags.today ?? 'today'), '--today');
  return printDay(dayOfWall(zone ? wallOf(moment, zone) : moment.wall));
}

function noteOnEarlyTime({ hour, minute }: EarlyTime): string {
  const [early, late] = [hour, hour + 12].map((each) => printClock({ hour: each, minute, second: 0 }));
  return `a time with no am or pm is on the 24-hour clock, so this is ${early}. For the afternoon, write ${late}.`;
}

async function runFromText(sentence: string, flags: WordsFlags): Promise<void> {
  const { locale } = flags;
  const today = readToday(flags);
  const earlyTimes: EarlyTime[] = [];
  const text = format(fromText(sentence, { locale, today, onEarlyTime: (time) => earlyTimes.push(time) }));
  const findings = warningsAbout(text);
  const place = flags.zone ?? `${hostZone()} (this computer's zone)`;
  const isAssumed = flags.today === undefined && !isTimeless(sentence, text, locale);
  const notes = isAssumed ? [`counting from today, ${today}, in ${place}. Use --today or --zone to choose.`] : [];
  notes.push(...notesOnZone(flags.zone), ...new Set(earlyTimes.map(noteOnEarlyTime)));
  if (flags.json) return out.line(json({ ...worded({ text, findings }), notes }));
  await printNotes(notes);
  await printFindings(findings, text);
  await out.line(text);
}

/** Adds `describe` and `from-text`. */
export function addWords(program: Command): void {
  program
    .command('describe')
    .description('say a rule in words, in any of ten languages')
    .argument('<rule>', 'the rule; - reads standard input')
    .option('--locale <tag>', `the language: ${SAID} (default: en)`, saidLocale)
    .addOption(dialectFlag())
    .addOption(jsonFlag())
    .addHelpText(
      'after',
      examples(
        'describe "RRULE:FREQ=MONTHLY;INTERVAL=2;TT_WORKDAY=-1"',
        'describe "LUNAR:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=28" --locale zh',
      ),
    )
    .action((rule: string, flags: WordsFlags<Locale | Language>) =>
      withArgument(rule, flags.json, (text) => runDescribe(text, flags)),
    );
  program
    .command('from-text')
    .description('make a rule from English or Chinese words')
    .argument('<words...>', 'the sentence; - reads standard input')
    .option('--locale <tag>', 'the language: en or zh (default: that of the sentence)', readLocale)
    .option('--today <time>', 'the day that words such as "tomorrow" count from (default: today)')
    .option('--zone <name>', "the time zone in which to find today (default: this computer's)")
    .addOption(jsonFlag())
    .addHelpText('after', TIME_HELP)
    .addHelpText(
      'after',
      examples(
        'from-text "every other Friday"',
        'from-text "每月最后一个工作日"',
        'from-text "every day starting tomorrow" --today 2026-01-05',
      ),
    )
    .action((words: string[], flags: WordsFlags) =>
      withArgument(words.join(' '), flags.json, (text) => runFromText(text, flags), 'sentence'),
    );
}
