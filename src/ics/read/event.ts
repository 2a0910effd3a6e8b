import type { Plan } from '../../expand/plan/plan.js';
import type { Occurrence } from '../../expand/series/occurrence.js';
import { factsOf } from '../../expand/series/series-facts.js';
import { Series } from '../../expand/series/series.js';
import type { Recurrence } from '../../syntax/ast.js';
import { parse } from '../../validate/parse.js';
import type { IcsProperty } from './file-lines.js';
import type { IcsAlarm } from './read-alarm.js';
import type { WrittenEvent } from './written-event.js';

/** An event or a to-do of a calendar file. A text that the file leaves out is `undefined`. */
export interface IcsEvent {
  readonly kind: 'event' | 'todo';
  readonly uid: string | undefined;
  readonly summary: string | undefined;
  readonly description: string | undefined;
  readonly location: string | undefined;
  /** On an override: the start that its occurrence had in the master's series. */
  readonly recurrenceId?: Occurrence;
  /** The number of its `BEGIN` line in the file. */
  readonly line: number;
  /** Its other properties, in the order of the file. */
  readonly properties: readonly IcsProperty[];
  /** An override has only its own. `alarmsBetween` says when they ring. */
  readonly alarms: readonly IcsAlarm[];
  /** Its own start, length, rules and listed dates, after any repair. They know nothing of overrides. */
  readonly recurrence: Recurrence;
  /** Its occurrences, without those that an override replaces. */
  readonly series: Series;
}

const recurrences = new WeakMap<Series, Recurrence>();

/** Few callers want the ASTs, so each is made when it is first read. Events that share one getter stay small. */
const RECURRENCE = {
  enumerable: true,
  get(this: IcsEvent): Recurrence {
    const recurrence = recurrences.get(this.series) ?? parse(factsOf(this.series).text, { profile: 'lenient' });
    recurrences.set(this.series, recurrence);
    return recurrence;
  },
};

function giveRecurrence(event: Omit<IcsEvent, 'recurrence'>): asserts event is IcsEvent {
  Object.defineProperty(event, 'recurrence', RECURRENCE);
}

/** The public form of an event, with the plan that overrides have left it. */
export function eventOf(
  written: WrittenEvent,
  plan: Plan,
  alarms: readonly IcsAlarm[],
  recurrenceId?: Occurrence,
): IcsEvent {
  const { kind, uid, summary, description, location, line, properties } = written;
  const own = { kind, uid, summary, description, location, line, properties, alarms, series: new Series(plan) };
  const event = recurrenceId ? { ...own, recurrenceId } : own;
  giveRecurrence(event);
  return event;
}
