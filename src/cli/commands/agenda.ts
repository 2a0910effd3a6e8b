import type { Command } from 'commander';
import { refuse } from '../../diagnostics/error.js';
import { isError } from '../../diagnostics/finding.js';
import { diagnosticOf } from '../../diagnostics/wording.js';
import { agendaOf, type AgendaEntry } from '../../expand/agenda/agenda.js';
import { dayOfWall } from '../../time/civil.js';
import { instantOf, readMoment, wallOf } from '../../time/moment.js';
import { readZone } from '../../time/read-zone.js';
import { printDay } from '../../time/time-text.js';
import { readCalendarFlag } from '../flags/calendar-flag.js';
import { examples } from '../flags/examples.js';
import { hostZone } from '../flags/host.js';
import { calendarFlag, encodingFlag, jsonFlag } from '../flags/series-flags.js';
import { notesOnZone, TIME_HELP, TimeFlags } from '../flags/time-flags.js';
import { eventItems, taskItems, type AgendaItem } from '../input/agenda-items.js';
import { kindOfFile, kindOfName } from '../input/file-kind.js';
import { readEncodedFile } from '../input/input.js';
import { printDays } from '../output/agenda-days.js';
import { printFindings, printNotes, reporting } from '../output/findings.js';
import { printJsonList } from '../output/output.js';

interface Flags {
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

async function run(file: string, flags: Flags): Promise<void> {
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
  const entries = agendaOf(pairs, { from, to, zone: zoneName, onError }, true);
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
    .action((file: string, flags: Flags) => reporting(undefined, flags.json, () => run(file, flags)));
}
