import type { Command } from 'commander';
import { refuse } from '../../diagnostics/error.js';
import { agenda, type AgendaEntry } from '../../expand/agenda/agenda.js';
import type { Series } from '../../expand/series/series.js';
import { expandTask } from '../../ticktick/expand-task.js';
import { readPlacedTasks } from '../../ticktick/files/read-tasks.js';
import { aboutTask, type Placed } from '../../ticktick/task/place.js';
import { findingsOfTask } from '../../ticktick/task/shared-options.js';
import { isOpen } from '../../ticktick/task/task-fields.js';
import type { Task, TaskOptions } from '../../ticktick/task/task.js';
import { dayOfWall } from '../../time/civil.js';
import { readZone } from '../../time/read-zone.js';
import { instantOf, readMoment, wallOf } from '../../time/moment.js';
import { printDay } from '../../time/time-text.js';
import { printDays } from '../agenda-days.js';
import { readCalendarFlag } from '../calendar-flag.js';
import { examples } from '../examples.js';
import { printFindings, printNotes, reporting } from '../findings.js';
import { hostZone, now } from '../host.js';
import { readBytes } from '../input.js';
import { printJsonList } from '../output.js';
import { calendarFlag, jsonFlag } from '../series-flags.js';

interface Flags {
  readonly from?: string;
  readonly to?: string;
  readonly zone?: string;
  readonly calendar?: string;
  readonly json?: boolean;
}

const DEFAULT_DAYS = 7;

/** Reports an error that is about one task. */
type OnError = (error: unknown, placed: Placed<Task>) => void;

function expandAll(tasks: readonly Placed<Task>[], options: TaskOptions, onError: OnError): [Placed<Task>, Series][] {
  return tasks.flatMap((placed): [Placed<Task>, Series][] => {
    const { task } = placed;
    if (!isOpen(task) || !(task.startDate || task.dueDate)) return [];
    try {
      // An all-day task is on its date wherever it is seen, so it floats like the view.
      return [[placed, expandTask(task.isAllDay ? { ...task, isFloating: true } : task, options)]];
    } catch (error) {
      onError(error, placed);
      return [];
    }
  });
}

function* asJson(entries: Iterable<AgendaEntry<Placed<Task>>>): Generator<object> {
  for (const { item, occurrence } of entries) {
    const { id, title, listName, folderName } = item.task;
    yield {
      start: occurrence,
      end: occurrence.end,
      allDay: occurrence.allDay,
      provisional: occurrence.provisional,
      id,
      title,
      listName,
      folderName,
    };
  }
}

async function run(file: string, flags: Flags): Promise<void> {
  const zoneName = flags.zone ?? hostZone();
  const zone = readZone(zoneName);
  const from = flags.from ?? now(zoneName).slice(0, 10);
  const to = flags.to ?? printDay(dayOfWall(wallOf(readMoment(from, '--from'), zone)) + DEFAULT_DAYS);
  const instant = (time: string, name: string): number => instantOf(readMoment(time, name), zone);
  if (instant(to, '--to') <= instant(from, '--from'))
    refuse('invalid-argument', '--to must be after --from. It is the day after the last.');
  const options = { zone: zoneName, calendar: await readCalendarFlag(flags.calendar) };
  const { tasks, diagnostics } = readPlacedTasks(await readBytes(file), options);
  const isAssumed = flags.zone === undefined || flags.from === undefined || flags.to === undefined;
  const notes = isAssumed ? [`showing ${from} up to ${to} in ${zoneName}. Use --from, --to and --zone to choose.`] : [];
  if (diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = 1;
  const onError: OnError = (error, { place }) => {
    diagnostics.push(...aboutTask(findingsOfTask(error), place));
    process.exitCode = 1;
  };
  const pairs = expandAll(tasks, options, onError);
  const entries = agenda(pairs, { from, to, zone: zoneName, onError });
  if (flags.json)
    return printJsonList('entries', asJson(entries), () => ({ from, to, zone: zoneName, diagnostics, notes }));
  await printNotes(notes);
  await printFindings(diagnostics.splice(0));
  await printDays(
    entries,
    pairs.map(([{ task }]) => task),
    zone,
  );
  // A search can fail while the days are being listed.
  await printFindings(diagnostics);
}

/** Adds `agenda`. */
export function addAgenda(program: Command): void {
  program
    .command('agenda')
    .description("list the open tasks' occurrences by day")
    .argument('<file>', 'a CSV backup or JSON from the API; - reads standard input')
    .option('--from <time>', 'the first day (default: today)')
    .option('--to <time>', `the day after the last (default: ${DEFAULT_DAYS} days on)`)
    .option('--zone <name>', "the zone to show times in (default: this computer's)")
    .addOption(calendarFlag())
    .addOption(jsonFlag())
    .addHelpText('after', examples('agenda backup.csv --from 2026-10-02 --to 2026-11-03 --zone Asia/Shanghai'))
    .action((file: string, flags: Flags) => reporting(undefined, flags.json, () => run(file, flags)));
}
