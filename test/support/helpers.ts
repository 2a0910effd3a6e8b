import fc from 'fast-check';
import { expect } from 'vitest';
import { expand, RepeatFlagError, validate } from '../../src/index.js';

/** The first occurrences of a rule, as strings. */
export function dates(rule, options = {}, count = 10) {
  return expand(rule, options).take(count).map(String);
}

/** The RepeatFlagError that an action throws. */
export function refusal(action) {
  let thrown;
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(RepeatFlagError);
  return thrown;
}

/** Each finding as its code and the text that it points at. */
export function findings(text, profile?) {
  return validate(text, { profile }).diagnostics.map(({ code, start, end }) => [code, text.slice(start, end)]);
}

/** The epoch milliseconds of some occurrences. */
export function instants(occurrences) {
  return Array.from(occurrences, ({ epochMilliseconds }) => epochMilliseconds);
}

/** The start and the end of each occurrence in turn, as epoch milliseconds. One with no length ends at its start. */
export function spans(occurrences) {
  const times = [];
  for (const each of occurrences) times.push(each.epochMilliseconds, (each.end ?? each).epochMilliseconds);
  return times;
}

/** Compares two long lists of instants, and names the first difference. */
export function expectSame(actual, expected) {
  const index = [...expected, undefined].findIndex((value, place) => value !== actual[place]);
  const show = (list) => new Date(list[index]).toJSON();
  expect(index < 0 ? 'same' : `[${index}] is ${show(actual)}, not ${show(expected)}`).toBe('same');
}

/** Discards a generated case whose holiday rule never occurs, which cannot be shown and is rightly refused. */
export function unlessSearchLimit(action, otherCode?) {
  try {
    return action();
  } catch (error) {
    fc.pre(!['search-limit', otherCode ?? 'search-limit'].includes(error.code));
    throw error;
  }
}
