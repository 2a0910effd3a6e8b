import { RRule } from 'rrule';
import { expect, test } from 'vitest';
import { expand, type RuleInput } from '../../../../src/index.js';
import { fromText } from '../../../../src/text/index.js';
import { expectRefused } from '../read-as.js';

const datesOf = (rule: RuleInput): string[] => expand(rule, { start: '2028-01-05' }).take(12).map(String);

const PERIODS = ['YEARLY', 'YEARLY;INTERVAL=2', 'YEARLY;INTERVAL=21', 'MONTHLY;INTERVAL=5'];
const MONTHS = ['4', '4,10', '1,4,12'];
const DAYS = [
  '',
  ';BYDAY=3WE',
  ';BYDAY=1MO,-2FR',
  ';BYDAY=TU,SA',
  ';BYMONTHDAY=9,-1',
  ';BYMONTHDAY=13;BYDAY=FR;COUNT=2',
];

test.each(PERIODS)("rrule's words for %s with months are read to the same dates", (period) => {
  for (const rule of MONTHS.flatMap((months) => DAYS.map((days) => `FREQ=${period};BYMONTH=${months}${days}`))) {
    const text = RRule.fromString(rule).toText();
    expect(datesOf(fromText(text)), text).toEqual(datesOf(rule));
  }
});

test("rrule's day of the year is not taken for a day of the month", () => {
  expectRefused(RRule.fromString('FREQ=YEARLY;INTERVAL=2;BYMONTH=1,4;BYYEARDAY=10').toText(), 'not understood');
});
