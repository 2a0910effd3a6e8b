import type Holidays from 'date-holidays';
import { refuse } from '../../diagnostics/error.js';
import { alternatives, quote } from '../../diagnostics/quote.js';

/** A country, and perhaps a part of it, in the codes of date-holidays. */
export interface Territory {
  readonly country: string;
  readonly state?: string | undefined;
  readonly region?: string | undefined;
}

/** The code that was meant, in any letter case. `kind` is what it should be, such as `state of US`. */
function readCode(given: unknown, known: Record<string, string> | undefined, kind: string): string {
  const codes = Object.keys(known ?? {});
  const choices = codes.length > 0 ? `Use ${alternatives(codes)}.` : 'It has none.';
  return (
    codes.find((code) => code.toUpperCase() === String(given).toUpperCase()) ??
    refuse('invalid-calendar', `${quote(given)} is not a ${kind}. ${choices}`)
  );
}

/** Checks a territory. Given one that it does not know, date-holidays would answer for the whole country or state in silence. */
export function readTerritory(library: Holidays, given: Territory): Territory {
  const { country } = given;
  if (!Object.hasOwn(library.getCountries(), country)) {
    refuse(
      'invalid-calendar',
      `${quote(country)} is not a country that date-holidays knows. Use a code such as US or DE.`,
    );
  }
  if (given.state === undefined) {
    if (given.region === undefined) return { country };
    refuse('invalid-calendar', `The region ${quote(given.region)} is a part of a state, so it needs the state option.`);
  }
  const state = readCode(given.state, library.getStates(country), `state of ${country}`);
  if (given.region === undefined) return { country, state };
  const region = readCode(given.region, library.getRegions(country, state), `region of ${country}-${state}`);
  return { country, state, region };
}
