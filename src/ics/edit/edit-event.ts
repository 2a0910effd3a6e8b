import { changeAll } from './change-all.js';
import { changeOne } from './change-one.js';
import { readChanges, type Changes, type EventChanges } from './changes.js';
import { editCalendar, outcomeOf, type EditedCalendar, type Outcome } from './edited-calendar.js';
import { findOccurrence, isAlone, isFirst, type FoundOccurrence } from './find-occurrence.js';
import { splitOff } from './halves.js';
import { OpenSeries } from './open-series.js';
import { readTarget, type EditTarget, type CheckedTarget } from './target.js';

function changeFollowing(series: OpenSeries, found: FoundOccurrence, target: CheckedTarget, changes: Changes): Outcome {
  const unchanged = series.toString();
  const newUid = splitOff(series, found, target.newUid);
  // Only overrides follow, and they keep their own times and texts.
  if (newUid === undefined) return outcomeOf(series, target, changeOne(series, found, changes, target.now));
  const { text: halves } = outcomeOf(series, target);
  const later = new OpenSeries(halves, newUid, target.options);
  const outcome = outcomeOf(later, target, changeAll(later, findOccurrence(later, target.at), changes));
  return outcome.text === halves ? { text: unchanged, warnings: [] } : { ...outcome, newUid };
}

function change(series: OpenSeries, target: CheckedTarget, changes: Changes): Outcome {
  const found = findOccurrence(series, target.at);
  // An event that does not repeat is the same in every scope.
  const scope = isAlone(found) ? (changes.rules ? 'all' : 'this') : target.scope;
  if (scope === 'this') return outcomeOf(series, target, changeOne(series, found, changes, target.now));
  if (scope === 'following' && !isFirst(found)) return changeFollowing(series, found, target, changes);
  return outcomeOf(series, target, changeAll(series, found, changes));
}

/**
 * Changes one occurrence of an event in an iCalendar file, that one and the following ones, or all. For several, a new start is
 * a `move`. Every line that need not change keeps its bytes, and each component that does gets a higher `SEQUENCE`.
 *
 * @example
 * const file = ['BEGIN:VEVENT', 'UID:gym', 'DTSTART:20270301T180000Z', 'RRULE:FREQ=WEEKLY', 'END:VEVENT'].join('\r\n');
 * const { text } = editEvent(file, { uid: 'gym', at: '2027-03-08T18:00Z', scope: 'all' }, { start: '2027-03-09T19:00Z' });
 * readIcs(text).events[0].series.take(2); // => ['2027-03-02T19:00:00Z', '2027-03-09T19:00:00Z']
 * editEvent(file, { uid: 'gym', at: '2027-03-09T18:00Z', scope: 'this' }, { summary: 'Swim' }); // throws no-such-occurrence
 *
 * @throws {RepeatFlagError} `no-such-occurrence` or `duplicate` if the target names nothing or two things, `cannot-convert` if
 * the series cannot follow, `conflicting-parts` for an end that does not fit its start, or as readIcs does.
 */
export function editEvent(
  content: string | Uint8Array | ArrayBuffer,
  target: EditTarget,
  changes: EventChanges,
): EditedCalendar {
  const [checked, read] = [readTarget(target), readChanges(changes)];
  return editCalendar(content, checked, (series) => change(series, checked, read));
}
