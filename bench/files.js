import assert from 'node:assert/strict';
import { chosenCalendar, EVENTS, READERS } from './calendar-file.js';
import { measure, printTable, show } from './measure.js';
import { compare, growth } from './scale.js';

const beside = ([a, b]) => `${show(a)} ms; ${show(b)} ms: ${(b / a).toFixed(1)}× as fast`;

/** One year of a calendar in a warm process, beside node-ical. */
async function timeWarm({ bytes, year }) {
  const readers = [await READERS.repeatflag(year), await READERS.nodeIcal(year)];
  const [ours, theirs] = readers.map((read) => read(bytes).sort((a, b) => a - b));
  const times = measure(readers.map((read) => () => read(bytes).length)).map((microseconds) => microseconds / 1000);
  const headings = [`${show(bytes.length / 1e6)} MB, with ${ours.length} occurrences in ${year}`, 'Result'];
  return { ours, theirs, headings, row: ['In a warm process; the same for node-ical', beside(times)] };
}

/** The generated calendar, beside node-ical and at ten times the size. Then the caller's own, if there is one. */
export async function compareFiles(options) {
  const generated = await timeWarm(chosenCalendar({}));
  assert.deepEqual(generated.ours, generated.theirs);
  const cold = compare(9, ['firstOurs', EVENTS], ['firstNodeIcal', EVENTS]).map(({ ms }) => ms);
  printTable(generated.headings, [
    generated.row,
    ['The first call in a process; the same for node-ical', beside(cold)],
    ['4,778 events; 47,780', growth('readIcs', [EVENTS, EVENTS * 10])],
  ]);
  if (options.calendar === undefined) return;

  // The libraries may rightly differ on a real file, so that is shown and stops nothing.
  const { ours, theirs, headings, row } = await timeWarm(chosenCalendar(options));
  const agreement = String(ours) === String(theirs) ? 'the same as ours' : 'not all the same as ours';
  printTable(headings, [row, ["node-ical's occurrences", `${theirs.length}, ${agreement}`]]);
}
