import assert from 'node:assert/strict';
import rrule from 'rrule';
import { RRule as RustRule } from 'rrule-rust';
import { RRuleTemporal } from 'rrule-temporal';
import { importEntry, OURS } from './builds.js';
import { LOADERS } from './libraries.js';
import { geometricMean, measure, printTable, show } from './measure.js';

const LIBRARIES = {};
for (const name of ['repeatflag', 'rrule', 'rrule-temporal', 'rrule-rust']) LIBRARIES[name] = await LOADERS[name]();

const STARTS = 336;
const [FROM, TO] = [new Date('2051-06-01T00:00Z'), new Date('2051-07-01T00:00Z')];

/** The same rule from each of 336 days of 2026, so that no call repeats the last. */
function texts(rule, zone) {
  return Array.from({ length: STARTS }, (_, index) => {
    const time = `2026${String((index % 12) + 1).padStart(2, '0')}${String(Math.floor(index / 12) + 1).padStart(2, '0')}T090000`;
    return `DTSTART${zone ? `;TZID=${zone}:${time}` : `:${time}Z`}\nRRULE:${rule}`;
  });
}

const ZONE = 'America/New_York';
const WORKLOADS = [
  ['30 daily, UTC', 'all', texts('FREQ=DAILY;COUNT=30')],
  ['30 daily, zoned', 'all', texts('FREQ=DAILY;COUNT=30', ZONE)],
  ['780 weekly, zoned', 'all', texts('FREQ=WEEKLY;BYDAY=MO,WE,FR;COUNT=780', ZONE)],
  ['240 last weekdays, zoned', 'all', texts('FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=240', ZONE)],
  // The libraries step differently across DST, so this one is in UTC.
  ['720 hourly, UTC', 'all', texts('FREQ=HOURLY;COUNT=720')],
  ['50 yearly, zoned', 'all', texts('FREQ=YEARLY;COUNT=50', ZONE)],
  ['A month, 25 years on', 'between', texts('FREQ=DAILY', ZONE), FROM, TO],
  ['The same with COUNT', 'between', texts('FREQ=DAILY;COUNT=20000', ZONE), FROM, TO],
  ['after, 25 years on', 'after', texts('FREQ=WEEKLY;BYDAY=MO,WE,FR', ZONE), FROM],
  ['before, 25 years on', 'before', texts('FREQ=WEEKLY;BYDAY=MO,WE,FR', ZONE), FROM],
];

function callOf({ instant, ...library }, query, rules, bounds) {
  const ask = library[query];
  return (index) => {
    const found = ask(rules[index % STARTS], ...bounds);
    let sum = 0;
    for (const item of found) sum += instant(item);
    return sum;
  };
}

/** Each workload as its name, and a call that runs it on a build of ours. */
export async function expandingCalls(build) {
  const library = await LOADERS.repeatflag(build);
  return WORKLOADS.map(([name, query, rules, ...bounds]) => [name, callOf(library, query, rules, bounds)]);
}

function checkAgreement(name, query, rules, bounds) {
  for (const text of [rules[0], rules[173]]) {
    const [ours, ...others] = Object.values(LIBRARIES).map((library) =>
      library[query](text, ...bounds).map(library.instant),
    );
    assert.ok(ours.length > 0);
    others.forEach((theirs, index) =>
      assert.deepEqual(theirs, ours, `${Object.keys(LIBRARIES)[index + 1]} disagrees on ${name}`),
    );
  }
}

/** For each workload, the microseconds of each named library, timed in turns. */
function timeExpansion(names) {
  return WORKLOADS.map(([, query, rules, ...bounds]) => {
    const times = measure(names.map((name) => callOf(LIBRARIES[name], query, rules, bounds)));
    return Object.fromEntries(names.map((name, index) => [name, times[index]]));
  });
}

function printExpansion(results) {
  const names = Object.keys(results[0]);
  const ratios = results.map(({ repeatflag, ...peers }) => Math.min(...Object.values(peers)) / repeatflag);
  const rows = results.map((times, index) => [
    WORKLOADS[index][0],
    ...Object.values(times).map(show),
    `${ratios[index].toFixed(1)}×`,
  ]);
  const mean = geometricMean(ratios);
  printTable(
    ['Workload (µs)', ...names, 'Fastest peer ÷ ours'],
    [...rows, ['Geometric mean', ...names.map(() => ''), `${mean.toFixed(1)}×`]],
  );
}

const FLAGS = Array.from({ length: STARTS }, (_, index) => `RRULE:FREQ=WEEKLY;INTERVAL=${index + 1};BYDAY=MO,WE,FR`);

/** A call that validates a flag with a build of ours. */
export async function validating(build) {
  const { validate } = await importEntry(build, 'index');
  return (index) => Number(validate(FLAGS[index % STARTS]).valid);
}

async function compareValidation() {
  const dated = FLAGS.map((flag) => `DTSTART:20260105T090000Z\n${flag}`);
  const times = measure([
    await validating(OURS),
    (index) => rrule.RRule.parseString(FLAGS[index % STARTS]).interval,
    (index) => new RRuleTemporal({ rruleString: dated[index % STARTS] }).options().interval,
    (index) => RustRule.fromString(FLAGS[index % STARTS]).interval,
  ]);
  printTable(
    ['Workload (µs)', ...Object.keys(LIBRARIES), 'Ours ÷ rrule'],
    [['Validate a flag', ...times.map(show), `${(times[0] / times[1]).toFixed(1)}×`]],
  );
}

/** Ours beside the three peers. */
export async function comparePeers() {
  for (const [name, query, rules, ...bounds] of WORKLOADS) checkAgreement(name, query, rules, bounds);
  const results = timeExpansion(Object.keys(LIBRARIES).filter((name) => name !== 'rrule'));
  await compareValidation();
  // rrule goes last and alone, since its zoned calls slow whichever library runs next. QUICK=1 skips those minutes.
  const classic = process.env.QUICK ? [] : timeExpansion(['rrule']);
  printExpansion(results.map((times, index) => ({ ...times, ...classic[index] })));
}
