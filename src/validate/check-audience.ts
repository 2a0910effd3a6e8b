import { foreignParts, isSubDaily, TIME_FIELDS } from '../syntax/parts.js';
import {
  isRuleLine,
  partOf,
  reportingOn,
  type PartReporter,
  type PlacedAst,
  type PlacedRule,
} from '../syntax/placed-ast.js';
import { prefixOf } from '../syntax/print/print-values.js';
import type { Explanation, Reporter } from '../syntax/reporter.js';
import type { Findings } from './findings.js';

/** Reports the parts that other libraries added. To the `reader` that the profile stands for, they are unknown. */
function checkLibraryParts(rule: PlacedRule, reader: string, reporter: Reporter): void {
  for (const { name, field, standard } of foreignParts(rule.values, 'ticktick')) {
    const span = partOf(rule, field)?.name ?? rule.line;
    reporter.report('unknown-part', span, () => `${name} is ${standard}'s own, and ${reader} has no such part.`);
  }
}

/** Reports what is TickTick's own, for those who need pure RFC 5545. */
function checkForRfc({ lines }: PlacedAst, reporter: Reporter): void {
  if (lines.every(({ role }) => role === 'blank')) {
    reporter.report(
      'ticktick-extension',
      { start: 0, end: 0 },
      () => "An empty text is TickTick's way to say no repeat. RFC 5545 has no such rule.",
    );
  }
  const explain = (name: string): Explanation => ({
    message: `${name} is TickTick's own, not RFC 5545.`,
    advice: 'toRfc5545',
  });
  for (const rule of lines.filter(isRuleLine)) {
    checkLibraryParts(rule, 'RFC 5545', reporter);
    const { name } = rule.line;
    if (name && (rule.values.prefix || rule.values.kind !== 'frequency')) {
      reporter.report('ticktick-extension', name, () => explain(`${prefixOf(rule.values, 'rules')}:`));
      continue;
    }
    const report = reportingOn(rule, reporter);
    for (const { definition } of rule.parts) {
      if (definition.standard === 'ticktick') report(definition.field, 'ticktick-extension', explain(definition.name));
    }
  }
}

function checkAppLimits(rule: PlacedRule, report: PartReporter): void {
  const { freq, bySetPos } = rule.values;
  if (isSubDaily(freq)) report('freq', 'not-in-ticktick', 'The app repeats a task once a day at most.', 'values');
  report('rscale', 'not-in-ticktick', 'The app does not read RSCALE. It has prefixes such as LUNAR: instead.');
  for (const field of TIME_FIELDS) {
    const message = `The app takes the time of day from the task, and does not read ${field.toUpperCase()}.`;
    report(field, 'not-in-ticktick', message);
  }
  if (bySetPos?.some((position) => position !== 1)) {
    const message =
      'The app schedules this BYSETPOS rightly but labels it wrongly. A numbered weekday, as in BYDAY=2MO, shows rightly.';
    report('bySetPos', 'mislabelled-in-app', message);
  }
  for (const field of ['byWeekNo', 'byYearDay'] as const) {
    report(field, 'mislabelled-in-app', `The app has no way to show ${field.toUpperCase()}, and may not follow it.`);
  }
}

/** Reports what may not be sent to the app as a `repeatFlag`. */
function checkForTickTick({ lines }: PlacedAst, reporter: Reporter): void {
  const flag = lines.find(({ role }) => role === 'rules');
  for (const read of lines) {
    if (read === flag || read.role === 'blank' || read.role === 'other') continue;
    reporter.report(
      'not-in-ticktick',
      read.line,
      () => "A repeatFlag is one rule on one line. Dates belong in the task's own fields.",
    );
  }
  if (!flag || !isRuleLine(flag)) return;
  checkLibraryParts(flag, 'the app', reporter);
  checkAppLimits(flag, reportingOn(flag, reporter));
}

/** Reports what the software that a profile stands for cannot read. */
export function checkAudience(ast: PlacedAst, findings: Findings): void {
  if (findings.profile === 'rfc5545') checkForRfc(ast, findings);
  if (findings.profile === 'ticktick') checkForTickTick(ast, findings);
}
