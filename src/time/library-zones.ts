import { isRecord } from '../diagnostics/arguments.js';
import { fixedZone } from './find-zone.js';
import { readZone } from './read-zone.js';
import type { Zone } from './zone.js';

type Fields = Record<string, unknown>;

/** The result of a value's method, if it has one of that name. */
function ask(value: Fields, name: string): unknown {
  const method = value[name];
  return typeof method === 'function' ? method.call(value) : undefined;
}

/**
 * The zone of a moment, Day.js or TZDate value, each of which writes itself as an instant alone. One that is in the host's zone
 * has none here, and is read as a `Date` is.
 */
export function zoneOfLibraryValue(value: unknown): Zone | undefined {
  if (!isRecord(value)) return undefined;
  const isMoment = value._isAMomentObject === true;
  // Day.js has no public way to ask for either its zone or whether it has an offset of its own.
  const dayjsName = isRecord(value.$x) ? value.$x.$timezone : undefined;
  const name = isMoment ? ask(value, 'tz') : value instanceof Date ? value.timeZone : dayjsName;
  if (typeof name === 'string') return readZone(name);

  const hasOwnOffset = isMoment ? !ask(value, 'isLocal') : value.$offset !== undefined;
  return hasOwnOffset ? fixedZone(Math.round(Number(ask(value, 'utcOffset')) * 60)) : undefined;
}
