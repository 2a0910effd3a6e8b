import fc from 'fast-check';
import { expect, test } from 'vitest';
import { china, expand, split, toRfc5545 } from '../../src/index.js';
import { daysAfter } from '../support/arbitraries.js';
import { anyFlags, someDate } from '../support/flags.js';
import { expectSame, instants, spans, unlessSearchLimit } from '../support/helpers.js';

const dailyOrCoarser = anyFlags.map((flag) => flag.replace(/MINUTELY|HOURLY/, 'DAILY'));

// The naive model has no ERULE, SKIP or other calendar. For those, each way of asking is held to the plain list.
test('windows, counts, reverse, split and toRfc5545 agree with the list, for any flag', () => {
  fc.assert(
    fc.property(dailyOrCoarser, someDate, fc.nat(), (flag, date, pick) => {
      const options = { start: `${date}T02:30`, zone: 'America/New_York', calendar: china, duration: 'P1DT1H' };
      const to = daysAfter(date, 2500);
      const fresh = () => expand(flag, options);
      const list = instants(fresh().between(date, to));
      fc.pre(list.length > 0);
      const index = pick % list.length;
      expectSame(instants(fresh().iterate({ to, reverse: true })), list.toReversed());
      expectSame(instants(fresh().between(list[index], to)), list.slice(index));
      expect([fresh().count(undefined, to), fresh().at(index).epochMilliseconds]).toEqual([list.length, list[index]]);

      const again = (rule) => spans(expand(rule, { calendar: china, dialect: fresh().dialect }).iterate({ to }));
      const whole = spans(fresh().between(date, to));
      expectSame(split(flag, list[index], options).flatMap(again), whole);
      const { lines } = unlessSearchLimit(() => toRfc5545(flag, { ...options, through: to }), 'too-many-occurrences');
      expectSame(spans(expand(lines).iterate({ to })), whole);
    }),
  );
});
