import { refuse } from './error.js';
import { didYouMean, nearMiss } from './near-miss.js';
import { alternatives, quote } from './quote.js';

/** An object from outside, whose fields may be anything. */
export type Fields = Record<string, unknown>;

/** Whether a field says nothing. APIs write an empty string or null for that. */
export function isBlank(value: unknown): value is undefined | null | '' {
  return value === undefined || value === null || value === '';
}

/** Whether a value is an object, other than an array, whose properties can be read. */
export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Refuses anything but an object with known keys: a misspelt option would otherwise change dates silently. */
export function checkKeys(value: unknown, known: readonly string[], noun = 'option'): void {
  if (!isRecord(value)) refuse('invalid-argument', `The ${noun}s must be an object, not ${quote(value)}.`);
  for (const key in value) {
    if (known.includes(key) || value[key] === undefined) continue;
    const hint = didYouMean(nearMiss(key, known)) || ` Use ${alternatives(known)}.`;
    refuse('invalid-argument', `There is no ${noun} named ${quote(key)}.${hint}`);
  }
}

/** The value of an option that has a fixed set of choices, or `undefined` if it was left out. */
export function checkChoice<T extends string | boolean>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T | undefined {
  if (value === undefined) return undefined;
  return (
    choices.find((choice) => choice === value) ??
    refuse('invalid-argument', `${name} must be ${alternatives(choices.map(quote))}, not ${quote(value)}.`)
  );
}

/** The value of an on-or-off option, which is off if left out. */
export function checkSwitch(name: string, value: unknown): boolean {
  return value !== undefined && checkChoice(name, value, [true, false]) === true;
}

/** A table's keys, with their type. */
export function keysOf<Key extends string>(table: Partial<Record<Key, unknown>>): Key[] {
  return Object.keys(table).filter((key): key is Key => key in table);
}
