import { Option, type Command } from 'commander';
import { isMainlandChina } from '../../calendars/china.js';
import { DIALECTS, type Dialect } from '../../engine/lower-rule.js';
import type { Roll } from '../../engine/workdays/roller.js';
import { checkWorkdayOffset, rollingOf, type ExpandOptions } from '../../expand/plan/options.js';
import { resolve, type Resolved } from '../../expand/plan/resolve.js';
import { parse } from '../../validate/parse.js';
import { PROFILES, type Profile } from '../../validate/profiles.js';
import { readCalendarFlag } from './calendar-flag.js';
import { readSeriesStart } from './series-start.js';
import { notesOnZone, TIME_HELP, TimeFlags } from './time-flags.js';
import { rollFlag, workdayOffsetFlag } from './workday-flags.js';

/** The flags of the commands that expand a rule. */
export interface SeriesFlags {
  readonly start?: string;
  readonly zone?: string;
  readonly calendar?: string;
  readonly roll?: Roll;
  readonly workdayOffset?: number;
  readonly dialect?: Dialect;
  readonly profile?: Profile;
  readonly json?: boolean;
}

/** `--profile`. */
export const profileFlag = (): Option =>
  new Option(
    '--profile <name>',
    'how strictly to judge a rule: lenient reads what other software writes, rfc5545 allows no extension, and ticktick allows only what the app takes',
  ).choices(PROFILES);
/** `--dialect`. */
export const dialectFlag = (): Option =>
  new Option(
    '--dialect <name>',
    'how to read a day that a month lacks, such as the 31st: rfc5545 skips the month, and ticktick takes its last day',
  ).choices(DIALECTS);
/** `--calendar`. */
export const calendarFlag = (): Option =>
  new Option('--calendar <name>', 'holidays: cn, none, a country such as US, US-CA or DE-BY-A, or a JSON file');
/** `--encoding`. */
export const encodingFlag = (): Option =>
  new Option(
    '--encoding <name>',
    "the file's encoding, such as shift_jis or windows-1251 (default: found from its bytes)",
  );

/** `--json`. */
export const jsonFlag = (): Option => new Option('--json', 'print JSON');

/** Adds the flags of `SeriesFlags` to a command. */
export function withSeriesFlags(command: Command): Command {
  return command
    .option('--start <time>', "where the rule begins (default: the rule's DTSTART, else today)")
    .option('--zone <name>', "a time zone such as Asia/Shanghai (default with no start: this computer's)")
    .addOption(calendarFlag())
    .addOption(rollFlag())
    .addOption(workdayOffsetFlag())
    .addOption(dialectFlag())
    .addOption(profileFlag())
    .addOption(jsonFlag())
    .addHelpText('after', TIME_HELP);
}

/** A rule, read, with the options that the flags give it. */
export interface FlaggedRule {
  readonly resolved: Resolved;
  readonly options: ExpandOptions;
  /** Reads the command's other times, in the zone of the series. */
  readonly times: TimeFlags;
  /** What was assumed for lack of a flag. */
  readonly notes: string[];
}

/** Reads a rule and the flags of `SeriesFlags`. */
export async function readSeriesFlags(text: string, flags: SeriesFlags): Promise<FlaggedRule> {
  const { roll, workdayOffset, dialect, profile = 'standard' } = flags;
  const recurrence = parse(text, { profile });
  const calendar = await readCalendarFlag(flags.calendar);
  const { start, zone, notes } = readSeriesStart(recurrence, flags);
  notes.push(...notesOnZone(flags.zone));
  const options = { start, zone, dialect, profile, calendar, roll, workdayOffset };
  checkWorkdayOffset(workdayOffset, '--workday-offset');
  const resolved = resolve(recurrence, options);
  const { anchor } = resolved.context;
  if (rollingOf(options) && !calendar && !isMainlandChina(anchor.zone))
    notes.push('the workdays are Monday to Friday, with no holidays. Use --calendar to choose.');
  return { resolved, options, notes, times: new TimeFlags(anchor.hasZone ? anchor.zone : undefined) };
}
