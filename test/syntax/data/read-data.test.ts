import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RULE_KEYS } from '../../../src/syntax/parts.js';
import { build, china, expand, parse, RepeatFlagError } from '../../../src/index.js';
import * as lite from '../../../src/lite/index.js';
import { PROFILES } from '../../../src/validate/profiles.js';
import { asGiven, sets } from '../../support/arbitraries.js';
import { easternAs } from '../../support/definitions.js';
import { anyFlags } from '../../support/flags.js';

/** An AST as JSON gives it back. Its spelling is left out, since only the text can have a fault of spelling. */
const stored = (ast) => JSON.parse(JSON.stringify(ast, (key, value) => (key === 'spelling' ? undefined : value)));

const ownZone = parse([
  'DTSTART;TZID=Ours:20270301T090000',
  'RRULE:FREQ=MONTHLY',
  'RDATE;VALUE=PERIOD;TZID=Ours:20270402T090000/PT1H',
  ...easternAs('Ours'),
]);
const asts = fc
  .oneof(
    { weight: 3, arbitrary: anyFlags.map((flag) => parse(flag)) },
    { weight: 5, arbitrary: sets().map(({ set }) => asGiven(set)) },
    { weight: 1, arbitrary: fc.constant(ownZone) },
  )
  .map(stored);

const TIMES = ['2027-03-01', '20270301', '2027-03-01Z', '2027-02-30', '2027-03-01T09:00', '2027-03-01T09:00:00'].concat(
  ['2027-03-01T09:00:00Z', '2027-03-01T09:00:00+01:00', '2027-03-01t09:00:60', '1999-01-01T00:00:00', '0000-01-01'],
);
const ZONES = ['Asia/Tokyo', 'asia/tokyo', 'UTC', 'Z', 'Ours', 'Mars/Base', 'US-Pacific', 'GMT+08:00', 'EST'];
const WORDS = [
  '',
  'x',
  'daily',
  'HOURLY',
  'MO',
  '2',
  '+2',
  '5L',
  'LUNAR',
  'HEBREW',
  'FORWARD',
  'HOLIDAY',
  'a;b',
].concat(['frequency', 'dates', 'forgettingCurve', 'daylight', 'PT1H', 'p1d', 'P3600S', 'P1M', '+01:00', '+99:00']);
const EXTRAS = ['X-A=1', 'A=1', 'COUNT=1', 'CYCLE=1', 'BYEASTER=0,1', 'BYEASTER=300', 'TZID=Asia/Tokyo', 'TZID=Mars']
  .concat(['EXDATE=20270302', 'EXDATE=20270302T090000Z,x', 'RDATE=20270302T090000Z/PT1H', 'DTEND=20400101T000000Z'])
  .map((part) => ({ name: part.split('=')[0], value: part.split('=')[1] }));

const scalars = fc.constantFrom(
  undefined,
  null,
  true,
  0,
  1,
  -1,
  13,
  32,
  54,
  400,
  1.5,
  1e21,
  ...TIMES,
  ...ZONES,
  ...WORDS,
);
const nodes = fc.record(
  {
    value: fc.constantFrom(...TIMES),
    zone: fc.constantFrom(...ZONES),
    duration: fc.constantFrom('PT1H', 'PT1W', 'x'),
    end: fc.constantFrom(...TIMES),
  },
  { requiredKeys: ['value'], noNullPrototype: true },
);
const objects = fc.oneof(nodes, fc.constantFrom({}, { weekday: 'mo', ordinal: 2 }, { kind: 'frequency' }));
const anything = fc.oneof(scalars, objects, fc.array(fc.oneof(scalars, objects), { maxLength: 2 }));

/** Every place in a value that holds something, as its holder and its key. */
function slotsIn(holder) {
  if (typeof holder !== 'object' || holder === null) return [];
  return Object.keys(holder).flatMap((key) => (key === 'span' ? [] : [[holder, key], ...slotsIn(holder[key])]));
}

const setting = (holderOf, keys, values) =>
  fc.tuple(fc.constantFrom(...keys), values).map((change) => ({ holderOf, key: change[0], value: change[1] }));
const firstRule = (ast) => ast.rules[0];
const ruleKeys = RULE_KEYS.filter((key) => key !== 'spelling');

/** One field replaced, removed or added. */
const damages = fc.oneof(
  { weight: 3, arbitrary: fc.record({ slot: fc.noBias(fc.nat(1000)), value: anything }) },
  setting(firstRule, ruleKeys, fc.oneof(scalars, fc.tuple(scalars))),
  setting(firstRule, ['count', 'interval', 'byMonthDay', 'byWeekNo', 'bySetPos'], fc.constantFrom(0, -1, 2, [1], [31])),
  setting(firstRule, ['extraParts'], fc.array(fc.constantFrom(...EXTRAS), { minLength: 1, maxLength: 2 })),
  setting((ast) => ast, ['start', 'end'], nodes),
  setting((ast) => ast, ['dates', 'exDates'], fc.tuple(nodes)),
  setting((ast) => ast, ['duration', 'zones', 'colour'], scalars),
);

function damaged(ast, { slot, holderOf, key, value }) {
  const copy = structuredClone(ast);
  const slots = slotsIn(copy);
  const [holder, name] = holderOf ? [holderOf(copy), key] : slots[slot % slots.length];
  holder[name] = value;
  return copy;
}

/** The code of a refusal, or else the first occurrences with their ends. */
function outcome(makeSeries) {
  try {
    return makeSeries()
      .take(4)
      .map((each) => `${each}/${each.end}`);
  } catch (error) {
    if (error instanceof RepeatFlagError) return error.code;
    throw error;
  }
}

test('a damaged AST gets the verdict, the code and the dates of its text', () => {
  const profiles = fc.constantFrom(...PROFILES, 'lenient', 'standard');
  const outcomes = new Set();
  fc.assert(
    fc.property(asts, damages, profiles, (sound, damage, profile) => {
      const ast = damaged(sound, damage);
      // Text passes over a zone's rule that has no parts. As data it is refused, which the next test has.
      fc.pre(!ast.zones?.[0] || !/"rules":\[\{("kind":"frequency")?\}\]/.test(JSON.stringify(ast.zones)));
      const options = { profile, calendar: china, start: ast.start ? undefined : '2027-03-01T09:00' };
      const asText = outcome(() => expand(parse(ast, { profile }), options));
      expect(outcome(() => lite.expand(ast, options))).toEqual(asText);
      expect(outcome(() => expand(ast, options))).toEqual(asText);
      outcomes.add(typeof asText === 'string' ? asText : 'dates');
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 10 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(['dates', 'invalid-argument', 'out-of-range', 'unknown-zone']));
});

test("a zone's rule with no parts is refused, since its summer time would be lost", () => {
  const ast = stored(ownZone);
  ast.zones[0].observances[0].rules = [{ kind: 'frequency' }];
  expect(outcome(() => lite.expand(ast))).toBe('unknown-zone');
});

test('a sound AST has the warnings of its text', () => {
  const codes = ({ diagnostics }) => [...new Set(diagnostics.map(({ code }) => code))].sort();
  fc.assert(
    fc.property(sets(), ({ set }) => {
      const [ast, options] = [asGiven(set), { calendar: china }];
      expect(codes(lite.expand(stored(ast), options))).toEqual(codes(expand(ast, options)));
      expect(expand(JSON.parse(JSON.stringify(ast)), options).diagnostics).toEqual(expand(ast, options).diagnostics);
    }),
  );
});

test('both entries build the same AST, but for its spelling and its spans', () => {
  const values = (ast) => JSON.parse(JSON.stringify(stored(ast), (key, value) => (key === 'span' ? undefined : value)));
  fc.assert(fc.property(sets(), ({ set }) => void expect(lite.build(set)).toStrictEqual(values(build(set)))));
});
