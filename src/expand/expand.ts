import type { RuleInput } from '../syntax/ast.js';
import { checkOptions, type ExpandOptions } from './plan/options.js';
import { makePlan } from './plan/plan.js';
import { resolve } from './plan/resolve.js';
import { Series } from './series/series.js';

/** The occurrences of a rule, as a lazy `Series`. It never reads the host's zone or clock, so it needs a start. */
export function expand(rule: RuleInput, options: ExpandOptions = {}): Series {
  checkOptions(options);
  return new Series(makePlan(resolve(rule, options), options));
}
