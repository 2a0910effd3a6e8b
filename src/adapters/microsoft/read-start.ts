import { refuse } from '../../diagnostics/error.js';
import { anchorAt, anchorAtWall, checkedWall, type Anchor } from '../../engine/anchor.js';
import { DAY, dayOfWall, timeOfDay } from '../../time/civil.js';
import { ONE_DAY, type Length } from '../../time/duration.js';
import { findZone } from '../../time/find-zone.js';
import { instantOf, ownZone, type Moment } from '../../time/moment.js';
import { missingZoneCode, missingZoneMessage } from '../../time/read-zone.js';
import { lengthBetween, lengthTo, roundUpToDays } from '../../time/start-to-end.js';
import { UTC, type Zone } from '../../time/zone.js';
import type { GraphFields } from './graph-fields.js';

/** Where an item of Graph's starts, before its pattern is looked at. */
export interface GraphStart {
  readonly anchor: Anchor;
  readonly length: Length;
}

function zoneIn(fields: GraphFields, key: string, standIn: Zone | undefined): Zone {
  const name = fields.text(key);
  const zone = findZone(name);
  if (zone) return zone;
  const code = missingZoneCode();
  const text = `${fields.nameOf(key)}: ${missingZoneMessage(name)}`;
  // Where the runtime is at fault the name may well be right, and another zone would give wrong times.
  if (code === 'unsupported-runtime') refuse(code, text);
  return standIn ?? refuse(code, { text, advice: 'zoneStandIn' });
}

/** A `dateTimeTimeZone` as a moment. */
function momentIn(time: GraphFields, standIn: Zone | undefined): Moment & { zone: Zone } {
  const written = time.time('dateTime');
  const implied = time.has('timeZone') ? undefined : (standIn ?? ownZone(written));
  const zone = implied ?? zoneIn(time, 'timeZone', standIn);
  return { ...written, isDate: false, zone };
}

/** The zone whose wall clock a series keeps. Responses give their times in UTC, so a start in UTC says the least. */
function seriesZone(event: GraphFields, range: GraphFields | undefined, ofStart: Zone, given: Zone | undefined): Zone {
  const fields = [
    [range, 'recurrenceTimeZone'],
    [event, 'originalStartTimeZone'],
  ] as const;
  const named = fields.flatMap(([object, key]) => (object?.has(key) ? { object, key } : []));
  // A zone that someone made in Outlook has a name that says nothing, such as "Customized Time Zone".
  const best = named.find(({ object, key }) => findZone(object.text(key))) ?? named[0];
  if (best) return zoneIn(best.object, best.key, ofStart === UTC ? given : ofStart);
  return ofStart === UTC ? (given ?? UTC) : ofStart;
}

/** The start and the length of an event. */
export function eventStart(event: GraphFields, range: GraphFields | undefined, given: Zone | undefined): GraphStart {
  const [start, end] = [event.object('start'), event.object('end')];
  const tooSoon = (): never => refuse('conflicting-parts', 'end.dateTime is before start.dateTime.');
  if (event.isOn('isAllDay')) {
    const anchor = anchorAtWall(start.day('dateTime') * DAY, true);
    const length = lengthBetween(anchor, anchorAtWall(end.day('dateTime') * DAY, true)) ?? tooSoon();
    return { anchor, length: roundUpToDays(length) };
  }
  const first = momentIn(start, given);
  const anchor = anchorAt(first, seriesZone(event, range, first.zone, given));
  return { anchor, length: lengthTo(anchor, momentIn(end, given)) ?? tooSoon() };
}

/** The start of what has days and no times. */
export function dayStart(day: number): GraphStart {
  return { anchor: anchorAtWall(checkedWall(day * DAY), true), length: ONE_DAY };
}

/** The day that a To Do task is due. Responses give its owner's midnight in UTC, so 23:00 is the next day in Berlin. */
export function dueDay(task: GraphFields, range: GraphFields | undefined, given: Zone | undefined): number {
  const due = momentIn(task.object('dueDateTime'), given);
  const written = dayOfWall(due.wall);
  if (due.zone !== UTC || timeOfDay(due.wall) === 0) return written;
  const own = seriesZone(task, range, UTC, given);
  const zone = own === UTC ? given : own;
  if (zone) return zone.dayAt(instantOf(due, UTC));
  return range?.has('startDate') && range.day('startDate') === written ? written : Math.round(due.wall / DAY);
}
