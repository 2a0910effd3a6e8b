import { execFileSync } from 'node:child_process';
import { bundleSize } from '../scripts/bundle-size.js';
import { median, printTable, show } from './measure.js';

const BUNDLES = [
  ['repeatflag', 'expand'],
  ['repeatflag', 'parse', 'format'],
  ['repeatflag/lite', 'expand'],
  ['repeatflag/lite', 'expand', 'build'],
];

function job(name, size = 0) {
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', 'bench/job.js', name, String(size)], { encoding: 'utf8' }),
  );
}

/** The median time and peak memory of each job, in turns, over fresh processes. */
export function compare(rounds, ...jobs) {
  const results = Array.from({ length: rounds }, () => jobs.map((each) => job(...each)));
  return jobs.map((_, index) => ({
    ms: median(results.map((round) => round[index].ms)),
    megabytes: median(results.map((round) => round[index].megabytes)),
  }));
}

/** A job's cost at two sizes. */
export function growth(name, sizes) {
  const [small, large] = compare(9, ...sizes.map((size) => [name, size]));
  const cost = ({ ms, megabytes }) => `${show(ms)} ms, ${show(megabytes)} MB`;
  return `${cost(small)}; ${cost(large)}: ${(large.ms / small.ms).toFixed(1)}× the time`;
}

/** Start-up, size and growth. */
export function measureScale() {
  const [ours, theirs] = compare(21, ['coldOurs'], ['coldRRule']);
  const { ms, heaps } = job('iterate', 1e7);
  printTable(
    ['Measure', 'Result'],
    [
      [
        'Cold import and first validate; the same for rrule',
        `${show(ours.ms)} ms; ${show(theirs.ms)} ms: ${(ours.ms / theirs.ms).toFixed(1)}×`,
      ],
      ["A month's agenda over 10,000 flags; over 100,000", growth('agenda', [1e4, 1e5])],
      ['readTasks on 10,000 tasks; on 100,000', growth('readTasks', [1e4, 1e5])],
      ['The slowest of nine texts that are all mistakes, at 128 KiB; at 1 MiB', growth('mistakes', [2 ** 17, 2 ** 20])],
      [
        'Iterating 10 million occurrences',
        `${show(ms)} ms; heap ${show(heaps[0])} MB after 1 million, ${show(heaps.at(-1))} MB after 10`,
      ],
      ...BUNDLES.map(([entry, ...names]) => [
        `A browser bundle of ${names.join(' and ')} from ${entry}`,
        `${show(bundleSize('.', entry, ...names) / 1000)} kB`,
      ]),
    ],
  );
}
