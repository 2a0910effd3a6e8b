import { momentOf } from '../../engine/zones/moment-of.js';
import type { Recurrence, TimeValue } from '../../syntax/ast.js';
import { ownZone, wallOf } from '../../time/moment.js';
import { printWall } from '../../time/time-text.js';
import type { Schedule } from './schedule.js';

// A floating task is shown in the viewer's zone, but the instants that it stores were made in its own. They must become
// its own wall times first, or they would name other times for each viewer.

/** A floating task's flag, with its `UNTIL` and `EXDATE`s as the task's own wall times. */
export function floatingFlag(flag: Recurrence, { storedZone }: Schedule): Recurrence {
  const local = (time: TimeValue): TimeValue => {
    const moment = momentOf(time, flag);
    return moment.isDate || !ownZone(moment) ? time : { value: printWall(wallOf(moment, storedZone)) };
  };
  return {
    ...flag,
    rules: flag.rules.map((rule) => (rule.until ? { ...rule, until: local({ value: rule.until }).value } : rule)),
    exDates: flag.exDates.map(local),
  };
}
