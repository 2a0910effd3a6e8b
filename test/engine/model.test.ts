import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { fieldsWithRole } from '../../grammar/parts.js';
import { build, china, expand, format, split } from '../../src/index.js';
import { asGiven, daysAfter, readings, sets, shifts } from '../support/arbitraries.js';
import { expectSame, instants, spans, unlessSearchLimit } from '../support/helpers.js';
import { naiveEnds, naiveInstants, naiveMove } from '../support/naive-model.js';

const fractions = fc.tuple(fc.nat(1000), fc.nat(1000), fc.constantFrom(0, 0, -1000, 500, 3_600_000));

function expectAnswers(fresh, { set, list, end }, [a, b, nudge]) {
  const endOf = naiveEnds(set);
  const withEnds = (starts) => starts.flatMap((start) => [start, endOf(start)]);
  expectSame(spans(fresh().iterate({ to: end })), withEnds(list));
  expectSame(instants(fresh().iterate({ to: end, reverse: true })), list.toReversed());
  expect(fresh().count(undefined, end)).toBe(list.length);
  if (list.length < 3) return;

  const [i, j] = [a, b].map((n) => Math.floor((n / 1001) * (list.length - 2))).sort((x, y) => x - y);
  const [from, to] = [Math.min(list[i] + nudge, list.at(-2)), list[j + 1]];
  const window = list.filter((instant) => instant >= from && instant < to);
  expectSame(spans(fresh().between(from, to)), withEnds(window));
  expectSame(instants(fresh().take(j + 1)), list.slice(0, j + 1));
  expect(fresh().count(from, to)).toBe(window.length);
  expect(fresh().at(j)?.epochMilliseconds).toBe(list[j]);
  expect(fresh().includes(from)).toBe(list.includes(Math.floor(from / 1000) * 1000));
  expect(fresh().after(from)?.epochMilliseconds).toBe(list.find((instant) => instant > from));
  expect(fresh().before(from, { inclusive: true })?.epochMilliseconds).toBe(
    list.findLast((instant) => instant <= from),
  );
}

test('the generated rules have every part that picks or drops dates', () => {
  const rules = fc.sample(sets(), 200).flatMap(({ set }) => set.rules);
  const missing = fieldsWithRole('days', 'spans', 'times', 'filter').filter(
    (field) => !rules.some((rule) => rule[field]),
  );
  expect(missing).toEqual([]);
});

test('every query equals the same question asked of the naive list', () => {
  fc.assert(
    fc.property(sets(), readings, fractions, ({ set, end }, reading, picks) => {
      const list = naiveInstants(set, end, reading);
      const recurrence = asGiven(set);
      const fresh = () => expand(recurrence, { ...reading, zone: set.zone, calendar: china });
      expectSame(
        instants(expand(build(set), { ...reading, zone: set.zone, calendar: china }).iterate({ to: end })),
        list,
      );
      expectAnswers(fresh, { set, list, end }, picks);
    }),
  );
});

test('so does every query of a series that is moved to workdays', () => {
  fc.assert(
    fc.property(sets(), readings, shifts, fractions, ({ set, end: modelled }, reading, shift, picks) => {
      const fresh = () => expand(asGiven(set), { ...reading, ...shift, zone: set.zone, calendar: china });
      // The model knows nothing of later dates, and those land from this day on.
      const end = new Date(naiveMove(Date.parse(daysAfter(modelled, -1)), shift)).toISOString().slice(0, 10);
      const limit = DateTime.fromISO(end, { zone: set.zone ?? 'UTC' }).toMillis();
      const list = naiveInstants(set, modelled, reading, shift).filter((instant) => instant < limit);
      expectAnswers(fresh, { set, list, end: limit }, picks);
    }),
  );
});

test('the halves of a split give the starts and ends of the whole', () => {
  fc.assert(
    fc.property(sets(), readings, fractions, ({ set, end }, reading, [a, , nudge]) => {
      const options = { dialect: reading.dialect, zone: set.zone, calendar: china };
      const whole = [...expand(asGiven(set), { ...options, ...reading }).iterate({ to: end })];
      const cut = (whole[a % whole.length]?.epochMilliseconds ?? Date.parse(end)) + nudge;
      const halves = unlessSearchLimit(() => split(asGiven(set), cut, { ...options, ...reading }));
      const [earlier, later] = halves.map((half) =>
        spans(expand(format(half), { ...options, profile: 'lenient' }).iterate({ to: end })),
      );
      const second = Math.floor(cut / 1000) * 1000;
      expectSame(earlier, spans(whole.filter((each) => each.epochMilliseconds < second)));
      expectSame(later, spans(whole.filter((each) => each.epochMilliseconds >= second)));
    }),
  );
});

test('counting by kinds of year equals listing, over centuries', () => {
  fc.assert(
    fc.property(sets({ subDaily: false, extensions: false }), readings, ({ set }, reading) => {
      const series = expand(asGiven(set), { ...reading, zone: set.zone });
      const firsts = Array.from({ length: 130 }, (_, index) => `${2000 + index}-01-01`);
      // Windows of under a year never use the memo of years.
      const byHalves = firsts.map((first, index) => {
        const middle = `${first.slice(0, 4)}-07-01`;
        return series.count(first, middle) + series.count(middle, firsts[index + 1] ?? '2130-01-01');
      });
      expect(expand(asGiven(set), { ...reading, zone: set.zone }).count('2000-01-01', '2130-01-01')).toBe(
        byHalves.reduce((a, b) => a + b),
      );
    }),
  );
});
