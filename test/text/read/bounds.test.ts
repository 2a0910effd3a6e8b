// The expected rules are model-labelled.
import { test } from 'vitest';
import { expectRead, expectRefused } from './read-as.js';

const TO_OCTOBER_8 = 'DAILY;UNTIL=20271008';

test.each([
  ['daily until Fri 8 Oct', TO_OCTOBER_8],
  ['daily through Friday, October 8, 2027', TO_OCTOBER_8],
  ['daily until 2027-10-08 (Fri)', TO_OCTOBER_8],
  ['daily until Oct 8 Friday', TO_OCTOBER_8],
  ['starting Oct 5 Tuesdays every week', 'WEEKLY;BYDAY=TU', '2027-10-05'],
  ['starting Oct 5 Mon and Wed', 'WEEKLY;BYDAY=MO,WE', '2027-10-05'],
  ['starting Monday the 4th day of the month', 'MONTHLY;BYMONTHDAY=4', '2027-09-20'],
  ['daily until Friday the 8th', TO_OCTOBER_8],
  ['daily from Mon Oct 4 to Fri Oct 8', TO_OCTOBER_8, '2027-10-04'],
  ['daily between Monday 4 October and Friday 8 October', TO_OCTOBER_8, '2027-10-04'],
  ['每天，直到10月8日（周五）', TO_OCTOBER_8],
  ['10月4日周一至10月8日周五每天', TO_OCTOBER_8, '2027-10-04'],
  ['从10月5日周一到周三', 'WEEKLY;BYDAY=MO,TU,WE', '2027-10-05'],
  ['starting Monday the 1st and 15th of every month', 'MONTHLY;BYMONTHDAY=1,15', '2027-09-20'],
])('a weekday beside a date: %s', (text, rule, start?) => expectRead(text, rule, start));

test.each([
  'daily until Thu 8 Oct',
  'weekly starting Oct 8 (Sat)',
  'daily until Monday the 8th',
  '每天直到10月8日周四',
])('%s has the wrong weekday', (text) => expectRefused(text, 'a weekday that 2027-10-08 does not fall on'));

test.each([
  ['daily until Oct 8 inclusive', TO_OCTOBER_8],
  ['daily from Oct 4 (incl.) to Oct 8, both dates included', TO_OCTOBER_8, '2027-10-04'],
  ['daily until November (inclusive)', 'DAILY;UNTIL=20271130'],
  ['Tuesday to Thursday inclusive at 9am', 'WEEKLY;BYDAY=TU,WE,TH;BYHOUR=9;BYMINUTE=0'],
  ['the 2nd to the 4th inclusive of every month', 'MONTHLY;BYMONTHDAY=2,3,4'],
  ['每天，到10月8日（含）为止', TO_OCTOBER_8],
  ['每天，直到10月8日，含当天', TO_OCTOBER_8],
])('inclusive: %s', (text, rule, start?) => expectRead(text, rule, start));

test.each([
  ['daily until Oct 8 (exclusive)', 'leaves out an end'],
  ['daily until Oct 8, not inclusive', 'leaves out an end'],
  ['每天，直到10月8日（不含）', 'leaves out an end'],
  ['daily, weekends inclusive', 'not understood'],
  ['daily until Oct 8 incl. weekends', 'not understood'],
])('%s is refused', (text, reason) => expectRefused(text, reason));
