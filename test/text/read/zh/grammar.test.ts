// The expected rules are model-labelled.
import { test } from 'vitest';
import { expectRead, expectRefused } from '../read-as.js';

test.each([
  ['每 8 天重复一次', 'DAILY;INTERVAL=8'],
  ['每 3 周的周二、周六重复一次', 'WEEKLY;INTERVAL=3;BYDAY=TU,SA'],
  ['每6天1次', 'DAILY;INTERVAL=6'],
  ['两周一次', 'WEEKLY;INTERVAL=2'],
  ['一周四次', 'WEEKLY;TT_TIMES=4'],
  ['每周两次，周二和周六', 'WEEKLY;BYDAY=TU,SA'],
  ['每隔四十分钟', 'MINUTELY;INTERVAL=40'],
  ['每隔一个半小时', 'MINUTELY;INTERVAL=90'],
  ['每隔一年', 'YEARLY;INTERVAL=2'],
  ['每季度一次', 'MONTHLY;INTERVAL=3'],
  ['每個禮拜六', 'WEEKLY;BYDAY=SA'],
])('how often: %s', (text, rule) => expectRead(text, rule));

test.each([
  ['每周2、4、7', 'WEEKLY;BYDAY=TU,TH,SU'],
  ['每周二至四、日', 'WEEKLY;BYDAY=TU,WE,TH,SU'],
  ['每月5、25号', 'MONTHLY;BYMONTHDAY=5,25'],
  ['每月29号到月底', 'MONTHLY;BYMONTHDAY=29,30,31'],
  ['每月前两天', 'MONTHLY;BYMONTHDAY=1,2'],
  ['每月第二、四个周日', 'MONTHLY;BYDAY=2SU,4SU'],
  ['每9月10日', 'YEARLY;BYMONTH=9;BYMONTHDAY=10'],
  ['每年4月2日和10月2日', 'YEARLY;BYMONTH=4,10;BYMONTHDAY=2'],
  ['每年7月每天', 'DAILY;BYMONTH=7'],
  ['每季度末', 'MONTHLY;BYMONTH=3,6,9,12;BYMONTHDAY=-1'],
  ['每季度第二个月20号', 'MONTHLY;BYMONTH=2,5,8,11;BYMONTHDAY=20'],
  ['每年第一个工作日', 'MONTHLY;BYMONTH=1;BYMONTHDAY=1;TT_WORKDAY=1'],
  ['农历冬月二十六', 'LUNAR:FREQ=YEARLY;BYMONTH=11;BYMONTHDAY=26'],
  ['每逢初八廿三', 'LUNAR:FREQ=MONTHLY;BYMONTHDAY=8,23'],
  ['每年重阳节', 'LUNAR:FREQ=YEARLY;BYMONTH=9;BYMONTHDAY=9'],
  ['每年大年初五', 'LUNAR:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=5'],
  ['每年教师节', 'YEARLY;BYMONTH=9;BYMONTHDAY=10'],
  ['每年父亲节', 'YEARLY;BYMONTH=6;BYDAY=3SU'],
  ['每天，除了周六周日', 'DAILY;BYDAY=MO,TU,WE,TH,FR'],
  ['每周一至周四，周二除外', 'WEEKLY;BYDAY=MO,WE,TH'],
  ['每两周周三，节假日除外', 'WEEKLY;INTERVAL=2;BYDAY=WE;TT_SKIP=HOLIDAY'],
])('which days: %s', (text, rule) => expectRead(text, rule));

test.each([
  ['每天早7点晚7点', 'DAILY;BYHOUR=7,19;BYMINUTE=0'],
  ['每天傍晚五点三刻', 'DAILY;BYHOUR=17;BYMINUTE=45'],
  ['每周二四六十点', 'WEEKLY;BYDAY=TU,TH,SA;BYHOUR=10;BYMINUTE=0'],
  ['每天8点到16点每4小时', 'DAILY;BYHOUR=8,12,16;BYMINUTE=0'],
  ['每小时的20分', 'HOURLY;BYMINUTE=20'],
])('which times: %s', (text, rule) => expectRead(text, rule));

test.each([
  ['从后天起隔天', 'DAILY;INTERVAL=2', '2027-09-17'],
  ['下周二开始每两周', 'WEEKLY;INTERVAL=2', '2027-09-21'],
  ['10月8日至11月8日每天', 'DAILY;UNTIL=20271108', '2027-10-08'],
  ['2028年每周日', 'WEEKLY;BYDAY=SU;UNTIL=20281231', '2028-01-01'],
  ['每周六，直到明年2月底', 'WEEKLY;BYDAY=SA;UNTIL=20280229'],
  ['每天坚持21天', 'DAILY;COUNT=21'],
  ['未来两个月每周四', 'WEEKLY;BYDAY=TH;UNTIL=20271114'],
])('from when to when: %s', (text, rule, start?) => expectRead(text, rule, start));

test.each([
  ['每半年末', 'MONTHLY;BYMONTH=6,12;BYMONTHDAY=-1'],
  ['每半年初', 'MONTHLY;BYMONTH=1,7;BYMONTHDAY=1'],
  ['每半年2月和8月', 'MONTHLY;BYMONTH=2,8'],
])('%s keeps to the halves of the year', (text, rule) => expectRead(text, rule));

test.each([
  ['农历每月初八和20号', 'LUNAR:FREQ=MONTHLY;BYMONTHDAY=8,20'],
  ['农历每月逢十五', 'LUNAR:FREQ=MONTHLY;BYMONTHDAY=15'],
])('%s is lunar throughout', (text, rule) => expectRead(text, rule));

test.each([
  ['每周二四共6次', 'WEEKLY;BYDAY=TU,TH;COUNT=6'],
  ['每周一至四共6次', 'WEEKLY;BYDAY=MO,TU,WE,TH;COUNT=6'],
  ['每天凌晨3点和9点', 'DAILY;BYHOUR=3,9;BYMINUTE=0'],
  ['每月20号周末除外', 'MONTHLY;BYMONTHDAY=20;TT_SKIP=WEEKEND'],
])('%s needs no more punctuation', (text, rule) => expectRead(text, rule));

test.each([
  ['每周二下午 3:15 PM', 'WEEKLY;BYDAY=TU;BYHOUR=15;BYMINUTE=15'],
  ['每周二 3pm', 'WEEKLY;BYDAY=TU;BYHOUR=15;BYMINUTE=0'],
  ['每月5号 7.45 p.m.', 'MONTHLY;BYMONTHDAY=5;BYHOUR=19;BYMINUTE=45'],
  ['每天 PM 4点', 'DAILY;BYHOUR=16;BYMINUTE=0'],
  ['每天12AM和12PM', 'DAILY;BYHOUR=0,12;BYMINUTE=0'],
  ['每晚21:00 PM', 'DAILY;BYHOUR=21;BYMINUTE=0'],
  ['每天9am到5pm每4小时', 'DAILY;BYHOUR=9,13,17;BYMINUTE=0'],
])('AM and PM: %s', (text, rule) => expectRead(text, rule));

test.each([
  ['每天早上7:00 PM', 'not in that part of the day'],
  ['每天19:00 AM', 'no time of day'],
  ['每天2:00和4:00 PM', 'before or after noon'],
])('%s does not agree with its AM or PM', (text, reason) => expectRefused(text, reason));
