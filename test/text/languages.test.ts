import fc from 'fast-check';
import { describe as group, expect, test } from 'vitest';
import { build, china, expand, firstDifference, format } from '../../src/index.js';
import { describe, fromText } from '../../src/text/index.js';
import * as languages from '../../src/text/languages/index.js';
import { IMPORTED } from '../../src/text/locales.js';
import { asGiven, ruleFields, sets } from '../support/arbitraries.js';
import { anyFlags } from '../support/flags.js';
import { refusal } from '../support/helpers.js';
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

group('rules with different dates never share a sentence', () => {
  // The last is the 30th of a lunar month.
  const STARTS = ['2027-01-31T09:30:15', '2028-02-29T00:00:00', '2027-06-09T17:45:00', '2027-03-07T09:00:00'];

  /** The first date that tells two rules apart, from any of some starts. */
  function difference(a, b) {
    const isFine = /SECONDLY|MINUTELY/.test(a + b);
    const differences = STARTS.map((start) => {
      const [ofA, ofB] = [a, b].map((rule) => expand(rule, { start, calendar: china, profile: 'lenient' }));
      return firstDifference(ofA, ofB, { to: isFine ? '2028-04-01' : '2060-01-01' });
    });
    return differences.find(Boolean)?.toString();
  }

  /** Each sentence that two of the rules share, though their dates differ. */
  function clashesAmong(rules) {
    const clashes = [];
    const known = new Map();
    for (const [name, locale] of LOCALES) {
      const firstWith = new Map();
      for (const rule of rules) {
        const sentence = describe(rule, { locale });
        const other = firstWith.get(sentence) ?? rule;
        firstWith.set(sentence, other);
        if (other === rule) continue;
        if (!known.has(other + rule)) known.set(other + rule, difference(other, rule));
        if (known.get(other + rule)) clashes.push(`${name}: "${sentence}" is ${other} and ${rule}`);
      }
    }
    return clashes;
  }

  test('among all the rules of a few parts', () => {
    const parts = [
      ...['INTERVAL=2', 'BYMONTH=2', 'BYMONTH=2,3', 'BYMONTH=1,2,3,4,5,6,7,8,9,10,11', 'BYWEEKNO=2', 'BYWEEKNO=-2'],
      ...['BYYEARDAY=2', 'BYYEARDAY=-1', 'BYMONTHDAY=2', 'BYMONTHDAY=-1', 'BYMONTHDAY=-3', 'BYMONTHDAY=31'],
      ...['BYDAY=MO', 'BYDAY=2MO', 'BYDAY=-3MO', 'BYDAY=MO,TU,WE,TH,FR', 'BYDAY=SA,SU', 'BYSETPOS=2', 'BYSETPOS=-1'],
      ...['BYEASTER=0', 'BYEASTER=-2', 'BYEASTER=2', 'BYEASTER=-40', 'BYEASTER=1,39,49'],
      ...['BYHOUR=2', 'BYMINUTE=2', 'BYSECOND=2', 'COUNT=2', 'WKST=SU', 'TT_SKIP=WEEKEND', 'TT_SKIP=HOLIDAY,WEEKEND'],
    ];
    const isOther = (a, b) => a.split('=')[0] < b.split('=')[0];
    const pairs = parts.flatMap((a) => parts.filter((b) => isOther(a, b)).map((b) => `;${a};${b}`));
    const bodies = ['', ...parts.map((part) => `;${part}`), ...pairs];
    const rules = ['HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'].flatMap((freq) =>
      bodies.map((body) => `FREQ=${freq}${body}`),
    );
    expect(clashesAmong(rules)).toEqual([]);
  });

  test('among the calendars and the kinds of skip', () => {
    const heads = [
      'RRULE:',
      'LUNAR:',
      ...['CHINESE', 'HEBREW', 'ISLAMIC-CIVIL', 'ISLAMIC-TBLA', 'PERSIAN', 'INDIAN', 'COPTIC', 'ETHIOPIC'].map(
        (name) => `RRULE:RSCALE=${name};`,
      ),
    ];
    const bodies = ['MONTHLY', 'MONTHLY;TT_WORKDAY=1', 'MONTHLY;TT_WORKDAY=-1', 'YEARLY;BYMONTH=2;BYMONTHDAY=30'];
    const skips = [
      '',
      ...['WEEKEND', 'HOLIDAY', 'HOLIDAY,WEEKEND', 'OFFICIAL_WORKDAY'].map((days) => `;TT_SKIP=${days}`),
    ];
    const rules = heads.flatMap((head) => bodies.flatMap((body) => skips.map((skip) => `${head}FREQ=${body}${skip}`)));
    const mended = ['OMIT', 'BACKWARD', 'FORWARD'].map(
      (skip) => `RSCALE=GREGORIAN;FREQ=MONTHLY;BYMONTHDAY=31;SKIP=${skip}`,
    );
    const leap = ['5', '5L'].map((month) => `RSCALE=CHINESE;FREQ=YEARLY;BYMONTH=${month}`);
    expect(clashesAmong([...rules, ...mended, ...leap])).toEqual([]);
  });

  test('between any rule and those that lack one of its parts or values', () => {
    const rules = fc
      .constantFrom('MINUTELY', 'HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY')
      .chain((freq) => ruleFields(freq, { extensions: true }));
    fc.assert(
      fc.property(rules, ({ freq, ...parts }) => {
        const lesser = Object.entries(parts).flatMap(([key, value]) => [
          { ...parts, [key]: undefined },
          ...(Array.isArray(value) && value.length > 1
            ? [value.slice(1), value.slice(0, -1)].map((rest) => ({ ...parts, [key]: rest }))
            : []),
        ]);
        const texts = [parts, ...lesser].map((each) => format(build({ freq, ...each }, { profile: 'lenient' })));
        expect(clashesAmong(texts)).toEqual([]);
      }),
    );
  });
});
