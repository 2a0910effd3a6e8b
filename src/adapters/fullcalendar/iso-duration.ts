import { checkKeys } from '../../diagnostics/arguments.js';
import { DAY } from '../../time/civil.js';

const SECONDS_IN = { weeks: 7 * DAY, days: DAY, hours: 3600, minutes: 60, seconds: 1, milliseconds: 0.001 };

/** A duration as FullCalendar takes it: `'01:30'`, `{ hours: 1 }`, milliseconds or ISO 8601. */
export type EventDuration = string | number | Readonly<Record<string, number>>;

/** An event's duration in ISO 8601. What is not one is passed on, for `expand` to refuse. */
export function isoDuration(duration: EventDuration | undefined): string | undefined {
  if (duration === undefined || duration === null) return undefined;
  if (typeof duration === 'number') return `PT${duration / 1000}S`;
  if (typeof duration === 'string') {
    const [clock, days = 0, hours, minutes, seconds = 0] =
      /^(?:(\d+)\.)?(\d+):(\d\d)(?::(\d\d)(?:\.0+)?)?$/.exec(duration) ?? [];
    return clock ? `P${days}DT${hours}H${minutes}M${seconds}S` : duration;
  }
  checkKeys(
    duration,
    Object.keys(SECONDS_IN).flatMap((unit) => [unit, unit.slice(0, -1)]),
    'duration unit',
  );
  const length = { days: 0, seconds: 0 };
  for (const [unit, size] of Object.entries(SECONDS_IN)) {
    const amount = duration[unit] ?? duration[unit.slice(0, -1)] ?? 0;
    if (size >= DAY) length.days += (amount * size) / DAY;
    else length.seconds += amount * size;
  }
  return `P${length.days}DT${length.seconds}S`;
}
