import { Option, type Command } from 'commander';
import { writeGraphEvent, type GraphEventFields } from '../../adapters/microsoft/to-graph.js';
import { Original } from '../../convert/original.js';
import { writePlainLines } from '../../convert/to-rfc5545.js';
import { refuse } from '../../diagnostics/error.js';
import { warning } from '../../diagnostics/finding.js';
import { worded, type Unworded } from '../../diagnostics/wording.js';
import { makePlan } from '../../expand/plan/plan.js';
import { writeTask } from '../../ticktick/convert/to-ticktick.js';
import { examples } from '../flags/help.js';
import { readSeriesFlags, withSeriesFlags, type SeriesFlags } from '../flags/series-flags.js';
import { withArgument } from '../input/input.js';
import { printFindings, printNotes } from '../output/findings.js';
import { json, out } from '../output/output.js';

interface ConvertFlags extends SeriesFlags {
  readonly to: 'rfc5545' | 'ticktick' | 'graph';
  readonly through?: string;
}

/** Graph's fields are JSON in any case. Without `--json` they come alone, so that they can be sent as they are. */
async function printGraphEvent(result: Unworded<GraphEventFields>, notes: string[], asJson = false): Promise<void> {
  if (asJson) return out.line(json({ ...worded(result), notes }));
  const { cancelled, findings, ...fields } = result;
  const toDelete = `Once the event is made, delete its occurrences at ${cancelled.join(', ')}.`;
  await printNotes(notes);
  await printFindings(cancelled.length > 0 ? [...findings, warning('not-carried-over', toDelete)] : findings);
  await out.line(json(fields));
}

async function run(text: string, flags: ConvertFlags): Promise<void> {
  const { resolved, options, times, notes } = await readSeriesFlags(text, flags);
  if (flags.to === 'graph' && flags.through !== undefined)
    refuse(
      'invalid-argument',
      'A Graph event cannot list dates, so --to graph takes no --through. End the rule with UNTIL.',
    );
  const through = times.read('--through', flags.through);
  notes.push(...times.notes);
  const original = new Original(resolved, makePlan(resolved, options), { ...options, through });
  if (flags.to === 'graph') return printGraphEvent(original.convert(writeGraphEvent), notes, flags.json);
  const result = flags.to === 'rfc5545' ? original.convert(writePlainLines) : original.convert(writeTask);
  if (flags.json) return out.line(json({ ...worded(result), notes }));
  await printNotes(notes);
  await printFindings(result.findings, 'lines' in result ? text : undefined);
  if ('lines' in result) return out.line(result.lines.join('\n'));
  for (const [field, value] of Object.entries(result)) {
    if (field !== 'exact' && field !== 'findings') await out.line(`${field}: ${value}`.trimEnd());
  }
}

/** Adds `convert`. */
export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description("translate a rule to plain RFC 5545, a task's fields, or Microsoft Graph")
    .argument('<rule>', 'the rule; - reads standard input')
    .addOption(
      new Option('--to <rfc5545|ticktick|graph>', "iCalendar lines, a task's fields, or a Microsoft Graph event's")
        .choices(['rfc5545', 'ticktick', 'graph'])
        .makeOptionMandatory(),
    )
    .option(
      '--through <time>',
      'where no rule gives the dates and they must be listed, the last to list (default: its end, or ten years on if it has none)',
    );
  withSeriesFlags(command)
    .addHelpText(
      'after',
      examples(
        'convert "RRULE:FREQ=DAILY;TT_SKIP=WEEKEND" --to rfc5545 --start 2026-03-02T09:00 --zone Europe/Berlin',
        'convert "RRULE:FREQ=WEEKLY;BYDAY=MO" --to ticktick --start 2026-03-02 --zone Asia/Shanghai --json',
      ),
    )
    .action((rule: string, flags: ConvertFlags) => withArgument(rule, flags.json, (text) => run(text, flags)));
}
