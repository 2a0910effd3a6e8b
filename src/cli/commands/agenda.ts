import type { Command } from 'commander';
import stringWidth from 'string-width';
import { diagnosticsOf } from '../../diagnostics/error.js';
import { escapeControls } from '../../diagnostics/quote.js';
import { agenda, type AgendaEntry } from '../../expand/agenda.js';
import type { Series } from '../../expand/series.js';
import { expandTask } from '../../ticktick/expand-task.js';
import { aboutTask, readTasks, type TaskDiagnostic } from '../../ticktick/files/read-tasks.js';
import { isOpen, type Task, type TaskOptions } from '../../ticktick/task.js';
import { DAY, dayFromDate, dayOfWall, weekdayOf } from '../../time/civil.js';
import { readZone } from '../../time/find-zone.js';
import { readMoment, wallOf } from '../../time/moment.js';
import { printDay, printWall } from '../../time/time-text.js';
import type { Zone } from '../../time/zone.js';
import { readCalendarFlag } from '../calendar-flag.js';
import { examples } from '../examples.js';
import { printFindings, printNotes, reporting } from '../findings.js';
import { hostZone, now } from '../host.js';
import { readBytes } from '../input.js';
import { out, printJsonList } from '../output.js';
import { calendarFlag, jsonFlag } from '../series-flags.js';

interface Flags {
  readonly from?: string;
  readonly to?: string;
  readonly zone?: string;
  readonly calendar?: string;
  readonly json?: boolean;
}

const DEFAULT_DAYS = 7;
const WIDEST_TITLE = 48;
const DAY_NAMES = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

function oneLine(text: unknown): string {
  return escapeControls(String(text ?? '').replace(/[\t\r\n]+/g, ' '));
}

function expandAll(tasks: readonly Task[], options: TaskOptions, diagnostics: TaskDiagnostic[]): [Task, Series][] {
  return tasks.flatMap((task, index): [Task, Series][] => {
    if (!isOpen(task) || !(task.startDate || task.dueDate)) return [];
    try {
      // An all-day task is on its date wherever it is seen, so it floats like the view.
      return [[task, expandTask(task.isAllDay ? { ...task, isFloating: true } : task, options)]];
    } catch (error) {
      for (const finding of diagnosticsOf(error))
        diagnostics.push(aboutTask(finding, 'Task', index + 1, String(task.title ?? '')));
      return [];
    }
  });
}

function* asJson(entries: Iterable<AgendaEntry<Task>>): Generator<object> {
  for (const { item, occurrence } of entries) {
    const { id, title, listName, folderName } = item;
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

async function printDays(entries: Iterable<AgendaEntry<Task>>, tasks: readonly Task[], zone: Zone): Promise<void> {
  const widths = new Map(tasks.map((task) => [task, stringWidth(oneLine(task.title))]));
  const column = Math.min(
    [...widths.values()].reduce((a, b) => Math.max(a, b), 0),
    WIDEST_TITLE,
  );
  let shownDay: number | undefined;
  for (const { item, occurrence } of entries) {
    const wall = occurrence.allDay
      ? dayFromDate(occurrence.year, occurrence.month, occurrence.day) * DAY
      : zone.toWall(occurrence.epochMilliseconds / 1000);
    const day = dayOfWall(wall);
    if (day !== shownDay)
      await out.line(
        `${shownDay === undefined ? '' : '\n'}${out.paint('bold', `${printDay(day)} ${DAY_NAMES[weekdayOf(day)]}`)}`,
      );
    shownDay = day;
    const time = occurrence.allDay ? 'all day' : printWall(wall).slice(11, 16).padEnd(7);
    const list =
      [item.folderName, item.listName].filter(Boolean).map(oneLine).join(' / ') +
      (occurrence.provisional ? ' (provisional)' : '');
    const padding = ' '.repeat(Math.max(column - (widths.get(item) ?? 0), 0));
    await out.line(`  ${time}  ${oneLine(item.title)}${list && `${padding}  ${out.paint('dim', list)}`}`);
  }
  if (shownDay === undefined) await printNotes(['no open task falls in this range.']);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { tasks, diagnostics } = readTasks(await readBytes(file));
  const zoneName = flags.zone ?? hostZone();
  const zone = readZone(zoneName);
  const from = flags.from ?? now(zoneName).slice(0, 10);
  const to = flags.to ?? printDay(dayOfWall(wallOf(readMoment(from, '--from'), zone)) + DEFAULT_DAYS);
  const isAssumed = flags.zone === undefined || flags.from === undefined || flags.to === undefined;
  const notes = isAssumed ? [`showing ${from} up to ${to} in ${zoneName}. Use --from, --to and --zone to choose.`] : [];
  const pairs = expandAll(tasks, { zone: zoneName, calendar: await readCalendarFlag(flags.calendar) }, diagnostics);
  const entries = agenda(pairs, { from, to, zone: zoneName });
  if (diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = 1;
  if (flags.json)
    return printJsonList('entries', asJson(entries), () => ({ from, to, zone: zoneName, diagnostics, notes }));
  await printNotes(notes);
  await printFindings(diagnostics);
  await printDays(
    entries,
    pairs.map(([task]) => task),
    zone,
  );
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
