import fc from 'fast-check';
import { expect, test } from 'vitest';
import { agenda, build, expand, overlaps } from '../../src/index.js';
import { daysAfter, ruleFields, sets } from '../support/arbitraries.js';
import { refusal } from '../support/helpers.js';

const once = (start, duration?, zone?) => expand('', { start: `2027-03-01${start}`, duration, zone });
const clashes = (a, b, options?) => Array.from(overlaps(a, b, options), (pair) => pair.join(' '));

test.each([
  ['one that ends as the other begins', once('T09:00', 'PT1H'), once('T10:00', 'PT1H'), false],
  ['one inside the other', once('T09:00', 'PT3H'), once('T10:00', 'PT1H'), true],
  ['a point at a start', once('T09:00'), once('T09:00', 'PT1H'), true],
  ['a point at an end', once('T10:00'), once('T09:00', 'PT1H'), false],
  ['two points', once('T09:00'), once('T09:00'), true],
  ['two points a second apart', once('T09:00:00'), once('T09:00:01'), false],
  ['a day and its last minute', once(''), once('T23:59'), true],
])('%s', (_, a, b, meets) => {
  expect([clashes(a, b).length, clashes(b, a).length]).toEqual([Number(meets), Number(meets)]);
});

test('zone places floating and all-day series', () => {
  const call = once('T01:00Z', 'PT1H');
  expect(clashes(once('T09:30'), call, { zone: 'Asia/Shanghai' })).toEqual([
    '2027-03-01T09:30:00 2027-03-01T01:00:00Z',
  ]);
  expect(clashes(once('T09:30'), call)).toEqual([]);
  expect([clashes(once(''), call).length, clashes(once(''), call, { zone: 'America/Denver' }).length]).toEqual([1, 0]);
});

test('the window takes a clash that reaches into it', () => {
  const [a, b] = [once('T09:00', 'PT3H'), once('T10:00', 'PT1H')];
  const windows = [{ from: '2027-03-01T10:59' }, { from: '2027-03-01T11:00' }, { to: '2027-03-01T10:00' }];
  expect(windows.map((window) => clashes(a, b, window).length)).toEqual([1, 0, 0]);
});

test('with no end to the window, it finds a late clash, shows that there is none, or refuses', () => {
  const daily = (time) => expand('FREQ=DAILY', { start: `2027-03-01T${time}`, duration: 'PT1H', zone: 'UTC' });
  expect(clashes(daily('09:00'), daily('10:00'))).toEqual([]);

  const seconds = (first) => expand('FREQ=SECONDLY;INTERVAL=2', { start: `2027-03-01T09:00:0${first}` });
  expect(clashes(seconds(0), expand('', { start: '8000-01-01T00:00' }))).toEqual([
    '8000-01-01T00:00:00 8000-01-01T00:00:00',
  ]);
  expect(refusal(() => clashes(seconds(0), seconds(1))).code).toBe('search-limit');
  expect(String(overlaps(seconds(0), seconds(2)).next().value[0])).toBe('2027-03-01T09:00:02');
});

test('a fine series that leaps to a far occurrence still meets it with those that began before it', () => {
  const hourly = expand('FREQ=HOURLY', { start: '2027-03-01T00:00', duration: 'PT150M' });
  const far = expand('', { start: '2031-01-01T12:00', duration: 'PT30M' });
  expect(Array.from(overlaps(hourly, far), ([own]) => own.hour)).toEqual([10, 11, 12]);
});

test('nor does it leap while a long occurrence of the other is under way', () => {
  const hourly = expand('FREQ=HOURLY', { start: '2027-03-01T00:00' });
  const long = expand('FREQ=YEARLY;COUNT=2', { start: '2027-03-01T00:00', duration: 'P10D' });
  expect(clashes(hourly, long)).toHaveLength(2 * 240);
});

test('in a gap, floating times are placed out of order, and still clash only where they meet', () => {
  // In Berlin, 02:40 is placed at 03:40, after the 03:10 that follows it.
  const floating = expand('RDATE:20270328T031000', { start: '2027-03-28T02:40' });
  const zone = 'Europe/Berlin';
  const at = (time, duration) => expand('', { start: `2027-03-28T${time}`, duration, zone });
  const met = (other) => Array.from(overlaps(floating, other, { zone }), ([own]) => own.minute);
  expect([at('03:00', 'PT11M'), at('03:11', 'PT29M'), at('03:30', 'PT11M')].map(met)).toEqual([[10], [], [40]]);
  expect(clashes(floating, at('03:00', 'PT1H'), { zone, to: '2027-03-28T03:40' })).toHaveLength(1);
});

test('it refuses to hold millions of occurrences that are all under way', () => {
  const endless = expand('FREQ=SECONDLY', { start: '2027-03-01T00:00', duration: 'P100D' });
  const later = expand('', { start: '2027-04-01T00:00' });
  expect(refusal(() => overlaps(endless, later).next()).code).toBe('search-limit');
});

test('it agrees with a comparison of every pair', () => {
  const others = fc.record({
    rule: fc.constantFrom('HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY').chain((freq) => ruleFields(freq)),
    time: fc.constantFrom('T00:00', 'T02:30', 'T03:00', 'T09:00'),
    duration: fc.constantFrom(undefined, 'PT20M', 'PT5H', 'P2D'),
    zone: fc.constantFrom(undefined, 'Asia/Tokyo'),
  });
  fc.assert(
    fc.property(
      sets({ extensions: false }),
      others,
      fc.boolean(),
      ({ set, days }, { rule, time, ...other }, floats) => {
        const day = set.start.slice(0, 10);
        const a = expand(build({ ...set, zone: floats ? undefined : set.zone }));
        const b = expand(build({ ...rule, ...other, start: day + time }));
        const window = { from: `${day}T02:45`, to: daysAfter(day, Math.min(days, 60)), zone: set.zone };
        fc.pre(a.count(day, window.to) * Math.max(b.count(day, window.to), 20) < 200_000);
        const [ofA, ofB] = [a, b].map((series) =>
          Array.from(agenda([[0, series]], window), ({ occurrence, startsAt, endsAt }) => ({
            occurrence,
            start: +startsAt,
            end: Math.max(+endsAt, +startsAt + 1),
          })),
        );
        const expected = ofA.flatMap((x) =>
          ofB.filter((y) => x.start < y.end && y.start < x.end).map((y) => `${x.occurrence} ${y.occurrence}`),
        );
        expect(clashes(a, b, window).sort()).toEqual(expected.sort());
      },
    ),
  );
});
