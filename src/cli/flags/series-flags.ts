import { InvalidArgumentError, Option, type Command } from 'commander';
import { isMainlandChina } from '../../calendars/china.js';
import { alternatives } from '../../diagnostics/quote.js';
import { DIALECTS, type Dialect } from '../../engine/lower-rule.js';
import { zoneNamed } from '../../engine/moment-of.js';
import { ROLLS, type Roll } from '../../engine/roller.js';
import { checkWorkdayOffset, rollingOf, type ExpandOptions } from '../../expand/plan/options.js';
import { resolve } from '../../expand/plan/resolve-rule.js';
import type { Resolved } from '../../expand/plan/resolve.js';
import type { Recurrence, Rule } from '../../syntax/ast.js';
import { namesTimes } from '../../syntax/parts.js';
import { zoneNamedIn } from '../../syntax/recurrence.js';
import { mod } from '../../time/civil.js';
import { printWall, readTime } from '../../time/time-text.js';
import { parse } from '../../validate/parse.js';
import { PROFILES, type Profile } from '../../validate/profiles.js';
import { readCalendarFlag } from './calendar-flag.js';
import { hostZone, notesOnZone, readZoneFlag, TIME_HELP, TimeFlags, wallNow } from './time-flags.js';
import { readTypedTime } from './typed-time.js';

/** The rolls as flags are usually spelt: `modified-following` for `modifiedFollowing`. */
const ROLL_NAMES = alternatives(ROLLS.map((roll) => roll.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)));

function readRoll(text: string): Roll {
  const letters = text.replace('-', '').toLowerCase();
  const roll = ROLLS.find((each) => each.toLowerCase() === letters);
  if (!roll) throw new InvalidArgumentError(`It must be ${ROLL_NAMES}.`);
  return roll;
}

function readOffset(text: string): number {
  if (!/^[+-]?\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number, such as 3 or -2.');
  return Number(text);
}

/** `--roll`. */
function rollFlag(): Option {
  const help = `move each date that is no workday to a workday: ${ROLL_NAMES} (the modified ways stay in the month)`;
  return new Option('--roll <way>', help).argParser(readRoll);
}

/** `--workday-offset`. */
function workdayOffsetFlag(): Option {
  const help = 'move each date by this many workdays, after any --roll; -2 is two workdays earlier';
  return new Option('--workday-offset <n>', help).argParser(readOffset);
}

/** The `start` and `zone` options of a series, with a note on what was assumed for them. */
interface SeriesStart {
  readonly start: string | undefined;
  readonly zone: string | undefined;
  readonly notes: string[];
}

function hasOwnStart({ start, rules }: Recurrence): boolean {
  const listsDates = rules.length > 0 && rules.every(({ kind }) => kind === 'dates');
  return start !== undefined || listsDates;
}

/** A date would make the series all-day, and lose a rule's own hours. Such a rule starts at that day's midnight. */
function withTimeIfNeeded(start: string, rules: readonly Rule[]): string {
  const time = readTime(start.trim());
  const hasHours = rules.some((rule) => rule.kind === 'frequency' && rule.byHour !== undefined);
  return time?.isDate && hasHours ? printWall(time.wall) : start;
}

/** The wall time now, or the start of this hour for a rule such as `BYHOUR=9`, which would take its minute from the start. */
function clockFor(rules: readonly Rule[], now: number): number {
  const takesMinute = rules.some((rule) => rule.kind === 'frequency' && rule.byHour && !rule.byMinute);
  return takesMinute ? now - mod(now, 3600) : now;
}

/** Settles where a series starts. One that starts by the clock, and has no zone, is in the host's zone. */
function readSeriesStart(recurrence: Recurrence, flags: { start?: string; zone?: string }): SeriesStart {
  if (flags.start === undefined && hasOwnStart(recurrence)) return { start: undefined, zone: flags.zone, notes: [] };
  // As in the library, a TZID in the rule wins over the zone that is passed.
  const written = zoneNamedIn(recurrence);
  const zone = written === undefined ? readZoneFlag(flags.zone) : zoneNamed(written, recurrence);
  if (flags.start !== undefined) {
    const times = new TimeFlags(zone);
    const start = withTimeIfNeeded(times.read('--start', flags.start), recurrence.rules);
    const tookHostZone = times.notes.length > 0;
    return { start, zone: tookHostZone ? hostZone() : flags.zone, notes: times.notes };
  }
  const word = recurrence.rules.some(namesTimes) ? 'now' : 'today';
  const start = readTypedTime('--start', word, () => clockFor(recurrence.rules, wallNow(zone)));
  const place = written ?? flags.zone ?? hostZone();
  const note = `starting ${word}, ${start}, in ${place}${zone ? '' : " (this computer's zone)"}. Use --start and --zone to choose.`;
  return { start, zone: place, notes: [note] };
}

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
interface FlaggedRule {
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
