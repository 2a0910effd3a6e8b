import { isError, type Finding } from '../../diagnostics/finding.js';
import { diagnosticOf } from '../../diagnostics/wording.js';
import type { Profile } from '../../validate/profiles.js';
import { findingsIn } from '../../validate/validate.js';
import { adviceOn } from '../input/advice.js';
import type { CheckedFile, RecordFinding } from '../input/check-file.js';
import { printFindings, printNotes } from './findings.js';
import { err, out, printJsonList } from './output.js';

/** Counts the verdicts of `validate`. The first that is invalid sets the exit code. */
class VerdictCount {
  private checked = 0;
  private invalid = 0;
  private warned = 0;

  /** Counts one rule or record, by its findings. */
  add(findings: readonly Finding[]): void {
    this.checked++;
    if (findings.some(isError)) {
      this.invalid++;
      process.exitCode = 1;
    } else if (findings.length > 0) {
      this.warned++;
    }
  }

  /** The fields that `--json` prints. */
  fields(): { valid: boolean; checked: number; invalid: number; warned: number } {
    const { checked, invalid, warned } = this;
    return { valid: invalid === 0, checked, invalid, warned };
  }

  /** The counts for people. `noun` is what to call one of the things that were checked. */
  summary(noun?: string): string {
    const { checked, invalid, warned } = this;
    const things = noun === undefined ? '' : ` ${noun}${checked === 1 ? '' : 's'}`;
    const warnings = warned > 0 ? ` (${warned} with warnings)` : '';
    return `${checked}${things} checked: ${checked - invalid} valid${warnings}, ${invalid} invalid`;
  }
}

/** A rule, with its line in the file or its place among the arguments. */
interface NumberedRule {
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
export function* numberedRules(content: string): Generator<NumberedRule> {
  let line = 0;
  for (const [, text = ''] of content.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    if (text.trim() !== '') yield { line, text };
  }
}

/** Checks rules, and prints their findings with a verdict for each argument, or with the counts for a file. */
export async function reportRules(rules: Iterable<NumberedRule>, flags: ValidateFlags): Promise<void> {
  const tally = new VerdictCount();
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

/** Prints the findings of a file of tasks or events and then its counts, and sets the exit code. */
export async function reportRecords({ noun, records, findings }: CheckedFile, asJson?: boolean): Promise<void> {
  const tally = new VerdictCount();
  const isBroken = findings.some(isError);
  if (isBroken) process.exitCode = 1;
  function* allFindings(): Generator<RecordFinding> {
    yield* findings;
    for (const record of records) {
      tally.add(record);
      yield* record;
    }
  }
  function* diagnostics(): Generator<object> {
    for (const finding of allFindings()) yield { ...diagnosticOf(finding), rule: finding.rule };
  }
  if (asJson) {
    return printJsonList('diagnostics', diagnostics(), () => {
      const fields = tally.fields();
      return { ...fields, valid: fields.valid && !isBroken, records: `${noun}s` };
    });
  }
  for (const finding of allFindings()) await printFindings([finding], finding.rule);
  await out.line(tally.summary(noun) + (isBroken ? '; the file itself is damaged' : ''));
}
