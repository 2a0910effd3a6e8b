// One measurement that needs a process of its own: `node bench/job.js NAME [SIZE]` prints its figures as JSON.
import { performance } from 'node:perf_hooks';

const FLAGS = [
  'RRULE:FREQ=DAILY;INTERVAL=1;TT_SKIP=HOLIDAY,WEEKEND',
  'RRULE:FREQ=WEEKLY;INTERVAL=1;BYDAY=MO,WE,FR',
  'RRULE:FREQ=WEEKLY;INTERVAL=2',
  'RRULE:FREQ=MONTHLY;INTERVAL=1;BYMONTHDAY=-1;TT_WORKDAY=-1',
  'RRULE:FREQ=MONTHLY;INTERVAL=1;BYDAY=2TU',
  'RRULE:FREQ=DAILY;INTERVAL=3;COUNT=500',
  'LUNAR:FREQ=MONTHLY;INTERVAL=1;BYMONTHDAY=15',
  'ERULE:NAME=FORGETTINGCURVE;CYCLE=0',
];
const startOf = (index) => new Date(Date.UTC(2024, 0, 1 + (index % 701), 0, 15 * (index % 53)));

async function timed(action) {
  const start = performance.now();
  const figures = await action();
  return { ms: performance.now() - start, ...figures };
}

/** One reading of a generated calendar, after some of a small one. */
async function readCalendar(library, size, warmUps) {
  const { calendarFile, READERS, YEAR } = await import('./calendar-file.js');
  const [read, small, bytes] = [await READERS[library](YEAR), calendarFile(1000), calendarFile(size)];
  for (let round = 0; round < warmUps; round++) read(small);
  globalThis.gc();
  return timed(() => ({ found: read(bytes).length }));
}

const JOBS = {
  firstOurs: (size) => readCalendar('repeatflag', size, 0),
  firstNodeIcal: (size) => readCalendar('nodeIcal', size, 0),
  readIcs: (size) => readCalendar('repeatflag', size, 20),

  coldOurs: () => timed(async () => ({ valid: (await import('../dist/index.js')).validate(FLAGS[1]).valid })),
  coldRRule: () => timed(async () => ({ freq: (await import('rrule')).default.RRule.parseString(FLAGS[1]).freq })),

  async agenda(size) {
    const { agenda, expand } = await import('../dist/index.js');
    const run = (count) => {
      const entries = Array.from({ length: count }, (_, index) => [
        index,
        expand(FLAGS[index % FLAGS.length], { start: startOf(index), zone: 'Asia/Shanghai' }),
      ]);
      let [found, sum] = [0, 0];
      for (const { occurrence } of agenda(entries, { from: '2026-10-01', to: '2026-11-01', zone: 'Asia/Shanghai' }))
        [found, sum] = [found + 1, sum + occurrence.epochMilliseconds];
      return { found, sum };
    };
    // Warmed up, so that compiling does not flatter the ratio.
    for (let round = 0; round < 5; round++) run(2000);
    return timed(() => run(size));
  },

  async iterate(size) {
    const { expand } = await import('../dist/index.js');
    const heaps = [];
    let count = 0;
    return timed(() => {
      for (const occurrence of expand('FREQ=MINUTELY;INTERVAL=7', {
        start: '2026-01-01T00:00',
        zone: 'Europe/Berlin',
      })) {
        if (++count % (size / 10) !== 0) continue;
        globalThis.gc();
        heaps.push(process.memoryUsage().heapUsed / 1e6);
        if (count === size) return { heaps, last: occurrence };
      }
    });
  },

  async readTasks(size) {
    const { readTasks } = await import('../dist/ticktick.js');
    const { readFileSync } = await import('node:fs');
    const sample = readFileSync('fixtures/backup.csv', 'utf8');
    const rows = sample.indexOf('"工作"');
    const bytes = Buffer.from(sample.slice(0, rows) + sample.slice(rows).repeat(size / 10));
    return timed(() => ({ found: readTasks(bytes).tasks.length }));
  },

  async mistakes(size) {
    const { validate } = await import('../dist/index.js');
    const texts = [';', 'x=1;', '\n', '，', 'a\n', '\n ', '"', 'BYDAY=XX;', '\nRRULE:FREQ=X'].map(
      (unit) => `RRULE:${unit.repeat((size - 6) / unit.length)}`,
    );
    const times = [];
    for (const text of texts) times.push((await timed(() => validate(text))).ms);
    return { ms: Math.max(...times), times };
  },
};

/** Linux carries the parent's peak over into `maxRSS`, but not into `VmHWM`. */
async function peakKilobytes() {
  const { readFile } = await import('node:fs/promises');
  const status = await readFile('/proc/self/status', 'utf8').catch(() => '');
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const [name, size] = process.argv.slice(2);
const figures = await JOBS[name](Number(size));
console.log(JSON.stringify({ ...figures, megabytes: ((await peakKilobytes()) * 1024) / 1e6 }));
