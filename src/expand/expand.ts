import type { RuleInput } from '../syntax/ast.js';
import { validValues } from '../validate/parse.js';
import { checkOptions, type ExpandOptions } from './plan/options.js';
import { makePlan } from './plan/plan.js';
import { profileOf, resolveValid } from './plan/resolve-rule.js';
import { Series } from './series/series.js';

/**
 * The occurrences of a rule, as a lazy `Series`. It never reads the host's zone or clock, so it needs a start.
 *
 * @example
 * expand('RRULE:FREQ=WEEKLY', { start: '2027-03-22T09:00', zone: 'Europe/Berlin' }).take(2);
 * // => ['2027-03-22T09:00:00+01:00', '2027-03-29T09:00:00+02:00']
 * expand('RRULE:FREQ=WEEKLY'); // throws missing-start
 *
 * @throws {RepeatFlagError} `missing-start`, `unknown-zone`, `calendar-required` for holidays that nothing names,
 * `no-fixed-dates` for a habit, `unsupported-calendar`, or the code of the first mistake in a rule that is not valid, such
 * as `unknown-value`.
 */
export function expand(rule: RuleInput, options: ExpandOptions = {}): Series {
  checkOptions(options);
  const profile = profileOf(rule, options);
  return new Series(makePlan(resolveValid(validValues(rule, profile), profile, options), options));
}
