// The expected rules are model-labelled.
import { test } from 'vitest';
import { expectRead, expectRefused } from './read-as.js';

test.each([
  ['2nd & 4th Saturdays', 'MONTHLY;BYDAY=2SA,4SA'],
  ['last Fridays at 6pm', 'MONTHLY;BYDAY=-1FR;BYHOUR=18;BYMINUTE=0'],
  ['on the first and third Thu', 'MONTHLY;BYDAY=1TH,3TH'],
  ['first Mondays and third Fridays', 'MONTHLY;BYDAY=1MO,3FR'],
  ['2nd & 4th Tue and Thu', 'MONTHLY;BYDAY=2TU,4TU,2TH,4TH'],
  ['1st-3rd Wednesdays', 'MONTHLY;BYDAY=1WE,2WE,3WE'],
  ['2nd and 4th Saturdays in June', 'YEARLY;BYMONTH=6;BYDAY=2SA,4SA'],
  ['第二个和第四个周六', 'MONTHLY;BYDAY=2SA,4SA'],
  ['the first three Mondays of each month', 'MONTHLY;BYDAY=1MO,2MO,3MO'],
  ['monthly on the last 2 Fridays', 'MONTHLY;BYDAY=-2FR,-1FR'],
  ['the last two Sundays of June', 'YEARLY;BYMONTH=6;BYDAY=-2SU,-1SU'],
  ['the first three weekdays of the month', 'MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1,2,3'],
  ['每月前三个周一', 'MONTHLY;BYDAY=1MO,2MO,3MO'],
  ['每月最后两个星期五', 'MONTHLY;BYDAY=-2FR,-1FR'],
])('places: %s', (text, rule) => expectRead(text, rule));

test.each([
  ['the first Monday', 'how often'],
  ['the first two Mondays', 'how often'],
  ['the first two Mondays in 2028', 'does not repeat'],
  ['every 2nd Tuesdays', '"every 2 weeks on Tuesday" or'],
  ['the first six Mondays of the month', 'counts past the five'],
  ['the first two workdays of the month', 'first and last workdays'],
  ['the last two weekends of the month', 'pair of days'],
])('%s is refused', (text, reason) => expectRefused(text, reason));
