import { isError, type Finding } from '../../diagnostics/finding.js';

/** Counts the verdicts of `validate`. The first that is invalid sets the exit code. */
export class Tally {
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
