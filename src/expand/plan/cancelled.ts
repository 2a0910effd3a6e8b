import { GREGORIAN, scaleOf } from '../../calendars/scales.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { hasOccurrence } from '../../engine/search/scanner.js';
import type { Source } from '../../engine/source.js';
import { without } from '../../engine/sources/set-sources.js';
import { sourceOfRule } from '../../engine/sources/source-of-rule.js';
import type { Rule } from '../../syntax/ast.js';
import { onEveryDay } from '../../syntax/parts.js';

/** A Gregorian rule with no holidays that has at least every occurrence of another. */
function envelopeOf(rule: Rule): Rule {
  if (rule.kind !== 'frequency' || (scaleOf(rule) === GREGORIAN && !rule.ttWorkday))
    return { ...rule, ttSkip: undefined };
  return { ...onEveryDay(rule), byDay: rule.byDay };
}

/** Whether exclusions leave nothing of a rule, whatever its holidays or its calendar. That spares a search through them. */
export function isCancelled(rule: Rule, excluded: Source, context: RuleContext): boolean {
  return !hasOccurrence(without(sourceOfRule(envelopeOf(rule), context), excluded, context.workspace));
}
