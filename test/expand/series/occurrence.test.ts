import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { effect, reactive, readonly } from '@vue/reactivity';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expand } from '../../../src/index.js';
import { dates, refusal } from '../../support/helpers.js';
import { copyDeeply, freezeDeeply, OWN_ZONE, proxyDeeply } from '../../support/values.js';

const ZONED = { start: '2026-03-28T09:00', zone: 'Europe/Lisbon', duration: 'P1D' };
const KINDS = {
  zoned: () => expand('', ZONED).at(0),
  utc: () => expand('', { start: '2026-03-28T09:00Z' }).at(0),
  offset: () => expand('', { start: '2026-03-28T09:00+05:45', duration: 'PT1H' }).at(0),
  floating: () => expand('', { start: '2026-03-28T09:00' }).at(0),
  allDay: () => expand('', { ...ZONED, start: '2026-03-28' }).at(0),
  provisional: () => expand('FREQ=DAILY;TT_SKIP=HOLIDAY', { start: '2031-03-28T09:00', zone: 'Asia/Shanghai' }).at(0),
  ownZone: () => expand(OWN_ZONE).at(0),
};

function everything(occurrence) {
  const { year, month, day, hour, weekday, allDay, zone, epochMilliseconds, provisional, end } = occurrence;
  const fields = [year, month, day, hour, weekday, allDay, zone, epochMilliseconds, provisional];
  const asStart = dates('FREQ=MONTHLY;INTERVAL=4', { start: occurrence }, 2);
  return [
    fields,
    String(occurrence),
    String(end),
    occurrence.toDateTime().toISO(),
    String(occurrence.toTemporal(Temporal)),
    asStart,
  ];
}

describe.each(Object.entries(KINDS))('an occurrence that is %s', (_, make) => {
  test('passes through structuredClone', () => {
    expect(structuredClone(make())).toEqual(make());
  });

  test('equals another of the same value', () => {
    deepStrictEqual(make(), make());
    notDeepStrictEqual(make(), expand('', { ...ZONED, zone: 'Europe/London' }).at(0));
  });

  test.each([freezeDeeply, proxyDeeply, reactive, readonly])('is the same after %o', (wrap) => {
    const expected = everything(make());
    expect(everything(wrap(make()))).toEqual(expected);
  });
});

test('a deep copy still knows its zone', () => {
  expect(everything(copyDeeply(KINDS.zoned()))).toEqual(everything(KINDS.zoned()));
  expect(inspect(copyDeeply(KINDS.utc()))).toBe('Occurrence(2026-03-28T09:00:00Z)');
});

test('freezing an occurrence leaves its zone working', () => {
  freezeDeeply(expand('', { start: '2026-01-01T09:00', zone: 'Europe/Tallinn' }).at(0));
  expect(dates('', { start: '2041-07-01T09:00', zone: 'Europe/Tallinn' })).toEqual(['2041-07-01T09:00:00+03:00']);
});

test('reading one occurrence does not make Vue run the readers of another again', () => {
  const [spring, autumn] = reactive(expand('FREQ=MONTHLY;INTERVAL=8', ZONED).take(2));
  let runs = 0;
  effect(() => [runs++, spring.end]);
  expect([String(autumn.end), runs]).toEqual(['2026-11-29T09:00:00+00:00', 1]);
});

test('occurrences compare by instant, and join to text as text', () => {
  const [tokyo, paris] = [
    expand('', { start: '2026-03-02T09:00', zone: 'Asia/Tokyo' }).at(0),
    expand('', { start: '2026-03-02T08:00', zone: 'Europe/Paris' }).at(0),
  ];
  expect([tokyo < paris, tokyo >= paris, paris - tokyo]).toEqual([true, false, 7 * 3_600_000]);
  expect(['' + tokyo, `${tokyo}`, [tokyo].join()]).toEqual(Array(3).fill('2026-03-02T09:00:00+09:00'));
});

test.each([
  ['zoned', 'ZonedDateTime', '2026-03-28T09:00:00+00:00[Europe/Lisbon]'],
  ['utc', 'ZonedDateTime', '2026-03-28T09:00:00+00:00[UTC]'],
  ['offset', 'ZonedDateTime', '2026-03-28T09:00:00+05:45[+05:45]'],
  ['ownZone', 'ZonedDateTime', '2026-03-31T09:00:00+01:00[+01:00]'],
  ['floating', 'PlainDateTime', '2026-03-28T09:00:00'],
  ['allDay', 'PlainDate', '2026-03-28'],
])('toTemporal of one that is %s gives a %s', (kind, type, text) => {
  const value = KINDS[kind]().toTemporal(Temporal);
  expect(value).toBeInstanceOf(Temporal[type]);
  expect(String(value)).toBe(text);
});

test.each([
  ['the second pass of a repeated hour', '2026-11-01T01:30-05:00', 'America/New_York'],
  ['local mean time', '1850-01-01T09:00', 'Europe/Paris'],
  ['a Windows zone', '2026-07-01T09:00', 'Tokyo Standard Time'],
  ['the first hour of the year 1', '0001-01-01T00:00', '+14:00'],
])('toTemporal keeps the instant and the hour in %s', (_, start, zone) => {
  const occurrence = expand('', { start, zone }).at(0);
  const { epochMilliseconds, hour } = occurrence.toTemporal(Temporal);
  expect([epochMilliseconds, hour]).toEqual([occurrence.epochMilliseconds, occurrence.hour]);
});

test('toTemporal uses the global Temporal, and says so if there is none', () => {
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.stubGlobal('Temporal', Temporal);
  expect(KINDS.allDay().toTemporal()).toBeInstanceOf(Temporal.PlainDate);
  vi.stubGlobal('Temporal', undefined);
  expect(refusal(() => KINDS.allDay().toTemporal()).message).toContain('polyfill');
  expect(refusal(() => KINDS.allDay().toTemporal({})).code).toBe('invalid-argument');
});
