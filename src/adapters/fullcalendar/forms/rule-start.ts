import { momentOf } from '../../../engine/zones/moment-of.js';
import { namesTimes } from '../../../syntax/parts.js';
import { dayOfWall } from '../../../time/civil.js';
import { ownZone, type Moment, type TimeArgument } from '../../../time/moment.js';
import { printDay, printWall } from '../../../time/time-text.js';
import { UTC, type Zone } from '../../../time/zone.js';
import { isBareInstant, type WallReader } from '../times/calendar-clock.js';
import type { Drawing } from '../times/draw-series.js';
import type { RuleFields } from './rule-fields.js';
import { writtenMoments, type ObjectRule } from './rule-object.js';

/** Where an event's series starts, and whether it is drawn as all-day. */
export interface RuleStart {
  /** The options for `expand`. There is no `start` where the text's own holds. */
  readonly start: TimeArgument | undefined;
  readonly zone: Zone | undefined;
  readonly allDay: boolean;
  readonly daysBy?: Drawing['daysBy'];
  /** Whether the start was an instant, and is now the day that the calendar shows it on. */
  readonly isCalendarDay?: boolean;
}

/** A rule with a start of its own keeps its times even if it is all-day, since its end and its exclusions refer to them. */
function ownStart(moment: Moment, given: Omit<RuleStart, 'daysBy'>, isInstant: boolean): RuleStart {
  if (moment.isDate) return given.allDay ? given : { ...given, start: printWall(moment.wall) };
  return given.allDay ? { ...given, daysBy: isInstant ? 'calendar' : 'series' } : given;
}

/** To the plugin, one date string with a time makes the whole event timed, and one with an offset puts it all in UTC. */
function startOfObject(fields: RuleFields, object: ObjectRule, start: TimeArgument, moment: Moment): RuleStart {
  const written = [object, ...fields.exRules].flatMap((each) => each.written).concat(writtenMoments(fields.exDates));
  const startHasTime = !moment.isDate && !object.startsAtDateObject;
  const hasTime = startHasTime || written.some(({ isDate }) => !isDate) || fields.recurrence.rules.some(namesTimes);
  const allDay = fields.allDay ?? !hasTime;
  const floats = !fields.zone && !ownZone(moment) && !(allDay && moment.isDate);
  const isInUtc = floats && written.some(({ offset }) => offset !== undefined);
  const isInstant = isInUtc || (!fields.zone && isBareInstant(moment));
  return ownStart(moment, { start, zone: isInUtc ? UTC : fields.zone, allDay }, isInstant);
}

/** The event's `start`, for a rule that has none. */
function startOfEvent(fields: RuleFields, start: TimeArgument, moment: Moment, readWall: WallReader): RuleStart {
  const { zone, end, object, recurrence } = fields;
  const hasTime = !moment.isDate || end?.moment.isDate === false || (object && recurrence.rules.some(namesTimes));
  const allDay = fields.allDay ?? !hasTime;
  if (!allDay) return { start: moment.isDate ? printWall(moment.wall) : start, zone, allDay };
  return { start: printDay(dayOfWall(readWall(moment))), zone, allDay, isCalendarDay: !zone && isBareInstant(moment) };
}

/** Settles the start of an event's series: its rule's own, or else the event's. */
export function ruleStart(fields: RuleFields, readWall: WallReader): RuleStart {
  const { recurrence, object, start, zone } = fields;
  if (object?.start) return startOfObject(fields, object, object.start.argument, object.start.moment);
  if (recurrence.start) {
    const moment = momentOf(recurrence.start, recurrence);
    const allDay = fields.allDay ?? moment.isDate;
    return ownStart(moment, { start: undefined, zone, allDay }, !zone && isBareInstant(moment));
  }
  if (start) return startOfEvent(fields, start.argument, start.moment, readWall);
  // A list of dates needs no start, and `expand` refuses any other rule.
  return { start: undefined, zone, allDay: true };
}
