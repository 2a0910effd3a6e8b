#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { escapeControls } from '../diagnostics/quote.js';
import { addAgenda } from './commands/agenda.js';
import { addConvert } from './commands/convert.js';
import { addExpand } from './commands/expand.js';
import { addFormat } from './commands/format.js';
import { addIcs } from './commands/ics.js';
import { addValidate } from './commands/validate.js';
import { addWords } from './commands/words.js';
import { examples, explainWrongUsage } from './flags/help.js';
import { err, out } from './output/output.js';

const WRONG_USAGE = 2;

const RULE_HELP = `
A rule is text such as "RRULE:FREQ=WEEKLY;BYDAY=MO". Put it in quotes, because a
shell ends the command at a semicolon. Add --help after a command for its flags.`;

function makeProgram(): Command {
  const program = new Command('repeatflag')
    .description("Recurrence rules: RFC 5545 RRULE, and TickTick's and Dida365's repeatFlag.")
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see how it is used.');
  for (const add of [addValidate, addFormat, addExpand, addWords, addConvert, addAgenda, addIcs]) add(program);
  for (const command of [program, ...program.commands]) explainWrongUsage(command);
  const firstSteps = examples(
    'from-text "last workday of every month"',
    'expand "RRULE:FREQ=WEEKLY;BYDAY=MO,FR" --start "tomorrow 9:00" --limit 4',
    'validate "RRULE:FREQ=DAILY;TT_SKIP=WEEKEND"',
    'agenda backup.csv',
  );
  return program.addHelpText(
    'after',
    `${RULE_HELP}\n${firstSteps}\nExit codes: 0 done, 1 invalid input, 2 wrong usage.`,
  );
}

async function main(): Promise<void> {
  try {
    await makeProgram().parseAsync();
  } catch (error) {
    process.exitCode = error instanceof CommanderError ? error.exitCode && WRONG_USAGE : 1;
    if (!(error instanceof CommanderError)) await err.line(`error: ${escapeControls(String(error))}`);
  }
  await err.flush();
  await out.flush();
}

// Results are still wanted when nobody reads the findings.
err.outlivesReader = true;
out.handleErrors();
err.handleErrors();
void main();
