import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as source from '../../src/index.js';
import { anyFlags } from '../support/flags.js';

const require = createRequire(import.meta.url);

// Every name here is a promise to users. Removing one is a breaking change.
test.each([
  [
    'repeatflag',
    'Occurrence RepeatFlagError Series agenda build china defineCalendar edit expand firstDifference fix format formatLines move overlaps parse repeatFlagSchema split toFields toRfc5545 validate weekendsOnly',
  ],
  [
    'repeatflag/ticktick',
    'completeTask expandHabit expandTask formatTrigger parseTrigger readTasks reminderTimes remindersBetween skipTask toIcs toTickTick validateTask',
  ],
  ['repeatflag/lite', 'RepeatFlagError agenda build china defineCalendar expand weekendsOnly'],
  ['repeatflag/ics', 'alarmsBetween editEvent readIcs removeEvent'],
  ['repeatflag/text', 'describe fromText'],
  ['repeatflag/locales', 'de es fr ja ko pt ru zhHant'],
  ['repeatflag/holidays', 'countryCalendar'],
  ['repeatflag/rrule', 'fromRRule toRRule'],
  ['repeatflag/microsoft', 'fromGraph toGraph'],
  ['repeatflag/fullcalendar', 'eventSource feedHandler'],
])('%s exports what the API reference lists, and no more', (entry, names) => {
  expect(Object.keys(require(entry)).sort().join(' ')).toBe(names);
  const reference = readFileSync('docs/api.md', 'utf8');
  expect(names.split(' ').filter((name) => !new RegExp(`\`${name}\\b`).test(reference))).toEqual([]);
});

test('the optional peers work through require', () => {
  expect(require('repeatflag/holidays').countryCalendar('US').year(2026).holidays).toContain('2026-07-03');
  expect(require('repeatflag/rrule').toRRule('FREQ=DAILY', { start: '2026-01-01' })).toBeInstanceOf(
    require('rrule').RRule,
  );
});

test('the built package reads text as the source does', () => {
  const noise = fc.string({ unit: fc.constantFrom(...'A;:,="\n '), maxLength: 12 });
  fc.assert(
    fc.property(noise, anyFlags, noise, (...pieces) => {
      expect(require('repeatflag').validate(pieces.join(''))).toEqual(source.validate(pieces.join('')));
    }),
  );
});

/** Those of some words that are in a bundle of a module. */
function wordsInBundle(contents, words) {
  const stdin = { contents, resolveDir: '.' };
  const [{ text }] = buildSync({ stdin, bundle: true, format: 'esm', charset: 'utf8', write: false }).outputFiles;
  return words.filter((word) => text.includes(word));
}

test('a bundle holds only the languages that it imports, and reads sentences only for fromText', () => {
  const marks = {
    de: 'jeden Tag',
    es: 'festivos',
    fr: 'jour ouvré',
    ja: '毎週',
    ko: '매주',
    pt: 'feriados',
    ru: 'каждый',
    zhHant: '國定假日',
  };
  const words = [...Object.values(marks), 'twice a month'];
  const describing = "export { describe } from 'repeatflag/text';";
  for (const [name, mark] of Object.entries(marks))
    expect(wordsInBundle(`${describing} export { ${name} } from 'repeatflag/locales';`, words)).toEqual([mark]);
  expect(wordsInBundle("export { fromText } from 'repeatflag/text';", words)).toEqual(['twice a month']);
});

test('a bundle of validate and expand holds no converter, file reader, adapter or language', () => {
  const others = [
    'PlainSetWriter',
    'X-WR-TIMEZONE',
    'THISANDFUTURE',
    'DisplacedSource',
    'byweekday',
    'csv',
    'spaced repetition',
  ];
  expect(wordsInBundle("export { validate, expand } from 'repeatflag';", ['TT_SKIP', ...others])).toEqual(['TT_SKIP']);
});

test('a bundle holds Chevrotain only to read text, and Luxon only for occurrences that have toDateTime', () => {
  const [chevrotain, luxon] = ['performSelfAnalysis', 'LuxonError'];
  const holds = (contents) => wordsInBundle(contents, [chevrotain, luxon]);
  expect(holds("export * from 'repeatflag/lite';")).toEqual([]);
  expect(holds("export { parse, format, validate, build, edit } from 'repeatflag';")).toEqual([chevrotain]);
  expect(holds("export { expand } from 'repeatflag';")).toEqual([chevrotain, luxon]);
});
