import type { SeriesClock } from '../../engine/anchor.js';
import type { Length } from '../../time/duration.js';
import type { Zone } from '../../time/zone.js';

/** What the occurrences of a series have in common. Sharing it keeps each of them small. */
export interface Frame extends SeriesClock {
  readonly length: Length | undefined;
  readonly provisional: boolean;
}

/** Each zone's four frames with no length. An agenda of many series then reads a few frames, not one for each. */
const sharedFrames = new WeakMap<Zone, Frame[]>();

/** The frame of a series' occurrences that are not provisional. */
export function frameOf({ allDay, zone, hasZone }: SeriesClock, length?: Length): Frame {
  const frame = { allDay, zone, hasZone, length, provisional: false };
  if (length) return frame;
  let frames = sharedFrames.get(zone);
  if (!frames) sharedFrames.set(zone, (frames = []));
  return (frames[(allDay ? 1 : 0) + (hasZone ? 2 : 0)] ??= frame);
}
