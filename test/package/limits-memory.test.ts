import { expect, test } from 'vitest';
import { underMemoryCap } from '../support/capped.js';

const HEAD = 'BEGIN:VEVENT\nUID:a\nDTSTART:20270301T120000Z\n';
const END = '\nEND:VEVENT\n';
const DEEP = '\nBEGIN:X'.repeat(40);

/**
 * The code that a function throws for a file, or else the codes of its findings. The file is given as pieces, each a text or a text
 * and its count. The cap is a quarter of the promised one, so that smaller files show the same faults.
 */
function outcome(name, pieces) {
  return underMemoryCap(
    name === 'readTasks' ? 'ticktick' : 'ics',
    (exports, given) => {
      const texts = given.pieces.map((piece) => (typeof piece === 'string' ? piece : piece[0].repeat(piece[1])));
      const bytes = Buffer.from(texts.join(''), 'latin1');
      const target = { uid: 'a', at: '2027-03-01T12:00Z', scope: 'all' };
      const rest = { editEvent: [target, { summary: 'b' }], removeEvent: [target] }[given.name] ?? [];
      try {
        return exports[given.name](bytes, ...rest).diagnostics.map(({ code }) => code);
      } catch (error) {
        return `${error.name} ${error.code}`;
      }
    },
    { name, pieces },
    128,
  );
}

test.each([
  ['short lines', 'readIcs', [HEAD, ['X:\n', 5_000_000]], 'too-long'],
  ['short lines', 'editEvent', [HEAD, ['X:\n', 5_000_000]], 'too-long'],
  ['folds in another encoding', 'removeEvent', [HEAD, 'X:é', ['\n a', 5_000_000]], 'too-long'],
  ['events', 'readIcs', [[`BEGIN:VTODO\n${'X:\n'.repeat(10)}END:VTODO\n`, 250_001]], 'too-long'],
  ['depth after bad lines', 'readIcs', [HEAD, ['x\n', 2_000_000], END, DEEP], 'invalid-file'],
  ['depth after folds', 'readIcs', [HEAD, 'X:', ['\n a', 3_000_000], DEEP], 'invalid-file'],
  ['depth after components', 'readIcs', [HEAD, ['BEGIN:A\nEND:A\n', 600_000], DEEP], 'invalid-file'],
  ['depth after parameters', 'readIcs', [HEAD, 'X', [';A=b', 2_000_000], ':', END, DEEP], 'invalid-file'],
  ['depth after a long name', 'readIcs', [HEAD, 'BEGIN:', ['a1', 8_000_000], DEEP], 'invalid-file'],
  ['lines of dates', 'editEvent', [HEAD, ['EXDATE:20270302\n', 1_000_000], END], 'too-long'],
  [
    'lists',
    'readTasks',
    [
      ['[', 5_000_000],
      [']', 5_000_000],
    ],
    'invalid-file',
  ],
])('a file past its limit of %s is refused by %s in little memory', (_, name, pieces, code) => {
  expect(outcome(name, pieces)).toBe(`RepeatFlagError ${code}`);
});

test.each([
  ['lines', [HEAD, ['EXDATE:20270302\n', 1_500_000], END]],
  ['lines that have lost their folds', [HEAD, ['20270302,\n', 1_500_000], END]],
  ['parameters', ['BEGIN:VEVENT\nDTSTART', [';A=b', 2_000_000], ':20270301', END]],
  ['parameters of a RECURRENCE-ID', [HEAD, 'RECURRENCE-ID', [';A=b', 2_000_000], ':20270301', END]],
])('an event whose dates have too many %s is left out in little memory', (_, pieces) => {
  expect(outcome('readIcs', pieces)).toEqual(['too-long']);
});

test('events share the text of a long VTIMEZONE', () => {
  const zone =
    'BEGIN:VTIMEZONE\nTZID:Q\nBEGIN:STANDARD\nDTSTART:19700101T000000\nTZOFFSETFROM:+0100\nTZOFFSETTO:+0100\n';
  const dates = ['RDATE:19800101T000000', [',19800101T000000', 10_000], '\nEND:STANDARD\nEND:VTIMEZONE\n'];
  expect(outcome('readIcs', [zone, ...dates, [`BEGIN:VEVENT\nDTSTART;TZID=Q:20270301T120000${END}`, 1500]])).toEqual(
    [],
  );
});
