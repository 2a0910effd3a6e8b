import type { ConversionCode } from './conversion-codes.js';
import type { TaskCode } from './task-codes.js';
import type { WordsCode } from './words-codes.js';

/** What `validate` can find in rule text. */
export type RuleCode =
  | 'syntax-error'
  | 'full-width-punctuation'
  | 'too-long'
  | 'unknown-prefix'
  | 'unknown-value'
  | 'unknown-zone'
  | 'out-of-range'
  | 'invalid-date'
  | 'invalid-duration'
  | 'missing-part'
  | 'duplicate'
  | 'conflicting-parts'
  | 'count-with-until'
  | 'part-not-allowed'
  | 'numbered-weekday'
  | 'lone-set-position'
  | 'unknown-part'
  | 'unknown-property'
  | 'unknown-parameter'
  | 'exdate-inside-rule'
  | 'vendor-property'
  | 'vendor-part'
  | 'stray-semicolon'
  | 'stray-whitespace'
  | 'dashed-date'
  | 'start-inside-rule'
  | 'missing-value-type'
  | 'misplaced-zone'
  | 'missing-prefix'
  | 'lower-case'
  | 'type-mismatch'
  | 'time-on-date'
  | 'ticktick-extension'
  | 'not-in-ticktick'
  | 'mislabelled-in-app'
  | 'never-occurs'
  | 'ends-before-start'
  | 'dialects-differ'
  | 'every-month'
  | 'added-date-type';

/** Why a call is refused although its rule text is valid. */
export type CallCode =
  | 'invalid-argument'
  | 'missing-start'
  | 'calendar-required'
  | 'invalid-calendar'
  | 'unsupported-calendar'
  | 'no-fixed-dates'
  | 'endless-series'
  | 'too-many-occurrences'
  | 'search-limit';

/** Every code of a finding or an error. `docs/codes.md` explains each. */
export type Code = RuleCode | CallCode | TaskCode | ConversionCode | WordsCode;
