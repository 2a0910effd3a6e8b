import { checkFields } from '../compose/check-fields.js';
import type { FormFields } from '../compose/set-reader.js';
import type { Recurrence } from '../syntax/ast.js';
import { frozenAst } from '../syntax/recurrence.js';
import { readProfile, type ProfileOptions } from '../validate/profiles.js';

/**
 * A checked `Recurrence` from one rule's fields or from a set's, as the main entry's `build` gives it, but with no `spelling` and no
 * spans. Its error has a finding for every bad field, each with its `field`.
 *
 * @example
 * build({ freq: 'weekly', byDay: 'FR' }).rules; // => [{ kind: 'frequency', freq: 'WEEKLY', byDay: [{ weekday: 'FR' }] }]
 * build({ interval: 2 }); // throws missing-part
 *
 * @throws {RepeatFlagError} `invalid-argument` for an unknown field, or the code that its text would get, such as
 * `missing-part`.
 */
export function build(fields: FormFields, options?: ProfileOptions): Recurrence {
  return frozenAst(checkFields(fields, readProfile(options)).read);
}
