import { untilEnd } from '../../engine/anchor.js';
import type { Source } from '../../engine/source.js';
import { ListSource } from '../../engine/sources/list-source.js';
import { RuleSource } from '../../engine/sources/rule-source.js';
import { union, without } from '../../engine/sources/set-sources.js';
import { SourceWrapper } from '../../engine/sources/source-wrapper.js';
import { counted } from '../../expand/plan/parts-of-set.js';
import { isUnbounded, type Plan } from '../../expand/plan/plan.js';
import type { Rule } from '../../syntax/ast.js';
import { drifts } from './drift.js';
import { OnTimePattern } from './on-time-pattern.js';

/** Another source, all of whose dates after a day are forecasts. */
class ForecastAfter extends SourceWrapper {
  constructor(
    source: Source,
    private readonly lastKnownDay: number,
  ) {
    super(source);
  }

  override isProvisional(day: number): boolean {
    return day > this.lastKnownDay;
  }
}

function walked(plan: Plan, rule: Rule): Plan {
  const { context, excluded } = plan;
  const { anchor, workspace } = context;
  const later = new RuleSource(new OnTimePattern(rule, excluded, context), untilEnd(rule, anchor), context);
  const all = union([later, ListSource.ofInstants([anchor.instant], anchor.zone)], workspace) ?? later;
  return {
    ...plan,
    source: counted(without(all, excluded, workspace), rule),
    unbounded: isUnbounded(rule) ? later : undefined,
    followsRules: false,
  };
}

/** The plan of a `repeatFrom` 1 task that is always completed on time. Most rules then keep to their own dates. */
export function completedOnTime(plan: Plan, rule: Rule): Plan {
  const { zone, instant } = plan.context.anchor;
  const onTime = drifts(rule, plan.context) ? walked(plan, rule) : plan;
  return { ...onTime, source: new ForecastAfter(onTime.source, zone.dayAt(instant)), usesForecasts: true };
}
