import { withLaterDaysForecast, withPattern } from '../../expand/plan/change-plan.js';
import type { Plan } from '../../expand/plan/plan.js';
import { SeriesFacts } from '../../expand/series/series-facts.js';
import type { Rule } from '../../syntax/ast.js';
import { drifts } from './drift.js';
import { OnTimePattern } from './on-time-pattern.js';

/** The plan of a `repeatFrom` 1 task that is always completed on time. Most rules then keep to their own dates. */
export function completedOnTime(plan: Plan, rule: Rule): Plan {
  const { context, excluded } = new SeriesFacts(plan);
  if (!drifts(rule, context)) return withLaterDaysForecast(plan);
  return withLaterDaysForecast(withPattern(plan, new OnTimePattern(rule, excluded, context), rule));
}
