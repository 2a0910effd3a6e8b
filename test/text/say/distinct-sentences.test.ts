import fc from 'fast-check';
import { describe as group, expect, test } from 'vitest';
import { build, china, expand, firstDifference, format } from '../../../src/index.js';
import { describe } from '../../../src/text/index.js';
import * as languages from '../../../src/text/languages/index.js';
import { ruleFields } from '../../support/arbitraries.js';

const LOCALES = Object.entries({ en: 'en', zh: 'zh', ...languages });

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
