import type { RuleInput } from '../../syntax/ast.js';
import { isParsed } from '../../syntax/recurrence.js';
import { readValid, validRule, type ValidRule } from '../../validate/parse.js';
import type { Profile } from '../../validate/profiles.js';
import type { ExpandOptions } from './options.js';
import { resolveAst, type Resolved } from './resolve.js';

/** The profile that a rule is read under. One that is parsed already has passed its own. */
export function profileOf(rule: RuleInput, options: ExpandOptions): Profile {
  return options.profile ?? (isParsed(rule) ? 'lenient' : 'standard');
}

/** Reads a rule, with its text, and settles its start, zone, calendar, dialect and length. */
export function resolve(rule: RuleInput, options: ExpandOptions): Resolved {
  const profile = profileOf(rule, options);
  return resolveValid(validRule(rule, profile), profile, options);
}

/** `resolve`, for a rule that has been found valid under the profile. */
export function resolveValid(valid: ValidRule, profile: Profile, options: ExpandOptions): Resolved {
  return resolveAst(valid, profile, options, () => valid.reading ?? readValid(valid.recurrence, 'lenient'));
}
