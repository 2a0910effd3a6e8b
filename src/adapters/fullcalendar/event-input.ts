import type { WorkCalendar } from '../../calendars/work-calendar.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import type { Dialect } from '../../engine/lower-rule.js';
import { checkSharedOptions } from '../../expand/plan/options.js';
import type { IcsEvent } from '../../ics/read/read-series.js';
import type { RuleInput } from '../../syntax/ast.js';
import type { TaskInput } from '../../ticktick/task/task.js';
import type { TimeArgument } from '../../time/moment.js';
import { readZone } from '../../time/read-zone.js';

/** The object form of FullCalendar's rrule plugin: rrule's options, with names for numbers and ISO strings for dates. */
export type RuleObject = Readonly<Record<string, unknown>>;

/** A time argument, or FullCalendar's `[year, month, day, hour, …]`, in which January is 0. */
type EventDate = TimeArgument | readonly number[];

/** A duration as FullCalendar takes it (`'01:30'`, `{ hours: 1 }` or milliseconds), or in ISO 8601. */
type EventDuration = string | number | Readonly<Record<string, number | null | undefined>>;

/** An event that may repeat. Its other properties pass through to each occurrence. */
export interface RecurringEvent {
  readonly rrule?: RuleInput | RuleObject | null;
  readonly exrule?: RuleObject | readonly RuleObject[] | null;
  readonly exdate?: TimeArgument | readonly TimeArgument[] | null;
  /** The start of a rule that has none of its own, or of an event with no rule. */
  readonly start?: EventDate | null;
  /** The exclusive end of the first occurrence. */
  readonly end?: EventDate | null;
  readonly duration?: EventDuration | null;
  readonly allDay?: boolean | null;
  /** The zone of a start that is a wall time. Without one, it is that wall time in whatever zone is shown. */
  readonly timeZone?: string | null;
  /** FullCalendar's `date`, `daysOfWeek`, `startTime`, `endTime`, `startRecur` and `endRecur` are read too. */
  readonly [property: string]: unknown;
}

/** What a calendar can be made of: events in FullCalendar's form, those of `readIcs`, and TickTick tasks. */
export type EventInput = RecurringEvent | IcsEvent | TaskInput;

/** What the events cannot say themselves. */
export interface EventOptions {
  readonly calendar?: WorkCalendar | undefined;
  /** As for `expand`. Tasks are always in TickTick's dialect. */
  readonly dialect?: Dialect | undefined;
  /** The calendar's `firstDay`, from 0 for Sunday: the week start of a rule object with no `wkst`. Default: 1, Monday. */
  readonly firstDay?: number | undefined;
  /** The browser's zone, for a calendar whose `timeZone` is `local`. Without it, only the offsets of the range are known. */
  readonly localZone?: string | undefined;
}

/** Refuses options of the wrong name or kind. `otherKeys` are those that the caller checks itself. */
export function checkEventOptions(options: EventOptions, otherKeys: readonly string[] = []): void {
  checkSharedOptions(options, ['calendar', 'dialect', 'firstDay', 'localZone', ...otherKeys]);
  if (options.localZone !== undefined) readZone(options.localZone);
  const { firstDay = 1 } = options;
  if (!Number.isInteger(firstDay) || firstDay < 0 || firstDay > 6)
    refuse('invalid-argument', `firstDay must be from 0 for Sunday to 6 for Saturday, not ${quote(firstDay)}.`);
}
