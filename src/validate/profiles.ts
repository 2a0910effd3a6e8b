import { checkChoice, checkKeys } from '../diagnostics/arguments.js';
import type { RuleCode } from '../diagnostics/codes.js';
import type { Severity } from '../diagnostics/diagnostic.js';

/** The profiles, in the order of the table's columns. */
export const PROFILES = ['standard', 'lenient', 'rfc5545', 'ticktick'] as const;

/**
 * How strictly text is judged. `standard` takes RFC 5545 and TickTick's extensions; `lenient` also lets unknown and
 * forbidden parts through; `rfc5545` takes pure RFC 5545 and 7529; `ticktick` takes what may be sent as a `repeatFlag`.
 */
export type Profile = (typeof PROFILES)[number];

type Row = readonly [Severity | undefined, Severity | undefined, Severity | undefined, Severity | undefined];

const [E, W, _] = ['error', 'warning', undefined] as const;
const BROKEN: Row = [E, E, E, E];
const TOLERABLE: Row = [E, W, E, E];
const UNTIDY: Row = [W, W, E, E];
const NOT_FOR_THE_APP: Row = [_, _, _, E];
const MISMATCHED: Row = [W, W, E, _];
const TRAP: Row = [W, W, W, W];

/** Each finding's severity under each profile. */
export const SEVERITIES: Readonly<Record<RuleCode, Row>> = {
  'syntax-error': BROKEN,
  'full-width-punctuation': BROKEN,
  'too-long': BROKEN,
  'unknown-prefix': BROKEN,
  'unknown-value': BROKEN,
  'unknown-zone': BROKEN,
  'unsupported-runtime': BROKEN,
  'out-of-range': BROKEN,
  'invalid-date': BROKEN,
  'invalid-duration': BROKEN,
  'missing-part': BROKEN,
  duplicate: BROKEN,
  'conflicting-parts': BROKEN,
  'count-with-until': TOLERABLE,
  'part-not-allowed': TOLERABLE,
  'numbered-weekday': TOLERABLE,
  'lone-set-position': TOLERABLE,
  'unknown-part': TOLERABLE,
  'unknown-property': TOLERABLE,
  'unknown-parameter': TOLERABLE,
  'exdate-inside-rule': TOLERABLE,
  'vendor-property': NOT_FOR_THE_APP,
  'vendor-part': [W, W, E, W],
  'stray-semicolon': UNTIDY,
  'stray-whitespace': UNTIDY,
  'dashed-date': UNTIDY,
  'start-inside-rule': UNTIDY,
  'missing-value-type': UNTIDY,
  'misplaced-zone': UNTIDY,
  'missing-prefix': [_, _, E, E],
  'lower-case': NOT_FOR_THE_APP,
  'type-mismatch': MISMATCHED,
  'time-on-date': MISMATCHED,
  'ticktick-extension': [_, _, E, _],
  'not-in-ticktick': NOT_FOR_THE_APP,
  'mislabelled-in-app': [_, _, _, W],
  'never-occurs': TRAP,
  'ends-before-start': TRAP,
  'dialects-differ': TRAP,
  'every-month': TRAP,
  'added-date-type': TRAP,
  'damaged-zone': TRAP,
};

/** The option of every function that judges text. */
export interface ProfileOptions {
  /** Default: `'standard'`. */
  readonly profile?: Profile | undefined;
}

const PROFILE_KEYS = ['profile'];

/** The profile that the options name. */
export function readProfile(options: ProfileOptions | undefined): Profile {
  if (options === undefined) return 'standard';
  checkKeys(options, PROFILE_KEYS);
  return checkChoice('profile', options.profile, PROFILES) ?? 'standard';
}
