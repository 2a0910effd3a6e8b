import { checkKeys, isRecord } from '../diagnostics/arguments.js';
import type { Code } from '../diagnostics/codes.js';
import { findingsOf, refuseErrors } from '../diagnostics/error.js';
import type { Finding } from '../diagnostics/finding.js';
import type { Anchor } from '../engine/anchor.js';
import type { Recurrence } from '../syntax/ast.js';
import { RULE_KEYS } from '../syntax/parts.js';
import type { PlacedAst } from '../syntax/placed-ast.js';
import { isDateValue } from '../syntax/time-value.js';
import { examineData, refuseInvalid } from '../validate/check-ast.js';
import { Findings } from '../validate/findings.js';
import type { Profile } from '../validate/profiles.js';
import type { FieldErrors } from './field-errors.js';
import { timedExclusions } from './rfc-forms.js';
import { SetReader, type FormFields } from './set-reader.js';

/**
 * A bad field is left out of its rule, which can cause a second error: without a bad `byDay`, a `bySetPos` stands alone. These are
 * the codes of such errors, each with the fields whose absence can cause it.
 */
const FOLLOW_ON_ERRORS: Readonly<Partial<Record<Code, RegExp>>> = {
  'lone-set-position': /^by/,
  'conflicting-parts': /^(?:freq|rscale)$/,
  'out-of-range': /^(?:prefix|rscale)$/,
};

/** Whether a finding only follows from the absence of a bad field of the same rule. */
function isFollowOn({ code, field = '' }: Finding, errors: FieldErrors): boolean {
  const rulePath = field.slice(0, field.lastIndexOf('.') + 1);
  if (!RULE_KEYS.includes(field.slice(rulePath.length))) return false;
  return RULE_KEYS.some((cause) => FOLLOW_ON_ERRORS[code]?.test(cause) && errors.has(rulePath + cause));
}

/** A timed set with each excluded day as its times. Only rules that are sound can be asked for those. */
function withTimedExclusions(set: Recurrence, anchor: Anchor | undefined): Recurrence {
  if (!anchor || anchor.allDay || !set.exDates.some(({ value }) => isDateValue(value))) return set;
  const findings = new Findings('lenient', 'listed');
  const { recurrence } = examineData(set, findings);
  return findings.hasErrors ? set : { ...set, exDates: timedExclusions(recurrence, anchor) };
}

/** The AST of some fields, as they gave it and as it was read. */
interface CheckedFields {
  readonly given: Recurrence;
  readonly read: PlacedAst;
}

function checkSet(given: Recurrence, profile: Profile, paths: SetReader['paths']): CheckedFields {
  const findings = new Findings(profile, 'listed');
  const read = examineData(given, findings, undefined, (role, index) => paths[role][index] ?? '');
  refuseInvalid(read, findings);
  return { given, read };
}

/** Checks fields as data. Refuses them with a finding for each bad field, and then with what is wrong among the good ones. */
export function checkFields(fields: FormFields, profile: Profile): CheckedFields {
  if (!isRecord(fields)) checkKeys(fields, [], 'field');
  const reader = new SetReader(fields);
  const { errors, paths, anchor } = reader;
  const set = reader.recurrence(profile === 'lenient');
  let checked: CheckedFields;
  try {
    checked = checkSet(withTimedExclusions(set, anchor), profile, paths);
  } catch (error) {
    refuseErrors([...errors.all, ...findingsOf(error).filter((finding) => !isFollowOn(finding, errors))]);
    throw error;
  }
  errors.refuseAny();
  return checked;
}
