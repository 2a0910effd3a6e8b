import { performance } from 'node:perf_hooks';

const ROUNDS = 15;
const ROUND_MS = Number(process.env.ROUND_MS ?? 25);
const WARM_UP_MS = 1000;

/** Keeps results alive, so that no call can be optimised away. */
export const sink = { total: 0 };

/** The middle value. */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The mean that suits ratios. */
export function geometricMean(ratios) {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

function timeCalls(call, from, count) {
  const start = performance.now();
  for (let index = from; index < from + count; index++) sink.total += call(index);
  return performance.now() - start;
}

/** Without this, a process's first workload can be timed before it is optimised, and reads up to five times too slow. */
function warmUp(call) {
  const start = performance.now();
  for (let index = 0; performance.now() - start < WARM_UP_MS; index++) sink.total += call(index);
}

/** The median microseconds of each call. Their rounds take turns, so that a slow moment falls on all alike. */
export function measure(calls) {
  const runs = calls.map((call) => {
    warmUp(call);
    let size = 1;
    while (timeCalls(call, 0, size) < ROUND_MS * 4) size *= 2;
    return { call, size: Math.ceil(size / 4), times: [] };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { call, size, times } of runs) times.push((timeCalls(call, round * size, size) * 1000) / size);
  }
  return runs.map(({ times }) => median(times));
}

/** A number to three significant digits. */
export function show(value) {
  return Number(value.toPrecision(3)).toLocaleString('en-US');
}

/** Prints a Markdown table. */
export function printTable(headings, rows) {
  console.log(
    [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
    '\n',
  );
}
