import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import * as esmIndex from '../../dist/index.js';
import * as esmTickTick from '../../dist/ticktick.js';
import { OWN_ZONE } from '../support/values.js';

const require = createRequire(import.meta.url);
const esm = { ...esmIndex, ...esmTickTick };
const cjs = { ...require('repeatflag'), ...require('repeatflag/ticktick') };

describe.each([
  ['ESM', esm, cjs],
  ['CJS', cjs, esm],
])('the %s build, given the other one’s values', (_, own, other) => {
  test('knows its errors, series and occurrences', () => {
    expect(own.expand).not.toBe(other.expand);
    expect(() => other.parse('FREQ=NEVER')).toThrow(own.RepeatFlagError);
    const series = other.expand('', { start: '2026-01-01' });
    expect([series instanceof own.Series, series.at(0) instanceof own.Occurrence]).toEqual([true, true]);
  });

  test('takes nothing else for one of them', () => {
    class Special extends own.RepeatFlagError {}
    const finding = [{ code: 'syntax-error', message: '', start: 0, end: 0 }];
    expect([null, 'text', new Error(), {}].some((value) => value instanceof own.RepeatFlagError)).toBe(false);
    expect([new Special(finding), new other.RepeatFlagError(finding)].map((each) => each instanceof Special)).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    ['china', 'RRULE:FREQ=DAILY;TT_SKIP=HOLIDAY,WEEKEND', 'Asia/Shanghai'],
    ['china', 'RRULE:FREQ=DAILY;TT_SKIP=HOLIDAY,WEEKEND', 'Europe/Paris'],
    ['weekendsOnly', 'RRULE:FREQ=MONTHLY;BYMONTHDAY=1;TT_WORKDAY=1', 'Europe/Paris'],
  ])('converts with %s as with its own: %s in %s', (name, rule, zone) => {
    for (const convert of [own.toTickTick, own.toRfc5545]) {
      const under = (build) => convert(rule, { start: '2026-01-05', zone, calendar: build[name] });
      expect(under(other)).toEqual(under(own));
    }
  });

  test('knows that the make-up days of china end', () => {
    const rule = 'RRULE:FREQ=WEEKLY;BYDAY=SU;TT_SKIP=HOLIDAY,WEEKEND';
    for (const calendar of [other.china, own.defineCalendar({ base: other.china })])
      expect(own.expand(rule, { start: '2028-01-01', calendar }).take(1)).toEqual([]);
  });

  test('shows a series in an agenda as that series shows itself', () => {
    const starts = ['2026-03-30T09:00Z', '2026-03-30T09:00', '2026-03-30', '2026-03-30T09:00[Asia/Tokyo]'];
    const all = starts.map((start) => other.expand('FREQ=DAILY', { start, duration: 'P1D', exDates: ['2026-03-31'] }));
    const show = (each) => [String(each), String(each.end), each.toDateTime().toISO()];
    for (const series of [...all, other.expand(OWN_ZONE)]) {
      const entries = [...own.agenda([['item', series]], { to: '2026-04-03' })];
      expect(entries.map(({ occurrence }) => show(occurrence))).toEqual(
        [...series.iterate({ to: '2026-04-03T00:00Z' })].map(show),
      );
    }
  });

  test('tells onError of a series that fails', () => {
    const calendar = { weekend: [], year: () => null };
    const series = other.expand('FREQ=DAILY;TT_SKIP=HOLIDAY', { start: '2026-01-01', calendar });
    const codes = [];
    expect([...own.agenda([['item', series]], { onError: ({ code }) => codes.push(code) })]).toEqual([]);
    expect(codes).toEqual(['invalid-calendar']);
  });

  test('keeps the zone that an occurrence’s own text defined', () => {
    const start = other.expand(OWN_ZONE).at(0);
    const { lines } = own.toRfc5545('FREQ=DAILY', { start });
    expect(String(own.expand(lines).at(1))).toBe('2026-04-01T09:00:00+02:00');
  });
});
