import { expect, test } from 'vitest';
import { format } from '../../../src/index.js';
import { fromText } from '../../../src/text/index.js';

// Users may have stored these descriptions. `describe` words such rules otherwise, and they must still be read.
test.each([
  ['Every day at hour 7 at minute 0 at second 0', '每天，逢7时，逢0分，逢0秒', 'DAILY;BYHOUR=7;BYMINUTE=0;BYSECOND=0'],
  ['1 time a week', '每周1次', 'WEEKLY;TT_TIMES=1'],
  ['2 times a week on Tuesday and Friday', '每周2次，周二和周五', 'WEEKLY;BYDAY=TU,FR;TT_TIMES=2'],
  ['Every day, once', '每天，共1次', 'DAILY;COUNT=1'],
  ['Every month on Wednesday', '每月的周三', 'MONTHLY;BYDAY=WE'],
  [
    'Every year on Thursday in November, taking only the fourth of these in each year',
    '每年11月的周四，每年只取其中第4个',
    'YEARLY;BYMONTH=11;BYDAY=TH;BYSETPOS=4',
  ],
  [
    'Every year on Monday in the 9th week of the year, with weeks starting on Sunday',
    '每年的全年第9周的周一，一周从周日开始',
    'YEARLY;WKST=SU;BYWEEKNO=9;BYDAY=MO',
  ],
  ['Every day, until June 30, 2028 at 23:59:59', '每天，直到2028年6月30日 23:59:59', 'DAILY;UNTIL=20280630T235959'],
  ['Every 2 months on the first workday', '每两个月的第一个工作日', 'MONTHLY;INTERVAL=2;BYMONTHDAY=1;TT_WORKDAY=1'],
  ['Every 3 months on the second Monday', '每3个月的第2个周一', 'MONTHLY;INTERVAL=3;BYDAY=2MO'],
  ['Every 2 years on the 20th Monday', '每两年的第20个周一', 'YEARLY;INTERVAL=2;BYDAY=20MO'],
  ['Every month on the last 2 days', '每月最后2天', 'MONTHLY;BYMONTHDAY=-2,-1'],
  ['Every day off', '每个休息日', 'DAILY;TT_SKIP=OFFICIAL_WORKDAY'],
  ['Every 2 days, on days off only', '每两天，仅限休息日', 'DAILY;INTERVAL=2;TT_SKIP=OFFICIAL_WORKDAY'],
  ['Every day, except on holidays, twice in all', '每天，跳过法定节假日，共2次', 'DAILY;COUNT=2;TT_SKIP=HOLIDAY'],
  ['Twice a week', '每周2次', 'WEEKLY;TT_TIMES=2'],
  ['Twice a week on Tuesday and Friday, as a habit', '每周2次，周二和周五，作为习惯', 'WEEKLY;BYDAY=TU,FR;TT_TIMES=2'],
  ['On the forgetting curve', '按遗忘曲线', 'ERULE:NAME=FORGETTINGCURVE;CYCLE=0'],
  ['On the forgetting curve, from review 3', '按遗忘曲线，从第3次复习开始', 'ERULE:NAME=FORGETTINGCURVE;CYCLE=2'],
  [
    'On May 4, 2028; June 11, 2028 and January 2, 2029',
    '2028年5月4日、2028年6月11日和2029年1月2日',
    'ERULE:NAME=CUSTOM;BYDATE=20280504,20280611,20290102',
  ],
])('%s', (english, chinese, parts) => {
  const wanted = format(parts.startsWith('ERULE:') ? parts : `FREQ=${parts}`, { canonical: true });
  expect([english, chinese].map((text) => format(fromText(text), { canonical: true }))).toEqual([wanted, wanted]);
});

test.each([
  ['on Friday at 5pm', 'every Friday at 5pm'],
  ['June 9', 'every June 9'],
  ['周四', '每周四'],
  ['6月9日', '每年6月9日'],
])('the short answer %s means %s', (short, whole) => {
  expect(format(fromText(short))).toBe(format(fromText(whole)));
});
