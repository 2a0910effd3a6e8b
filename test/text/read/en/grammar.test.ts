// The expected rules are model-labelled.
import { test } from 'vitest';
import { expectRead } from '../read-as.js';

const WEEKDAYS = 'BYDAY=MO,TU,WE,TH,FR';

test.each([
  ['each Sunday', 'WEEKLY;BYDAY=SU'],
  ['once every Thursday', 'WEEKLY;BYDAY=TH'],
  ['once every workday', 'DAILY;TT_SKIP=HOLIDAY,WEEKEND'],
  ['once per fortnight', 'WEEKLY;INTERVAL=2'],
  ['every twenty-one days', 'DAILY;INTERVAL=21'],
  ['every half hour', 'MINUTELY;INTERVAL=30'],
  ['every 2.5 hrs', 'MINUTELY;INTERVAL=150'],
  ['every second, in June', 'SECONDLY;BYMONTH=6'],
  ['every second in June', 'SECONDLY;BYMONTH=6'],
  ['biennially', 'YEARLY;INTERVAL=2'],
  ['alternate Sundays', 'WEEKLY;INTERVAL=2;BYDAY=SU'],
  ['every 5 Saturdays', 'WEEKLY;INTERVAL=5;BYDAY=SA'],
  ['3x/week', 'WEEKLY;TT_TIMES=3'],
  ['twice a week on Tue and Sat', 'WEEKLY;BYDAY=TU,SA'],
  [
    'twice a month on the 1st and 31st, or the last day of a shorter month',
    'MONTHLY;RSCALE=GREGORIAN;SKIP=BACKWARD;BYMONTHDAY=1,31',
  ],
  ['3 times a day at 7am, noon and 7pm', 'DAILY;BYHOUR=7,12,19;BYMINUTE=0'],
])('how often: %s', (text, rule) => expectRead(text, rule));

test.each([
  ['Tue Thu Sun', 'WEEKLY;BYDAY=TU,TH,SU'],
  ['every first day', 'MONTHLY;BYMONTHDAY=1'],
  ['every 7th and 22nd', 'MONTHLY;BYMONTHDAY=7,22'],
  ['every 3, 13, 23', 'MONTHLY;BYMONTHDAY=3,13,23'],
  ['every first Sunday', 'MONTHLY;BYDAY=1SU'],
  ['every 2nd Sunday in May', 'YEARLY;BYMONTH=5;BYDAY=2SU'],
  ['every October the third Sunday', 'YEARLY;BYMONTH=10;BYDAY=3SU'],
  ['the last Friday and weekends of the month', 'MONTHLY;BYDAY=-1FR,SA,SU'],
  ['the last 2 days of each month', 'MONTHLY;BYMONTHDAY=-2,-1'],
  ['monthly from the 28th to the end of the month', 'MONTHLY;BYMONTHDAY=28,29,30,31'],
  ['the second Tuesday of each quarter', 'MONTHLY;BYMONTH=1,4,7,10;BYDAY=2TU'],
  ['end of the quarter', 'MONTHLY;BYMONTH=3,6,9,12;BYMONTHDAY=-1'],
  ['quarterly on the 20th', 'MONTHLY;INTERVAL=3;BYMONTHDAY=20'],
  ['first working day of the year', 'MONTHLY;BYMONTH=1;BYMONTHDAY=1;TT_WORKDAY=1'],
  ['last weekday of June and December', `MONTHLY;BYMONTH=6,12;${WEEKDAYS};BYSETPOS=-1`],
  ['last weekday of the month at 8am and 4pm', `MONTHLY;${WEEKDAYS};BYHOUR=8,16;BYMINUTE=0;BYSETPOS=-2,-1`],
  ['yearly on the 256th day', 'YEARLY;BYYEARDAY=256'],
  ['every April 5 and October 5', 'YEARLY;BYMONTH=4,10;BYMONTHDAY=5'],
  ['every Halloween', 'YEARLY;BYMONTH=10;BYMONTHDAY=31'],
  ['the 9th day of the 9th lunar month', 'LUNAR:FREQ=YEARLY;BYMONTH=9;BYMONTHDAY=9'],
  ['workdays in July', 'DAILY;BYMONTH=7;TT_SKIP=HOLIDAY,WEEKEND'],
  ['daily from November to January every year', 'DAILY;BYMONTH=11,12,1'],
  ['weekdays except in July and August', `WEEKLY;BYMONTH=1,2,3,4,5,6,9,10,11,12;${WEEKDAYS}`],
  ['daily but not Mondays or holidays', 'DAILY;BYDAY=TU,WE,TH,FR,SA,SU;TT_SKIP=HOLIDAY'],
  ['every 2 weeks except holidays, on Tuesday', 'WEEKLY;INTERVAL=2;BYDAY=TU;TT_SKIP=HOLIDAY'],
])('which days: %s', (text, rule) => expectRead(text, rule));

test.each([
  ['Sunday evenings at 6:30', 'WEEKLY;BYDAY=SU;BYHOUR=18;BYMINUTE=30'],
  ['every midnight', 'DAILY;BYHOUR=0;BYMINUTE=0'],
  ['nightly at 2am', 'DAILY;BYHOUR=2;BYMINUTE=0'],
  ['daily at half past four in the afternoon', 'DAILY;BYHOUR=16;BYMINUTE=30'],
  ['daily at 6, 14 and 22', 'DAILY;BYHOUR=6,14,22;BYMINUTE=0'],
  ['weekends every 4 hours between 8 and 4', 'WEEKLY;BYDAY=SA,SU;BYHOUR=8,12,16;BYMINUTE=0'],
  ['every 30 minutes from 10:00 to 11:30', 'DAILY;BYHOUR=10,11;BYMINUTE=0,30'],
  ['every day on the hour', 'HOURLY;BYMINUTE=0'],
  ['hourly at :20 and :50', 'HOURLY;BYMINUTE=20,50'],
])('which times: %s', (text, rule) => expectRead(text, rule));

test.each([
  ['daily until Oct 2', 'DAILY;UNTIL=20271002'],
  ['daily until Sep 14', 'DAILY;UNTIL=20280914'],
  ['daily until Sunday', 'DAILY;UNTIL=20270919'],
  ['Fridays through November', 'WEEKLY;BYDAY=FR;UNTIL=20271130'],
  ['daily until the end of the year', 'DAILY;UNTIL=20271231'],
  ['daily until 31/01/2028', 'DAILY;UNTIL=20280131'],
  ['weekly starting next Monday', 'WEEKLY', '2027-09-20'],
  ['monthly starting on the 3rd', 'MONTHLY', '2027-10-03'],
  ['Tuesdays starting in February', 'WEEKLY;BYDAY=TU', '2028-02-01'],
  ['daily from Dec 28 to Jan 3', 'DAILY;UNTIL=20280103', '2027-12-28'],
  ['every Monday next month', 'WEEKLY;BYDAY=MO;UNTIL=20271031', '2027-10-01'],
  ['every 8 hours starting at 6am', 'HOURLY;INTERVAL=8', '2027-09-15T06:00:00'],
  ['Mon and Thu for 6 weeks', 'WEEKLY;BYDAY=MO,TH;COUNT=12'],
  ['every 3 days for 2 weeks', 'DAILY;INTERVAL=3;COUNT=5'],
  ['monthly on the 5th for a year', 'MONTHLY;BYMONTHDAY=5;COUNT=12'],
  ['monthly on the 31st for 4 months', 'MONTHLY;BYMONTHDAY=31;UNTIL=20280114'],
  ['every workday for 2 weeks', 'DAILY;TT_SKIP=HOLIDAY,WEEKEND;UNTIL=20270928'],
  ['Sundays for 2 months starting Oct 3', 'WEEKLY;BYDAY=SU;UNTIL=20271202', '2027-10-03'],
  ['daily for the next 10 days', 'DAILY;UNTIL=20270924'],
  ['weekly, ending after 9 occurrences', 'WEEKLY;COUNT=9'],
])('from when to when: %s', (text, rule, start?) => expectRead(text, rule, start));

test.each([['quarterly in February, May, August and November', 'MONTHLY;BYMONTH=2,5,8,11']])(
  '%s keeps to its months from any start',
  (text, rule) => expectRead(text, rule),
);
