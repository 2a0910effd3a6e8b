import { expect, test } from 'vitest';
import { describe } from '../../src/text/index.js';

test.each([
  ['', 'Does not repeat', '不重复'],
  ['FREQ=DAILY', 'Every day', '每天'],
  [
    'FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=-1;TT_WORKDAY=-1',
    'Every 2 months on the last workday',
    '每两个月的最后一个工作日',
  ],
  ['FREQ=DAILY;TT_SKIP=WEEKEND,HOLIDAY', 'Every workday', '每个法定工作日'],
  [
    'FREQ=DAILY;INTERVAL=3;TT_SKIP=HOLIDAY;COUNT=5',
    'Every 3 days, except on holidays, 5 times',
    '每3天，跳过法定节假日，共5次',
  ],
  ['LUNAR:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=28', 'Every lunar year on the 28th of month 1', '农历每年正月廿八'],
  ['FREQ=WEEKLY;TT_TIMES=3', '3 times a week', '每周3次'],
  ['FREQ=WEEKLY;BYDAY=FR,MO,TU,WE,TH', 'Every weekday', '每周一至周五'],
  ['FREQ=WEEKLY;WKST=SU;BYDAY=TH,MO', 'Every week on Monday and Thursday', '每周一和周四'],
  [
    'FREQ=WEEKLY;INTERVAL=2;WKST=SU;BYDAY=SU,MO',
    'Every 2 weeks on Monday and Sunday, with weeks starting on Sunday',
    '每两周的周一和周日，一周从周日开始',
  ],
  ['FREQ=MONTHLY;BYDAY=MO;BYSETPOS=2', 'Every month on the second Monday', '每月第2个周一'],
  [
    'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1',
    'Every month on the last weekday',
    '每月的周一至周五，每月只取其中最后一个',
  ],
  ['FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13', 'Every month on the 13th, if it is a Friday', '每月13日，仅限周五'],
  [
    'FREQ=YEARLY;BYMONTH=3;BYMONTHDAY=16;UNTIL=20300101',
    'Every year on March 16, until January 1, 2030',
    '每年3月16日，直到2030年1月1日',
  ],
  ['FREQ=YEARLY;BYMONTHDAY=15', 'Every year on the 15th of every month', '每年各月的15日'],
  ['FREQ=YEARLY;BYMONTH=11;BYDAY=4TH', 'Every year on the fourth Thursday of November', '每年11月的第4个周四'],
  ['FREQ=DAILY;BYHOUR=9,17;BYMINUTE=30', 'Every day at 09:30 and 17:30', '每天 09:30和17:30'],
  [
    'FREQ=MONTHLY;BYMONTHDAY=31;TT_SKIP=WEEKEND',
    'Every month on the 31st, or the last day of a shorter month, except on weekends',
    '每月31日，当月没有这一天则取月末，跳过周末',
  ],
  [
    'RSCALE=HEBREW;FREQ=YEARLY;BYMONTH=5L;BYMONTHDAY=8;SKIP=FORWARD',
    'Every year of the Hebrew calendar on the 8th of leap month 5, moving a missing date forward',
    '希伯来历每年闰5月8日，日期不存在时顺延',
  ],
  [
    'ERULE:NAME=CUSTOM;BYDATE=20260320,20260319',
    'On March 19, 2026 and March 20, 2026',
    '2026年3月19日和2026年3月20日',
  ],
  ['ERULE:NAME=FORGETTINGCURVE;CYCLE=2', 'On the forgetting curve, from review 3', '按遗忘曲线，从第3次复习开始'],
  ['DTSTART;VALUE=DATE:20260319', 'Once, on March 19, 2026', '仅一次：2026年3月19日'],
  [
    'DTSTART;TZID=Europe/Oslo:20260105T090000\nDURATION:PT90M\nRRULE:FREQ=WEEKLY\nEXRULE:FREQ=MONTHLY;BYDAY=1MO\nRDATE:20260107T120000Z\nEXDATE;VALUE=DATE:20260112',
    'Every week, starting January 5, 2026 at 09:00 Europe/Oslo; also on January 7, 2026 at 12:00 UTC; but not every month on the first Monday; but not on January 12, 2026; lasting 1 hour and 30 minutes',
    '每周，从2026年1月5日 09:00（Europe/Oslo）开始；另加2026年1月7日 12:00（UTC）；排除每月第1个周一；排除2026年1月12日；每次持续1小时30分钟',
  ],
])('%j in words', (rule, english, chinese) => {
  expect([describe(rule), describe(rule, { locale: 'zh' })]).toEqual([english, chinese]);
});

test("a plain flag's month end is said in TickTick's dialect", () => {
  expect(describe('DTSTART;VALUE=DATE:20260131\nRRULE:FREQ=MONTHLY', { dialect: 'ticktick' })).toContain(
    'shorter month',
  );
  expect(describe('FREQ=MONTHLY;BYMONTHDAY=30', { dialect: 'ticktick' })).toBe(
    'Every month on the 30th, or the last day of a shorter month',
  );
});
