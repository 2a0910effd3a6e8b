import stringWidth from 'string-width';
import { findingsOf } from '../../diagnostics/error.js';
import type { Finding } from '../../diagnostics/finding.js';
import { escapeControls } from '../../diagnostics/quote.js';
import { messageOf, worded } from '../../diagnostics/wording.js';
import { flagAdvice } from './flag-wording.js';
import { err, json } from './output.js';

/** How much of a long line is shown on each side of a finding. */
const CONTEXT = 60;

/** The line that holds a span, and carets under the span. */
function excerpt(text: string, { start, end }: Finding): [string, string] {
  const near = text.slice(Math.max(start - CONTEXT, 0), start);
  const before = near.includes('\n') ? near.slice(near.lastIndexOf('\n') + 1) : (start > CONTEXT ? '…' : '') + near;
  const [rest = ''] = text.slice(start, start + 2 * CONTEXT).split(/\r?\n/);
  const [lead, marked] = [escapeControls(before), escapeControls(rest.slice(0, end - start))];
  const line = lead + escapeControls(rest) + (rest.length === 2 * CONTEXT ? '…' : '');
  return [line, ' '.repeat(stringWidth(lead)) + '^'.repeat(Math.max(stringWidth(marked), 1))];
}

/** Prints findings for people. With the `text` that they are about, each gets a caret under its place. */
export async function printFindings(findings: readonly Finding[], text?: string, place = ''): Promise<void> {
  for (const finding of findings) {
    const colour = finding.severity === 'error' ? 'red' : 'yellow';
    await err.line(
      `${place}${err.paint(['bold', colour], finding.severity)}: ${escapeControls(messageOf(finding, flagAdvice))} ${err.paint('dim', `[${finding.code}]`)}`,
    );
    if (text !== undefined && finding.end > 0) {
      const [line, carets] = excerpt(text, finding);
      await err.line(`  ${line}\n  ${err.paint(colour, carets)}`);
    }
  }
}

/** Says what the command assumed. */
export async function printNotes(notes: readonly string[]): Promise<void> {
  for (const note of notes) await err.line(err.paint('dim', `note: ${note}`));
}

/** Runs a command. Bad input is printed as findings about `text`, and gives exit code 1. */
export async function reporting(
  text: string | undefined,
  asJson: boolean | undefined,
  action: () => Promise<void>,
): Promise<void> {
  try {
    await action();
  } catch (error) {
    const findings = findingsOf(error);
    process.exitCode = 1;
    await (asJson ? err.line(json(worded({ valid: false, findings }))) : printFindings(findings, text));
  }
}
