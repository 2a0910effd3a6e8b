import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { china, expand, toRfc5545 } from '../../src/index.js';
import { expandTask, toTickTick } from '../../src/ticktick/index.js';
import { asGiven, readings, sets, shifts } from '../support/arbitraries.js';
import { expectSame, instants, refusal, unlessSearchLimit } from '../support/helpers.js';

const PAYDAY = 'RRULE:FREQ=MONTHLY;BYMONTHDAY=15';
const OPTIONS = { start: '2026-02-01T09:00', zone: 'UTC', roll: 'preceding' };
const DAYS = ['2026-02-13', '2026-03-13', '2026-04-15'];

test('ical.js reads the moved dates from what toRfc5545 writes', () => {
  const { lines, exact } = toRfc5545(`${PAYDAY};COUNT=3`, OPTIONS);
  const component = ICAL.Component.fromString(['BEGIN:VEVENT', ...lines, 'END:VEVENT'].join('\r\n'));
  const iterator = new ICAL.Event(component).iterator();
  const read = [];
  for (let time = iterator.next(); time; time = iterator.next()) read.push(String(time));
  expect([exact, read]).toEqual([true, DAYS.map((day) => `${day}T09:00:00Z`)]);
});

test('an endless moved series is cut off with a warning', () => {
  const { exact, diagnostics } = toRfc5545(PAYDAY, OPTIONS);
  expect([exact, diagnostics.map(({ code }) => code)]).toEqual([false, ['cut-off']]);
});

test('toRfc5545 writes the dates of any moved set', () => {
  fc.assert(
    fc.property(sets({ subDaily: false }), readings, shifts, ({ set, end }, reading, shift) => {
      const options = { ...reading, ...shift, zone: set.zone, calendar: china };
      const { lines } = unlessSearchLimit(
        () => toRfc5545(asGiven(set), { ...options, through: end }),
        'too-many-occurrences',
      );
      const before = (series) => instants(series.iterate({ to: end }));
      expectSame(before(expand(lines, { zone: set.zone })), before(expand(asGiven(set), options)));
    }),
  );
});

test('toTickTick lists the moved dates of a series that ends, or of one that through ends', () => {
  const daysOf = (task) =>
    expandTask(task)
      .all()
      .map((each) => String(each).slice(0, 10));
  const [whole, part] = [
    toTickTick(`${PAYDAY};COUNT=3`, OPTIONS),
    toTickTick(PAYDAY, { ...OPTIONS, through: '2026-04-30' }),
  ];
  expect([whole.exact, daysOf(whole)]).toEqual([true, DAYS]);
  expect([part.exact, daysOf(part)]).toEqual([false, DAYS]);
});

test.each([
  [PAYDAY, 'has no end'],
  [`${PAYDAY};BYHOUR=9,17;COUNT=4`, 'wrong from 2026-02-13T17:00:00Z'],
  [`${PAYDAY};COUNT=1001`, 'at most 1000'],
])('toTickTick refuses %s, and says why', (rule, reason) => {
  expect(refusal(() => toTickTick(rule, OPTIONS))).toMatchObject({
    code: 'cannot-convert',
    message: expect.stringContaining(reason),
  });
});

test.each([toRfc5545, toTickTick])('%o warns when it lists dates that rest on a forecast', (convert) => {
  const codes = (start) =>
    convert(`${PAYDAY};COUNT=3`, { ...OPTIONS, start, zone: 'Asia/Shanghai' }).diagnostics.map(({ code }) => code);
  expect([codes('2027-10-01'), codes('2027-11-01')]).toEqual([[], ['provisional-dates']]);
});
