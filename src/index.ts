export type { CalendarPrefix, Rscale, Weekday } from '../grammar/keywords.js';
export { china } from './calendars/china.js';
export { defineCalendar, type CalendarDefinition } from './calendars/define-calendar.js';
export { weekendsOnly, type WorkCalendar, type WorkYear } from './calendars/work-calendar.js';
export { build } from './compose/build.js';
export type { PeriodFields } from './compose/date-fields.js';
export { edit } from './compose/edit.js';
export { format, formatLines, type FormatLinesOptions, type FormatOptions } from './compose/format.js';
export type { RuleChanges, RuleFields } from './compose/rule-fields.js';
export type { RecurrenceChanges } from './compose/set-changes.js';
export type { FormFields, RecurrenceFields } from './compose/set-reader.js';
export { toFields, type PlainFields, type PlainRuleFields } from './compose/to-fields.js';
export type { ConversionOptions } from './convert/original.js';
export { toRfc5545, type Rfc5545Lines } from './convert/to-rfc5545.js';
export type { Code } from './diagnostics/codes.js';
export type { Diagnostic, Fix, Severity, Span } from './diagnostics/diagnostic.js';
export { RepeatFlagError } from './diagnostics/error.js';
export type { Dialect } from './engine/lower-rule.js';
export type { Roll } from './engine/roller.js';
export { agenda } from './expand/agenda/agenda.js';
export type { AgendaEntry, AgendaOptions, PlacedEntry } from './expand/agenda/merge.js';
export type { WindowOptions } from './expand/agenda/window.js';
export { firstDifference, type DifferenceOptions } from './expand/first-difference.js';
export { overlaps } from './expand/overlaps.js';
export { expand } from './expand/expand.js';
export { move } from './expand/move/move.js';
export type { ExpandOptions } from './expand/plan/options.js';
export { Occurrence } from './expand/series/occurrence.js';
export type { IterateOptions, ListOptions, NeighbourOptions } from './expand/series/series-options.js';
export { Series } from './expand/series/series.js';
export { split } from './expand/split.js';
export type {
  AddedDate,
  ByDay,
  ByMonth,
  DatesRule,
  Extra,
  ForgettingCurveRule,
  Frequency,
  FrequencyRule,
  Observance,
  Recurrence,
  Rule,
  RuleInput,
  SkippedDays,
  TimeValue,
  ZoneDefinition,
} from './syntax/ast.js';
export type { DurationArgument } from './time/duration.js';
export type { TimeArgument } from './time/moment.js';
export { fix } from './validate/fix.js';
export { parse } from './validate/parse.js';
export type { Profile, ProfileOptions } from './validate/profiles.js';
export { repeatFlagSchema, type RepeatFlagSchema } from './validate/schema.js';
export { validate, type Validation } from './validate/validate.js';
