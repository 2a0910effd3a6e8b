import assert from 'node:assert/strict';
import rrule from 'rrule';
import { importEntry, OURS } from './builds.js';
import { measure, printTable, show } from './measure.js';

/** Sentences that rrule reads too. The number changes, so that no call repeats the last. */
const SENTENCES = Array.from({ length: 30 }, (_, index) => index + 2).flatMap((number) => [
  `every ${number} days`,
  `every ${number} weeks on Monday, Friday`,
  `every ${number} months on the last Friday`,
  `every ${number} months on the 15th`,
  `every weekday for ${number} times`,
]);

/** A call that reads one of the sentences with a build. */
export async function readingSentences(build) {
  const { fromText } = await importEntry(build, 'text');
  return (index) => fromText(SENTENCES[index % SENTENCES.length]).rules.length;
}

/** `fromText` beside rrule's. */
export async function compareWords() {
  const { fromText } = await importEntry(OURS, 'text');
  const { fromRRule } = await importEntry(OURS, 'rrule');
  const { expand } = await importEntry(OURS, 'index');
  const firstDates = (rule) => String(expand(rule, { start: '2027-03-01' }).take(40));
  for (const sentence of SENTENCES)
    assert.equal(firstDates(fromText(sentence)), firstDates(fromRRule(rrule.RRule.fromText(sentence))), sentence);

  const [ours, theirs] = measure([
    await readingSentences(OURS),
    (index) => rrule.RRule.fromText(SENTENCES[index % SENTENCES.length]).options.interval,
  ]);
  printTable(
    ['Workload (µs)', 'repeatflag', 'rrule', 'rrule ÷ ours'],
    [['Read a sentence', show(ours), show(theirs), `${(theirs / ours).toFixed(2)}×`]],
  );
}
