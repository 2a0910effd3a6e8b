import { reactive } from '@vue/reactivity';
import { expect, test } from 'vitest';
import { agenda, expand, move, split } from '../../../src/index.js';
import { refusal } from '../../support/helpers.js';

const strings = (occurrences) => occurrences.map(String);

test('on gives a local day, however long it is, and takes a time for its day there', () => {
  const hourly = expand('FREQ=HOURLY', { start: '2027-03-01T00:00', zone: 'Europe/Berlin' });
  expect(['2027-03-27', '2027-03-28'].map((day) => hourly.on(day).length)).toEqual([24, 23]);
  const days = hourly.on(new Date('2027-03-04T23:30Z')).map((each) => each.toISODate());
  expect(days).toEqual(Array(24).fill('2027-03-05'));
  expect(hourly.on('2027-02-28')).toEqual([]);
  expect(refusal(() => hourly.on('2027-03-02', { limit: 5 })).code).toBe('too-many-occurrences');
});

test('on a series with no zone, on takes the date that is written', () => {
  const daily = expand('FREQ=DAILY', { start: '2027-03-01' });
  expect(strings(daily.on('2027-03-05T01:00+08:00'))).toEqual(['2027-03-05']);
});

test('a time within a second stands for that second', () => {
  const start = new Date('2027-03-01T09:00:00.750Z');
  const second = new Date('2027-03-02T09:00:00.750Z');
  const series = expand('FREQ=DAILY', { start });
  expect(series.includes(start)).toBe(true);
  expect(series.includes(start.getTime() - 751)).toBe(false);
  expect(strings([series.after(start, { inclusive: true }), series.before(start, { inclusive: true })])).toEqual(
    Array(2).fill('2027-03-01T09:00:00Z'),
  );
  expect(String(series.after(start))).toBe('2027-03-02T09:00:00Z');
  expect(split('FREQ=DAILY', second, { start })[1].start.value).toBe('2027-03-02T09:00:00Z');
  expect(move('FREQ=DAILY', second, '2027-03-02T10:00:00.5Z', { start }).start.value).toBe('2027-03-01T10:00:00Z');
});

test('an agenda entry says when its occurrence begins and ends for the viewer', () => {
  const pairs = [
    ['floating', expand('', { start: '2027-03-28T01:30', duration: 'PT2H' })],
    ['all day', expand('', { start: '2027-03-28' })],
    ['in Tokyo', expand('', { start: '2027-03-28T18:00', zone: 'Asia/Tokyo' })],
    ['in the gap', expand('', { start: '2027-03-28T02:30', duration: 'PT30M' })],
  ];
  const entries = reactive([...agenda(pairs, { zone: 'Europe/Berlin' })]);
  expect(entries.map(({ item, startsAt, endsAt }) => [item, startsAt.toJSON(), endsAt.toJSON()])).toEqual([
    ['all day', '2027-03-27T23:00:00.000Z', '2027-03-28T22:00:00.000Z'],
    ['floating', '2027-03-28T00:30:00.000Z', '2027-03-28T01:30:00.000Z'],
    ['in the gap', '2027-03-28T01:30:00.000Z', '2027-03-28T01:30:00.000Z'],
    ['in Tokyo', '2027-03-28T09:00:00.000Z', '2027-03-28T09:00:00.000Z'],
  ]);
  expect(JSON.stringify(entries[0])).toBe('{"item":"all day","occurrence":"2027-03-28"}');
});

test('an agenda has the last hour of a long floating occurrence, over which the clocks went back', () => {
  const fair = expand('', { start: '2027-10-27T12:00', duration: 'PT120H' });
  expect([...agenda([['fair', fair]], { from: '2027-11-01T11:30', zone: 'Europe/Berlin' })]).toHaveLength(1);
});
