import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  build,
  china,
  expand,
  fix,
  format,
  formatLines,
  parse,
  RepeatFlagError,
  validate,
} from '../../../src/index.js';
import { asGiven, sets } from '../../support/arbitraries.js';
import { easternAs } from '../../support/definitions.js';
import { anyFlags } from '../../support/flags.js';
import { instants, refusal } from '../../support/helpers.js';

const lenient = { profile: 'lenient' };
const throughJson = (value) => JSON.parse(JSON.stringify(value));
const profiles = fc.constantFrom('standard', 'lenient', 'rfc5545', 'ticktick');
const setTexts = sets().map(({ set }) => format(asGiven(set)));
const NOISE = [
  ';',
  ' ',
  '\n',
  '\r\n',
  '\n ',
  '\r\n\t',
  ',',
  ':',
  '=',
  '"',
  '\ufeff',
  '；',
  '\0',
  'x',
  ';X-A=b',
  ';TZID=Asia/Tokyo',
  ';DTSTART=20260101',
  '\nSUMMARY:好，',
  '\nDURATION:P1D',
  '\nBEGIN:VALARM\n',
];

/** Good texts with noise put in anywhere, and most often beside a separator, where it may be tolerated. */
const untidyTexts = fc
  .tuple(
    fc.oneof(anyFlags, setTexts),
    fc.array(fc.tuple(fc.nat(), fc.boolean(), fc.constantFrom(...NOISE)), { maxLength: 3 }),
    fc.boolean(),
  )
  .map(([original, insertions, lower]) =>
    insertions.reduce(
      (text, [n, anywhere, noise]) => {
        const places = [...text.matchAll(anywhere ? /(?:)/g : /^|$|(?=[;\n])|(?<=[;,=:])/g)].map(({ index }) => index);
        const at = places[n % places.length];
        return text.slice(0, at) + noise + text.slice(at);
      },
      lower ? original.toLowerCase() : original,
    ),
  );
/** About two in three untidy texts have an error, and are discarded where a valid one is needed. */
const mostlyInvalid = { maxSkipsPerRun: 3 };
const many = { numRuns: fc.readConfigureGlobal().numRuns * 5 };

test('validate never throws, on any value', () => {
  const hostile = new Proxy({}, { has: () => true, ownKeys: () => JSON.parse('{') });
  const ast = fc.record({
    rules: fc.array(fc.anything()),
    exRules: fc.constant([]),
    dates: fc.array(fc.anything()),
    exDates: fc.constant([]),
    start: fc.anything(),
  });
  const anything = fc.oneof(
    fc.anything({ withBigInt: true, withNullPrototype: true }),
    fc.string({ unit: 'binary' }),
    ast,
    fc.constantFrom(hostile, Symbol('x')),
  );
  fc.assert(
    fc.property(
      anything,
      fc.oneof(fc.constant(undefined), fc.anything()),
      (value, options) => typeof validate(value, options).valid === 'boolean',
    ),
    many,
  );
});

test('validate agrees with parse, and its spans are inside the text', () => {
  fc.assert(
    fc.property(untidyTexts, profiles, (text, profile) => {
      const { valid, diagnostics } = validate(text, { profile });
      if (valid) expect(parse(text, { profile }).spelling).toBe(text);
      else expect(() => parse(text, { profile })).toThrow(RepeatFlagError);
      expect(diagnostics.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
    }),
    many,
  );
});

test('accepted text round-trips byte for byte through JSON, and has the same values without its spelling', () => {
  const values = (ast) =>
    JSON.parse(JSON.stringify(ast, (key, value) => (key === 'span' || key === 'spelling' ? undefined : value)));
  fc.assert(
    fc.property(untidyTexts, (text) => {
      fc.pre(validate(text, lenient).valid);
      const ast = parse(text, lenient);
      expect(format(throughJson(ast))).toBe(text);
      fc.pre(!text.includes('"'));
      expect(values(parse(values(ast), lenient))).toEqual(values(ast));
    }),
    { ...many, ...mostlyInvalid },
  );
});

test('the canonical form is stable, and it and fix keep the dates', () => {
  const datesOf = (rule) => {
    try {
      const series = expand(rule, { ...lenient, start: '2026-01-31T09:00', calendar: china });
      return instants(
        series.between(
          '2026-01-01',
          /SECONDLY|MINUTELY/i.test(format(rule, { canonical: true })) ? '2026-02-01' : '2027-01-01',
        ),
      );
    } catch (error) {
      if (!(error instanceof RepeatFlagError)) throw error;
      return error.code;
    }
  };
  fc.assert(
    fc.property(untidyTexts, (text) => {
      fc.pre(validate(text, lenient).valid);
      const canonical = format(text, { canonical: true });
      expect(format(canonical, { canonical: true })).toBe(canonical);
      expect(datesOf(canonical)).toEqual(datesOf(text));
      if (validate(text).valid) expect(datesOf(fix(text))).toEqual(datesOf(text));
    }),
    mostlyInvalid,
  );
});

test('the canonical form has one spelling and one order', () => {
  expect(format('byday=fr,+1mo,FR,-1su;freq=monthly;bymonth=12,03;', { canonical: true })).toBe(
    'RRULE:FREQ=MONTHLY;INTERVAL=1;BYMONTH=3,12;BYDAY=FR,1MO,-1SU',
  );
  expect(
    formatLines('EXDATE:20260103\nfreq=daily;dtstart=2026-01-01\nEXDATE;VALUE=DATE:20260102,20260103', {
      canonical: true,
    }),
  ).toEqual(['DTSTART;VALUE=DATE:20260101', 'RRULE:FREQ=DAILY;INTERVAL=1', 'EXDATE;VALUE=DATE:20260102,20260103']);
});

test('the AST has typed fields, spans and spelling, and is frozen', () => {
  const ast = parse(['DTSTART;TZID=Asia/Tokyo:20260101T090000', 'LUNAR:FREQ=MONTHLY;BYDAY=-1FR;UNTIL=20270101']);
  expect(ast).toMatchObject({
    start: { value: '2026-01-01T09:00:00', zone: 'Asia/Tokyo', span: { start: 24, end: 39 } },
    rules: [
      {
        kind: 'frequency',
        prefix: 'LUNAR',
        freq: 'MONTHLY',
        byDay: [{ weekday: 'FR', ordinal: -1 }],
        until: '2027-01-01',
        span: { start: 40, end: 84 },
      },
    ],
  });
  expect(() => (ast.rules[0].byDay[0].ordinal = 2)).toThrow(TypeError);
});

test('a copy changed by hand prints right, and keeps the rest of its spelling', () => {
  const ast = throughJson(
    parse(
      'BEGIN:VEVENT\r\ndtstart:20260101T090000Z\r\nrrule:byday=fr,mo;freq=weekly;x-a=b\r\nEXDATE:20260102T090000Z,20260105T090000Z\r\nEND:VEVENT\r\n',
      lenient,
    ),
  );
  ast.rules[0].byDay.pop();
  ast.exDates.shift();
  ast.dates.push({ value: '2026-02-01T09:00:00Z' });
  expect(format(ast)).toBe(
    'BEGIN:VEVENT\r\ndtstart:20260101T090000Z\r\nrrule:byday=FR;freq=weekly;x-a=b\r\nEXDATE:20260105T090000Z\r\nRDATE:20260201T090000Z\r\nEND:VEVENT\r\n',
  );
  ast.rules[0].count = 0;
  expect(refusal(() => expand(ast)).code).toBe('out-of-range');
});

test('a start inside a rule moves to its own line once it changes', () => {
  const ast = parse('FREQ=DAILY;DTSTART=20260101T090000;TZID=Asia/Tokyo');
  expect(format({ ...ast, start: { ...ast.start, value: '2026-02-02T09:00:00' } })).toBe(
    'DTSTART;TZID=Asia/Tokyo:20260202T090000\nFREQ=DAILY',
  );
});

test('formatLines unfolds, and leaves out empty lines', () => {
  expect(formatLines('RRULE:FREQ=DA\r\n ILY\r\n\r\nEXDATE;VALUE=DATE:20260101\r\n')).toEqual([
    'RRULE:FREQ=DAILY',
    'EXDATE;VALUE=DATE:20260101',
  ]);
});

const daily = { kind: 'frequency', freq: 'DAILY' };
const handMade = (fields) => ({ rules: [daily], exRules: [], dates: [], exDates: [], ...fields });

test.each([
  [{ start: { value: '2026-01-01T09:00:00', tzid: 'Asia/Tokyo' } }, 'invalid-argument'],
  [{ exDates: [{ value: '2026-01-01T09:00:00', zoen: 'Asia/Tokyo' }] }, 'invalid-argument'],
  [{ dates: [{ value: '2026-01-01T09:00:00', end: '2026-01-01T10:00:00', duration: 'PT2H' }] }, 'invalid-argument'],
  [{ rules: [{ ...daily, freq: 'MONTHLY', byDay: [{ weekday: 'MO', nth: 2 }] }] }, 'invalid-argument'],
  [{ start: { value: '2026-01-01T09:00-05' } }, 'invalid-date'],
  [{ dates: [{ value: '2026-01-01T09:00:00', end: '2026-01-01T10:00-05' }] }, 'invalid-date'],
  [{ rules: [{ ...daily, until: '2026-01-01T09:00-05' }] }, 'invalid-date'],
])('the hand-made node %j is refused', (fields, code) => {
  expect(refusal(() => format(handMade(fields))).code).toBe(code);
});

test('a hand-made time may lack its seconds, and build checks its keys too', () => {
  expect(format(handMade({ start: { value: '2026-01-01T09:00' } }))).toBe('DTSTART:20260101T090000\nRRULE:FREQ=DAILY');
  const start = { value: '2026-01-01T09:00:00', tzid: 'Asia/Tokyo' };
  expect(refusal(() => build({ start, zone: 'UTC' })).message).toContain('"tzid"');
});

test('formatLines can give the recurrence alone, as Google Calendar wants it', () => {
  const alone = (lines) => formatLines(lines, { recurrenceOnly: true });
  const event = [
    'BEGIN:VEVENT',
    'DTSTART:20270301T090000Z',
    'DTEND:20270301T100000Z',
    'rrule:freq=daily',
    'END:VEVENT',
  ];
  expect(alone(event)).toEqual(['rrule:freq=daily']);
  expect(alone('FREQ=DAILY;DTSTART=20270301T090000;TZID=Asia/Tokyo;COUNT=2')).toEqual(['RRULE:FREQ=DAILY;COUNT=2']);
  expect(alone([...easternAs('Ours'), 'DURATION:PT1H', 'EXDATE;TZID=Ours:20270701T090000'])).toEqual([
    'EXDATE:20270701T130000Z',
  ]);
});
