import { asciiUpper, CALENDAR_PREFIX_NAMES } from '../../../grammar/keywords.js';
import { PARTS_BY_NAME, type KnownPart } from '../../../grammar/parts.js';
import { checkKeys, isRecord } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { checkDateKeys } from '../ast-shape.js';
import type { AddedDate, Extra, RuleValues } from '../ast.js';
import { isName } from '../parts.js';
import type { RuleRole } from '../placed-ast.js';
import { basicForm, readTimeValue, valueTypeOf } from '../time-value.js';
import { typeOf } from '../value-types.js';

/** Every value passes through here on its way into text, so none can bring a separator or a line break with it. */
export function safeValue(text: unknown, name: string, allowed = /^[\w+.-]+$/): string {
  if (typeof text === 'string' && allowed.test(text)) return text;
  return refuse('invalid-argument', `${name} cannot be ${quote(text)}.`);
}

/** A node's date or time. Its shape is checked first: without its dashes, `09:00-05` would pass for five seconds past nine. */
function printTime(value: unknown, name: string): string {
  const text = safeValue(value, name, /^[\w:+.-]+$/);
  if (/T.*[+.-]/i.test(text))
    refuse('invalid-date', `${name} is ${quote(text)}, but a node's time has no offset other than Z, and no fraction.`);
  return basicForm(readTimeValue(text) ?? text);
}

function printItem(item: unknown, definition: KnownPart): string {
  const { name, field } = definition;
  if (field === 'until' || field === 'byDate') return printTime(item, name);
  if (field === 'byDay') checkKeys(item, ['weekday', 'ordinal'], 'byDay field');
  return safeValue(typeOf(definition).print(item), name);
}

/** The text of each of a part's values, or `undefined` if the rule does not have the part. */
export function printItems(rule: RuleValues, definition: KnownPart, sorted = false): string[] | undefined {
  const { field, kinds, isList } = definition;
  const value: unknown = rule[field];
  if (value === undefined || (field === 'kind' && value === 'frequency')) return undefined;
  if (!kinds.includes(rule.kind))
    refuse('invalid-argument', `A rule of kind ${quote(rule.kind)} cannot have ${field}.`);
  if (isList !== Array.isArray(value) || (Array.isArray(value) && value.length === 0)) {
    refuse('invalid-argument', `${field} must be ${isList ? 'a list of one value or more' : 'one value'}.`);
  }
  const type = typeOf(definition);
  const items: unknown[] = Array.isArray(value) ? [...value] : [value];
  if (sorted) items.sort((a, b) => type.rank(a) - type.rank(b));
  const texts = items.map((item) => printItem(item, definition));
  return sorted ? [...new Set(texts)] : texts;
}

/** The text after a part's equals sign, or `undefined` if the rule does not have the part. */
export function printPartValue(rule: RuleValues, definition: KnownPart, sorted = false): string | undefined {
  return printItems(rule, definition, sorted)?.join(',');
}

/** A new unknown part as `NAME=value`. It must not be read back as one of the rule's own, unless a release stored it so. */
export function printExtraPart(extra: Extra, rule: RuleValues): string {
  const name: unknown = isRecord(extra) ? extra.name : extra;
  const upper = typeof name === 'string' ? asciiUpper(name) : '';
  const known = PARTS_BY_NAME.get(upper);
  const isOwnPart = known !== undefined && known.kinds.includes(rule.kind) && !known.wasExtra;
  if (!isName(upper) || upper === 'DTSTART' || isOwnPart) {
    refuse('invalid-argument', `An extra part cannot be named ${quote(name)}.`);
  }
  return `${name}=${safeValue(extra.value, upper, /^[^;；"\p{Cc}]*$/u)}`;
}

/** A date, a time or a period as it stands after the colon. */
export function printDateValue(date: AddedDate, name: string): string {
  if (!isRecord(date)) refuse('invalid-argument', `${name} must be an object like { value: '2026-03-19' }.`);
  checkDateKeys(date);
  const time = (value: unknown): string => printTime(value, name);
  if (date.end !== undefined) return `${time(date.value)}/${time(date.end)}`;
  return date.duration === undefined ? time(date.value) : `${time(date.value)}/${safeValue(date.duration, name)}`;
}

/** A zone's name. A text's own zones may have any that can stand in quotes. */
export function printZoneName(name: unknown): string {
  return safeValue(name, 'TZID', /^[^"\p{Cc}\p{Zl}\p{Zp}]+$/u);
}

/** A zone's name as a line's parameter, in quotes if it needs them. */
export function zoneParameter(name: string): string {
  return /[:;,：；]|^\s|\s$/.test(name) ? `;TZID="${name}"` : `;TZID=${name}`;
}

/** The name and parameters of the line that a date needs, with the colon. */
export function printDateHead(date: AddedDate, name: string, extras: readonly Extra[] = []): string {
  const type = valueTypeOf(date);
  const zone = date.zone === undefined ? '' : zoneParameter(printZoneName(date.zone));
  const others = extras.map((extra) => `;${extra.name}=${extra.value}`).join('');
  return `${name}${type === 'DATE-TIME' ? '' : `;VALUE=${type}`}${zone}${others}:`;
}

/** Lines for a list of dates. Neighbours that need the same parameters share a line. */
export function printDateLines(dates: readonly AddedDate[], name: string, extras?: readonly Extra[]): string[] {
  const lines: string[] = [];
  let previous: string | undefined;
  for (const date of dates) {
    const value = printDateValue(date, name);
    const head = printDateHead(date, name, extras);
    lines.push(head === previous ? `${lines.pop()},${value}` : head + value);
    previous = head;
  }
  return lines;
}

/** The name that a rule stands under. */
export function prefixOf({ kind, prefix }: RuleValues, role: RuleRole): string {
  const usual = kind === 'frequency' ? 'RRULE' : 'ERULE';
  if (prefix !== undefined && (usual === 'ERULE' || !CALENDAR_PREFIX_NAMES.includes(prefix))) {
    refuse('invalid-argument', `This rule cannot have the prefix ${quote(prefix)}.`);
  }
  if (role === 'rules') return prefix ?? usual;
  if ((prefix ?? usual) !== 'RRULE') refuse('invalid-argument', 'An exclusion rule needs FREQ and can have no prefix.');
  return 'EXRULE';
}

/** An observance's offset, such as `-05:00`, as iCalendar writes it. */
export function printUtcOffset(offset: unknown): string {
  return safeValue(offset, 'An offset', /^[+-][\d:]+$/).replaceAll(':', '');
}
