import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { effect, reactive, readonly } from '@vue/reactivity';
import { describe, expect, test } from 'vitest';
import { expand } from '../../src/index.js';
import { dates } from '../support/helpers.js';
import { copyDeeply, freezeDeeply, OWN_ZONE, proxyDeeply } from '../support/values.js';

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
  return [fields, String(occurrence), String(end), occurrence.toDateTime().toISO(), asStart];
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
