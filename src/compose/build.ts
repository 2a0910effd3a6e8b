import { checkKeys, isRecord } from '../diagnostics/arguments.js';
import type { Code } from '../diagnostics/codes.js';
import type { Span } from '../diagnostics/diagnostic.js';
import { findingsOf, refuseErrors } from '../diagnostics/error.js';
import type { Finding } from '../diagnostics/finding.js';
import type { Recurrence } from '../syntax/ast.js';
import { RULE_KEYS } from '../syntax/parts.js';
import { isRuleLine } from '../syntax/placed-ast.js';
import type { RuleLine } from '../syntax/read/reading.js';
import { isDateValue } from '../syntax/time-value.js';
import { examine } from '../validate/examine.js';
import { Findings } from '../validate/findings.js';
import { parse } from '../validate/parse.js';
import type { Profile } from '../validate/profiles.js';
import { ruleText } from '../validate/rule-text.js';
import { readProfile, validate, type ProfileOptions } from '../validate/validate.js';
import { timedExclusions } from './rfc-forms.js';
import { SetReader, type FormFields } from './set-reader.js';

/** The paths that stand before the fields of each rule, such as `rules[1].`. That of a rule among its set's fields is empty. */
type RulePaths = Readonly<Record<RuleLine['role'], readonly string[]>>;

/** A finding of a text that `build` printed, with the field that its place in the text came from. */
interface FieldFinding extends Finding {
  /** The path of its rule, if it is about one. */
  readonly rulePath?: string;
}

/** Tells each finding of a built text which field it is about. */
function withFieldNames(
  findings: readonly Finding[],
  recurrence: Recurrence,
  paths: RulePaths,
): readonly FieldFinding[] {
  // Findings with no place mean that the AST could not be printed, so there is no text to look in.
  if (findings.every(({ code, end }) => end === 0 || code === 'too-long')) return findings;
  const { lines, input } = examine(ruleText(recurrence), new Findings('lenient', 'listed'));
  const holds = (span: Span, { start }: Finding): boolean => {
    const placed = input.locate(span);
    return placed.start <= start && start <= placed.end;
  };
  return findings.map((finding) => {
    const read = lines.find(({ line }) => holds(line, finding));
    if (!read || read.role === 'other' || read.role === 'blank') return finding;
    if (!isRuleLine(read)) return { ...finding, field: read.role };
    const rulePath = paths[read.role][lines.filter(({ role }) => role === read.role).indexOf(read)] ?? '';
    const part = read.parts.find((each) => holds(each, finding));
    const isOfName = read.line.name !== undefined && holds(read.line.name, finding);
    const ofName = read.values.prefix ? 'prefix' : 'kind';
    return { ...finding, rulePath, field: rulePath + (part?.definition.field ?? (isOfName ? ofName : 'extraParts')) };
  });
}

/**
 * A bad field is left out of its rule, which can cause a second error: without a bad `byDay`, a `bySetPos` stands alone. These are
 * the codes of such errors, each with the fields whose absence can cause it.
 */
const FOLLOW_ON_ERRORS: Readonly<Partial<Record<Code, RegExp>>> = {
  'lone-set-position': /^by/,
  'conflicting-parts': /^(?:freq|rscale)$/,
  'out-of-range': /^(?:prefix|rscale)$/,
};

/** The findings of a built text, with their fields, apart from those that only follow from a bad field's absence. */
function findingsOfText(error: unknown, recurrence: Recurrence, { errors, paths }: SetReader): Finding[] {
  const isFollowOn = ({ code, rulePath }: FieldFinding): boolean =>
    rulePath !== undefined &&
    RULE_KEYS.some((field) => FOLLOW_ON_ERRORS[code]?.test(field) && errors.has(rulePath + field));
  return withFieldNames(findingsOf(error), recurrence, paths).filter((finding) => !isFollowOn(finding));
}

/** Parses what was read. Refuses it with the bad fields, and then with what is wrong among the good ones. */
function checked(recurrence: Recurrence, reader: SetReader, profile: Profile): Recurrence {
  let parsed: Recurrence;
  try {
    parsed = parse(recurrence, { profile });
  } catch (error) {
    refuseErrors([...reader.errors.all, ...findingsOfText(error, recurrence, reader)]);
    throw error;
  }
  reader.errors.refuseAny();
  return parsed;
}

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
  if (!isRecord(fields)) checkKeys(fields, [], 'field');
  const profile = readProfile(options);
  const reader = new SetReader(fields);
  const recurrence = reader.recurrence(profile === 'lenient');
  const { anchor } = reader;
  const isTimed = anchor && !anchor.allDay && recurrence.exDates.some(({ value }) => isDateValue(value));
  // Only rules that are sound can be asked for their times.
  if (!isTimed || !validate(recurrence, { profile: 'lenient' }).valid) return checked(recurrence, reader, profile);
  const exDates = timedExclusions(parse(recurrence, { profile: 'lenient' }), anchor);
  return checked({ ...recurrence, exDates }, reader, profile);
}
