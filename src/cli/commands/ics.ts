import type { Command } from 'commander';
import { refuse } from '../../diagnostics/error.js';
import { isError } from '../../diagnostics/finding.js';
import { worded } from '../../diagnostics/wording.js';
import { placedTasksToIcs } from '../../ticktick/convert/to-ics.js';
import { readPlacedTasks } from '../../ticktick/files/read-tasks.js';
import { UTC } from '../../time/zone.js';
import { readCalendarFlag } from '../flags/calendar-flag.js';
import { examples } from '../flags/help.js';
import { calendarFlag, encodingFlag, jsonFlag } from '../flags/series-flags.js';
import { notesOnZone, readZoneFlag, TIME_HELP, TimeFlags, wallNow } from '../flags/time-flags.js';
import { withoutRepeats } from '../input/check-file.js';
import { kindOfFile } from '../input/file-kind.js';
import { readEncodedFile } from '../input/input.js';
import { printGroupedFindings, printNotes, reporting } from '../output/findings.js';
import { out, printJsonText } from '../output/output.js';

interface IcsFlags {
  readonly through?: string;
  readonly portable?: boolean;
  readonly zone?: string;
  readonly calendar?: string;
  readonly encoding?: string;
  readonly json?: boolean;
}

async function run(
  path: string,
  { through, portable, zone, calendar, encoding, json: asJson }: IcsFlags,
): Promise<void> {
  const options = { zone, calendar: await readCalendarFlag(calendar) };
  const bytes = await readEncodedFile(path, encoding);
  if (kindOfFile(bytes) === 'calendar')
    refuse('invalid-file', 'The file is a calendar already, and ics takes a file of tasks. agenda lists its events.');
  const file = readPlacedTasks(bytes, { ...options, encoding });
  const times = new TimeFlags(readZoneFlag(zone));
  const last = times.read('--through', through);
  const ics = placedTasksToIcs(file.tasks, { ...options, through: last, portable, now: wallNow(UTC) * 1000 });
  // Reading and writing both warn of a doubtful date.
  const findings = [...file.findings, ...withoutRepeats(ics.findings, file.findings)];
  if (findings.some(isError)) process.exitCode = 1;
  const notes = [...times.notes, ...notesOnZone(zone)];
  if (asJson) return printJsonText('text', ics.text, { ...worded({ findings }), notes });
  await printNotes(notes);
  await printGroupedFindings(findings);
  await out.write(ics.text);
}

/** Adds `ics`. */
export function addIcs(program: Command): void {
  program
    .command('ics')
    .description("turn a file's open tasks into an .ics calendar")
    .argument('<file>', 'a CSV backup or JSON from the API; - reads standard input')
    .option('--portable', 'write only what Outlook and Apple Calendar read: other dates become events of their own')
    .option(
      '--through <time>',
      'where no rule gives the dates and they must be listed, the last to list (default: the end of the tenth year from now)',
    )
    .option('--zone <name>', 'the zone of tasks that have none (default: UTC)')
    .addOption(calendarFlag())
    .addOption(encodingFlag())
    .addOption(jsonFlag())
    .addHelpText('after', TIME_HELP)
    .addHelpText('after', examples('ics backup.csv --portable > tasks.ics'))
    .action((file: string, flags: IcsFlags) => reporting(undefined, flags.json, () => run(file, flags)));
}
