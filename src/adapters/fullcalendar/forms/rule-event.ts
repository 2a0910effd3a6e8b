import type { Fields } from '../../../diagnostics/arguments.js';
import { refuse } from '../../../diagnostics/error.js';
import { anchorAt, anchorAtWall, type Anchor } from '../../../engine/anchor.js';
import { momentOf } from '../../../engine/moment-of.js';
import { expand } from '../../../expand/expand.js';
import type { Series } from '../../../expand/series/series.js';
import type { Recurrence, Rule } from '../../../syntax/ast.js';
import { namesTimes } from '../../../syntax/parts.js';
import { recurrenceOf } from '../../../syntax/recurrence.js';
import { DAY, dayOfWall, type Instant } from '../../../time/civil.js';
import { NO_LENGTH, printDuration } from '../../../time/duration.js';
import { instantOf, ownZone, readMoment, wallOf, type Moment, type TimeArgument } from '../../../time/moment.js';
import { lengthBetween, lengthTo } from '../../../time/start-to-end.js';
import { printDay, printWall } from '../../../time/time-text.js';
import { UTC, type Zone } from '../../../time/zone.js';
import type { EventOptions } from '../event-input.js';
import { instantShowing, isBareInstant, withWallReader, type WallReader } from '../times/calendar-clock.js';
import { drawSeries, type DrawnSeries } from '../times/draw-series.js';
import type { Timetable } from '../times/timetable.js';
import type { EventLength } from '../times/wall-length.js';
import { readRuleEventFields, writtenMoments, type ObjectRule, type RuleEventFields } from './rule-event-fields.js';

/** Where an event's series starts, and whether it is drawn as all-day. */
interface RuleStart {
  /** The options for `expand`. There is no `start` where the text's own holds. */
  readonly start: TimeArgument | undefined;
  readonly zone: Zone | undefined;
  readonly allDay: boolean;
  readonly daysBy?: DrawnSeries['daysBy'];
  /** Whether the start was an instant, and is now the day that the calendar shows it on. */
  readonly isCalendarDay?: boolean;
}

/** A rule with a start of its own keeps its times even if it is all-day, since its end and its exclusions refer to them. */
function ownStart(moment: Moment, given: Omit<RuleStart, 'daysBy'>, isInstant: boolean): RuleStart {
  if (moment.isDate) return given.allDay ? given : { ...given, start: printWall(moment.wall) };
  return given.allDay ? { ...given, daysBy: isInstant ? 'calendar' : 'series' } : given;
}

/** To the plugin, one date string with a time makes the whole event timed, and one with an offset puts it all in UTC. */
function startOfObject(fields: RuleEventFields, object: ObjectRule, start: TimeArgument, moment: Moment): RuleStart {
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
function startOfEvent(fields: RuleEventFields, start: TimeArgument, moment: Moment, readWall: WallReader): RuleStart {
  const { zone, end, object, recurrence } = fields;
  const hasTime = !moment.isDate || end?.moment.isDate === false || (object && recurrence.rules.some(namesTimes));
  const allDay = fields.allDay ?? !hasTime;
  if (!allDay) return { start: moment.isDate ? printWall(moment.wall) : start, zone, allDay };
  return { start: printDay(dayOfWall(readWall(moment))), zone, allDay, isCalendarDay: !zone && isBareInstant(moment) };
}

/** Settles the start of an event's series: its rule's own, or else the event's. */
function ruleStart(fields: RuleEventFields, readWall: WallReader): RuleStart {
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

/** The first moment of the series, and the zone that it counts in. */
function originOf({ recurrence }: RuleEventFields, { start, zone }: RuleStart): { instant?: Instant; zone: Zone } {
  const moment =
    start === undefined ? recurrence.start && momentOf(recurrence.start, recurrence) : readMoment(start, 'start');
  return moment ? anchorAt(moment, moment.zone ?? zone) : { zone: zone ?? UTC };
}

/** An end in the form of its start, where one is an instant and the other a wall time. The calendar's clock turns one into the other. */
function inFormOf(start: Moment, end: Moment, readWall: WallReader): Moment {
  if (ownZone(start)) return { wall: UTC.toWall(instantShowing(end.wall, readWall)), isDate: false, offset: 0 };
  return { wall: readWall({ wall: wallOf(end, UTC), isDate: false, offset: 0 }), isDate: false, offset: undefined };
}

/** The length from an event's `start` to its `end`. */
function lengthOfFirst(fields: RuleEventFields, allDay: boolean, zone: Zone, readWall: WallReader): EventLength {
  const { start, end } = fields;
  if (!start || !end) return {};
  const [first, last] = [start.moment, end.moment];
  // As on a single event, a wall time beside an instant is on the calendar's clock, unless the event or its start names a zone.
  const isMixed = !fields.zone && !first.zone && !ownZone(first) !== !ownZone(last);
  // To FullCalendar, an end that is a date is that day's midnight.
  const elapsed = isMixed
    ? lengthTo(anchorAt(first, undefined), inFormOf(first, last, readWall))
    : lengthTo(anchorAt(first, first.zone ?? zone), { ...last, isDate: false });
  // Only the calendar's zone can put those two in order, and FullCalendar drops an end that proves early.
  if (!elapsed) return isMixed ? {} : refuse('conflicting-parts', 'The end is before the start.');
  if (!allDay) return { iso: printDuration(elapsed) };
  const shownDate = (moment: Moment): Anchor => anchorAtWall(dayOfWall(readWall(moment)) * DAY, true);
  return { wall: { months: 0, ...(lengthBetween(shownDate(first), shownDate(last)) ?? NO_LENGTH) } };
}

/** RFC 5545 gives all rules one start. An `exrule` with another start is a series of its own, which is asked about each date. */
function sortExRules(fields: RuleEventFields, given: RuleStart): { sharing: Rule[]; apart: Series[] } {
  const origin = originOf(fields, given);
  const [sharing, apart]: [Rule[], Series[]] = [[], []];
  for (const { rule, start, zone } of fields.exRules) {
    if (!rule) continue;
    if (!start || instantOf(start.moment, zone ?? origin.zone) === origin.instant) {
      sharing.push(rule);
      continue;
    }
    const { argument, moment } = start;
    const inZone = zone ?? (ownZone(moment) ? undefined : given.zone);
    apart.push(
      expand(recurrenceOf(rule), { start: moment.isDate ? printWall(moment.wall) : argument, zone: inZone?.name }),
    );
  }
  return { sharing, apart };
}

/** A rule whose `until` is an instant, with the day that the calendar shows it on instead. */
function withLastDay(rule: Rule, dayOf: (moment: Moment) => string): Rule {
  return rule.until?.endsWith('Z') ? { ...rule, until: dayOf(readMoment(rule.until, 'until')) } : rule;
}

function timetableOf(fields: RuleEventFields, { calendar, dialect }: EventOptions, readWall: WallReader): Timetable {
  const given = ruleStart(fields, readWall);
  const length = fields.duration ?? lengthOfFirst(fields, given.allDay, originOf(fields, given).zone, readWall);
  const { sharing, apart } = sortExRules(fields, given);
  let recurrence: Recurrence = fields.recurrence;
  if (sharing.length > 0) recurrence = { ...recurrence, exRules: [...recurrence.exRules, ...sharing] };
  // An excluded date means the day that is shown, which may not be the series' own.
  const shownDays = given.daysBy === 'calendar' ? fields.exDates.filter(({ moment }) => moment.isDate) : [];
  const excludedDays = shownDays.map(({ moment }) => dayOfWall(moment.wall));
  let exDates = fields.exDates.filter((date) => !shownDays.includes(date)).map(({ argument }) => argument);
  if (given.isCalendarDay) {
    // The event's other instants stand for days in the same way as its start.
    const dayOf = (moment: Moment): string => printDay(dayOfWall(readWall(moment)));
    exDates = fields.exDates.map(({ moment }) => dayOf(moment));
    if (fields.object) recurrence = { ...recurrence, rules: recurrence.rules.map((rule) => withLastDay(rule, dayOf)) };
  }
  const { start, zone, daysBy } = given;
  const series = expand(recurrence, { start, zone: zone?.name, duration: length.iso, exDates, calendar, dialect });
  return drawSeries({ series, length: length.wall, daysBy, exclusions: apart, excludedDays });
}

/** An event with an `rrule`, as text or in the plugin's object form. */
export function ruleEvent(event: Fields, options: EventOptions): Timetable {
  const fields = readRuleEventFields(event, options.firstDay);
  if (fields.object && !fields.object.rule) return () => [];
  return withWallReader(fields.zone, (readWall) => timetableOf(fields, options, readWall));
}
