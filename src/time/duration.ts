import { isBlank, isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { clockTimeOf, DAY, END_DAY, FIRST_DAY } from './civil.js';

/** A length of time: calendar days, which follow the wall clock, and then elapsed seconds. */
export interface Length {
  readonly days: number;
  readonly seconds: number;
}

/** The length of an all-day event that names none. */
export const ONE_DAY: Length = { days: 1, seconds: 0 };

/** The length of an event that ends as it starts. */
export const NO_LENGTH: Length = { days: 0, seconds: 0 };

/** A length in seconds, where every day has 24 hours. */
export function nominalSeconds({ days, seconds }: Length): number {
  return days * DAY + seconds;
}

/** Whether two lengths are the same, or both absent. `P1D` is not `PT24H`. */
export function isSameLength(a: Length | undefined, b: Length | undefined): boolean {
  return a?.days === b?.days && a?.seconds === b?.seconds;
}

/** An ISO 8601 duration such as `PT90M`, or a Luxon or Temporal duration. */
export type DurationArgument = string | { toJSON(): string | null };

const DURATION = /^\+?P(?=.)(?:(\d+)W)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/i;

/** How a duration is written, for messages. */
export const DURATION_FORMS = 'Write weeks, days, hours, minutes and seconds like P1W, P2D or PT1H30M.';

/** Reads a duration that is not negative and has no months or years, whose length varies. */
export function readDuration(text: string): Length | undefined {
  const match = DURATION.exec(text);
  if (!match) return undefined;
  const field = (index: number): number => Number(match[index] ?? 0);
  const length = { days: field(1) * 7 + field(2), seconds: field(3) * 3600 + field(4) * 60 + field(5) };
  return length.days + length.seconds / DAY <= END_DAY - FIRST_DAY ? length : undefined;
}

/** A duration with its `T` where it belongs: Android's `P3600S` is `PT3600S`, and `PT1W` is `P1W`. Any other text stays as it is. */
export function withTimeMark(text: string): string {
  const [, days, time] = /^PT(\d+W(?:\d+D)?|\d+D)T?((?:\d+[HMS])*)$/i.exec(text) ?? [];
  if (days !== undefined) return time ? `P${days}T${time}` : `P${days}`;
  return text.replace(/^P(?=\d+S$)/i, '$&T');
}

/** Reads a duration argument, or refuses it. A lenient reading takes a misplaced `T` too. */
export function readLength(value: unknown, name: string, isLenient = false): Length {
  const given: unknown = isRecord(value) && typeof value.toJSON === 'function' ? value.toJSON() : value;
  const text = typeof given === 'string' ? given : '';
  const tidy = withTimeMark(text);
  const length = readDuration(isLenient ? tidy : text);
  if (length) return length;
  const advice = tidy === text ? DURATION_FORMS : `Write ${quote(tidy)}, or use the lenient profile.`;
  return refuse('invalid-duration', `${name} is ${quote(given)}, which is not a duration. ${advice}`);
}

/** A length as an RFC 5545 duration. */
export function printDuration({ days, seconds }: Length): string {
  const { hour, minute, second } = clockTimeOf(seconds);
  // The RFC's grammar lets no unit be left out between two others.
  const time =
    (hour ? `${hour}H` : '') + (minute || (hour && second) ? `${minute}M` : '') + (second ? `${second}S` : '');
  if (days === 0) return `PT${time || '0S'}`;
  return time ? `P${days}DT${time}` : `P${days}D`;
}

/** Refuses an `end` beside a `duration`, since one of them would go unheeded. */
export function checkOneLength({ end, duration }: { readonly end?: unknown; readonly duration?: unknown }): void {
  if (!isBlank(end) && !isBlank(duration)) refuse('conflicting-parts', 'Give an end or a duration, not both.');
}
