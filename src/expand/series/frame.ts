import type { SeriesClock } from '../../engine/anchor.js';
import type { Length } from '../../time/duration.js';
import { readZone } from '../../time/read-zone.js';
import type { Zone } from '../../time/zone.js';

/**
 * What the occurrences of a series have in common. Sharing it keeps each of them small.
 *
 * Its fields are plain data, because callers clone, freeze and proxy occurrences. A `Zone` is a cache that the whole process
 * shares, so it is held in a function, where none of those can reach it.
 */
export class Frame implements SeriesClock {
  readonly allDay: boolean;
  readonly hasZone: boolean;
  readonly zoneName: string;

  constructor(
    { allDay, hasZone, zone }: SeriesClock,
    readonly length: Length | undefined,
    readonly provisional: boolean,
  ) {
    this.allDay = allDay;
    this.hasZone = hasZone;
    this.zoneName = zone.name;
    Object.defineProperty(this, 'findZone', { value: () => zone, configurable: true });
  }

  /** A deep Proxy wraps what a getter gives, so code that may run behind one calls `findZone`. */
  get zone(): Zone {
    return this.findZone();
  }

  /** The constructor replaces this. It serves a copy that has only the fields, such as one from lodash's `cloneDeep`. */
  findZone(): Zone {
    return readZone(this.zoneName);
  }

  /** The same frame with another length, or none. */
  lasting(length: Length | undefined): Frame {
    return frameOf({ allDay: this.allDay, hasZone: this.hasZone, zone: this.findZone() }, length, this.provisional);
  }
}

/** Each zone's eight frames with no length. An agenda of many series then reads a few frames, not one for each. */
const sharedFrames = new WeakMap<Zone, Frame[]>();

/** The frame of a series' occurrences. */
export function frameOf(clock: SeriesClock, length?: Length, provisional = false): Frame {
  if (length) return new Frame(clock, length, provisional);
  const { zone, allDay, hasZone } = clock;
  let frames = sharedFrames.get(zone);
  if (!frames) sharedFrames.set(zone, (frames = []));
  const kind = (allDay ? 1 : 0) + (hasZone ? 2 : 0) + (provisional ? 4 : 0);
  return (frames[kind] ??= new Frame(clock, undefined, provisional));
}
