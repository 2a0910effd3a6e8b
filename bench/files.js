import assert from 'node:assert/strict';
import { calendarFile, READERS } from './calendar-file.js';
import { measure, printTable, show } from './measure.js';
import { compare, growth } from './scale.js';

const EVENTS = 4778;

/** Calendar files, beside node-ical and at ten times the size. */
export async function compareFiles() {
  const bytes = calendarFile(EVENTS);
  const readers = [await READERS.repeatflag(), await READERS.nodeIcal()];
  const [ours, theirs] = readers.map((read) => read(bytes).sort((a, b) => a - b));
  assert.deepEqual(ours, theirs);

  const warm = measure(readers.map((read) => () => read(bytes).length)).map((microseconds) => microseconds / 1000);
  const cold = compare(9, ['firstOurs', EVENTS], ['firstNodeIcal', EVENTS]).map(({ ms }) => ms);
  const beside = ([a, b]) => `${show(a)} ms; ${show(b)} ms: ${(b / a).toFixed(1)}× as fast`;
  printTable(
    [`${show(bytes.length / 1e6)} MB, with ${ours.length} occurrences in the year`, 'Result'],
    [
      ['In a warm process; the same for node-ical', beside(warm)],
      ['The first call in a process; the same for node-ical', beside(cold)],
      ['4,778 events; 47,780', growth('readIcs', [EVENTS, EVENTS * 10])],
    ],
  );
}
