import { importEntry, OURS } from './builds.js';
import { measure, printTable, show } from './measure.js';

const STARTS = Array.from({ length: 336 }, (_, index) =>
  new Date(Date.UTC(2008, 0, 1 + index, 9)).toISOString().slice(0, 16),
);

function sum(occurrences) {
  let total = 0;
  for (const { epochMilliseconds } of occurrences) total += epochMilliseconds;
  return total;
}

const FLAGS = STARTS.map((_, index) => `RRULE:FREQ=WEEKLY;INTERVAL=${index + 1};BYDAY=MO,WE,FR`);

const taskOf = (repeatFlag, repeatFrom, index) => {
  const startDate = STARTS[index % STARTS.length].replace('2008', '2020');
  return { repeatFlag, repeatFrom, startDate, timeZone: 'Asia/Shanghai' };
};

/** Each workload as its name, its call and its counterpart's call, on a build. */
export async function ownPairs(build) {
  const { agenda, edit, expand, parse } = await importEntry(build, 'index');
  const { describe } = await importEntry(build, 'text');
  const { expandTask } = await importEntry(build, 'ticktick');
  const series = (flag, index, zone, { roll, workdayOffset } = {}) =>
    expand(flag, { start: STARTS[index % STARTS.length], zone, roll, workdayOffset });
  const taking = (flag, count, shift) => (index) => sum(series(flag, index, 'Asia/Shanghai', shift).take(count));
  const window = (flag, year) => {
    const [from, to] = [`${year}-01-10`, `${year}-02-10`];
    return (index) => sum(series(flag, index, 'America/New_York').between(from, to));
  };

  const parsing = (index) => parse(FLAGS[index % FLAGS.length]).rules.length;

  const weekOfTasks = (flag, repeatFrom) => () => {
    const entries = Array.from({ length: 1000 }, (_, index) => [index, expandTask(taskOf(flag, repeatFrom, index))]);
    return [...agenda(entries, { from: '2027-03-01', to: '2027-03-08' })].length;
  };
  const walking = (reverse) => (index) =>
    sum(expandTask(taskOf('FREQ=DAILY;INTERVAL=3;COUNT=4000;TT_SKIP=WEEKEND', 1, index)).iterate({ reverse }));

  return [
    ['A daily month 100 years on; at the start', window('FREQ=DAILY', 2109), window('FREQ=DAILY', 2009)],
    [
      'A month of last Fridays 100 years on; at the start',
      window('FREQ=MONTHLY;BYDAY=-1FR', 2109),
      window('FREQ=MONTHLY;BYDAY=-1FR', 2009),
    ],
    [
      '250 workdays; 250 weekdays',
      taking('FREQ=DAILY;TT_SKIP=HOLIDAY,WEEKEND', 250),
      taking('FREQ=DAILY;BYDAY=MO,TU,WE,TH,FR', 250),
    ],
    [
      '120 last workdays; 120 last days',
      taking('FREQ=MONTHLY;BYMONTHDAY=-1;TT_WORKDAY=-1', 120),
      taking('FREQ=MONTHLY;BYMONTHDAY=-1', 120),
    ],
    [
      '120 paydays, rolled to the workday before; unmoved',
      taking('FREQ=MONTHLY;BYMONTHDAY=15', 120, { roll: 'preceding' }),
      taking('FREQ=MONTHLY;BYMONTHDAY=15', 120),
    ],
    [
      '250 daily dates, moved by 3 workdays; unmoved',
      taking('FREQ=DAILY', 250, { workdayOffset: 3 }),
      taking('FREQ=DAILY', 250),
    ],
    [
      '120 lunar months; 120 months',
      taking('LUNAR:FREQ=MONTHLY;BYMONTHDAY=15', 120),
      taking('RRULE:FREQ=MONTHLY;BYMONTHDAY=15', 120),
    ],
    [
      '50 lunar years; 50 years',
      taking('LUNAR:FREQ=YEARLY;BYMONTH=8;BYMONTHDAY=15', 50),
      taking('RRULE:FREQ=YEARLY;BYMONTH=8;BYMONTHDAY=15', 50),
    ],
    ['edit; parse', (index) => edit(FLAGS[index % FLAGS.length], { count: 5 }).rules.length, parsing],
    ['describe; parse', (index) => describe(FLAGS[index % FLAGS.length]).length, parsing],
    [
      'A week of 1,000 daily tasks from 2020, under repeatFrom 1; under 2',
      weekOfTasks('FREQ=DAILY', 1),
      weekOfTasks('FREQ=DAILY', 2),
    ],
    [
      'A week of 1,000 tasks that drift, under repeatFrom 1; under 2',
      weekOfTasks('FREQ=DAILY;INTERVAL=3;TT_SKIP=WEEKEND', 1),
      weekOfTasks('FREQ=DAILY;INTERVAL=3;TT_SKIP=WEEKEND', 2),
    ],
    ['4,000 dates of a task that drifts, in reverse; forward', walking(true), walking(false)],
  ];
}

/** What distance, holidays, moving to workdays, the lunar calendar, editing, words and repeating from completion cost us. */
export async function compareOwn() {
  const rows = (await ownPairs(OURS)).map(([name, ...calls]) => {
    const [first, second] = measure(calls);
    return [name, show(first), show(second), `${(first / second).toFixed(1)}×`];
  });
  printTable(['Workload; its counterpart', 'µs', 'Counterpart µs', 'Ratio'], rows);
}
