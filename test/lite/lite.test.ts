import { expect, test } from 'vitest';
import { eventSource } from '../../src/adapters/fullcalendar/index.js';
import * as main from '../../src/index.js';
import { agenda, build, expand, RepeatFlagError } from '../../src/lite/index.js';
import { easternAs } from '../support/definitions.js';
import { refusal } from '../support/helpers.js';

const stored = (text) => JSON.parse(JSON.stringify(main.parse(text, { profile: 'lenient' })));
const start = '2027-01-31';

test.each([
  ['RRULE:FREQ=MONTHLY', {}],
  ['RRULE:FREQ=MONTHLY', { dialect: 'ticktick' }],
  ['RRULE:FREQ=DAILY;TT_SKIP=HOLIDAY,WEEKEND', { zone: 'Asia/Shanghai' }],
  ['LUNAR:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=1', {}],
  ['ERULE:NAME=FORGETTINGCURVE;CYCLE=1', {}],
  ['ERULE:NAME=CUSTOM;BYDATE=20270319,20270320', {}],
  ['FREQ=MONTHLY;BYMONTHDAY=15;X-A=1', { roll: 'preceding' }],
  ['', {}],
])('a stored %j has the dates and the dialect of its text, under %j', (text, options) => {
  const [ours, ofText] = [expand(stored(text), { start, ...options }), main.expand(text, { start, ...options })];
  expect([ours.take(9).map(String), ours.dialect]).toEqual([ofText.take(9).map(String), ofText.dialect]);
});

test.each([['RRULE:FREQ=DAILY'], [['RRULE:FREQ=DAILY']], ['']])('the text %j is sent to the main entry', (text) => {
  const error = refusal(() => expand(text, { start }));
  expect([error.code, error.message]).toEqual(['invalid-argument', expect.stringContaining("from 'repeatflag'")]);
  expect(RepeatFlagError).toBe(main.RepeatFlagError);
});

test('no occurrence has toDateTime, however it is reached', () => {
  const series = expand(build({ freq: 'daily', start: `${start}T09:00`, zone: 'Asia/Tokyo', duration: 'PT1H' }));
  const [entry] = agenda([[1, series]]);
  const [iterated] = series;
  const all = [...series.take(3), series.at(0).end, series.before('2028-01-01'), iterated, entry.occurrence];
  expect(all.filter((occurrence) => 'toDateTime' in occurrence)).toEqual([]);
});

test("a series of either entry works with the other, whose function gives its own entry's occurrences", () => {
  const light = expand(build({ freq: 'weekly', start }));
  const full = main.expand('FREQ=DAILY;INTERVAL=7', { start });
  const pairs = Object.entries({ light, full });
  const dates = (entries) => Array.from(entries, ({ item, occurrence }) => `${item} ${occurrence}`);
  const window = { from: '2027-02-01', to: '2027-02-08' };
  for (const merge of [agenda, main.agenda])
    expect(dates(merge(pairs, window))).toEqual(['light 2027-02-07', 'full 2027-02-07']);
  const [[entry], [clash]] = [main.agenda(pairs), main.overlaps(light, full)];
  expect([entry.occurrence, ...clash].map((each) => each.toDateTime().day)).toEqual([31, 31, 31]);
  expect(main.firstDifference(light, full)).toBeUndefined();
  expect(full.includes(light.at(3))).toBe(true);
  expect(eventSource([{ series: light }])).toBeTypeOf('function');
  expect(main.format(build({ freq: 'weekly', count: 2 }))).toBe('RRULE:FREQ=WEEKLY;COUNT=2');
});

test('a finding has the path of its field', () => {
  const fields = (findings) => findings.map(({ code, field }) => `${code} ${field}`);
  const ast = stored('DTSTART:20270131T090000\nRRULE:FREQ=DAILY\nEXRULE:FREQ=DAILY;TT_SKIP=HOLIDAY');
  expect(fields(refusal(() => expand(ast)).diagnostics)).toEqual(['calendar-required exRules[0].ttSkip']);
  ast.rules[0].byMonth = [14];
  ast.start.zone = 'Mars/Base';
  expect(fields(refusal(() => expand(ast)).diagnostics)).toEqual([
    'unknown-zone start',
    'out-of-range rules[0].byMonth',
  ]);
  const { diagnostics } = refusal(() => build({ freq: 'daily', bySetPos: 1, interval: 0 }));
  expect(fields(diagnostics)).toEqual(['out-of-range interval', 'lone-set-position bySetPos']);
});

test('a series keeps its dates and its warnings when its AST is changed later', () => {
  for (const expandAst of [expand, main.expand]) {
    for (const interval of [0, 1]) {
      const ast = stored('FREQ=WEEKLY;BYDAY=MO');
      ast.rules[0].interval = interval;
      const series = expandAst(ast, { start });
      Object.assign(ast.rules[0].byDay[0], { weekday: 'XX' });
      expect(String(series.at(1))).toBe('2027-02-08');
      expect(series.diagnostics.map(({ code }) => code)).toEqual(interval === 0 ? ['out-of-range'] : []);
    }
  }
});

test('a zone that only the spelling defines is refused, where the main entry reads it', () => {
  const ast = { ...stored([...easternAs('EST'), 'DTSTART;TZID=EST:20270701T090000']), zones: undefined };
  expect(refusal(() => expand(ast)).code).toBe('unknown-zone');
  expect(String(main.expand(ast).at(0))).toBe('2027-07-01T09:00:00-04:00');
});

test('a rule that has only a placeholder is refused, and not taken for no rule', () => {
  const ast = { ...stored('DTSTART:20270301T090000'), rules: [{ kind: 'frequency', interval: 0 }] };
  for (const expandAst of [expand, main.expand]) refusal(() => expandAst(ast));
});

test('more dates than a text can hold are refused', () => {
  const dates = Array(70_000).fill({ value: '2027-03-01T09:00:00' });
  for (const expandAst of [expand, main.expand])
    expect(refusal(() => expandAst({ ...stored(''), dates }, { start })).code).toBe('too-long');
});
