import fc from 'fast-check';
import { expect, test } from 'vitest';
import { china, expand, format, parse } from '../../src/index.js';
import { describe, fromText } from '../../src/text/index.js';
import { daysAfter } from '../support/arbitraries.js';
import { anyFlags, someDate } from '../support/flags.js';
import { expectSame, instants, refusal } from '../support/helpers.js';

test.each([
  ['every other Friday', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=FR'],
  ['weekdays until March 3 2027', 'FREQ=WEEKLY;UNTIL=20270303;BYDAY=MO,TU,WE,TH,FR'],
  ['last day of every month', 'FREQ=MONTHLY;BYMONTHDAY=-1'],
  ['Every Mon, Wed & Fri at 9am', 'FREQ=WEEKLY;BYDAY=MO,WE,FR;BYHOUR=9;BYMINUTE=0'],
  ['every Monday and Thursday', 'FREQ=WEEKLY;BYDAY=MO,TH'],
  ['Monday to Friday', 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR'],
  ['the 1st and 3rd Tuesday of every other month', 'FREQ=MONTHLY;INTERVAL=2;BYDAY=1TU,3TU'],
  ['every 2nd Tuesday of the month', 'FREQ=MONTHLY;BYDAY=2TU'],
  ['monthly on the 15th for 6 times', 'FREQ=MONTHLY;COUNT=6;BYMONTHDAY=15'],
  ['every March 16', 'FREQ=YEARLY;BYMONTH=3;BYMONTHDAY=16'],
  ['last Friday of March', 'FREQ=YEARLY;BYMONTH=3;BYDAY=-1FR'],
  ['every weekday in March', 'FREQ=WEEKLY;BYMONTH=3;BYDAY=MO,TU,WE,TH,FR'],
  ['daily except weekends and holidays', 'FREQ=DAILY;TT_SKIP=WEEKEND,HOLIDAY'],
  ['every day except Sunday', 'FREQ=DAILY;BYDAY=MO,TU,WE,TH,FR,SA'],
  ['last business day of the month', 'FREQ=MONTHLY;BYMONTHDAY=-1;TT_WORKDAY=-1'],
  ['weekdays except Friday', 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH'],
  ['first Monday and Friday of the month', 'FREQ=MONTHLY;BYDAY=1MO,1FR'],
  ['twice weekly', 'FREQ=WEEKLY;TT_TIMES=2'],
  ['every third day', 'FREQ=DAILY;INTERVAL=3'],
  ['every second', 'FREQ=SECONDLY'],
  ['end of month', 'FREQ=MONTHLY;BYMONTHDAY=-1'],
  ['every first day of the month', 'FREQ=MONTHLY;BYMONTHDAY=1'],
  ['every Friday the 13th', 'FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13'],
  ['Mon-Fri 9am', 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR;BYHOUR=9;BYMINUTE=0'],
  [
    'daily at 9am from March 3 2027 to March 9 2027',
    'DTSTART:20270303T000000\nRRULE:FREQ=DAILY;UNTIL=20270309T235959;BYHOUR=9;BYMINUTE=0',
  ],
  ['每天下午2点和4点', 'FREQ=DAILY;BYHOUR=14,16;BYMINUTE=0'],
  ['每晚8点，周末除外', 'FREQ=DAILY;BYHOUR=20;BYMINUTE=0;TT_SKIP=WEEKEND'],
  ['每月第一个周一和周三', 'FREQ=MONTHLY;BYDAY=1MO,1WE'],
  ['每月1日至3日', 'FREQ=MONTHLY;BYMONTHDAY=1,2,3'],
  ['每周一至周五除了周三', 'FREQ=WEEKLY;BYDAY=MO,TU,TH,FR'],
  ['每年除夕', 'LUNAR:FREQ=YEARLY;BYMONTH=12;BYMONTHDAY=-1'],
  ['once a week', 'FREQ=WEEKLY'],
  ['twice a week', 'FREQ=WEEKLY;TT_TIMES=2'],
  ['every three months.', 'FREQ=MONTHLY;INTERVAL=3'],
  ['每两周的周一和周四', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH'],
  ['每月最后一个工作日', 'FREQ=MONTHLY;BYMONTHDAY=-1;TT_WORKDAY=-1'],
  ['每周一、三、五下午3点半', 'FREQ=WEEKLY;BYDAY=MO,WE,FR;BYHOUR=15;BYMINUTE=30'],
  ['每周三次', 'FREQ=WEEKLY;TT_TIMES=3'],
  ['每周一次', 'FREQ=WEEKLY'],
  ['每周日', 'FREQ=WEEKLY;BYDAY=SU'],
  ['隔周周五', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=FR'],
  ['每个月１５号，共１２次', 'FREQ=MONTHLY;COUNT=12;BYMONTHDAY=15'],
  ['每月底', 'FREQ=MONTHLY;BYMONTHDAY=-1'],
  ['每年十二月二十五日', 'FREQ=YEARLY;BYMONTH=12;BYMONTHDAY=25'],
  ['每天，直到2027年3月3日', 'FREQ=DAILY;UNTIL=20270303'],
  ['每月初一和十五', 'LUNAR:FREQ=MONTHLY;BYMONTHDAY=1,15'],
  ['农历八月十五', 'LUNAR:FREQ=YEARLY;BYMONTH=8;BYMONTHDAY=15'],
])('reads %s', (text, rule) => {
  expect(format(fromText(text), { canonical: true })).toBe(format(rule, { canonical: true }));
});

test.each([
  ['every blue Friday', 'unknown-words', 'blue'],
  ['every day except Christmas', 'unknown-words', 'except Christmas'],
  ['weekly please', 'unknown-words', 'please'],
  ['biweekly', 'unknown-words', 'biweekly'],
  ['daily until February 30 2027', 'unknown-words', 'until February 30 2027'],
  ['daily at 9:00 and 17:30', 'unknown-words', 'at 9:00 and 17:30'],
  ['每周一吃饭', 'unknown-words', '吃饭'],
  ['daily every week', 'unclear-words', 'every week'],
  ['every week on the 2nd Tuesday', 'unclear-words', 'on the 2nd Tuesday'],
  ['every year on the 15th', 'unclear-words', 'on the 15th'],
  ['on March 3 2027 at 9am', 'unclear-words', 'at 9am'],
  ['农历2027年3月3日', 'unclear-words', '农历'],
  ['every 0 days', 'unclear-words', 'every 0 days'],
  ['5 times', 'unclear-words', '5 times'],
  ['', 'unclear-words', ''],
])('refuses %j', (text, code, place) => {
  const [{ start, end, ...finding }] = refusal(() => fromText(text)).diagnostics;
  expect([finding.code, text.slice(start, end)]).toEqual([code, place]);
});

test.each([
  'every second Tuesday',
  'every second day of the week',
  'every day at 2:00 and 4:00 pm',
  'every week except Sunday',
  'daily starting March 3 2027 until March 9 2027 at 5pm',
  '每月第一周的周一',
  '每年5月第二周的周日',
  '每季度20号',
  '每年八月十五',
  '每天上午9点和3点',
  '每天晚上12点',
])('does not guess at %s', (text) => {
  expect(refusal(() => fromText(text)).code).toMatch(/-words$/);
});

test.each(['en', 'zh'])('what describe writes in %s reads back to the same dates', (locale) => {
  fc.assert(
    fc.property(anyFlags, someDate, (flag, date) => {
      const to = daysAfter(date, /MINUTELY/.test(flag) ? 40 : /HOURLY/.test(flag) ? 400 : 4000);
      const datesOf = (rule) => instants(expand(rule, { start: `${date}T08:20:10`, calendar: china }).iterate({ to }));
      expectSame(datesOf(fromText(describe(flag, { locale }), { locale })), datesOf(flag));
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 3 },
  );
});

test.each([
  'RRULE:FREQ=WEEKLY;INTERVAL=2;TT_TIMES=1',
  'RRULE:FREQ=WEEKLY;INTERVAL=1;BYDAY=MO,WE;TT_TIMES=1',
  'RRULE:FREQ=SECONDLY;INTERVAL=1;COUNT=2;UNTIL=20270101T102030Z;BYSECOND=60',
  'RRULE:FREQ=DAILY;INTERVAL=1;UNTIL=09990101T000000;BYWEEKNO=-2;BYYEARDAY=3;BYMONTHDAY=3',
  'RRULE:FREQ=WEEKLY;INTERVAL=1;BYMONTH=1,2,3,4,5,6,7,8,9,10,11;BYWEEKNO=2;BYDAY=MO',
  'VIETNAM:FREQ=YEARLY;INTERVAL=1;BYMONTH=9,9L;BYMONTHDAY=1',
  'ERULE:NAME=CUSTOM;BYDATE=20260319,20260320,20270101;COUNT=2000',
  '',
])('%j survives both languages', (flag) => {
  for (const locale of ['en', 'zh']) expect(format(fromText(describe(flag, { locale })))).toBe(flag);
});

test('any text gives a rule or a RepeatFlagError', () => {
  const word = fc.constantFrom(
    ...'every other 2 0 the last 1st of month on Monday at 25:00 9am until from to for weeks except May quarter , times 到 点 除了 每 周 一 月 的 日 第 个 次 农历 闰'.split(
      ' ',
    ),
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(word, word, fc.string({ maxLength: 2 })), { maxLength: 7 }), (parts) => {
      try {
        expect(parse(fromText(parts.join(' ')), { profile: 'lenient' }).rules.length).toBeLessThan(2);
      } catch (error) {
        expect(error.name).toBe('RepeatFlagError');
      }
    }),
  );
});
