import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build, china, expand, format } from '../../src/index.js';
import { describe, fromText } from '../../src/text/index.js';
import * as languages from '../../src/text/languages/index.js';
import { ruleFields } from '../support/arbitraries.js';
import { expectSame, instants } from '../support/helpers.js';
import { expectRead, expectRefused } from './read/read-as.js';

const OFFSETS = Array.from({ length: 331 }, (_, index) => index - 80);

test.each([
  ['YEARLY;BYEASTER=0', 'Every year on Easter Sunday', '每年复活节'],
  ['YEARLY;BYEASTER=1,-2', 'Every year on Good Friday and Easter Monday', '每年耶稣受难日和复活节星期一'],
  ['DAILY;BYEASTER=39,49', 'Every year on Ascension Day and Pentecost', '每年耶稣升天节和圣灵降临节'],
  ['YEARLY;BYEASTER=-1', 'Every year on the day before Easter', '每年复活节前一天'],
  ['YEARLY;INTERVAL=2;BYEASTER=60', 'Every 2 years, 60 days after Easter', '每两年的复活节后第60天'],
  ['YEARLY;BYEASTER=-3,49', 'Every year on Pentecost and 3 days before Easter', '每年圣灵降临节和复活节前第3天'],
  ['HOURLY;BYEASTER=-2', 'Every hour on Good Friday', '每小时，仅限耶稣受难日'],
  ['HOURLY;BYEASTER=-3', 'Every hour, if it is 3 days before Easter', '每小时，仅限复活节前第3天'],
  ['YEARLY;BYMONTH=3;BYEASTER=0', 'Every year on Easter Sunday in March', '每年复活节，仅限3月'],
  [
    'YEARLY;BYMONTH=4;BYMONTHDAY=1;BYEASTER=0',
    'Every year on April 1, if it is Easter Sunday',
    '每年4月1日，仅限复活节',
  ],
  [
    'DAILY;BYEASTER=1;TT_SKIP=HOLIDAY,WEEKEND',
    'Every year on Easter Monday, on workdays only',
    '每年复活节星期一，仅限法定工作日',
  ],
])('%s is said', (parts, english, chinese) => {
  expect([describe(`FREQ=${parts}`), describe(`FREQ=${parts}`, { locale: 'zh' })]).toEqual([english, chinese]);
});

test.each(Object.entries({ en: 'en', zh: 'zh', ...languages }))('%s has a sentence for each day', (_, locale) => {
  for (const freq of ['YEARLY', 'HOURLY']) {
    const sentences = OFFSETS.map((offset) => describe(`FREQ=${freq};BYEASTER=${offset}`, { locale }));
    expect(new Set(sentences).size).toBe(OFFSETS.length);
  }
});

test.each(['en', 'zh'])('%s reads back each day', (locale) => {
  const read = (offset) => fromText(describe(`FREQ=YEARLY;BYEASTER=${offset}`, { locale })).rules[0].byEaster;
  expect(OFFSETS.flatMap(read)).toEqual(OFFSETS);
});

test.each(['en', 'zh'])('%s reads back Easter beside any other parts', (locale) => {
  const fields = fc
    .constantFrom('HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY', 'YEARLY')
    .chain((freq) => ruleFields(freq, { extensions: true }))
    .filter(({ ttWorkday }) => !ttWorkday);
  const days = fc.uniqueArray(fc.constantFrom(-2, -1, 0, 1, 39, 49, ...OFFSETS.filter((offset) => offset % 37 === 3)), {
    minLength: 1,
    maxLength: 4,
  });
  const datesOf = (rule) =>
    instants(expand(rule, { start: '2021-02-03T08:20:10', calendar: china }).iterate({ to: '2045-01-01' }));
  fc.assert(
    fc.property(fields, days, (parts, byEaster) => {
      const flag = format(build({ ...parts, byEaster }));
      expectSame(datesOf(fromText(describe(flag, { locale }))), datesOf(flag));
    }),
  );
});

test('a weekly rule that is limited to Easter can leave out a month', () => {
  expectRead('每周一，仅限复活节星期一，3月除外', 'WEEKLY;BYDAY=MO;BYEASTER=1;BYMONTH=1,2,4,5,6,7,8,9,10,11,12');
});

test.each([
  ['every Easter', '0'],
  ['every year at Easter', '0'],
  ['annually on Easter Day', '0'],
  ['every Good Friday', '-2'],
  ['every year on Easter Monday at 9am', '1;BYHOUR=9;BYMINUTE=0'],
  ['every Good Friday and every Easter Monday', '-2,1'],
  ['twice a year on Good Friday and Easter Monday', '-2,1'],
  ['2 times a year on Good Friday and Easter Monday', '-2,1'],
  ['Ascension', '39'],
  ['on Easter Mondays', '1'],
  ['first Sunday after Easter', '7'],
  ['Whit Sunday', '49'],
  ['every Whit Monday', '50'],
  ['Ash Wednesday, Palm Sunday and Maundy Thursday', '-46,-7,-3'],
  ['every other Pentecost', '49;INTERVAL=2'],
  ['2 days before Easter', '-2'],
  ['yearly three weeks after Easter Sunday', '21'],
  ['the day after Ascension Day', '40'],
  ['the 3rd day after Easter', '3'],
  ['the Sunday after Easter', '7'],
  ['the Friday before Easter', '-2'],
  ['the Monday before Ascension', '36'],
  ['a week before Easter and on Pentecost', '-7,49'],
  ['every Easter for 5 years', '0;UNTIL=20320914'],
  ['每年复活节', '0'],
  ['每年復活節', '0'],
  ['耶稣受难日', '-2'],
  ['每逢耶穌受難日上午9点', '-2;BYHOUR=9;BYMINUTE=0'],
  ['每年复活节周一', '1'],
  ['复活节后第3天', '3'],
  ['每年复活节的前一天', '-1'],
  ['复活节后的第一个周日', '7'],
  ['每年升天节、圣灵降临节', '39,49'],
])('reads %s', (text, parts) => {
  expectRead(text, `YEARLY;BYEASTER=${parts}`);
});

const REFUSED = {
  'only Western Easter': ['every Orthodox Easter', 'every Easter (Orthodox)', 'Greek Good Friday', '每年东正教复活节'],
  'is not one day': [
    ...['daily until Easter', 'weekly starting Easter Monday', 'Good Friday to Easter Monday', 'Easter 2028'],
    ...['every Sunday after Easter', 'the second Sunday after Easter', 'the Sundays before Easter'],
    ...['the week before Easter', 'the 3 days before Easter', 'every 2 days before Easter', 'every day in Lent'],
    ...['Easter weekend', 'Easter week', 'Easter Saturday', 'every Monday, Easter', 'Christmas, Easter'],
    ...['每天直到复活节', '从复活节开始每周', '复活节假期', '复活节周末', '复活节第二天', '复活节后每周日'],
  ],
  'exception that no rule holds': [
    ...['every Friday except Good Friday', 'daily except Sundays and Easter Monday'],
    ...['每周五，耶稣受难日除外', '每天除了复活节'],
  ],
  'comes once a year': ['daily at Easter', 'daily 40 days before Easter', 'every second Easter', '复活节每天'],
  'is not understood': ['复活节后的一天'],
  'from the first alone': ['3 days before Easter and Pentecost'],
  'or each of 3 days': ['复活节前3天', '每年复活节后三天'],
  'more than one rule': ['每年复活节和圣诞节'],
  'end a run of days': ['every Good Friday until Monday', '每年耶稣受难日直到周一'],
  'one calendar': ['every lunar year on Easter Sunday', '农历复活节'],
  'which weekdays remain': ['Easter except Mondays', '每年复活节，周一除外'],
  'does not agree': ['yearly on Good Friday every week', 'every Easter forever for 3 times', '每年复活节，每周'],
  'cannot go with': ['on March 3, 2028, Pentecost'],
  'either of two days': ['every Good Friday night at 1am'],
};

test.each(Object.entries(REFUSED).flatMap(([reason, texts]) => texts.map((text) => [text, reason])))(
  '%s is refused with "%s"',
  (text, reason) => {
    expectRefused(text, reason, 'unknown-words');
  },
);

test('a day that can leave its year is refused', () => {
  expectRefused('81 days before Easter', 'BYEASTER', 'unknown-words');
});

test('a stray word beside a day of Easter is the one that is blamed', () => {
  expectRefused('2 days before Easter please', '"please" is not understood');
  expectRefused('复活节后第3天吃饭', '"吃饭" is not understood');
});
