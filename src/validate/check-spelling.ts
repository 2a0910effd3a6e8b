// What only a text can get wrong, for the profiles that ask about it.
import { asciiUpper } from '../../grammar/keywords.js';
import type { Piece } from '../../grammar/tree.js';
import { isRuleLine } from '../syntax/placed-ast.js';
import type { InputText } from '../syntax/read/input-text.js';
import { reportMissingPrefix } from '../syntax/read/read-line.js';
import type { Reading, RuleLine } from '../syntax/read/reading.js';
import { replacing, type Reporter } from '../syntax/reporter.js';
import type { Findings } from './findings.js';

/** Reports the rules that lack `RRULE:`. */
export function checkPrefixes({ lines }: Reading, reporter: Reporter): void {
  for (const rule of lines)
    if (isRuleLine(rule) && rule.values.kind === 'frequency') reportMissingPrefix(rule, reporter);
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

/** A `repeatFlag` is one line with no fold, in upper case. */
export function checkFlagLayout({ lines, input }: Reading, reporter: Reporter): void {
  const flag = lines.find(({ role }) => role === 'rules');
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
  if (flag && isRuleLine(flag)) checkCase(flag, input, reporter);
}

/** RFC 5545 has a rule without its prefix only as a value by itself. Any other error is the likelier cause of a second line. */
export function checkPrefixesAmongLines(reading: Reading, findings: Findings): void {
  const isAmongLines = reading.lines.filter(({ role }) => role !== 'blank').length > 1;
  if (isAmongLines && !findings.hasErrors) checkPrefixes(reading, findings);
}
