import { isError } from '../diagnostics/finding.js';
import { quote } from '../diagnostics/quote.js';
import { readProfile, type ProfileOptions } from './profiles.js';
import { validate } from './validate.js';

/** A Standard Schema (version 1) that takes a string and gives the same string. */
export interface RepeatFlagSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'repeatflag';
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: string; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    readonly types?: { readonly input: string; readonly output: string };
  };
}

/**
 * A Standard Schema validator for form and API libraries. Its issues are the errors that `validate` finds.
 *
 * @example
 * repeatFlagSchema()['~standard'].validate('RRULE:FREQ=DAILY'); // => { value: 'RRULE:FREQ=DAILY' }
 * repeatFlagSchema({ profile: 'strict' }); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for a wrong option. The schema itself never throws.
 */
export function repeatFlagSchema(options?: ProfileOptions): RepeatFlagSchema {
  const profile = readProfile(options);
  return {
    '~standard': {
      version: 1,
      vendor: 'repeatflag',
      validate(value) {
        if (typeof value !== 'string')
          return { issues: [{ message: `A rule must be a string, not ${quote(value)}.` }] };
        const { valid, diagnostics } = validate(value, { profile });
        return valid ? { value } : { issues: diagnostics.filter(isError) };
      },
    },
  };
}
