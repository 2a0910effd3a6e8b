import type { Recurrence } from '../syntax/ast.js';
import { parse } from '../validate/parse.js';
import { readProfile, type ProfileOptions } from '../validate/profiles.js';
import { checkFields } from './check-fields.js';
import type { FormFields } from './set-reader.js';

/**
 * A checked `Recurrence` from one rule's fields or from a set's. Its error has a finding for every bad field, each with its `field`.
 *
 * @example
 * format(build({ freq: 'monthly', byDay: '-1FR', count: 3 })); // => 'RRULE:FREQ=MONTHLY;COUNT=3;BYDAY=-1FR'
 * build({ interval: 2 }); // throws missing-part
 *
 * @throws {RepeatFlagError} `invalid-argument` for an unknown field, or the code that its text would get, such as
 * `missing-part`.
 */
export function build(fields: FormFields, options?: ProfileOptions): Recurrence {
  const profile = readProfile(options);
  // Reading its text gives the AST its spelling and its spans.
  return parse(checkFields(fields, profile).given, { profile });
}
