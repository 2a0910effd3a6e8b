import type { WorkCalendar } from '../../calendars/work-calendar.js';
import { isRecord } from '../../diagnostics/arguments.js';
import { refuse, refuseAbout } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { anchorAt } from '../../engine/anchor.js';
import type { Dialect } from '../../engine/lower-rule.js';
import { momentOf } from '../../engine/zones/moment-of.js';
import { expand } from '../../expand/expand.js';
import { isSeries, type Series } from '../../expand/series/series.js';
import type { IcsEvent } from '../../ics/read/event.js';
import type { Recurrence, Rule, RuleInput } from '../../syntax/ast.js';
import { namesTimes } from '../../syntax/parts.js';
import { recurrenceOf } from '../../syntax/read/assemble.js';
import { expandTask } from '../../ticktick/expand-task.js';
import { fieldsOf, isOpen, titleOf } from '../../ticktick/task/task-fields.js';
import type { TaskInput } from '../../ticktick/task/task.js';
import { dayOfWall } from '../../time/civil.js';
import { printDuration } from '../../time/duration.js';
import { instantOf, readMoment, type TimeArgument } from '../../time/moment.js';
import { readZone } from '../../time/read-zone.js';
import { printDay, printWall } from '../../time/time-text.js';
import { parse } from '../../validate/parse.js';
import { isParsed } from '../../validate/rule-text.js';
import { ruleOfOptions } from '../rrule/rrule-options.js';
import { isoDuration, type EventDuration } from './iso-duration.js';

/** The object form of FullCalendar's rrule plugin: rrule's options, with names for numbers and ISO strings for dates. */
export type RuleObject = Readonly<Record<string, unknown>>;

/** An event that may repeat. Its other properties pass through to each occurrence. */
export interface RecurringEvent {
  readonly rrule?: RuleInput | RuleObject;
  readonly exrule?: RuleObject | readonly RuleObject[];
  readonly exdate?: TimeArgument | readonly TimeArgument[];
  /** The start of a rule that has none of its own, or of an event with no rule. */
  readonly start?: TimeArgument;
  /** The exclusive end of the first occurrence. */
  readonly end?: TimeArgument;
  readonly duration?: EventDuration;
  readonly allDay?: boolean;
  /** The zone of a start that is a wall time. Without one, it is that wall time in whatever zone is shown. */
  readonly timeZone?: string;
  readonly [property: string]: unknown;
}

/** What a calendar can be made of: events in FullCalendar's form, those of `readIcs`, and TickTick tasks. */
export type EventInput = RecurringEvent | IcsEvent | TaskInput;

/** What the events cannot say themselves. */
export interface EventOptions {
  readonly calendar?: WorkCalendar | undefined;
  /** As for `expand`. Tasks are always in TickTick's dialect. */
  readonly dialect?: Dialect | undefined;
}

/** An event, ready for any window. */
export interface PreparedEvent {
  /** What to call it in a message. */
  readonly name: string;
  readonly series: Series;
  readonly properties: Record<string, unknown>;
}

const CONSUMED = ['rrule', 'exrule', 'exdate', 'start', 'end', 'duration'];
const FILE_ONLY = ['series', 'recurrence', 'recurrenceId', 'properties', 'line'];

function isTimeArgument(value: unknown): value is TimeArgument {
  return (
    typeof value === 'string' || typeof value === 'number' || (isRecord(value) && typeof value.toJSON === 'function')
  );
}

function isRuleObject(rrule: RuleInput | RuleObject): rrule is RuleObject {
  return isRecord(rrule) && !isParsed(rrule);
}

function seriesOf(event: RecurringEvent, { calendar, dialect }: EventOptions): Series {
  const { rrule = '', exrule = [], exdate = [], allDay } = event;
  const object = isRuleObject(rrule) ? rrule : undefined;
  const toRule = (options: RuleObject): Rule => ruleOfOptions(options, options.until);
  const written: Recurrence = isRuleObject(rrule) ? recurrenceOf(toRule(rrule)) : parse(rrule, { profile: 'lenient' });
  const given: unknown = object?.dtstart ?? (written.start ? undefined : event.start);
  if (given !== undefined && !isTimeArgument(given)) refuse('invalid-argument', `The start cannot be ${quote(given)}.`);
  const zone = object?.tzid ? readZone(object.tzid).name : event.timeZone;
  const moment =
    given === undefined ? written.start && momentOf(written.start, written) : readMoment(given, 'The start');
  const anchor = moment && anchorAt(moment, moment.zone ?? (zone === undefined ? undefined : readZone(zone)));
  const isTimed = allDay === false || (allDay === undefined && object !== undefined && written.rules.some(namesTimes));
  let start = allDay && anchor ? printDay(dayOfWall(anchor.wall)) : given;
  if (isTimed && anchor?.allDay) start = printWall(anchor.wall);

  const exRules = [exrule].flat().map((options) => {
    const own =
      options.dtstart === undefined || !anchor
        ? undefined
        : instantOf(readMoment(options.dtstart, 'dtstart'), anchor.zone);
    if (own !== undefined && own !== anchor?.instant)
      refuse('cannot-convert', 'An exrule must have the dtstart of its rrule, or none.');
    return toRule(options);
  });
  let duration = isoDuration(event.duration);
  if (duration === undefined && event.end !== undefined && event.end !== null && event.start !== undefined && anchor) {
    const [first, last] = [readMoment(event.start, 'start'), readMoment(event.end, 'end')];
    const seconds = Math.floor(instantOf(last, anchor.zone) - instantOf(first, anchor.zone));
    if (seconds < 0) refuse('conflicting-parts', 'The end is before the start.');
    duration = printDuration(
      allDay || (anchor.allDay && !isTimed)
        ? { days: dayOfWall(last.wall) - dayOfWall(first.wall), seconds: 0 }
        : { days: 0, seconds },
    );
  }
  const rule = exRules.length > 0 ? { ...written, exRules: [...written.exRules, ...exRules] } : written;
  return expand(rule, { start, zone, duration, calendar, dialect, exDates: [exdate].flat() });
}

/** An event of `readIcs`, perhaps with more properties of the caller's. Its `URL` stays behind, so that no file makes a link. */
function fromCalendarFile(event: Record<string, unknown>, series: Series, index: number): PreparedEvent {
  const passed = Object.keys(event).filter((name) => !FILE_ONLY.includes(name) && event[name] !== undefined);
  const properties = Object.fromEntries(passed.map((name) => [name, event[name]]));
  properties.title ??= event.summary ?? '';
  properties.groupId ??= event.uid ?? `repeatflag-${index + 1}`;
  return { name: `Event ${index + 1} (${quote(properties.title)})`, series, properties };
}

/** Reads an event or a task. An error names the event. A closed task, and anything with no date or rule, gives nothing. */
export function readEvent(input: EventInput, index: number, options: EventOptions): PreparedEvent[] {
  const event: Record<string, unknown> = isRecord(input)
    ? input
    : refuse('invalid-argument', `Event ${index + 1} is ${quote(input)}, not an object.`);
  if (isSeries(event.series)) return [fromCalendarFile(event, event.series, index)];
  if (isRecord(event.series) && 'plan' in event.series)
    refuse(
      'invalid-argument',
      `Event ${index + 1} has a series that was copied as data. Pass the events of readIcs themselves.`,
    );
  // An event that has a start of its own is not a task for having a `due_date` too.
  const task = event.start === undefined ? fieldsOf(event) : event;
  const isTask = !('rrule' in event) && ['repeatFlag', 'startDate', 'dueDate'].some((field) => field in task);
  const isUndated = !(task.startDate || task.dueDate || task.repeatFlag || event.rrule) && event.start === undefined;
  if (isUndated || (isTask && !isOpen(event))) return [];
  const properties = Object.fromEntries(Object.entries(event).filter(([name]) => !CONSUMED.includes(name)));
  properties.groupId ??= String(event.id ?? `repeatflag-${index + 1}`);
  const name = titleOf(event) ? `Event ${index + 1} (${quote(titleOf(event))})` : `Event ${index + 1}`;
  try {
    const series = isTask ? expandTask(event, { calendar: options.calendar }) : seriesOf(event, options);
    return [{ name, series, properties }];
  } catch (error) {
    return refuseAbout(name, error);
  }
}
