/** What `validate` can find in rule text. */
export type RuleCode =
  | 'syntax-error'
  | 'full-width-punctuation'
  | 'too-long'
  | 'unknown-prefix'
  | 'unknown-value'
  | 'unknown-zone'
  | 'unsupported-runtime'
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
  | 'added-date-type'
  | 'damaged-zone';

/** Why a call is refused although its rule text is valid. */
type CallCode =
  | 'invalid-argument'
  | 'missing-start'
  | 'start-off-pattern'
  | 'suspect-start'
  | 'no-such-occurrence'
  | 'calendar-required'
  | 'invalid-calendar'
  | 'unsupported-calendar'
  | 'no-fixed-dates'
  | 'endless-series'
  | 'too-many-occurrences'
  | 'search-limit';

/** What can be wrong with a task or a file of tasks. */
type TaskCode =
  | 'invalid-task'
  | 'rule-without-date'
  | 'not-midnight'
  | 'invalid-trigger'
  | 'invalid-file'
  | 'ambiguous-date'
  | 'ambiguous-encoding'
  | 'missing-peer';

/** What a conversion to another format can lose or refuse. */
type ConversionCode = 'cut-off' | 'provisional-dates' | 'not-carried-over' | 'not-portable' | 'cannot-convert';

/** What can be wrong with a rule written in words. */
type WordsCode = 'unknown-words' | 'unclear-words';

/** Every code of a finding or an error. `docs/codes.md` explains each. */
export type Code = RuleCode | CallCode | TaskCode | ConversionCode | WordsCode;
