import { isRecord } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';

/** The part of the `Temporal` namespace that an occurrence needs. The runtime's own and any polyfill have it. */
export interface TemporalNamespace<Zoned, Floating, Day> {
  readonly ZonedDateTime: { from(text: string): Zoned };
  readonly PlainDateTime: { from(text: string): Floating };
  readonly PlainDate: { from(text: string): Day };
}

/** The values of the global `Temporal`, if the caller's types declare one. */
export type GlobalTemporalValue = typeof globalThis extends {
  Temporal: TemporalNamespace<infer Zoned, infer Floating, infer Day>;
}
  ? Zoned | Floating | Day
  : unknown;

function isTemporal(value: unknown): value is TemporalNamespace<unknown, unknown, unknown> {
  return isRecord(value) && typeof value.ZonedDateTime === 'function';
}

/** The `Temporal` that was passed, or else the global one. Refuses if that is not there. */
export function findTemporal(given: unknown): TemporalNamespace<unknown, unknown, unknown> {
  const temporal: unknown = given ?? Reflect.get(globalThis, 'Temporal');
  if (isTemporal(temporal)) return temporal;
  return refuse('invalid-argument', 'toTemporal needs Temporal: pass that of a polyfill if the runtime has none.');
}
