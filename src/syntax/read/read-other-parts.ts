import { asciiUpper, FREQUENCIES } from '../../../grammar/keywords.js';
import { PARTS, PARTS_BY_NAME } from '../../../grammar/parts.js';
import type { Part, Piece } from '../../../grammar/tree.js';
import { didYouMean, nearMiss, type NearMiss } from '../../diagnostics/near-miss.js';
import { quote } from '../../diagnostics/quote.js';
import type { Extra } from '../ast.js';
import { isName, isVendorName } from '../parts.js';
import { partSpan, valuesSpan } from '../placed-ast.js';
import { missingPart, REQUIRED_PARTS } from '../recurrence.js';
import { replacing, reportTwice } from '../reporter.js';
import { checkZone } from './read-parameters.js';
import type { ReadContext, RuleLine } from './reading.js';

/** What other libraries call the parts. */
const SYNONYMS: Record<string, string> = { BYWEEKDAY: 'BYDAY', FREQUENCY: 'FREQ', WEEKSTART: 'WKST' };

/** The part that an unknown name stands for, among those that the rule could still take. */
function partMeant(name: string, rule: RuleLine): NearMiss | undefined {
  if (PARTS_BY_NAME.has(name)) return undefined;
  const synonym = SYNONYMS[name];
  const names = PARTS.filter(({ kinds }) => kinds.includes(rule.values.kind)).map((part) => part.name);
  const miss = synonym ? { word: synonym, certain: true } : nearMiss(name, names);
  return miss && rule.parts.some(({ definition }) => definition.name === miss.word)
    ? { ...miss, certain: false }
    : miss;
}

/** What to write for a part that is a frequency without `FREQ=`, as in `RRULE=WEEKLY` and `RRULE:WEEKLY`. */
function frequencyAdvice({ name, values }: Part): string | undefined {
  const freq = FREQUENCIES.find((each) => each === asciiUpper(values[0].text));
  const hasNoName = !name || asciiUpper(name.text) === 'RRULE';
  return freq && hasNoName ? `Write RRULE:FREQ=${freq}.` : undefined;
}

function reportUnknown(name: Piece, rule: RuleLine, isRequired: boolean, { reporter }: ReadContext): void {
  reporter.report(isRequired ? 'missing-part' : 'unknown-part', name, () => {
    const miss = partMeant(asciiUpper(name.text), rule);
    const what = PARTS_BY_NAME.has(asciiUpper(name.text)) ? 'a part of this kind of rule' : 'a known rule part';
    return {
      message: `${quote(name.text)} is not ${what}, so it has no effect.${didYouMean(miss)}`,
      fix: miss?.certain ? replacing(name, miss.word) : undefined,
    };
  });
}

function readInlineStart(part: Part, name: 'DTSTART' | 'TZID', rule: RuleLine, context: ReadContext): void {
  const { reporter } = context;
  const slot = name === 'TZID' ? 'inlineZone' : 'inlineStart';
  if (rule[slot]) return reportTwice(name, partSpan(part), reporter);
  if (part.values[1]) return reporter.report('syntax-error', valuesSpan(part), () => `${name} takes one value.`);
  rule[slot] = part;
  if (name === 'TZID') checkZone(part.values[0], context);
  reporter.report(
    'start-inside-rule',
    part.name ?? part,
    () => `${name} belongs on a DTSTART line, not inside the rule.`,
  );
}

/** Reports `RRULE:NAME=…` and `ERULE:FREQ=…`, where the prefix is the one mistake. */
function reportsWrongPrefix({ line }: RuleLine, missing: string | undefined, { reporter }: ReadContext): boolean {
  const { name } = line;
  const [sign, prefix] = missing === 'FREQ' ? ['NAME', 'ERULE'] : ['FREQ', 'RRULE'];
  if (!name || !missing || missing === 'BYDATE' || !/^[RE]RULE$/i.test(name.text)) return false;
  if (!line.body.some((part) => part.name?.value === sign)) return false;
  reporter.report('missing-part', name, () => ({
    message: `A rule with ${sign} has the prefix ${prefix}.`,
    fix: replacing(name, prefix),
  }));
  return true;
}

/** Reads the parts that are not in the table, and reports a part that the rule cannot do without. */
export function readOtherParts(rule: RuleLine, isOther: (part: Part) => boolean, context: ReadContext): void {
  const { input, reporter } = context;
  // Cleared once a finding accounts for the gap, so that one mistake gives one finding.
  let missing = missingPart(rule);
  const { body } = rule.line;
  if (!missing && rule.parts.length === body.length) return;
  if (reportsWrongPrefix(rule, missing, context)) return;
  const extras: Extra[] = [];
  const seen = new Set<string>();

  for (const part of body) {
    if (reporter.hasHeardEnough) return;
    if (!isOther(part)) continue;
    const { name } = part;
    const upper = asciiUpper(name?.text ?? '');
    if (!name || !isName(upper)) {
      const span = partSpan(part);
      const advice = missing === 'FREQ' && frequencyAdvice(part);
      reporter.report(
        'syntax-error',
        span,
        () => `A rule part is NAME=value, not ${quote(input.slice(span))}.${advice ? ` ${advice}` : ''}`,
      );
      missing = undefined;
      continue;
    }
    if (upper === 'DTSTART' || upper === 'TZID') {
      readInlineStart(part, upper, rule, context);
      continue;
    }
    if (seen.has(upper) && upper !== 'EXDATE') {
      reportTwice(quote(name.text), partSpan(part), reporter);
      continue;
    }
    seen.add(upper);
    extras.push({ name: name.text, value: input.slice(valuesSpan(part)) });
    if (isVendorName(upper)) {
      reporter.report(
        'vendor-part',
        name,
        () => `${quote(name.text)} is a vendor's own part. It is kept, but has no effect.`,
      );
    } else if (missing === 'FREQ' && frequencyAdvice(part)) {
      reporter.report(
        'unknown-part',
        name,
        () => `${quote(name.text)} is a prefix, not a part. ${frequencyAdvice(part)}`,
      );
    } else {
      const isRequired = missing !== undefined && (SYNONYMS[upper] ?? nearMiss(upper, [missing])?.word) === missing;
      if (isRequired) missing = undefined;
      reportUnknown(name, rule, isRequired, context);
    }
  }
  if (extras.length > 0) rule.values.extraParts = extras;
  const hidden = missing && rule.parts.some((part) => part.values.some(({ text }) => text.includes(`${missing}=`)));
  const advice = missing === 'FREQ' ? body.map(frequencyAdvice).find(Boolean) : undefined;
  const message = missing && !hidden && (advice ? `A rule needs FREQ. ${advice}` : REQUIRED_PARTS[missing]);
  if (message) reporter.report('missing-part', rule.line, () => message);
}
