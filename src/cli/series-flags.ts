import { Option, type Command } from 'commander';
import { DIALECTS, type Dialect } from '../engine/lower-rule.js';
import type { ExpandOptions } from '../expand/plan/options.js';
import type { Recurrence } from '../syntax/ast.js';
import { namesTimes } from '../syntax/parts.js';
import { zoneNamedIn } from '../syntax/read/assemble.js';
import { parse } from '../validate/parse.js';
import { PROFILES, type Profile } from '../validate/profiles.js';
import { readCalendarFlag } from './calendar-flag.js';
import { hostZone, now } from './host.js';

/** The flags of the commands that expand a rule. */
export interface SeriesFlags {
  readonly start?: string;
  readonly zone?: string;
  readonly calendar?: string;
  readonly dialect?: Dialect;
  readonly profile?: Profile;
  readonly json?: boolean;
}

/** `--profile`. */
export const profileFlag = (): Option =>
  new Option('--profile <name>', 'how strictly to judge the text').choices(PROFILES);
/** `--dialect`. */
export const dialectFlag = (): Option =>
  new Option('--dialect <name>', 'whose reading applies where they differ').choices(DIALECTS);
/** `--calendar`. */
export const calendarFlag = (): Option =>
  new Option('--calendar <name>', 'holidays: cn, none, a country such as US or US-CA, or a JSON file');
/** `--json`. */
export const jsonFlag = (): Option => new Option('--json', 'print JSON');

/** Adds the flags of `SeriesFlags` to a command. */
export function withSeriesFlags(command: Command): Command {
  return command
    .option('--start <time>', "the first date or time (default: the rule's DTSTART, else today)")
    .option('--zone <name>', "a time zone such as Asia/Shanghai (default with no start: this computer's)")
    .addOption(calendarFlag())
    .addOption(dialectFlag())
    .addOption(profileFlag())
    .addOption(jsonFlag());
}

/** A rule, parsed, with its options and notes on what was assumed for lack of a start. */
export async function readSeriesFlags(
  text: string,
  flags: SeriesFlags,
): Promise<{ recurrence: Recurrence; options: ExpandOptions; notes: string[] }> {
  const { start, zone, dialect, profile = 'standard' } = flags;
  const recurrence = parse(text, { profile });
  const options = { start, zone, dialect, profile, calendar: await readCalendarFlag(flags.calendar) };
  const { rules } = recurrence;
  if (start !== undefined || recurrence.start || (rules.length > 0 && rules.every(({ kind }) => kind === 'dates')))
    return { recurrence, options, notes: [] };
  const named = zoneNamedIn(recurrence) ?? zone;
  const place = named ?? hostZone();
  const needsTime = rules.some(namesTimes);
  const today = now(place).slice(0, needsTime ? 16 : 10);
  const note = `starting ${needsTime ? 'now' : 'today'}, ${today}, in ${place}${named ? '' : " (this computer's zone)"}. Use --start and --zone to choose.`;
  return { recurrence, options: { ...options, start: today, zone: place }, notes: [note] };
}
