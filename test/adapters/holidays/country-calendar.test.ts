import Holidays from 'date-holidays';
import { expect, test } from 'vitest';
import { calendarOfCountry } from '../../../src/adapters/holidays/country-calendar.js';
import { countryCalendar } from '../../../src/adapters/holidays/index.js';
import { china } from '../../../src/index.js';
import { dates, refusal } from '../../support/helpers.js';

const holidays = (country, year, month, options?) =>
  countryCalendar(country, options)
    .year(year)
    .holidays.filter((date) => date.startsWith(`${year}-${month}`))
    .map((date) => Number(date.slice(8)));

test('a rule skips the public holidays of a country', () => {
  const calendar = countryCalendar('us');
  expect(dates('FREQ=DAILY;TT_SKIP=HOLIDAY,WEEKEND', { start: '2026-07-02', calendar }, 2)).toEqual([
    '2026-07-02',
    '2026-07-06',
  ]);
});

test('observances and part days are not holidays', () => {
  expect(holidays('US', 2026, '02')).toEqual([16]);
  expect(holidays('DE', 2026, '12')).toEqual([25, 26]);
  expect(holidays('IS', 2026, '12')).toEqual([25, 26]);
});

test('a holiday of several days gives each of them', () => {
  expect(holidays('RU', 2026, '01')).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
});

test('a holiday that begins in the evening is on the next day', () => {
  expect(holidays('IL', 2026, '09')).toEqual([12, 13, 21, 26]);
  expect(holidays('TR', 2026, '03')).toEqual([20, 21, 22]);
});

test('a substitute day is in its own year', () => {
  expect(holidays('US', 2021, '12')).toEqual([24, 25, 31]);
});

test('a country with a lunar New Year works', () => {
  expect(holidays('SG', 2026, '02')).toEqual([17, 18]);
});

test("years beyond date-holidays' own tables are provisional", () => {
  expect([2076, 2077].map((year) => countryCalendar('SA').year(year).provisional)).toEqual([false, true]);
});

test('a state adds its holidays', () => {
  expect(holidays('DE', 2026, '01', { state: 'by' })).toEqual([1, 6]);
});

test('the weekend comes from Intl or from the option', () => {
  expect(countryCalendar('SA').weekend).toEqual(['FR', 'SA']);
  expect(countryCalendar('SA', { weekend: ['FR'] }).weekend).toEqual(['FR']);
});

test('CN is our own calendar, and an unknown place is refused', () => {
  expect(countryCalendar('CN')).toBe(china);
  expect(refusal(() => countryCalendar('XX')).message).toContain('"XX" is not a country');
  expect(refusal(() => countryCalendar('US', { state: 'ZZ' })).message).toContain('"ZZ" is not a state of US');
});

test('a region adds its holidays to those of its state', () => {
  expect(holidays('DE', 2026, '08', { state: 'BY' })).not.toContain(8);
  expect(holidays('DE', 2026, '08', { state: 'by', region: 'a' })).toEqual([8, 15]);
});

test.each([
  ['DE', { state: 'BY', region: 'ZZ' }, '"ZZ" is not a region of DE-BY. Use A, KATH or EVANG.'],
  ['DE', { state: 'BE', region: 'A' }, '"A" is not a region of DE-BE. It has none.'],
  ['DE', { region: 'A' }, 'it needs the state option'],
  ['CN', { region: 'A' }, 'no states or regions'],
])('the region in %s %j is refused', (country, options, cause) => {
  expect(refusal(() => countryCalendar(country, options))).toMatchObject({
    code: 'invalid-calendar',
    message: expect.stringContaining(cause),
  });
});

test("Korea's New Year holiday begins on its eve", () => {
  expect(holidays('KR', 2026, '02')).toEqual([16, 17, 18]);
});

test("a date-holidays that has Korea's New Year late is refused for Korea alone", () => {
  class OldHolidays extends Holidays {
    override getHolidays(year) {
      const late = (row) => (/설날/.test(row.name) ? { ...row, date: row.date.replace('02-16', '02-17') } : row);
      return super.getHolidays(year).map(late);
    }
  }
  expect(refusal(() => calendarOfCountry(() => OldHolidays, 'KR', {}))).toMatchObject({
    code: 'missing-peer',
    message: expect.stringContaining('Install 3.39.2 or later'),
  });
  expect(calendarOfCountry(() => OldHolidays, 'US', {}).year(2026).holidays).toContain('2026-07-03');
});
