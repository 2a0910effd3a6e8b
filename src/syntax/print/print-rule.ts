import { PARTS } from '../../../grammar/parts.js';
import { unquoted } from '../../../grammar/tokenizer.js';
import type { Part } from '../../../grammar/tree.js';
import { lastIndexWhere, reversed } from '../../collections/lists.js';
import { checkRuleShape } from '../ast-shape.js';
import type { Extra, RuleValues } from '../ast.js';
import { isRuleLine, partOf, valuesSpan } from '../placed-ast.js';
import { unfold, type InputText } from '../read/input-text.js';
import { isEmptyPart } from '../read/read-separators.js';
import type { RuleLine } from '../read/reading.js';
import { prefixOf, printExtraPart, printPartValue } from './print-values.js';
import { readSpelling } from './read-spelling.js';

/** The rule's parts as `NAME=value`, in canonical order, apart from those that are `written` already. */
export function printParts(rule: RuleValues, sorted: boolean, written?: RuleLine): string[] {
  const unwritten = PARTS.filter(({ field }) => rule[field] !== undefined && !(written && partOf(written, field)));
  const parts: string[] = [];
  for (const definition of unwritten) {
    const value = printPartValue(rule, definition, sorted);
    if (value !== undefined) parts.push(`${definition.name}=${value}`);
  }
  return parts;
}

/** Takes the extra part that `part` spells out of the list, and says whether it was there. */
function takeExtra(extras: Extra[], part: Part, input: InputText): boolean {
  const isZone = part.name?.text.toUpperCase() === 'TZID';
  const [name, value] = isZone ? ['TZID', unquoted(part.values[0])] : [part.name?.text, input.slice(valuesSpan(part))];
  const index = lastIndexWhere(extras, (extra) => extra?.name === name && extra.value === value);
  if (index >= 0) extras.splice(index, 1);
  return index >= 0;
}

/** A line that was read, and the text that it is in. */
interface LineInText {
  readonly line: RuleLine;
  readonly input: InputText;
}

/** The reading of a rule's `spelling`. That is usually the line whose place the rule takes, which saves reading it again. */
function spellingOf(rule: RuleValues, place: LineInText | undefined): LineInText | undefined {
  if (place && place.input.spellingWithLead(place.line.line) === rule.spelling) return place;
  const reading = readSpelling(rule.spelling, 'as-written');
  const [line, other] = reading?.lines ?? [];
  return reading && line && !other && isRuleLine(line) ? { line, input: reading.input } : undefined;
}

/**
 * A rule's line. Parts whose values are those of its `spelling` keep their text and place, and new ones go last.
 * `keepsStart` says that a `DTSTART=` and `TZID=` inside the rule still hold.
 */
export function printRule(rule: RuleValues, role: RuleLine['role'], keepsStart: boolean, place?: LineInText): string {
  checkRuleShape(rule);
  const prefix = prefixOf(rule, role);
  // Reversed, so that parts which are met in order are taken from the end.
  const extras = reversed(rule.extraParts ?? []);
  const printExtras = (): string[] => reversed(extras).map((extra) => printExtraPart(extra, rule));
  const spelt = spellingOf(rule, place);
  if (!spelt || spelt.line.values.kind !== rule.kind) {
    return `${prefix}:${[...printParts(rule, false), ...printExtras()].join(';')}`;
  }

  const { line: old, input } = spelt;
  const kept = old.line.body.flatMap((part): string[] => {
    const spelling = input.spellingWithLead(part);
    const definition = old.parts.find((written) => written === part)?.definition;
    if (!definition) {
      const isStart = keepsStart && (part === old.inlineStart || part === old.inlineZone);
      return isEmptyPart(part) || takeExtra(extras, part, input) || isStart ? [spelling] : [];
    }
    const value = printPartValue(rule, definition);
    if (value === undefined) return definition.wasExtra && takeExtra(extras, part, input) ? [spelling] : [];
    if (value === printPartValue(old.values, definition)) return [spelling];
    return [input.spellingWithLead({ start: part.start, end: part.values[0].start }) + value];
  });
  const added = [...printParts(rule, false, old), ...printExtras()];
  // A trailing semicolon, and spaces at the end, stay last.
  const last = lastIndexWhere(kept, (text) => /[^\s;]/.test(text));
  const content = kept[last]?.trimEnd();
  if (content === undefined) kept.unshift(...added);
  else kept[last] = [content, ...added].join(';') + kept[last]?.slice(content.length);

  const oldHead = input.spellingWithLead({ start: old.line.start, end: old.line.body[0]?.start ?? old.line.start });
  const text = (prefixOf(old.values, old.role) === prefix ? oldHead : `${prefix}:`) + kept.join(';');
  // Joining loses a fold that stood just before a semicolon, so an unchanged line is given back whole.
  return unfold(text) === input.slice(old.line) ? (rule.spelling ?? text) : text;
}
