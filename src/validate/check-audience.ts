import { asciiUpper } from '../../grammar/keywords.js';
import type { Piece } from '../../grammar/tree.js';
import { foreignParts, isSubDaily, TIME_FIELDS } from '../syntax/parts.js';
import type { InputText } from '../syntax/read/input-text.js';
import { reportMissingPrefix } from '../syntax/read/read-line.js';
import { isRuleLine, partOf, type Reading, type RuleLine } from '../syntax/read/reading.js';
import { replacing, type Explanation, type Reporter } from '../syntax/read/reporter.js';
import { reportingOn, type PartReporter } from './report-on.js';

/** Reports the rules that lack `RRULE:`. */
export function checkPrefixes({ lines }: Reading, reporter: Reporter): void {
  for (const rule of lines)
    if (isRuleLine(rule) && rule.values.kind === 'frequency') reportMissingPrefix(rule, reporter);
}

/** Reports the parts that other libraries added. To the `reader` that the profile stands for, they are unknown. */
function checkLibraryParts(rule: RuleLine, reader: string, reporter: Reporter): void {
  for (const { name, field, standard } of foreignParts(rule.values, 'ticktick')) {
    const span = partOf(rule, field)?.name ?? rule.line;
    reporter.report('unknown-part', span, () => `${name} is ${standard}'s own, and ${reader} has no such part.`);
  }
}

/** Reports what is TickTick's own, for those who need pure RFC 5545. */
export function checkForRfc({ lines }: Reading, reporter: Reporter): void {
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
      reporter.report('ticktick-extension', name, () => explain(`${asciiUpper(name.text)}:`));
      continue;
    }
    const report = reportingOn(rule, reporter);
    for (const { definition } of rule.parts) {
      if (definition.standard === 'ticktick') report(definition.field, 'ticktick-extension', explain(definition.name));
    }
  }
}

function checkCase({ line, parts }: RuleLine, input: InputText, reporter: Reporter): void {
  const keywords = [line.name, ...parts.flatMap((part) => [part.name, ...part.values])];
  const lower = keywords.filter((piece): piece is Piece => piece !== undefined && /[a-z]/.test(piece.text));
  const [first, last] = [lower[0], lower.at(-1)];
  if (!first || !last) return;
  const span = { start: first.start, end: last.end };
  reporter.report('lower-case', span, () => {
    // What lies between the keywords, such as a vendor's value, keeps its case.
    const pieces = lower.map(
      (piece, index) =>
        input.slice({ start: lower[index - 1]?.end ?? span.start, end: piece.start }) + asciiUpper(piece.text),
    );
    return { message: 'The app reads only upper case.', fix: replacing(span, pieces.join('')) };
  });
}

function checkAppLimits(rule: RuleLine, report: PartReporter): void {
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
export function checkForTickTick({ lines, input }: Reading, reporter: Reporter): void {
  const flag = lines.find(({ role }) => role === 'rules');
  for (const read of lines) {
    if (read === flag || read.role === 'blank' || read.role === 'other') continue;
    reporter.report(
      'not-in-ticktick',
      read.line,
      () => "A repeatFlag is one rule on one line. Dates belong in the task's own fields.",
    );
  }
  const last = lines.at(-1);
  if (lines.length > 1 && last?.role === 'blank') {
    const span = { start: last.line.start - 1, end: last.line.start };
    reporter.report('stray-whitespace', span, () => ({
      message: 'A repeatFlag has no line break.',
      fix: replacing(span, ''),
    }));
  } else if (lines.length === 1 && flag && input.unfolded !== input.original) {
    const { line } = flag;
    reporter.report('not-in-ticktick', line, () => ({
      message: 'A repeatFlag is not folded.',
      fix: replacing(line, input.slice(line)),
    }));
  }
  if (!flag || !isRuleLine(flag)) return;
  checkCase(flag, input, reporter);
  checkLibraryParts(flag, 'the app', reporter);
  checkAppLimits(flag, reportingOn(flag, reporter));
}
