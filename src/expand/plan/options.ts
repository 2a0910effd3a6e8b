import type { WorkCalendar } from '../../calendars/work-calendar.js';
import { WorkDays } from '../../calendars/work-days.js';
import { checkChoice, checkKeys, checkSwitch } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { DIALECTS, type Dialect } from '../../engine/lower-rule.js';
import { ROLLS, type Roll, type Rolling } from '../../engine/roller.js';
import type { TimeValue } from '../../syntax/ast.js';
import { checkOneLength, type DurationArgument } from '../../time/duration.js';
import { readMoment, type TimeArgument } from '../../time/moment.js';
import { readZone } from '../../time/read-zone.js';
import { PROFILES, type Profile } from '../../validate/profiles.js';

/** What a rule needs besides its text. */
export interface ExpandOptions {
  /** Overrides a `DTSTART`. A date makes the series all-day. */
  readonly start?: TimeArgument | TimeValue | undefined;
  /** An IANA or Windows name, or an offset. A `TZID` in the text wins over it. */
  readonly zone?: string | undefined;
  /** Where an occurrence at the start ends, exclusively, and so the length of each. It is not the end of the series. */
  readonly end?: TimeArgument | TimeValue | undefined;
  /** Overrides a `DTEND` or `DURATION`, as `end` does. */
  readonly duration?: DurationArgument | undefined;
  /** Default: `china` in a mainland Chinese zone, else Monday to Friday with no holidays. */
  readonly calendar?: WorkCalendar | undefined;
  /** Default: `'ticktick'` where the text uses one of its extensions or the profile is `ticktick`, else `'rfc5545'`. */
  readonly dialect?: Dialect | undefined;
  /** Default: `'standard'` for text, and `'lenient'` for a rule that is parsed already. */
  readonly profile?: Profile | undefined;
  /** Makes the start the first occurrence, and counts it, even if it is off the pattern. */
  readonly includeStart?: boolean | undefined;
  /** `'also'` makes a lunar rule fire in a leap month as well as in the month before it. Default: `'skip'`. */
  readonly leapMonth?: 'skip' | 'also' | undefined;
  /** More dates or times to exclude. A date removes that whole local day. */
  readonly exDates?: readonly (TimeArgument | TimeValue)[] | undefined;
  /** Moves each date that is no workday to the workday after it or before it. The modified ways stay in the month. */
  readonly roll?: Roll | undefined;
  /** Moves each date by this many workdays, after any `roll`. Without one, 1 is the first workday after the date. */
  readonly workdayOffset?: number | undefined;
}

/** The names of the options. */
export const EXPAND_KEYS = [
  'start',
  'zone',
  'end',
  'duration',
  'calendar',
  'dialect',
  'profile',
  'includeStart',
  'leapMonth',
  'exDates',
  'roll',
  'workdayOffset',
];

const LEAP_MONTHS = ['skip', 'also'] as const;
/** About forty years. Each date is moved one day at a time. */
const LARGEST_OFFSET = 10_000;

/** Refuses options of the wrong name or kind. Times, zones and calendars are checked as they are read. */
export function checkOptions(options: ExpandOptions, keys: readonly string[] = EXPAND_KEYS): void {
  checkKeys(options, keys);
  checkOneLength(options);
  checkChoice('dialect', options.dialect, DIALECTS);
  checkChoice('profile', options.profile, PROFILES);
  checkChoice('leapMonth', options.leapMonth, LEAP_MONTHS);
  checkSwitch('includeStart', options.includeStart);
  if (options.exDates !== undefined && !Array.isArray(options.exDates))
    refuse('invalid-argument', 'exDates must be a list.');
  checkChoice('roll', options.roll, ROLLS);
  checkWorkdayOffset(options.workdayOffset, 'workdayOffset');
}

/** Refuses an offset that is not whole, or is too large. `name` is that of the option or the flag. */
export function checkWorkdayOffset(offset: number | undefined, name: string): void {
  if (offset === undefined || (Number.isInteger(offset) && Math.abs(offset) <= LARGEST_OFFSET)) return;
  const range = `from -${LARGEST_OFFSET} to ${LARGEST_OFFSET}`;
  refuse('invalid-argument', `${name} must be a whole number ${range}, not ${quote(offset)}.`);
}

/** How the options roll dates to workdays; `undefined` if they do not. */
export function rollingOf({ roll, workdayOffset = 0 }: ExpandOptions): Rolling | undefined {
  return roll || workdayOffset ? { roll, offset: workdayOffset } : undefined;
}

/** Checks the options of a function that gives a rule back. */
export function checkUnrolledOptions(options: ExpandOptions, name: 'split' | 'move'): void {
  checkOptions(options);
  // Saturday's 17:00 and Monday's 09:00 can land on one day in the other order, so a rolled time has no one place in the rule.
  if (!rollingOf(options)) return;
  refuse(
    'invalid-argument',
    `${name} does not take roll or workdayOffset, since a rule cannot hold them. Call it without them, at a date that is not rolled, ` +
      'and pass them when you expand the result.',
  );
}

/** Checks options that serve many tasks or events before any is read, so that none of them gets the blame for them. */
export function checkSharedOptions(
  options: ExpandOptions & { readonly through?: TimeArgument | undefined },
  keys: readonly string[],
): void {
  checkOptions(options, keys);
  if (options.zone !== undefined) readZone(options.zone);
  if (options.calendar !== undefined) WorkDays.of(options.calendar);
  if (options.through !== undefined) readMoment(options.through, 'through');
}
