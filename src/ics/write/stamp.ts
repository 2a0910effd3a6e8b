import { utcValue } from '../../compose/time-values.js';
import { checkedWall } from '../../engine/anchor.js';
import { basicForm } from '../../syntax/time-value.js';
import { instantOf, readMoment } from '../../time/moment.js';
import { UTC } from '../../time/zone.js';

/** A time argument as the instant of a `DTSTAMP`. A wall time is in UTC. `name` says which argument it is. */
export function readStamp(time: unknown, name: string): number {
  return checkedWall(Math.floor(instantOf(readMoment(time, name), UTC)));
}

/** The line that says when a component was made. */
export function stampLine(instant: number): string {
  return `DTSTAMP:${basicForm(utcValue(instant))}`;
}
