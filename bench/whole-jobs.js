import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { parse } from '../dist/index.js';
import { storedRules } from './stored-rules.js';
import { median, printTable, show } from './measure.js';

// rrule is left out: it takes minutes over these rules.
const NAMES = ['repeatflag', 'rrule-temporal', 'rrule-rust'];
const COUNTS = [1, 100, 5000];
const ROUNDS = Number(process.env.ROUNDS ?? 21);

function listMonth(job) {
  const started = performance.now();
  const output = execFileSync(process.execPath, ['bench/list-month.js', ...job.map(String)], { encoding: 'utf8' });
  return { process: performance.now() - started, ...JSON.parse(output) };
}

/** The runs of each of some jobs, given as the arguments of list-month.js. They take turns, and must give the same dates each time. */
export function inTurns(jobs) {
  const rounds = Array.from({ length: ROUNDS }, () => jobs.map(listMonth));
  for (const [ours, ...others] of rounds) {
    assert.ok(ours.found > 0);
    for (const { found, sum } of others) assert.deepEqual([found, sum], [ours.found, ours.sum]);
  }
  return jobs.map((_, index) => rounds.map((round) => round[index]));
}

/** The rows for one number of rules. */
function rowsFor(count, entry = 'repeatflag') {
  const results = inTurns([entry, ...NAMES.slice(1)].map((name) => [name, count]));
  const row = (label, figure) => {
    const [ours, ...peers] = results.map((runs) => median(runs.map((run) => run[figure])));
    return [label, ...[ours, ...peers].map(show), `${(Math.min(...peers) / ours).toFixed(2)}×`];
  };
  const one = entry === 'lite' ? 'One stored AST by the light entry' : 'One rule';
  const rules = count === 1 ? one : `${show(count)} rules`;
  const rows = [row(`${rules}, the whole process`, 'process'), row(`${rules}, from the import on`, 'job')];
  return count === 1 ? [row(`${one}, the import alone`, 'loading'), ...rows] : rows;
}

/** Fresh processes that import a library, read stored rules and list one month. */
export function compareWholeJobs() {
  process.env.STORED_ASTS = JSON.stringify(parse(storedRules(1)[0]));
  const rows = [...rowsFor(1, 'lite'), ...COUNTS.flatMap((count) => rowsFor(count))];
  printTable(['Job (ms)', ...NAMES, 'Fastest peer ÷ ours'], rows);
}
