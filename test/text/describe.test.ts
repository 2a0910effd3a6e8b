import { expect, test } from 'vitest';
import { expand } from '../../src/index.js';
import { describe, fromText } from '../../src/text/index.js';

test.each([
  ['', 'Does not repeat', '不重复'],
  ['FREQ=DAILY', 'Every day', '每天'],
  [
    'FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=-1;TT_WORKDAY=-1',
    'Every 2 months on the last workday of the month',
    '每两个月，在当月的最后一个工作日',
  ],
  ['FREQ=DAILY;TT_SKIP=WEEKEND,HOLIDAY', 'Every workday', '每个法定工作日'],
  [
    'FREQ=DAILY;INTERVAL=3;TT_SKIP=HOLIDAY;COUNT=5',
    'Every 3 days, except on holidays, 5 times in all',
    '每3天，跳过公共假日，共五次',
  ],
  ['LUNAR:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=28', 'Every lunar year on the 28th of the 1st month', '农历每年正月廿八'],
  ['FREQ=WEEKLY;TT_TIMES=3', '3 times a week', '每周三次'],
  ['FREQ=WEEKLY;BYDAY=FR,MO,TU,WE,TH', 'Every weekday', '每周一至周五'],
  ['FREQ=WEEKLY;WKST=SU;BYDAY=TH,MO', 'Every Monday and Thursday', '每周一和周四'],
  [
    'FREQ=WEEKLY;INTERVAL=2;WKST=SU;BYDAY=SU,MO',
    'Every 2 weeks on Monday and Sunday, with weeks starting on Sunday',
    '每两周的周一和周日，一周从周日开始',
  ],
  ['FREQ=MONTHLY;BYDAY=MO;BYSETPOS=2', 'Every month on the second Monday', '每月第二个周一'],
  ['FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1', 'Every month on the last weekday', '每月周一至周五中的最后一天'],
  ['FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13', 'Every month on the 13th, if it is a Friday', '每月13日，仅限周五'],
  [
    'FREQ=YEARLY;BYMONTH=3;BYMONTHDAY=16;UNTIL=20300101',
    'Every year on March 16, until January 1, 2030',
    '每年3月16日，直到2030年1月1日',
  ],
  ['FREQ=YEARLY;BYMONTHDAY=15', 'Every year on the 15th of every month', '每年各月的15日'],
  ['FREQ=YEARLY;BYMONTH=11;BYDAY=4TH', 'Every year on the fourth Thursday of November', '每年11月的第四个周四'],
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
  ['ERULE:NAME=CUSTOM;BYDATE=20260320,20260319', 'On March 19 and March 20, 2026', '2026年3月19日和3月20日'],
  [
    'ERULE:NAME=FORGETTINGCURVE;CYCLE=2',
    'Spaced repetition (reviews 1, 1, 2, 3 and 8 days apart, then every 15 days), from review 3',
    '按遗忘曲线复习（依次间隔1、1、2、3、8天，之后每15天一次），从第三次复习开始',
  ],
  ['DTSTART;VALUE=DATE:20260319', 'Once, on March 19, 2026', '仅一次：2026年3月19日'],
  [
    'DTSTART;TZID=Europe/Oslo:20260105T090000\nDURATION:PT90M\nRRULE:FREQ=WEEKLY\nEXRULE:FREQ=MONTHLY;BYDAY=1MO\nRDATE:20260107T120000Z\nEXDATE;VALUE=DATE:20260112',
    'Every week, starting January 5, 2026 at 09:00 Europe/Oslo; also on January 7, 2026 at 12:00 UTC; but not on January 12, 2026; leaving out every month on the first Monday; lasting 1 hour and 30 minutes',
    '每周，从2026年1月5日 09:00（Europe/Oslo）开始；另加2026年1月7日 12:00（UTC）；排除2026年1月12日；排除每月第一个周一；每次持续1小时30分钟',
  ],
])('%j in words', (rule, english, chinese) => {
  expect([describe(rule), describe(rule, { locale: 'zh' })]).toEqual([english, chinese]);
});

test.each([
  ['DAILY;BYHOUR=7;BYMINUTE=0;BYSECOND=0', 'Every day at 07:00 sharp', '每天 07:00整'],
  ['DAILY;BYHOUR=7', 'Every day in the 07:00 hour', '每天 7点（分钟同开始时间）'],
  [
    'DAILY;BYHOUR=8,11,14,17,20;BYMINUTE=0',
    'Every day, every 3 hours from 08:00 to 20:00',
    '每天，08:00至20:00每3小时一次',
  ],
  ['MINUTELY;INTERVAL=10;BYHOUR=8,9,10', 'Every 10 minutes from 08:00 to 10:59', '每10分钟，08:00至10:59'],
  ['HOURLY;BYMINUTE=0', 'Every hour on the hour', '每小时，逢整点'],
  ['DAILY;BYHOUR=8;BYMINUTE=0;TT_SKIP=HOLIDAY,WEEKEND', 'Every workday at 08:00', '每个法定工作日 08:00'],
  ['WEEKLY;BYDAY=SU,MO,TU,WE,TH,FR,SA', 'Every day', '每天'],
  ['WEEKLY;BYDAY=MO,TU,WE,TH,FR,SA', 'Every Monday to Saturday', '每周一至周六'],
  ['WEEKLY;BYDAY=MO,TU,WE,TH,SU', 'Every Sunday to Thursday', '每周日至周四'],
  ['WEEKLY;BYDAY=SA,SU', 'Every weekend', '每周六和周日'],
  ['WEEKLY;TT_TIMES=1', 'Once a week, on any day', '每周一次，不限日期'],
  ['WEEKLY;TT_TIMES=2', 'Twice a week', '每周两次'],
  ['WEEKLY;TT_TIMES=2;BYDAY=TU,FR', 'Twice a week on Tuesday and Friday, as a habit', '每周两次，周二和周五，作为习惯'],
  ['WEEKLY;COUNT=2', 'Every week, twice in all', '每周，共两次'],
  ['MONTHLY;BYMONTHDAY=1,2,3,4,5,6,7', 'Every month on the 1st to the 7th', '每月1日至7日'],
  ['MONTHLY;BYMONTHDAY=-1,-2', 'Every month on the last 2 days', '每月最后两天'],
  ['MONTHLY;BYDAY=WE;BYSETPOS=1,3', 'Every month on the first and third Wednesday', '每月第一个周三和第三个周三'],
  ['MONTHLY;INTERVAL=2;BYDAY=WE', 'Every 2 months on every Wednesday', '每两个月的每个周三'],
  ['MONTHLY;BYDAY=SU,MO,TU,WE,TH,FR,SA;BYSETPOS=-1', 'Every month on the last day', '每月最后一天'],
  [
    'MONTHLY;BYMONTH=6,12;TT_WORKDAY=-1',
    'Every year on the last workday of June and December',
    '每年6月和12月的最后一个工作日',
  ],
  ['YEARLY;BYMONTH=11;BYDAY=TH;BYSETPOS=4', 'Every year on the fourth Thursday of November', '每年11月的第四个周四'],
  ['YEARLY;BYMONTH=5,6,7,8,9;BYDAY=SA', 'Every Saturday in May through September', '每周六，仅限5月至9月'],
  ['DAILY;BYMONTH=1,3,4,5,6,7,8,9,10,11,12', 'Every day, except in February', '每天，2月除外'],
  ['YEARLY;BYMONTH=6;BYMONTHDAY=31', 'Every year on June 31, a date that never comes', '每年6月31日，这一天不存在'],
  ['MONTHLY;INTERVAL=3;BYDAY=2MO', 'Every 3 months on the second Monday of the month', '每3个月，在当月的第二个周一'],
  ['MONTHLY;INTERVAL=2;BYMONTHDAY=-1', 'Every 2 months on the last day of the month', '每两个月，在当月的最后一天'],
  ['MONTHLY;INTERVAL=2;BYMONTHDAY=15', 'Every 2 months on the 15th', '每两个月的15日'],
  ['YEARLY;INTERVAL=2;BYDAY=20MO', 'Every 2 years on the 20th Monday of the year', '每两年，在当年的第20个周一'],
  ['DAILY;TT_SKIP=OFFICIAL_WORKDAY', 'Every non-working day (weekends and holidays)', '每个休息日（周末和公共假日）'],
  [
    'DAILY;INTERVAL=2;TT_SKIP=OFFICIAL_WORKDAY',
    'Every 2 days, only on non-working days (weekends and holidays)',
    '每两天，仅限休息日（周末和公共假日）',
  ],
  ['MONTHLY;TT_TIMES=12', '12 times a month', '每月12次'],
  ['DAILY;UNTIL=20280630T235959', 'Every day, until June 30, 2028', '每天，直到2028年6月30日'],
])('%s is said as a person would say it', (parts, english, chinese) => {
  expect([describe(`FREQ=${parts}`), describe(`FREQ=${parts}`, { locale: 'zh' })]).toEqual([english, chinese]);
});

test.each([
  ['WEEKLY;UNTIL=20280701T045959Z', 'until June 30, 2028'],
  ['WEEKLY;UNTIL=20280630T143000Z', 'until June 30, 2028'],
  ['WEEKLY;UNTIL=20280630T142959Z', 'until June 30, 2028 at 09:29:59'],
  ['HOURLY;UNTIL=20280630T170000Z', 'until June 30, 2028 at 12:00'],
])("the end of %s is said on the series' clock, with its time only if that matters", (parts, end) => {
  const said = describe(`DTSTART;TZID=America/Chicago:20280107T093000\nRRULE:FREQ=${parts}`);
  expect(said.split('America/Chicago, ')[1]).toBe(end);
});

test('a UTC end stays in UTC where the series has no zone', () => {
  expect(describe('FREQ=DAILY;UNTIL=20280630T235959Z')).toBe('Every day, until June 30, 2028 at 23:59:59 UTC');
});

test('a start supplies the minutes, and shows whether the first day of the week matters', () => {
  const rule = 'RRULE:FREQ=WEEKLY;INTERVAL=2;WKST=SU;BYDAY=TU;BYHOUR=8;BYSECOND=0';
  expect(describe(`DTSTART:20280104T061500\n${rule}`)).toBe(
    'Every 2 weeks on Tuesday at 08:15, starting January 4, 2028 at 06:15',
  );
  expect(describe(`DTSTART:20280102T061500\n${rule}`)).toContain('with weeks starting on Sunday');
});

test('bounds that were typed as dates are said as dates', () => {
  expect(describe(fromText('daily at 6pm from 2028-02-01 to 2028-02-10'))).toBe(
    'Every day at 18:00, starting February 1, 2028, until February 10, 2028',
  );
});

test("a plain flag's month end is said in TickTick's dialect", () => {
  expect(describe('DTSTART;VALUE=DATE:20260131\nRRULE:FREQ=MONTHLY', { dialect: 'ticktick' })).toContain(
    'shorter month',
  );
  expect(describe('FREQ=MONTHLY;BYMONTHDAY=30', { dialect: 'ticktick' })).toBe(
    'Every month on the 30th, or the last day of a shorter month',
  );
});

test.each([
  [
    'ERULE:NAME=CUSTOM;BYDATE=20280504,20280611,20280701,20290102',
    'On May 4, June 11 and July 1, 2028 and January 2, 2029',
    '2028年5月4日、6月11日、7月1日和2029年1月2日',
  ],
  [
    'RRULE:FREQ=DAILY\nEXDATE;VALUE=DATE:20280504,20280611',
    'Every day; but not on May 4 or June 11, 2028',
    '每天；排除2028年5月4日和6月11日',
  ],
  [
    'RRULE:FREQ=DAILY\nEXDATE;VALUE=DATE:20281230,20280102',
    'Every day; but not on December 30, 2028 or January 2, 2028',
    '每天；排除2028年12月30日和2028年1月2日',
  ],
])('the dates of %j say their year once if they are in order', (rule, english, chinese) => {
  expect([describe(rule), describe(rule, { locale: 'zh' })]).toEqual([english, chinese]);
});

test('the forgetting curve is described with the gaps that it has', () => {
  const rule = 'ERULE:NAME=FORGETTINGCURVE;CYCLE=0';
  const days = expand(rule, { start: '2028-01-01' })
    .take(7)
    .map((date) => Date.parse(String(date)) / 86_400_000);
  const gaps = days.slice(1).map((day, index) => String(day - days[index]));
  for (const locale of ['en', 'zh']) expect(describe(rule, { locale }).match(/\d+/g)).toEqual(gaps);
});
