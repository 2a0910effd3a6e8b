import type { Command } from 'commander';
import stringWidth from 'string-width';
import { refuse } from '../../diagnostics/error.js';
import { isError } from '../../diagnostics/finding.js';
import { escapeControls } from '../../diagnostics/quote.js';
import { diagnosticOf } from '../../diagnostics/wording.js';
import { agendaOf, type AgendaEntry } from '../../expand/agenda/merge.js';
import { Occurrence } from '../../expand/series/occurrence.js';
import { dayOfWall, weekdayOf } from '../../time/civil.js';
import { instantOf, readMoment, wallOf } from '../../time/moment.js';
import { readZone } from '../../time/read-zone.js';
import { printDay, printWall } from '../../time/time-text.js';
import type { Zone } from '../../time/zone.js';
import { readCalendarFlag } from '../flags/calendar-flag.js';
import { examples } from '../flags/help.js';
import { calendarFlag, encodingFlag, jsonFlag } from '../flags/series-flags.js';
import { hostZone, notesOnZone, TIME_HELP, TimeFlags } from '../flags/time-flags.js';
import { eventItems, taskItems, type AgendaItem, type AgendaItems } from '../input/agenda-items.js';
import { kindOfFile, kindOfName } from '../input/file-kind.js';
import { readEncodedFile } from '../input/input.js';
import { printFindings, printNotes, reporting } from '../output/findings.js';
import { out, printJsonList } from '../output/output.js';

const WIDEST_TITLE = 48;
const DAY_NAMES = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

function oneLine(text: unknown): string {
  return escapeControls(String(text ?? '').replace(/[\t\r\n]+/g, ' '));
}

/** Prints an agenda by day, with the lists and locations aligned after the titles of all the items. */
async function printDays(
  entries: Iterable<AgendaEntry<AgendaItem>>,
  { pairs, noun }: AgendaItems,
  zone: Zone,
): Promise<void> {
  const widths = new Map(pairs.map(([item]) => [item, stringWidth(oneLine(item.fields.title))]));
  const column = Math.min(
    [...widths.values()].reduce((a, b) => Math.max(a, b), 0),
    WIDEST_TITLE,
  );
  let shownDay: number | undefined;
  for (const { item, occurrence } of entries) {
    const { title, folderName, listName, location } = item.fields;
    const isOnOwnClock = occurrence.allDay || occurrence.zone === undefined;
    const wall = isOnOwnClock ? occurrence.wall : zone.toWall(occurrence.epochMilliseconds / 1000);
    const day = dayOfWall(wall);
    if (day !== shownDay)
      await out.line(
        `${shownDay === undefined ? '' : '\n'}${out.paint('bold', `${printDay(day)} ${DAY_NAMES[weekdayOf(day)]}`)}`,
      );
    shownDay = day;
    const time = occurrence.allDay ? 'all day' : printWall(wall).slice(11, 16).padEnd(7);
    const list =
      [folderName, listName, location].filter(Boolean).map(oneLine).join(' / ') +
      (occurrence.provisional ? ' (provisional)' : '');
    const padding = ' '.repeat(Math.max(column - (widths.get(item) ?? 0), 0));
    await out.line(`  ${time}  ${oneLine(title)}${list && `${padding}  ${out.paint('dim', list)}`}`);
  }
  if (shownDay === undefined) await printNotes([`no ${noun} falls in this range.`]);
}

interface AgendaFlags {
  readonly from?: string;
  readonly to?: string;
  readonly zone?: string;
  readonly calendar?: string;
  readonly encoding?: string;
  readonly json?: boolean;
}

const DEFAULT_DAYS = 7;

function* asJson(entries: Iterable<AgendaEntry<AgendaItem>>): Generator<object> {
  for (const { item, occurrence } of entries) {
    const { end, allDay, provisional } = occurrence;
    yield { start: occurrence, end, allDay, provisional, ...item.fields };
  }
}

async function run(file: string, flags: AgendaFlags): Promise<void> {
  const zoneName = flags.zone ?? hostZone();
  const zone = readZone(zoneName);
  const times = new TimeFlags(zone);
  const from = times.read('--from', flags.from ?? 'today');
  const to =
    times.read('--to', flags.to) ?? printDay(dayOfWall(wallOf(readMoment(from, '--from'), zone)) + DEFAULT_DAYS);
  const instant = (time: string, name: string): number => instantOf(readMoment(time, name), zone);
  if (instant(to, '--to') <= instant(from, '--from'))
    refuse('invalid-argument', `--to, ${to}, must be after --from, ${from}. It is the day after the last one shown.`);
  const calendar = await readCalendarFlag(flags.calendar);
  const { encoding } = flags;
  const bytes = await readEncodedFile(file, encoding);
  const kind = kindOfFile(bytes);
  const isCalendar = (kind === 'rules' ? kindOfName(file) : kind) === 'calendar';
  // The computer's zone is fit to show times in, but not to stand in for a zone that a calendar names.
  const items = isCalendar
    ? eventItems(bytes, { zone: flags.zone, calendar, encoding })
    : taskItems(bytes, { zone: zoneName, calendar }, encoding);
  const { pairs, findings } = items;
  const isAssumed = flags.zone === undefined || flags.from === undefined || flags.to === undefined;
  const notes = isAssumed ? [`showing ${from} up to ${to} in ${zoneName}. Use --from, --to and --zone to choose.`] : [];
  notes.push(...notesOnZone(flags.zone));
  if (findings.some(isError)) process.exitCode = 1;
  const onError = (error: unknown, item: AgendaItem): void => {
    findings.push(...item.explain(error));
    process.exitCode = 1;
  };
  const entries = agendaOf(Occurrence, pairs, { from, to, zone: zoneName, onError }, true);
  if (flags.json)
    return printJsonList('entries', asJson(entries), () => ({
      from,
      to,
      zone: zoneName,
      diagnostics: findings.map(diagnosticOf),
      notes,
    }));
  await printNotes(notes);
  await printFindings(findings.splice(0));
  await printDays(entries, items, zone);
  // A search can fail while the days are being listed.
  await printFindings(findings);
}

/** Adds `agenda`. */
export function addAgenda(program: Command): void {
  program
    .command('agenda')
    .description("list the occurrences of a file's open tasks or events by day")
    .argument('<file>', 'a CSV backup, JSON from the API, or an .ics calendar; - reads standard input')
    .option('--from <time>', 'the first day (default: today)')
    .option('--to <time>', `the day after the last (default: ${DEFAULT_DAYS} days on)`)
    .option('--zone <name>', "the zone to show times in (default: this computer's)")
    .addOption(calendarFlag())
    .addOption(encodingFlag())
    .addOption(jsonFlag())
    .addHelpText('after', TIME_HELP)
    .addHelpText(
      'after',
      examples('agenda backup.csv --from 2026-10-02 --to 2026-11-03 --zone Asia/Shanghai', 'agenda team.ics'),
    )
    .action((file: string, flags: AgendaFlags) => reporting(undefined, flags.json, () => run(file, flags)));
}
