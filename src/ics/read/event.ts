import type { Plan } from '../../expand/plan/plan.js';
import type { Occurrence } from '../../expand/series/occurrence.js';
import { Series } from '../../expand/series/series.js';
import type { Draft, Recurrence } from '../../syntax/ast.js';
import { parse } from '../../validate/parse.js';
import type { Entry } from './entry.js';
import type { IcsProperty } from './file-lines.js';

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
  /** Its own start, length, rules and listed dates, as they are written. They know nothing of overrides. */
  readonly recurrence: Recurrence;
  /** Its occurrences, without those that an override replaces. */
  readonly series: Series;
}

/** The event for an entry, with the plan that overrides have left it. */
export function eventOf(entry: Entry, plan: Plan, recurrenceId?: Occurrence): IcsEvent {
  const { kind, uid, summary, description, location, line, properties } = entry;
  let recurrence: Recurrence | undefined;
  const event: Draft<IcsEvent> = {
    kind,
    uid,
    summary,
    description,
    location,
    line,
    properties,
    series: new Series(plan),
    // Few callers want the ASTs, and keeping one for each event would make a large file take half as long again.
    get recurrence() {
      return (recurrence ??= parse(plan.text, { profile: 'lenient' }));
    },
  };
  if (recurrenceId) event.recurrenceId = recurrenceId;
  return event;
}
