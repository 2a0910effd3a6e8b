import { reactive, readonly } from '@vue/reactivity';
import { expect, test } from 'vitest';
import { agenda, expand } from '../../../src/index.js';
import { freezeDeeply, proxyDeeply } from '../../support/values.js';

test.each([freezeDeeply, proxyDeeply, reactive, readonly])('a series gives the same dates after %o', (wrap) => {
  const options = { start: '2026-03-28T09:00', zone: 'Europe/Vilnius', exDates: ['2026-03-29'] };
  const series = wrap(expand('FREQ=DAILY;COUNT=3', options));
  const expected = ['2026-03-28T09:00:00+02:00', '2026-03-30T09:00:00+03:00'];
  expect(series.all().map(String)).toEqual(expected);
  expect([...agenda([['item', series]])].map(({ occurrence }) => String(occurrence))).toEqual(expected);
});
