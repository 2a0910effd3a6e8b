import { brand } from '../../diagnostics/brand.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Finding } from '../../diagnostics/finding.js';
import { diagnosticOf } from '../../diagnostics/wording.js';
import { printRecurrence } from '../../syntax/print/print.js';
import type { Instant } from '../../time/civil.js';
import { examine } from '../../validate/examine.js';
import { TextFindings } from '../../validate/text-findings.js';
import type { Plan } from '../plan/plan.js';
import { BaseSeries } from './base-series.js';
import { Cursor } from './cursor.js';
import { Occurrence } from './occurrence.js';
import { warningsOf } from './series-warnings.js';

/** The occurrences of a rule: immutable, lazy and iterable. `expand` makes one. */
export class Series extends BaseSeries<Occurrence> {
  /** The warnings about the rule, given its start. */
  get diagnostics(): readonly Diagnostic[] {
    return warningsInText(this.findPlan()).map(diagnosticOf);
  }

  /** @internal */
  protected cursor(from: Instant, to: Instant, reverse: boolean): Cursor<Occurrence> {
    return new Cursor(Occurrence, this.findPlan(), from, to, reverse);
  }
}

brand(Series, 'Series');

/** The text of a series' rule. */
export function textOfPlan({ rule }: Plan): string {
  return typeof rule === 'string' ? rule : printRecurrence(rule);
}

/** The warnings about a series, with their places in its text. */
export function warningsInText(plan: Plan): Finding[] {
  const findings = new TextFindings(plan.profile, 'listed');
  return warningsOf(plan, examine(textOfPlan(plan), findings, plan.context), findings);
}
