import { InvalidArgumentError, Option, type Command } from 'commander';
import { diagnosticOf } from '../../diagnostics/wording.js';
import type { Anchor } from '../../engine/anchor.js';
import { isEndless, makePlan } from '../../expand/plan/plan.js';
import type { Occurrence } from '../../expand/series/occurrence.js';
import { readRange } from '../../expand/series/series-options.js';
import { Series, warningsInText } from '../../expand/series/series.js';
import { examples } from '../flags/help.js';
import { readSeriesFlags, withSeriesFlags, type SeriesFlags } from '../flags/series-flags.js';
import { withArgument } from '../input/input.js';
import { printFindings, printNotes } from '../output/findings.js';
import { gridMonths, printGrid } from '../output/grid.js';
import { out, printJsonList } from '../output/output.js';

interface ExpandFlags extends SeriesFlags {
  readonly limit?: number;
  readonly from?: string;
  readonly to?: string;
  readonly grid?: boolean;
}

const DEFAULT_LIMIT = 10;

function readLimit(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

/** The reason for an empty list, where it lies in the flags and not in the rule. */
function whyNoDates(anchor: Anchor, { from, to }: { from: string | undefined; to: string | undefined }): string {
  const range = readRange(from, to, anchor.zone);
  if (range.to <= range.from) return ' --to is itself left out, so it must be after --from.';
  return range.to <= anchor.instant ? ' The series does not start before --to. Give an earlier --start.' : '';
}

async function run(text: string, flags: ExpandFlags): Promise<void> {
  const { resolved, options, times, notes } = await readSeriesFlags(text, flags);
  const { anchor, workDays } = resolved.context;
  const plan = makePlan(resolved, options);
  const series = new Series(plan);
  const range = { from: times.read('--from', flags.from), to: times.read('--to', flags.to) };
  notes.push(...times.notes);
  const iterator = series.iterate(range);
  const isCapped = flags.limit === undefined && flags.to === undefined && isEndless(plan);
  if (isCapped) {
    const cut = flags.grid
      ? `the grid ends with the month of its ${DEFAULT_LIMIT}th date`
      : `${DEFAULT_LIMIT} dates are shown`;
    notes.push(`the series never ends, so ${cut}. Use --limit or --to for more.`);
  }
  // Found before anything is printed, so that a refusal does not leave half a JSON document.
  const first = iterator.next();
  let firstProvisional: Occurrence | undefined;

  function* occurrences(): Generator<Occurrence> {
    let left = flags.limit ?? (isCapped ? DEFAULT_LIMIT : Infinity);
    for (let step = first; !step.done && left > 0; step = --left > 0 ? iterator.next() : step) {
      if (step.value.provisional) firstProvisional ??= step.value;
      yield step.value;
    }
  }
  const findings = warningsInText(plan);
  if (flags.json)
    return printJsonList('occurrences', occurrences(), () => ({
      dialect: series.dialect,
      firstProvisional: firstProvisional ?? null,
      diagnostics: findings.map(diagnosticOf),
      notes,
    }));

  await printFindings(findings, text);
  // The user did not ask for the default limit, so it only chooses the last month, which is then drawn in full.
  const afterList = isCapped ? 'asked' : 'outside';
  if (flags.grid) await printGrid(gridMonths(series, occurrences(), afterList), workDays);
  else for (const occurrence of occurrences()) await out.line(occurrence.toString());
  await out.flush();
  if (first.done) notes.push(`there are no dates to show.${whyNoDates(anchor, range)}`);
  if (firstProvisional)
    notes.push(
      `some dates are provisional, the first being ${firstProvisional}: their year has no official calendar here.`,
    );
  await printNotes(notes);
}

/** Adds `expand`. */
export function addExpand(program: Command): void {
  withSeriesFlags(
    program.command('expand').description("list a rule's dates").argument('<rule>', 'the rule; - reads standard input'),
  )
    .option(
      '--limit <n>',
      `the most dates to show (default: all, or ${DEFAULT_LIMIT} if the series never ends)`,
      readLimit,
    )
    .option('--from <time>', 'show dates from this time on')
    .option('--to <time>', 'show dates before this time, which is itself left out')
    .addOption(new Option('--grid', 'draw month calendars, with holidays and make-up workdays').conflicts('json'))
    .addHelpText(
      'after',
      examples(
        'expand "RRULE:FREQ=DAILY;INTERVAL=1;TT_SKIP=HOLIDAY,WEEKEND" --start 2026-09-30 --zone Asia/Shanghai --limit 4',
        'expand "RRULE:FREQ=MONTHLY;BYMONTHDAY=15" --start 2026/2/1 --roll preceding --calendar cn',
        'expand "LUNAR:FREQ=MONTHLY;BYMONTHDAY=15" --start 2027-01-01 --to 2027-04-01 --calendar cn --grid',
      ),
    )
    .action((rule: string, flags: ExpandFlags) => withArgument(rule, flags.json, (text) => run(text, flags)));
}
