import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleSize } from '../scripts/bundle-size.js';
import { OURS } from './builds.js';
import { chosenCalendar, READERS } from './calendar-file.js';
import { geometricMean, measure, median, printTable, show } from './measure.js';
import { ownPairs } from './own.js';
import { expandingCalls, validating } from './peers.js';
import { inTurns } from './whole-jobs.js';
import { readingSentences } from './words.js';

/** Builds a commit with its own dependencies, in a folder that is removed when the process ends. */
function buildCommit(commit) {
  const folder = mkdtempSync(join(tmpdir(), 'repeatflag-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  execFileSync('git', ['archive', '--output', join(folder, 'source.tar'), commit]);
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: folder });
  // Installing runs the build.
  execFileSync('npm', ['ci'], { cwd: folder, stdio: 'pipe' });
  return folder;
}

/** The workloads of a warm process, each as its name and its call. */
async function warmCalls(build, { bytes, year }) {
  const readCalendar = await READERS.repeatflag(year, build);
  return [
    ...(await expandingCalls(build)),
    ['Validate a flag', await validating(build)],
    ...(await ownPairs(build)).map(([name, call]) => [name.split(';')[0], call]),
    ['Read a sentence', await readingSentences(build)],
    [`The year ${year} of the calendar file`, () => readCalendar(bytes).length],
  ];
}

/** This checkout beside an earlier commit, on the workloads of the other parts. A ratio under 1 means that it has got worse. */
export async function compareCommit(options) {
  const builds = [OURS, buildCommit(options.against)];
  const calendar = chosenCalendar(options);
  const [ours, earlier] = [await warmCalls(builds[0], calendar), await warmCalls(builds[1], calendar)];
  const warm = ours.map(([name, call], index) => [`${name} (µs)`, ...measure([call, earlier[index][1]])]);
  const jobs = [1, 5000].map((count) => {
    const results = inTurns(builds.map((build) => ['repeatflag', count, build]));
    return [`A whole job of ${show(count)} (ms)`, ...results.map((runs) => median(runs.map((run) => run.process)))];
  });
  const size = ['A bundle of expand (kB)', ...builds.map((build) => bundleSize(build, 'repeatflag', 'expand') / 1000)];

  const row = ([name, now, before]) => [name, show(now), show(before), `${(before / now).toFixed(2)}×`];
  const mean = geometricMean(warm.map(([, now, before]) => before / now));
  printTable(
    ['Workload', 'Now', options.against, `${options.against} ÷ now`],
    [...warm.map(row), ['Geometric mean of those', '', '', `${mean.toFixed(2)}×`], ...[...jobs, size].map(row)],
  );
}
