import { expect, test } from 'vitest';
import { readTypedTime } from '../../../src/cli/flags/typed-time.js';

const NEW_YEARS_EVE = Date.UTC(2026, 11, 31, 23, 45, 10) / 1000;
const read = (text: string): string => readTypedTime('--start', text, () => NEW_YEARS_EVE);

test.each([
  ['today', '2026-12-31'],
  [' Tomorrow ', '2027-01-01'],
  ['yesterday', '2026-12-30'],
  ['now', '2026-12-31T23:45'],
  ['tomorrow 9:00', '2027-01-01T09:00'],
  ['today at 9pm', '2026-12-31T21:00'],
  ['明天９：３０', '2027-01-01T09:30'],
  ['2026/1/5', '2026-01-05'],
  ['2026-1-5', '2026-01-05'],
  ['2026.01.05', '2026-01-05'],
  ['2026年1月5日', '2026-01-05'],
  ['2026-01-05 9:00', '2026-01-05T09:00'],
  ['2026-01-05T9:00:30', '2026-01-05T09:00:30'],
  ['2026/1/5  12:15 AM', '2026-01-05T00:15'],
  ['2026/1/5 12pm', '2026-01-05T12:00'],
  ['2026/1/5 9:00 +08:00', '2026-01-05T09:00+08:00'],
  ['2026/1/5 9:00z', '2026-01-05T09:00Z'],
])('%j is %s', (typed, iso) => {
  expect(read(typed)).toBe(iso);
});

test.each(['20260105T090000Z', '2026-01-05 09:00', '2026-01-05T09:00+01:00[Europe/Paris]'])(
  '%s, which the library reads, stays as it is',
  (text) => {
    expect(read(text)).toBe(text);
  },
);

test.each([
  ['5/1/2026', 'Put the year first: 2026-01-05 or 2026-05-01.'],
  ['05.01.2026 9:00', 'Put the year first: 2026-01-05 or 2026-05-01.'],
  ['1-25-2026', 'Put the year first: 2026-01-25.'],
])('%s is refused, with the dates that it could be', (typed, advice) => {
  expect(() => read(typed)).toThrow(advice);
});

test.each([
  '',
  '26/1/5',
  '1/5',
  '31/31/2026',
  '2026/2/30',
  '2026/1-5',
  '2026/1/59:00',
  '2026/1/5 9',
  '2026/1/5 24:00',
  '2026/1/5 13pm',
  '2026/1/5 9:00 EST',
  'todays',
  'today+1',
  'next week',
])('%j is refused, with its flag and the forms that are read', (typed) => {
  expect(() => read(typed)).toThrow(
    /^--start is ".*", which is not a real date or time, or not in a form that is read here\. Write it like .* tomorrow\.$/,
  );
});
