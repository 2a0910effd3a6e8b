import { isError, type Finding } from '../../diagnostics/finding.js';
import { diagnosticOf } from '../../diagnostics/wording.js';
import type { Profile } from '../../validate/profiles.js';
import { findingsIn } from '../../validate/validate.js';
import { adviceOn } from '../input/advice.js';
import { printFindings, printNotes } from '../output/findings.js';
import { err, out, printJsonList } from '../output/output.js';
import { Tally } from './tally.js';

/** A rule, with its line in the file or its place among the arguments. */
export interface NumberedRule {
  readonly line: number;
  readonly text: string;
}

/** The flags of `validate`. */
export interface ValidateFlags {
  readonly file?: string;
  readonly profile?: Profile;
  readonly zone?: string;
  readonly encoding?: string;
  readonly json?: boolean;
}

/** The lines of a file that are not blank. */
export function* linesOf(content: string): Generator<NumberedRule> {
  let line = 0;
  for (const [, text = ''] of content.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    if (text.trim() !== '') yield { line, text };
  }
}

/** Checks rules, and prints their findings with a verdict for each argument, or with the counts for a file. */
export async function reportRules(rules: Iterable<NumberedRule>, flags: ValidateFlags): Promise<void> {
  const tally = new Tally();
  function* verdicts(): Generator<NumberedRule & { findings: readonly Finding[] }> {
    for (const rule of rules) {
      const findings = findingsIn(rule.text, { profile: flags.profile });
      tally.add(findings);
      yield { ...rule, findings };
    }
  }
  function* diagnostics(): Generator<object> {
    for (const { line, findings } of verdicts())
      for (const finding of findings) yield { line, ...diagnosticOf(finding) };
  }
  if (flags.json) return printJsonList('diagnostics', diagnostics(), () => tally.fields());

  const isFile = flags.file !== undefined;
  for (const { line, text, findings } of verdicts()) {
    const valid = !findings.some(isError);
    await printFindings(findings, text, isFile ? `line ${line}: ` : '');
    if (isFile) continue;
    if (!valid) await printNotes(adviceOn(text, 'rule'));
    await err.flush();
    await out.line(valid ? 'valid' : 'invalid');
    await out.flush();
  }
  if (isFile) await out.line(tally.summary());
}
