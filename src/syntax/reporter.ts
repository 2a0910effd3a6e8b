import type { RuleCode } from '../diagnostics/codes.js';
import type { Fix, Span } from '../diagnostics/diagnostic.js';
import type { Cause } from '../diagnostics/finding.js';

/** A finding's sentence and its repair. Offsets are those of the unfolded text. */
export interface Explanation extends Omit<Cause, 'text'> {
  readonly message: string;
  readonly fix?: Fix | undefined;
}

/** Where readers and checks send what they find. They report and carry on. */
export interface Reporter {
  /** Whether no further finding can change the outcome, so that reading may stop. */
  readonly hasHeardEnough?: boolean;
  /** Whether a further finding with this code is of interest. */
  wants?(code: RuleCode): boolean;
  /** `explain` is called only for a finding that is listed, so that a text full of mistakes stays cheap. */
  report(code: RuleCode, span: Span, explain: () => string | Explanation): void;
}

/** A repair that puts `text` in the place of a span. */
export function replacing({ start, end }: Span, text: string): Fix {
  return { start, end, text };
}

/** Reports the second use of a name that may stand only once. */
export function reportTwice(name: string, span: Span, reporter: Reporter): void {
  reporter.report('duplicate', span, () => `${name} is given twice. Keep one.`);
}

const SPOILING: readonly RuleCode[] = [
  'syntax-error',
  'full-width-punctuation',
  'unknown-prefix',
  'unknown-value',
  'out-of-range',
  'invalid-date',
  'invalid-duration',
  'missing-part',
  'duplicate',
];

/** Whether a reading does not show all that the text holds, once a finding has this code. */
export function isSpoiling(code: RuleCode): boolean {
  return SPOILING.includes(code);
}

/** The longest text that is read: 1 MiB, counted in UTF-16 code units. */
export const LONGEST_TEXT = 1 << 20;
