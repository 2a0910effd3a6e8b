import { readFileSync } from 'node:fs';
import { checkRefs, parseString } from 'abnf';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CALENDAR_PREFIX_NAMES } from '../../grammar/keywords.js';
import { parseLine } from '../../grammar/parser.js';
import { PARTS } from '../../grammar/parts.js';
import { KEYWORDS, valueType } from '../../grammar/values.js';
import { diagramsPage, EXAMPLES } from '../../scripts/diagrams-page.js';
import { RSCALES } from '../../src/calendars/scales.js';
import { edit, format, validate } from '../../src/index.js';
import { anyFlags } from '../support/flags.js';

const abnf = readFileSync('grammar/repeatflag.abnf', 'utf8');
const grammar = parseString(abnf);
const ruleNamed = (name) => grammar.defs[name.toUpperCase()].def;

/** Every offset at which a node of the ABNF can end, from any of some offsets. */
function ends(node, text, starts) {
  if (starts.length === 0) return [];
  if (node.str !== undefined)
    return starts
      .filter((at) => text.substr(at, node.str.length).toUpperCase() === node.str.toUpperCase())
      .map((at) => at + node.str.length);
  if (node.first !== undefined)
    return starts
      .filter((at) => text.charCodeAt(at) >= node.first && text.charCodeAt(at) <= node.last)
      .map((at) => at + 1);
  if (node.elements) return node.elements.reduce((from, element) => ends(element, text, from), starts);
  if (node.alts) return [...new Set(node.alts.flatMap((alt) => ends(alt, text, starts)))];
  if (!node.rep) return ends(node.alt ?? ruleNamed(node.name), text, starts);
  const found = [];
  for (
    let count = 0, from = starts;
    from.length > 0 && count <= (node.rep.max ?? Infinity);
    count++, from = ends(node.el, text, from)
  ) {
    if (count >= node.rep.min) found.push(...from);
  }
  return [...new Set(found)];
}

const SAMPLES = { number: '1', date: '20260319', 'date-time': '20260319T090000Z', safe: 'a' };

/** Texts that a node of the ABNF allows. Numbers and dates are fixed, since their ranges are not the grammar's concern. */
function textsOf(node) {
  if (node.str !== undefined) return fc.constant(node.str);
  if (node.first !== undefined) return fc.integer({ min: node.first, max: node.last }).map(String.fromCharCode);
  if (node.elements) return fc.tuple(...node.elements.map(textsOf)).map((parts) => parts.join(''));
  if (node.alts) return fc.oneof(...node.alts.map(textsOf));
  if (node.rep)
    return fc
      .array(textsOf(node.el), { minLength: node.rep.min, maxLength: node.rep.max ?? 2 })
      .map((parts) => parts.join(''));
  return node.name in SAMPLES ? fc.constant(SAMPLES[node.name]) : textsOf(node.alt ?? ruleNamed(node.name));
}

const codesOf = (text) => validate(text).diagnostics.map(({ code }) => code);
const SHAPE_FAULT = /^(syntax-error|stray-|dashed-|unknown-(prefix|value|property|parameter)|invalid-duration)/;
const isTidy = (text) =>
  validate(text).valid && !codesOf(text).some((code) => /^(stray-|dashed-|start-inside)/.test(code));
const allowed = textsOf(ruleNamed('text'));

test('the ABNF is whole, and names every part, prefix and calendar', () => {
  expect(checkRefs(grammar)).toBeNull();
  const names = [...PARTS.map(({ name }) => `${name}=`), ...CALENDAR_PREFIX_NAMES, ...Object.keys(RSCALES)];
  expect(names.filter((name) => !abnf.includes(`"${name}"`))).toEqual([]);
});

test('the parser finds no fault of shape in what the ABNF allows', () => {
  fc.assert(
    fc.property(allowed, (text) =>
      codesOf(text).every(
        (code) => !SHAPE_FAULT.test(code) || (code === 'invalid-duration' && text.includes('DTSTART')),
      ),
    ),
    { numRuns: 1000 },
  );
});

test('the ABNF allows every tidy text that the parser accepts, however it was mangled', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...';:,=+-01LZT/ x\n')), { maxLength: 2 });
  fc.assert(
    fc.property(fc.oneof(anyFlags, allowed), edits, (original, changes) => {
      const text = changes.reduce(
        (current, [at, cut, put]) =>
          current.slice(0, at % (current.length + 1)) + put + current.slice((at % (current.length + 1)) + cut),
        original,
      );
      // The parser also lets text stand beside the quotes of a vendor's value.
      fc.pre(isTidy(text) && (text === original || !text.includes('"')));
      expect(ends(ruleNamed('text'), text.replace(/\r?\n /g, ''), [0])).toContain(text.replace(/\r?\n /g, '').length);
    }),
    // About two in three edits make a mistake.
    { numRuns: 1000, maxSkipsPerRun: 3 },
  );
});

test('the diagrams are those of the Chevrotain grammar, which passes its own analysis', () => {
  expect(readFileSync('grammar/diagrams.html', 'utf8')).toBe(diagramsPage());
});

test('the diagrams name every part, prefix and keyword, and their examples are valid', () => {
  const page = diagramsPage().replaceAll('&#95;', '_');
  const words = [
    ...PARTS.map(({ name }) => `${name}=`),
    'RRULE',
    'ERULE',
    ...CALENDAR_PREFIX_NAMES,
    ...KEYWORDS.keys(),
  ];
  expect(words.filter((word) => !page.includes(`>${word}</text>`))).toEqual([]);
  for (const [name, examples] of Object.entries(EXAMPLES)) {
    expect(page).toContain(`id="${name}"`);
    expect(examples.flatMap(codesOf)).toEqual([]);
  }
});

test('no two kinds of value share a keyword, since a word is one token', () => {
  const words = [...new Set([valueType, ...PARTS.map(({ form }) => form)])].flatMap((form) => form.words);
  expect(words.toSorted()).toEqual([...KEYWORDS.keys()].sort());
});

test.each([
  [
    'lunar:freq=monthly;BYDAY=mo,-1FR',
    'frequencyRule',
    [['MONTHLY'], [{ weekday: 'MO' }, { weekday: 'FR', ordinal: -1 }]],
  ],
  ['RRULE:BYMONTH=5,05l;COUNT=20260319;UNTIL=20260319', 'frequencyRule', [[5, '5L'], [20260319], ['20260319']]],
  ['ERULE:NAME=CUSTOM;TT_SKIP=WEEKEND', 'erule', [['CUSTOM'], ['WEEKEND']]],
  ['FREQ=DAILY;CYCLE=2', 'bareRule', [['DAILY'], [2]]],
  ['RDATE:20260319t090000z/PT1H,20260320', 'dates', [['20260319T090000Z/PT1H', '20260320']]],
  ['DURATION:p1d', 'duration', [['P1D']]],
  // What fits nothing has no value, and its neighbours keep theirs.
  ['RRULE:FREQ=MO;BYHOUR=-1,9;CYCLE=2', 'frequencyRule', [[undefined], [undefined, 9], [undefined]]],
  ['SUMMARY:FREQ=DAILY', 'other', [[undefined]]],
])('the grammar reads %s as a line of the kind %s, with its values', (text, kind, values) => {
  const line = parseLine(text, 0, text.length);
  expect([line.kind, line.body.map((part) => part.values.map(({ value }) => value))]).toEqual([kind, values]);
});

test('a run of semicolons is one part, and each full-width one in it is still found', () => {
  const text = `FREQ=DAILY${';'.repeat(1000)}COUNT=2`;
  expect(parseLine(text, 0, text.length).body).toHaveLength(3);
  expect(validate('FREQ=DAILY;；；;COUNT=2').diagnostics.map(({ code, start }) => [code, start])).toEqual([
    ['full-width-punctuation', 11],
    ['full-width-punctuation', 12],
    ['stray-semicolon', 10],
  ]);
});

test('long runs of commas and of empty lines keep their findings and their text', () => {
  const commas = `FREQ=WEEKLY;BYDAY=MO${','.repeat(5000)}TU`;
  expect(parseLine(commas, 0, commas.length).body[1].values.length).toBeLessThan(1100);
  expect(validate(commas).diagnostics.map(({ start }) => start - 20)).toEqual([...Array(100).keys()]);
  const blanks = 'DTSTART:20260101T090000\r\n\r\n\r\n\r\nRRULE:FREQ=DAILY';
  expect(codesOf(blanks)).toEqual(Array(3).fill('stray-whitespace'));
  expect(format(edit(blanks, { count: 2 }))).toBe(`${blanks};COUNT=2`);
});
