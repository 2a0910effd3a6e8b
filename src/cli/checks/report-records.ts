import { isError } from '../../diagnostics/finding.js';
import { diagnosticOf } from '../../diagnostics/wording.js';
import { printFindings } from '../output/findings.js';
import { out, printJsonList } from '../output/output.js';
import type { CheckedFile, RecordFinding } from './checked-file.js';
import { Tally } from './tally.js';

/** Prints the findings of a file of tasks or events and then its counts, and sets the exit code. */
export async function reportRecords({ noun, records, findings }: CheckedFile, asJson?: boolean): Promise<void> {
  const tally = new Tally();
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
