import { expect, test } from 'vitest';
import examples from '../../../fixtures/rfc-examples.json';
import { dates } from '../../support/helpers.js';

// Worked examples of RFC 5545 and RFC 7529. A date without a year is in that of the last, and "end" ends the series.
test.each(examples)('from %s, %s', (start, rule, listed) => {
  const words = listed.split(' ');
  let year;
  const expected = words
    .filter((word) => word !== 'end')
    .map((word) => `${(year = word.length > 5 ? word.slice(0, 4) : year)}-${word.slice(-5)}T09:00:00`);
  const actual = dates(`DTSTART;TZID=America/New_York:${start}T090000\nRRULE:${rule}`, {}, words.length);
  expect(actual.map((text) => text.slice(0, 19))).toEqual(expected);
});
