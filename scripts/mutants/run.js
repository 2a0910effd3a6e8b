// `npm run test:mutants [-- FILE…]` changes the code in small ways, and fails if the tests of any file notice too few.
import { Stryker } from '@stryker-mutator/core';

const LEAST_SCORE = 85;
const FILES = [
  'src/ticktick/convert/to-ticktick.ts',
  'src/ticktick/convert/closest-flag.ts',
  'src/ticktick/convert/task-comparison.ts',
  'src/ticktick/next-task.ts',
  'src/engine/restart.ts',
  'src/ticktick/convert/to-ics.ts',
  'src/ics/calendar-writer.ts',
  'src/expand/split.ts',
  'src/expand/agenda/merge.ts',
  'src/syntax/zones/text-zones.ts',
  'src/ics/read/read-series.ts',
  'src/ics/read/versions.ts',
  'src/ics/read/overrides.ts',
  'src/compose/time-change.ts',
  'src/expand/move/shift-rule.ts',
  'src/ics/edit/edited-calendar.ts',
];

// Each mutant runs the properties again, so they are kept short.
process.env.RUNS ??= '20';

const chosen = process.argv.slice(2);
const mutants = await new Stryker({
  mutate: chosen.length > 0 ? chosen : FILES,
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.mutants.config.js' },
  plugins: ['@stryker-mutator/vitest-runner', './scripts/mutants/ignore-wording.js'],
  ignorers: ['wording'],
  ignoreStatic: true,
  reporters: ['clear-text'],
  clearTextReporter: { reportTests: false, logTests: false, reportScoreTable: false },
}).runMutationTest();

const judged = mutants.filter(({ status }) => ['Killed', 'Timeout', 'Survived', 'NoCoverage'].includes(status));
for (const file of new Set(judged.map(({ fileName }) => fileName))) {
  const own = judged.filter(({ fileName }) => fileName === file);
  const caught = own.filter(({ status }) => status === 'Killed' || status === 'Timeout').length;
  const score = (100 * caught) / own.length;
  // On a busy machine a sound test can time out too, which would flatter the score.
  const timeouts = own.filter(({ status }) => status === 'Timeout').length;
  const name = file.replace(`${process.cwd()}/`, '');
  console.log(`${score.toFixed(1).padStart(5)}%  ${caught} of ${own.length}, ${timeouts} by timeout  ${name}`);
  if (score < LEAST_SCORE) process.exitCode = 1;
}
if (judged.length === 0) process.exitCode = 1;
