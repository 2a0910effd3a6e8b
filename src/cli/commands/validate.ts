import type { Command } from 'commander';
import { refuse } from '../../diagnostics/error.js';
import { decode } from '../../files/decode.js';
import { examples } from '../flags/help.js';
import { encodingFlag, jsonFlag, profileFlag } from '../flags/series-flags.js';
import { notesOnZone } from '../flags/time-flags.js';
import { checkCalendarFile, checkTasks } from '../input/check-file.js';
import { kindOfFile, kindOfName } from '../input/file-kind.js';
import { readArgument, readEncodedFile } from '../input/input.js';
import { printNotes, reporting } from '../output/findings.js';
import { out } from '../output/output.js';
import { numberedRules, reportRecords, reportRules, type ValidateFlags } from '../output/verdicts.js';

async function validateFile(path: string, flags: ValidateFlags): Promise<void> {
  const bytes = await readEncodedFile(path, flags.encoding);
  if (!flags.json) await printNotes(notesOnZone(flags.zone));
  const kind = kindOfFile(bytes);
  if (kind === 'tasks') return reportRecords(checkTasks(bytes, flags), flags.json);
  if (kind === 'calendar') return reportRecords(checkCalendarFile(bytes, flags), flags.json);
  const { text } = decode(bytes, flags.encoding);
  // A list of rules may be empty, but a backup or a calendar is so only if its export failed.
  if (text.trim() === '' && kindOfName(path)) refuse('invalid-file', 'The file is empty.');
  return reportRules(numberedRules(text), flags);
}

async function validateArguments(rules: readonly string[], flags: ValidateFlags): Promise<void> {
  const texts = await Promise.all(rules.map(readArgument));
  const numbered = texts.map((text, index) => ({ line: index + 1, text }));
  return reportRules(numbered, flags);
}

/** Adds `validate`. */
export function addValidate(program: Command): void {
  program
    .command('validate')
    .description('check rules, and show where each is wrong')
    .argument('[rules...]', 'the rules; - reads one from standard input')
    .option(
      '--file <path>',
      'check a CSV backup, JSON from the API, an .ics calendar, or a list with one rule on each line; - reads standard input',
    )
    .addOption(profileFlag())
    .option('--zone <name>', 'the time zone of a task that has none, or of an event whose zone is unknown')
    .addOption(encodingFlag())
    .addOption(jsonFlag())
    .addHelpText(
      'after',
      examples(
        'validate "RRULE:FREQ=DAILY;TT_SKIP=WEEKEND"',
        'validate --file flags.txt --profile ticktick',
        'validate --file backup.csv',
        'validate --file team.ics --profile rfc5545',
      ),
    )
    .action((rules: string[], flags: ValidateFlags, command: Command) => {
      const { file } = flags;
      if (rules.length > 0 === (file !== undefined)) command.error('error: give either rules or --file');
      // The exit code is the verdict, so every rule is checked even if nobody reads on.
      out.outlivesReader = true;
      return reporting(undefined, flags.json, () =>
        file === undefined ? validateArguments(rules, flags) : validateFile(file, flags),
      );
    });
}
