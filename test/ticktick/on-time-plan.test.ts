import fc from 'fast-check';
import { expect, test } from 'vitest';
import { china } from '../../src/index.js';
import { completeTask, expandTask, toIcs } from '../../src/ticktick/index.js';
import { anyFlags, someDate } from '../support/flags.js';
import { expectSame, instants, refusal, unlessSearchLimit } from '../support/helpers.js';

const task = (repeatFlag, date) => ({ repeatFlag, startDate: `${date}T09:00:00Z`, timeZone: 'UTC', repeatFrom: 1 });
const options = { calendar: china };

function completeOnTime(first, count) {
  const times = [];
  for (let current = first; current && times.push(Date.parse(current.startDate)) < count;) {
    current = completeTask(current, { ...options, at: current.startDate });
  }
  return times;
}

test('a weekly task that starts on a skipped day never ends', () => {
  const saturday = task('RRULE:FREQ=WEEKLY;TT_SKIP=WEEKEND', '2026-06-13');
  const series = expandTask(saturday);
  expect(series.take(3).map(({ day }) => day)).toEqual([13, 22, 29]);
  expect([series.count(), refusal(() => series.all()).code]).toEqual([Infinity, 'endless-series']);
  expect(toIcs([saturday]).diagnostics.map(({ code }) => code)).toContain('cut-off');
  expect(expandTask(task('FREQ=YEARLY;BYMONTH=4;BYYEARDAY=1;TT_SKIP=WEEKEND', '2026-06-13')).count()).toBe(1);
});

// A walk to the year 9000 would run into the search limit.
test.each([
  ['FREQ=DAILY', '2020-01-01', '9000-01-01'],
  ['FREQ=DAILY;TT_SKIP=WEEKEND', '2020-01-04', '9000-01-01'],
  ['FREQ=WEEKLY;BYDAY=MO,FR;TT_SKIP=WEEKEND', '2020-01-01', '9000-01-03'],
  ['FREQ=HOURLY', '2020-01-01', '9000-01-01'],
])('%s does not drift, so a far date takes no walk', (flag, date, expected) => {
  const far = expandTask(task(flag, date)).after('9000-01-01');
  expect([String(far).slice(0, 10), far.provisional]).toEqual([expected, true]);
});

test('a drifting task is not walked again from its start for each step back', () => {
  let asked = 0;
  const series = expandTask(task('FREQ=DAILY;INTERVAL=3;COUNT=4000;TT_SKIP=WEEKEND', '2020-01-01'));
  const { workspace } = series.findPlan().context;
  workspace.spend = () => asked++;
  const forward = instants(series);
  const forwardWork = asked;
  expectSame(instants(series.iterate({ reverse: true })), forward.toReversed());
  expect(forward).toHaveLength(4000);
  expect(asked - forwardWork).toBeLessThan(forwardWork * 3);
});

test.each([
  ['FREQ=MONTHLY', '2026-01-29'],
  ['FREQ=YEARLY', '2028-02-29'],
  ['LUNAR:FREQ=MONTHLY', '2026-03-18'],
  ['RSCALE=COPTIC;FREQ=MONTHLY', '2026-08-20'],
  ['RSCALE=GREGORIAN;SKIP=FORWARD;FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=31', '2026-12-31'],
  ['RSCALE=GREGORIAN;SKIP=BACKWARD;FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=-31', '2026-12-01'],
  ['RSCALE=GREGORIAN;SKIP=FORWARD;FREQ=YEARLY;INTERVAL=2;BYYEARDAY=366', '2028-12-31'],
  ['FREQ=MONTHLY;BYDAY=1SA;TT_SKIP=WEEKEND', '2026-01-03'],
  ['FREQ=WEEKLY;TT_SKIP=HOLIDAY', '2026-09-24'],
])('%s from %s drifts as completing it does', (flag, date) => {
  const first = task(flag, date);
  expect(instants(expandTask(first, options).take(8))).toEqual(completeOnTime(first, 8));
});

test('for any flag, the series has the dates of completing on time, in either direction', () => {
  fc.assert(
    fc.property(anyFlags, someDate, (flag, date) => {
      const first = task(flag, date);
      const expected = unlessSearchLimit(() => completeOnTime(first, 40));
      const to = expected.at(-1) + 1;
      expectSame(instants(expandTask(first, options).iterate({ to })), expected);
      expectSame(instants(expandTask(first, options).iterate({ to, reverse: true })), expected.toReversed());
    }),
  );
});
