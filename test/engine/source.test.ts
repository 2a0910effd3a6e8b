import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factsOf } from '../../src/expand/series/series-facts.js';
import { china, expand } from '../../src/index.js';
import { yearStart } from '../../src/time/civil.js';
import { asGiven, readings, sets } from '../support/arbitraries.js';

const sourceOf = (set, reading) =>
  factsOf(expand(asGiven(set), { ...reading, zone: set.zone, calendar: china })).source;

/** Each day of a range that has occurrences, counted from `origin`, with the number of them. */
function daysIn(source, from, to, origin = 0) {
  const runs = source.scan(from, to);
  return runs.days.map((day, index) => [day - origin, runs.timesAt(index).length]);
}

test('years with one signature have the same occurrences', () => {
  let repeats = 0;
  fc.assert(
    fc.property(sets({ subDaily: false }), readings, ({ set }, reading) => {
      const source = sourceOf(set, reading);
      const known = new Map();
      // These hold the year 2100, which is no leap year.
      for (let year = 2070; year < 2110; year++) {
        const signature = source.signature(year);
        if (signature === undefined) continue;
        const days = String(daysIn(source, yearStart(year), yearStart(year + 1), yearStart(year)));
        if (days && known.has(signature)) repeats++;
        expect(days).toBe(known.get(signature) ?? days);
        known.set(signature, days);
      }
    }),
  );
  expect(repeats).toBeGreaterThan(0);
});

test('a scan gives the same whatever was scanned before, and wherever its range is cut', () => {
  fc.assert(
    fc.property(sets({ subDaily: false }), readings, fc.nat(800), ({ set }, reading, days) => {
      const [whole, inParts] = [sourceOf(set, reading), sourceOf(set, reading)];
      const from = yearStart(Number.parseInt(set.start));
      const later = daysIn(inParts, from + days, from + 800);
      expect([...daysIn(inParts, from, from + days), ...later]).toEqual(daysIn(whole, from, from + 800));
    }),
  );
});
