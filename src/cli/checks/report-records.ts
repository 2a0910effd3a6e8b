import { hasErrors, printFindings } from '../output/findings.js';
import { out, printJsonList } from '../output/output.js';
import type { CheckedFile, RecordFinding } from './checked-file.js';
import { Tally } from './tally.js';

/** Prints the findings of a file of tasks or events and then its counts, and sets the exit code. */
export async function reportRecords({ noun, records, diagnostics }: CheckedFile, asJson?: boolean): Promise<void> {
  const tally = new Tally();
  const isBroken = hasErrors(diagnostics);
  if (isBroken) process.exitCode = 1;
  function* findings(): Generator<RecordFinding> {
    yield* diagnostics;
    for (const record of records) {
      tally.add(record);
      yield* record;
    }
  }
  if (asJson) {
    return printJsonList('diagnostics', findings(), () => {
      const fields = tally.fields();
      return { ...fields, valid: fields.valid && !isBroken, records: `${noun}s` };
    });
  }
  for (const finding of findings()) await printFindings([finding], finding.rule);
  await out.line(tally.summary(noun) + (isBroken ? '; the file itself is damaged' : ''));
}
