import { expect, test } from 'vitest';
import { parse, validate } from '../../../src/index.js';
import { definition, observance } from '../../support/definitions.js';

const WINTER = observance('STANDARD', '19701101T020000', '-0400', '-0500');
const summer = (...more) => observance('DAYLIGHT', '19700308T020000', '-0500', '-0400', ...more);
const textWith = (...observances) => ['DTSTART;TZID=Ours:20270701T090000', ...definition('Ours', ...observances)];
const isUsable = (...observances) => validate(textWith(...observances), { profile: 'lenient' }).valid;

test.each([
  ['', true],
  [';BYMONTH=3;BYMONTHDAY=8', true],
  [';BYYEARDAY=67', true],
  [';BYMONTH=3;BYDAY=SU;BYSETPOS=2', true],
  [';BYWEEKNO=10;BYDAY=SU', true],
  [';BYMONTH=3;BYDAY=SU;BYMONTHDAY=8,9,10,11,12,13,14', true],
  [';BYMONTH=3;BYDAY=SU;BYMONTHDAY=8,9,10,11,12,13,14,15', false],
  [';BYMONTH=3;BYDAY=SU', false],
  [';BYMONTH=3;BYMONTHDAY=8,9', false],
  [';BYMONTHDAY=8', false],
  [';BYMONTH=3,4;BYDAY=2SU', false],
  [';BYMONTH=3;BYDAY=2SU;BYHOUR=2,3', false],
])('whether a zone can change by FREQ=YEARLY%s: %s', (parts, isOnceAYear) => {
  expect(isUsable(WINTER, summer(`RRULE:FREQ=YEARLY${parts}`))).toBe(isOnceAYear);
});

test.each(['DTSTART', 'TZOFFSETFROM', 'TZOFFSETTO'])('an observance needs its %s', (name) => {
  expect(
    isUsable(
      WINTER,
      summer().filter((line) => !line.startsWith(name)),
    ),
  ).toBe(false);
});

test.each([
  ['TZOFFSETTO:-0400', true],
  ['TZOFFSETTO:-0300', false],
  ['COMMENT:It was FREQ=YEARLY', true],
  ['TZURL:https://example.org', true],
  ['RULE:FREQ=YEARLY;X-A=1', false],
  ['RRULE:BYMONTH=3', false],
])('whether an observance can also have %s: %s', (line, isHarmless) => {
  expect(isUsable(WINTER, summer(line))).toBe(isHarmless);
});

test('a definition has at most 100 rules', () => {
  const withRules = (count) => isUsable(WINTER, summer(...Array(count).fill('RRULE:FREQ=YEARLY')));
  expect([withRules(100), withRules(101)]).toEqual([true, false]);
});

test('each observance keeps its kind, and other components are passed over', () => {
  const { zones } = parse(textWith(WINTER, ['BEGIN:X-NOTE', 'END:X-NOTE'], summer()), { profile: 'lenient' });
  expect(zones[0].observances.map(({ kind }) => kind)).toEqual(['standard', 'daylight']);
});
