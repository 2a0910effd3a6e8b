import type { Recurrence, TimeValue } from '../../syntax/ast.js';
import { momentOf } from '../../engine/zones/moment-of.js';
import { ownZone, readMoment, wallOf } from '../../time/moment.js';
import { printDay, printWall } from '../../time/time-text.js';
import type { Schedule } from './schedule.js';
import { nearestDay } from './task-dates.js';

// A floating task is shown in the viewer's zone, but the instants that it stores were made in its own. They must become
// its own wall times first, or they would name other times for each viewer.

/** A task's `exDate`, with each instant as the day or the wall time that it is for the task. */
export function localExDates({ exDates, allDay, zone, storedZone }: Schedule, floats: boolean): string[] {
  return exDates.map((text) => {
    const moment = readMoment(text, 'exDate');
    if (moment.offset === undefined) return text;
    if (storedZone !== zone) return printDay(nearestDay(moment.wall - moment.offset, storedZone));
    return floats || allDay ? printWall(Math.floor(wallOf(moment, zone))) : text;
  });
}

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
