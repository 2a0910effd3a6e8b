import { expect, test } from 'vitest';
import { expand } from '../../../src/index.js';

const series = (rule, ...lines) => ['DTSTART;TZID=Europe/Berlin:20270301T090000', `RRULE:${rule}`, ...lines].join('\n');
const berlin = (time) => `EXDATE;TZID=Europe/Berlin:2027${time}00`;

/** The text of each EXDATE that is warned of, and the occurrence that its warning names. */
function missed(text, options?) {
  const warnings = expand(text, options).diagnostics.filter(({ code }) => code === 'no-such-occurrence');
  return warnings.map(({ start, end, message }) => `${text.slice(start, end)} ${/ at (\S+)\.$/.exec(message)![1]}`);
}

test.each(['rfc5545', 'ticktick'])('in %s, an EXDATE at the wrong time is told the right one', (dialect) => {
  const text = series('FREQ=DAILY', 'EXDATE:20270301T080000Z,20270302T090000Z,20270303T080000Z');
  expect(missed(text, { dialect })).toEqual(['20270302T090000Z 2027-03-02T09:00:00+01:00']);
});

test("it names the nearest of its day's occurrences", () => {
  expect(missed(series('FREQ=DAILY;BYHOUR=9,17', berlin('0302T1600'), berlin('0303T1000')))).toEqual([
    '20270302T160000 2027-03-02T17:00:00+01:00',
    '20270303T100000 2027-03-03T09:00:00+01:00',
  ]);
});

test.each([
  ['removes one of its day', series('FREQ=DAILY;BYHOUR=9,17', berlin('0302T0900'))],
  ['is on a day with none', series('FREQ=WEEKLY', berlin('0302T1000'))],
  ['is on a day that another clears', series('FREQ=DAILY', berlin('0302T1000'), berlin('0302T0900'))],
  ['removes an RDATE', series('FREQ=DAILY', 'RDATE:20270302T120000Z', 'EXDATE:20270302T120000Z')],
  ['is a date', series('FREQ=DAILY', 'EXDATE;VALUE=DATE:20270302')],
])('an EXDATE that %s gets no such warning', (_, text) => {
  for (const dialect of ['rfc5545', 'ticktick']) expect(missed(text, { dialect })).toEqual([]);
});

test('under a roll, it is held to the final dates', () => {
  const text = (time) => series('FREQ=WEEKLY;BYDAY=SA;BYHOUR=9,17', berlin(time));
  expect(missed(text('0308T0900'), { roll: 'following' })).toEqual([]);
  expect(missed(text('0308T1000'), { roll: 'following' })).toEqual(['20270308T100000 2027-03-08T09:00:00+01:00']);
});
