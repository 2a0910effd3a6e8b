#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { escapeControls } from '../diagnostics/quote.js';
import { adviceOnUsage } from './advice.js';
import { addAgenda } from './commands/agenda.js';
import { addConvert } from './commands/convert.js';
import { addExpand } from './commands/expand.js';
import { addFormat } from './commands/format.js';
import { addIcs } from './commands/ics.js';
import { addValidate } from './commands/validate.js';
import { addWords } from './commands/words.js';
import { examples } from './examples.js';
import { err, out } from './output.js';

const WRONG_USAGE = 2;

function makeProgram(): Command {
  const program = new Command('repeatflag')
    .description("Recurrence rules: RFC 5545 RRULE, and TickTick's and Dida365's repeatFlag.")
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(text.split('\n').map(escapeControls).join('\n') + adviceOnUsage(text)),
    })
    .showHelpAfterError('Add --help to see how it is used.');
  for (const add of [addValidate, addFormat, addExpand, addWords, addConvert, addAgenda, addIcs]) add(program);
  return program.addHelpText(
    'after',
    examples(
      'validate "RRULE:FREQ=DAILY;TT_SKIP=WEEKEND"',
      'expand "RRULE:FREQ=DAILY;TT_SKIP=HOLIDAY,WEEKEND" --start 2026-09-30 --zone Asia/Shanghai --limit 4',
      'from-text "last workday of every month"',
    ) + '\nExit codes: 0 done, 1 invalid input, 2 wrong usage.',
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
