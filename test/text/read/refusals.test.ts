import { expect, test } from 'vitest';
import { expand } from '../../../src/index.js';
import { fromText } from '../../../src/text/index.js';
import { refusal } from '../../support/helpers.js';
import { expectRead, TODAY } from './read-as.js';

/** For each reason, the sentences that must be refused with it. */
const REFUSED = {
  '"every 2 weeks" or "twice a week"': ['Biweekly', 'bi-weekly on Fridays'],
  '"every 4 weeks on Sunday" or "the fourth Sunday of every month"': ['every 4th Sunday'],
  '"每3天" or "每4天"': ['每隔三天'],
  '"每年4月…" or "每4个月…"': ['每4月5日'],
  '"每年11月…" or "每11个月…"': ['每11月', '每11月的5日'],
  'of every quarter': ['quarterly on the last day'],
  repeatFrom: ['every 4 days when done', 'every! 2 weeks', '完成后每3天'],
  "roll: 'following' and workdayOffset: 9": ['the 10th workday', '每月第十个工作日'],
  "roll: 'preceding' and workdayOffset: -2": ['third last business day of each month'],
  '"every Friday" and pass roll': ['last workday of each week', '每周最后一个工作日'],
  'moves a date': ['every 20th or the next working day', '每月20号，遇周末顺延'],
  'counts only weekdays or workdays': ['every 4 business days', 'every other weekday', '每隔一个工作日'],
  'pair of days': ['the first weekend of each month', 'second weekend in May', '每月第二个周末'],
  'which week of a month': ['the last week of the month', '每月第三周的周五'],
  'more than one rule': [
    'every Friday, the 3rd of every month',
    'every April 2 and June 9',
    'the 12th and last weekday of every month',
    'monthly on the 20th and last workday',
    '每月10号和最后一个周三',
    'every other week on Monday and every Friday',
    'every Sunday and the first Friday of May',
    '每周五，每月3号',
    '每年元旦和中秋',
  ],
  'counts past the five': ['monthly on the 20th and first Monday', 'the sixth Friday of every month'],
  'does not repeat': ['next Thursday', 'first Monday in May 2028', '后天'],
  'how long each occurrence lasts': [
    'Mondays 2pm-4pm',
    'daily for 45 minutes',
    'every month for 3 days',
    '每周连续4天',
  ],
  'is not exact': ['every couple of weeks', 'every 3-4 days', '每月下旬', '每两三周'],
  'gives no hour': ['Sunday mornings', '每天下午'],
  'before or after noon': ['daily at 4', 'daily at 10 and 2', 'hourly from 2 to 8pm'],
  'either of two days': ['Saturday nights at 1am', 'every morning at 4pm', '每周六夜里1点'],
  'no one rule holds': ['every 20 minutes from 8am to 10am', '每天8点和9点半'],
  'first time or the only one': ['every 6 hours at 8am'],
  'which days': ['4 days a week', '每周四天', '从8点到12点每小时'],
  'exception that no rule holds': [
    'daily except July 4',
    'daily except Fridays in June',
    'Mondays except the last Monday of June',
    '每天除了5月的周二',
  ],
  'does not agree': [
    'once a week on Tue and Fri',
    'once a month on Sunday',
    'daily forever, 5 times',
    '每天一次，8点和20点',
  ],
  'which one': ['monthly on Sunday'],
  'in all': ['twice every Friday', 'every day twice', '每天重复5次'],
  'leaves a choice': ['every Saturday or Sunday'],
  'does not exist': ['every June 31', 'daily until 2028-02-30', '每年11月31日'],
  'comes once a year': ['every 2 weeks on June 9'],
  'Give the last day': ['weekly until March', 'monthly until 2029', '每天直到明年'],
  'each period or the whole series': ['every year from May 1 to June 1', '每年5月1日到6月1日'],
  '2027-09-01 or 2028-09-01': ['daily from Sep 1 to Sep 30', 'daily starting in September'],
  '2027-09-17 or 2027-09-24': ['weekly starting next Friday'],
  'may or may not take in 2027-09-20': ['every other Monday starting today', '从明天开始隔周一'],
  'is not understood here': ['every day 8', 'every day 8-10'],
  'before the start': ['daily from 2028-05-02 to 2028-05-01'],
  'names no day': ['monthly starting in March'],
  "only the rule's days": ['weekdays for 10 days'],
  'month or its day first': ['daily until 5/6/2028'],
  'no one date': ['every Passover', '每年冬至'],
  'with no other days': ['the last weekday of the year, if it is the 365th day of the year'],
  'lies in two weeks': ['every other Friday to Monday'],
  'what follows the comma': ['每天除了节假日，周二', '每天跳过周末，7月', '每周五除了8月，1号'],
  'name it before the exception': ['weekdays except Thu, and Sunday'],
  'each day or for the whole series': [
    'every hour for 6 hours every day',
    'daily every 3 hours starting at 8am',
    '每天每小时持续4小时',
  ],
  'from the month that is named': ['daily in July for 2 weeks', '4月每天持续3周'],
  'ends in that digit': ['农历逢四', '农历每月逢二、七'],
  'could be lunar or Gregorian. Say': ['每月5号和初八'],
  'A step of two weeks is not the same': [
    'Tuesdays in odd weeks',
    'every even-numbered week',
    'even Fridays',
    '单周周二',
    '每逢偶数周的周五',
  ],
  'not a steady step': ['on odd days', 'even months on the 1st', '每月单号'],
  'Did you mean Thursday?': ['every Thrusday'],
  'Give it to parse': ['FREQ=DAILY'],
};

test.each(Object.entries(REFUSED).flatMap(([reason, texts]) => texts.map((text) => [text, reason])))(
  '%s is refused with "%s"',
  (text, reason) => {
    const { code, message } = refusal(() => fromText(text, { today: TODAY }));
    expect(code).toMatch(/-words$/);
    expect(message).toContain(reason);
  },
);

test.each(['daily until May 4', 'weekly starting Friday', 'Mondays for 2 months', '每天，到月底为止'])(
  '%s names the option today if it is missing',
  (text) => {
    expect(refusal(() => fromText(text)).message).toContain('option today');
  },
);

test('the advice for a later workday gives that workday', () => {
  const options = { start: '2028-04-01', roll: 'following', workdayOffset: 9 } as const;
  expect(expand(fromText('the first day of every month'), options).take(2).map(String)).toEqual([
    '2028-04-14',
    '2028-05-12',
  ]);
});

test('a place is that of the words as they were typed, whatever their spaces and width', () => {
  const text = '  ＥＶＥＲＹ \n\t purple   Friday';
  const [{ start, end }] = refusal(() => fromText(text)).diagnostics;
  expect(text.slice(start, end)).toBe('purple');
});

test('control characters are spelt out in a message', () => {
  expect(refusal(() => fromText('daily \u001b[2J')).message).toContain('\\u001b');
});

test.each([
  ['clauses', 'daily '.repeat(5000)],
  ['places', `every ${'1st, '.repeat(5000)}Monday`],
  ['days', `每月${'1号、'.repeat(5000)}`],
])('too many %s are refused', (_, text) => {
  expect(refusal(() => fromText(text)).code).toBe('too-long');
});

test('long padding and a long list of dates are read', () => {
  expect(fromText(`every${' '.repeat(90_000)}day`).rules).toMatchObject([{ freq: 'DAILY' }]);
  const years = Array.from({ length: 3000 }, (_, index) => `${2000 + index}-05-04`);
  expect(expand(fromText(years.join(', '))).count()).toBe(3000);
});

test.each(['Mondays in weeks 2, 4 and 6', '每年第2、4、6周的周一'])(
  'the advice for even weeks, %s, is read',
  (text) => {
    expectRead(text, 'YEARLY;BYWEEKNO=2,4,6;BYDAY=MO');
  },
);

test.each(['December 30 and January 2, 2028', '2028年12月30日和1月2日'])('%s is not put into one year', (text) => {
  expect(refusal(() => fromText(text)).code).toMatch(/-words$/);
});
