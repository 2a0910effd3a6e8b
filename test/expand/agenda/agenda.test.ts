import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { agenda, build, expand } from '../../../src/index.js';
import { sets } from '../../support/arbitraries.js';
import { refusal } from '../../support/helpers.js';

const listed = (entries, options) =>
  Array.from(agenda(entries, options), ({ item, occurrence }) => `${item} ${occurrence}`);

test('an agenda takes what overlaps the window, and its zone places series that have none', () => {
  const entries = [
    ['floating', expand('FREQ=DAILY', { start: '2026-03-01T08:00' })],
    ['utc', expand('FREQ=DAILY', { start: '2026-03-01T00:30Z' })],
    ['all-day', expand('FREQ=DAILY', { start: '2026-03-01' })],
    ['trip', expand('', { start: '2026-02-20T12:00', duration: 'P11D' })],
    ['over', expand('', { start: '2026-03-02T06:00', duration: 'PT1H' })],
  ];
  expect(listed(entries, { from: '2026-03-02T07:00', to: '2026-03-03', zone: 'Asia/Shanghai' })).toEqual([
    'trip 2026-02-20T12:00:00',
    'all-day 2026-03-02',
    'floating 2026-03-02T08:00:00',
    'utc 2026-03-02T00:30:00Z',
  ]);
});

test('floating times stay in order across a gap in the zone that places them', () => {
  const series = expand('FREQ=MINUTELY', { start: '2026-03-08T01:00' });
  const times = listed([['', series]], { to: '2026-03-08T04:00', zone: 'America/New_York' }).map((text) =>
    text.slice(12, 17),
  );
  expect(times.slice(59, 64)).toEqual(['01:59', '02:00', '03:00', '02:01', '03:01']);
});

test('an agenda with no end is lazy', () => {
  const [first, second] = agenda(new Map([['a', expand('FREQ=SECONDLY', { start: 0 })]]));
  expect([first, second].map(({ occurrence }) => occurrence.epochMilliseconds)).toEqual([0, 1000]);
  expect(refusal(() => agenda([['a', 'FREQ=DAILY']])).code).toBe('invalid-argument');
});

test('an agenda equals the sorted lists of what overlaps its window, with ties in their order', () => {
  const zones = fc.constantFrom('UTC', 'America/New_York', 'Pacific/Auckland');
  const lists = fc.array(sets({ subDaily: false, extensions: false }), { maxLength: 8 });
  fc.assert(
    fc.property(lists, zones, fc.nat(24), (all, zone, hour) => {
      const [from, to] = [Date.UTC(2033, 2, 1, hour), Date.UTC(2033, 4, 1, hour)];
      const entries = all.map(({ set }, index) => [index, expand(build(set), { zone: set.zone })]);
      const placed = (time) =>
        time.zone ? time.epochMilliseconds : DateTime.fromISO(String(time), { zone }).toMillis();
      const expected = entries
        .flatMap(([item, series]) =>
          series.between('2033-02-15', '2033-05-05').map((occurrence) => {
            const dayEnd =
              occurrence.allDay &&
              DateTime.fromISO(String(occurrence), { zone: occurrence.zone ?? zone })
                .plus({ days: 1 })
                .startOf('day');
            const end = occurrence.end ? placed(occurrence.end) : Number(dayEnd);
            return { text: `${item} ${occurrence}`, start: placed(occurrence), end };
          }),
        )
        .filter(({ start, end }) => start < to && (start >= from || end > from))
        .sort((a, b) => a.start - b.start);
      expect(listed(entries, { from, to, zone })).toEqual(expected.map(({ text }) => text));
    }),
  );
});

test('a series that fails is named, or handed to onError while the others go on', () => {
  const stuck = () =>
    expand('FREQ=YEARLY;BYMONTH=10;BYMONTHDAY=1;TT_SKIP=HOLIDAY', { start: '2026-01-01', zone: 'Asia/Shanghai' });
  const fine = ['fine', expand('FREQ=DAILY;COUNT=2', { start: '2026-01-01' })];
  expect(refusal(() => listed([fine, [{ title: 'Parade' }, stuck()]]))).toMatchObject({
    code: 'search-limit',
    message: expect.stringMatching(/^Entry 2 \("Parade"\): /),
  });
  expect(refusal(() => listed([[7, stuck()]])).message).toMatch(/^Entry 1: /);
  const failed = [];
  const onError = ({ code }, item) => failed.push([item, code]);
  expect(listed([['stuck', stuck()], fine], { onError })).toEqual(['fine 2026-01-01', 'fine 2026-01-02']);
  expect(failed).toEqual([['stuck', 'search-limit']]);
  expect(refusal(() => agenda([], { onError: true })).code).toBe('invalid-argument');
});

test("an agenda's window holds its first instant and not its last, whatever the zone of a floating series", () => {
  const hourly = [['', expand('FREQ=HOURLY', { start: '2026-01-01T00:00' })]];
  for (const zone of ['America/New_York', 'Asia/Tokyo', 'Europe/Berlin']) {
    for (const day of ['2026-03-08', '2026-03-09', '2026-11-01', '2026-10-25']) {
      const times = listed(hourly, { from: `${day}T05:00`, to: `${day}T07:00`, zone });
      expect(times).toEqual([` ${day}T05:00:00`, ` ${day}T06:00:00`]);
    }
  }
  const allDay = [['', expand('FREQ=DAILY', { start: '2026-01-01' })]];
  expect(listed(allDay, { from: '2026-03-01T12:00', to: '2026-03-01T12:00' })).toEqual([]);
});

test('an agenda reaches back for a long period, and for a day that DST made longer', () => {
  const entries = [
    ['period', expand(['DTSTART:20260101T000000Z', 'RDATE;VALUE=PERIOD:20261001T000000Z/P60D'])],
    ['25 hours', expand('', { start: '2026-10-24T12:00', zone: 'Europe/Berlin', duration: 'P1D' })],
  ];
  expect(listed(entries, { from: '2026-10-25T10:30Z', to: '2026-10-26' })).toEqual([
    'period 2026-10-01T00:00:00Z',
    '25 hours 2026-10-24T12:00:00+02:00',
  ]);
});

test('a dense floating series keeps its place among others, east and west of UTC', () => {
  for (const zone of ['Asia/Tokyo', 'America/New_York']) {
    const entries = [
      ['floating', expand('FREQ=HOURLY;COUNT=100', { start: '2026-01-01T00:00' })],
      ['zoned', expand('FREQ=HOURLY;COUNT=100', { start: '2026-01-01T00:30', zone })],
    ];
    const items = Array.from(agenda(entries, { zone }), ({ item }) => item);
    expect(items).toEqual(Array.from({ length: 100 }, () => ['floating', 'zoned']).flat());
  }
});

test.each([[undefined], [7], [[['a']]], [[['a', {}]]]])('%j is no list of entries', (entries) => {
  expect(refusal(() => agenda(entries)).code).toBe('invalid-argument');
});
