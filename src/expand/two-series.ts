import { refuse } from '../diagnostics/error.js';
import type { Plan } from './plan/plan.js';
import { isSeries } from './series/base-series.js';

/** The plans of the two series that the function `name` was given. Refuses anything else. */
export function plansOf(a: unknown, b: unknown, name: string): [Plan, Plan] {
  if (isSeries(a) && isSeries(b)) return [a.findPlan(), b.findPlan()];
  return refuse('invalid-argument', `${name} takes two series, each from expand.`);
}

/** Runs a search through two series, within the limit of each. */
export function searchBoth<Result>(a: Plan, b: Plan, run: () => Result): Result {
  return a.context.workspace.search(() => b.context.workspace.search(run));
}
