import fc from 'fast-check';
import { describe as group, expect, test } from 'vitest';
import { describe, fromText } from '../../../src/text/index.js';
import * as languages from '../../../src/text/languages/index.js';
import { IMPORTED } from '../../../src/text/locales.js';
import { asGiven, sets } from '../../support/arbitraries.js';
import { anyFlags } from '../../support/flags.js';
import { refusal } from '../../support/helpers.js';
import { COMMON_RULES } from './common-rules.js';

const { de, es, fr, pt, ru } = languages;
const LOCALES = Object.entries({ en: 'en', zh: 'zh', ...languages });

group.each(Object.entries(languages))('%s', (name, locale) => {
  // The files are for reading: each line has the English sentence, and then this language's.
  test('says the commonest rules as its file has them', async () => {
    const lines = COMMON_RULES.map((rule) => `${describe(rule)}\n  ${describe(rule, { locale })}\n`);
    await expect(lines.join('')).toMatchFileSnapshot(`sentences/${name}.txt`);
  });

  test('says any flag and any set, with no hole in the sentence', () => {
    const rules = fc.oneof(
      anyFlags,
      sets().map(({ set }) => asGiven(set)),
    );
    fc.assert(
      fc.property(rules, (rule) => {
        expect(describe(rule, { locale })).not.toMatch(/^$|undefined|NaN|\[object|false| {2}|, ,|[ ,、，]$/u);
      }),
    );
  });
});

test.each([
  [de, 'DAILY', 'Jeden Tag'],
  [de, 'WEEKLY', 'Jede Woche'],
  [de, 'MONTHLY;BYDAY=-1FR', 'am letzten Freitag'],
  [fr, 'WEEKLY;INTERVAL=2', 'Toutes les 2 semaines'],
  [fr, 'YEARLY;BYMONTH=5;BYMONTHDAY=1', 'le 1er mai'],
  [es, 'MONTHLY;BYDAY=1MO', 'el primer lunes'],
  [pt, 'MONTHLY;BYDAY=-1FR', 'na última sexta-feira'],
  [pt, 'MONTHLY;BYDAY=-1SU', 'no último domingo'],
  [ru, 'WEEKLY;INTERVAL=5', 'Каждые 5 недель'],
  [ru, 'WEEKLY;INTERVAL=21', 'Каждую 21 неделю'],
  [ru, 'MONTHLY;BYDAY=-1FR', 'в последнюю пятницу'],
])('articles, genders and cases agree: %#', (locale, rule, phrase) => {
  expect(describe(`FREQ=${rule}`, { locale })).toContain(phrase);
});

test.each([
  ['YEARLY;BYMONTHDAY=13;BYDAY=20FR', 'nur am 20. Freitag des Jahres'],
  ['YEARLY;BYMONTH=3;BYMONTHDAY=13;BYDAY=2FR', 'nur am zweiten Freitag des Monats'],
  ['MONTHLY;BYMONTHDAY=13;BYDAY=2FR,MO', '13., nur am Montag und am zweiten Freitag des Monats'],
  ['DAILY;INTERVAL=2;BYDAY=MO', 'Alle 2 Tage, nur am Montag'],
  ['YEARLY;INTERVAL=2;BYYEARDAY=100', 'am 100. Tag des Jahres'],
  ['MONTHLY;INTERVAL=2;BYMONTH=3;BYMONTHDAY=5', 'Alle 2 Monate am 5., nur im März'],
  ['MONTHLY;INTERVAL=2;BYDAY=SA,SU;BYSETPOS=1', 'Wochenendtag des Monats'],
  ['MONTHLY;BYMONTHDAY=1,10,11,12,13,20', 'am 1., vom 10. bis zum 13. und am 20.'],
  ['YEARLY;BYMONTH=4;BYMONTHDAY=1,2,3,4', 'vom 1. bis zum 4. April'],
  ['YEARLY;BYMONTH=4;BYMONTHDAY=1,-1', 'am 1. und am letzten Tag im April'],
])('the days of %s are placed in their period', (rule, phrase) => {
  expect(describe(`FREQ=${rule}`, { locale: de })).toContain(phrase);
});

group('excluded dates are never taken for an exception to another exception', () => {
  const EXDATE = 'EXDATE;VALUE=DATE:20270310';

  test.each(LOCALES)('%s says them before an excluded rule', (_, locale) => {
    const withDate = describe(`RRULE:FREQ=DAILY\n${EXDATE}`, { locale });
    const withBoth = describe(`RRULE:FREQ=DAILY\nEXRULE:FREQ=WEEKLY;BYDAY=FR\n${EXDATE}`, { locale });
    expect(withBoth.slice(0, withDate.length)).toBe(withDate);
    expect(withBoth.length).toBeGreaterThan(withDate.length);
  });

  test.each([
    ['en', 'TT_SKIP=WEEKEND', 'Every day, except on weekends; and not on March 10, 2027'],
    ['en', 'BYMONTH=1,2,3,4,5,6,7,8,9,10,11', 'Every day, except in December; and not on March 10, 2027'],
    ['en', 'TT_SKIP=HOLIDAY,WEEKEND', 'Every workday; but not on March 10, 2027'],
    [fr, 'TT_SKIP=HOLIDAY', 'Tous les jours, sauf les jours fériés\u00a0; et sauf le 10 mars 2027'],
  ])("they are added to a rule's own exception: %#", (locale, part, sentence) => {
    expect(describe(`RRULE:FREQ=DAILY;${part}\n${EXDATE}`, { locale })).toBe(sentence);
  });
});

test('Russian declines every month', () => {
  const months = Array.from({ length: 12 }, (_, index) => index + 1);
  const lastWord = (byMonth) => describe(`FREQ=DAILY;BYMONTH=${byMonth}`, { locale: ru }).split(' ').at(-1);
  expect(months.map(lastWord).join(' ')).toBe(
    'январе феврале марте апреле мае июне июле августе сентябре октябре ноябре декабре',
  );
  const rangeEnds = months.slice(3).map((last) => lastWord(months.slice(last - 4, last)));
  expect(rangeEnds.join(' ')).toBe('апрель май июнь июль август сентябрь октябрь ноябрь декабрь');
});

test('a tag of another language is told what to import, and fromText takes none', () => {
  expect(Object.keys(languages).sort()).toEqual(IMPORTED);
  expect(refusal(() => describe('FREQ=DAILY', { locale: 'pt-BR' }))).toMatchObject({
    code: 'invalid-argument',
    message: expect.stringContaining("import { pt } from 'repeatflag/locales'"),
  });
  for (const locale of [de, 'de'])
    expect(refusal(() => fromText('daily', { locale })).message).toMatch(/"de".*reads no other/);
  expect(refusal(() => describe('FREQ=DAILY', { locale: { tag: 'de' } })).code).toBe('invalid-argument');
});
