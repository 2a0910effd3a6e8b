// The expected rules are model-labelled.
import { expect, test } from 'vitest';
import { expand } from '../../../src/index.js';
import { fromText } from '../../../src/text/index.js';
import { expectRead, expectRefused } from './read-as.js';

test.each([
  ['Mondays except the first Monday', 'MONTHLY;BYDAY=2MO,3MO,4MO,5MO'],
  ['every Sunday but not the last one of each month', 'MONTHLY;BYDAY=-2SU,-3SU,-4SU,-5SU'],
  ['every Sunday of the month but the first and third', 'MONTHLY;BYDAY=2SU,4SU,5SU'],
  ['Tuesdays except the 2nd and 4th Tuesdays', 'MONTHLY;BYDAY=1TU,3TU,5TU'],
  ['Tue and Thu except the first Thursday of the month', 'MONTHLY;BYDAY=TU,2TH,3TH,4TH,5TH'],
  ['Mondays except the last two Mondays of the month, 9 times', 'MONTHLY;BYDAY=-3MO,-4MO,-5MO;COUNT=9'],
  ['每周三，每月第一个周三除外', 'MONTHLY;BYDAY=2WE,3WE,4WE,5WE'],
  ['每周三，除了最后一个周三', 'MONTHLY;BYDAY=-2WE,-3WE,-4WE,-5WE'],
  ['daily with the exception of Sundays', 'DAILY;BYDAY=MO,TU,WE,TH,FR,SA'],
  ['daily, not including holidays', 'DAILY;TT_SKIP=HOLIDAY'],
  ['daily aside from the month of May', 'DAILY;BYMONTH=1,2,3,4,6,7,8,9,10,11,12'],
])('exceptions: %s', (text, rule) => expectRead(text, rule));

test.each([
  ['Mondays except the last Monday of the year', 'exception that no rule holds'],
  ['every other Monday except the first Monday of the month', 'exception that no rule holds'],
  ['the 2nd and 4th Monday of the month except the last Monday', 'exception that no rule holds'],
  ['daily except the 15th and last Monday', 'exception that no rule holds'],
  ['Mondays except the 2nd', 'exception that no rule holds'],
  ['Mondays except the first of the month', 'exception that no rule holds'],
  ['每天，6月第一个周一除外', 'exception that no rule holds'],
  ['Mondays until May 1 except the last Monday', 'each month or in the whole series'],
  ['Mondays except the last Friday', 'a weekday that the rule has'],
  ['1st and 3rd Mondays except the last', 'that the rule does not have'],
  ['Mon and Fri except the last one', 'a weekday that the rule has'],
  ['weekdays except the first Monday and Friday', 'Give each weekday its place'],
])('%s is refused', (text, reason) => expectRefused(text, reason, 'unknown-words'));

const PLACES = { first: 1, second: 2, fourth: 4, fifth: 5, last: -1, 'second-to-last': -2 };

test('any two places are left out exactly, or refused', () => {
  const datesOf = (rule) => expand(rule, { start: '2028-01-01' }).between('2028-01-01', '2030-01-01').map(String);
  const refused: string[] = [];
  for (const [first, one] of Object.entries(PLACES)) {
    for (const [second, other] of Object.entries(PLACES)) {
      const gone = datesOf(`FREQ=MONTHLY;BYDAY=${one}FR,${other}FR`);
      const wanted = datesOf('FREQ=WEEKLY;BYDAY=FR').filter((date) => !gone.includes(date));
      let rule;
      try {
        rule = fromText(`Fridays except the ${first} and the ${second} Friday`);
      } catch {
        refused.push(`${one},${other}`);
        continue;
      }
      expect(datesOf(rule)).toEqual(wanted);
    }
  }
  expect(refused).not.toContain('1,-1');
  expect(refused.length).toBeLessThan(12);
});
