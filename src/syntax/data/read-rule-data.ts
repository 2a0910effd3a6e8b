import { asciiUpper } from '../../../grammar/keywords.js';
import { PARTS, PARTS_BY_NAME, type KnownPart } from '../../../grammar/parts.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/quote.js';
import { checkRuleShape } from '../ast-shape.js';
import type { Draft, Extra, RuleValues } from '../ast.js';
import { isVendorName } from '../parts.js';
import { partOf, type PlacedPart, type PlacedRule, type RuleRole } from '../placed-ast.js';
import { prefixOf, printExtraPart, printItems } from '../print/print-values.js';
import { blankValues, missingPart, REQUIRED_PARTS } from '../recurrence.js';
import { reportTwice } from '../reporter.js';
import { isDateWithZ } from '../time-value.js';
import { explainPlaceholder, readItem, typeOf } from '../value-types.js';
import type { DataContext } from './field-places.js';

/** An extra part that is really a line of its own, such as `TZID=` or `EXDATE=`. The reader of the whole AST takes it. */
export interface InlinePart {
  readonly name: (typeof INLINE_NAMES)[number];
  readonly items: readonly string[];
  readonly place: Span;
}

const INLINE_NAMES = ['TZID', 'EXDATE', 'RDATE', 'DTEND'] as const;

/** Stands for a value that only says that the rule lacks its part, as `interval: 0` does. */
const LEFT_OUT = Symbol();

/** Reads one rule of an AST. Each value is taken as its text would be, so `'daily'` is `DAILY`, and `'2'` is 2. */
export class RuleData implements PlacedRule {
  readonly line: PlacedRule['line'];
  readonly values: Draft<RuleValues>;
  readonly parts: PlacedPart[] = [];
  readonly inlineParts: InlinePart[] = [];

  /** `path` stands before the names of its fields, such as `rules[1].`. */
  constructor(
    private readonly rule: RuleValues,
    readonly role: RuleRole,
    private readonly path: string,
    private readonly context: DataContext,
  ) {
    checkRuleShape(rule);
    // This refuses a prefix that the rule cannot have.
    prefixOf(rule, role);
    const place = context.places.add(path + (rule.prefix ? 'prefix' : 'kind'));
    this.line = { start: place.start, end: place.end, name: place };
    this.values = blankValues(rule.kind ?? 'forgettingCurve');
    this.values.prefix = rule.prefix;
    if (typeof rule.spelling === 'string') this.values.spelling = rule.spelling;

    for (const definition of PARTS) {
      const texts = printItems(rule, definition);
      if (texts) this.readPart(definition, texts, definition.field);
    }
    if (rule.extraParts) this.readExtraParts(rule.extraParts);
  }

  /** Whether it would be printed as `RRULE:` alone. */
  get isEmpty(): boolean {
    const { rule } = this;
    if (rule.freq !== undefined || rule.kind !== 'frequency' || rule.prefix || rule.extraParts?.length) return false;
    return PARTS.every(({ field }) => field === 'kind' || rule[field] === undefined);
  }

  /** Reports a part that the rule cannot do without. */
  checkWhole(): void {
    const missing = missingPart(this);
    if (missing) this.context.reporter.report('missing-part', this.line, () => REQUIRED_PARTS[missing]);
  }

  private readPart(definition: KnownPart, texts: readonly string[], field: string): void {
    const { places, reporter } = this.context;
    const [name, place] = [places.add(this.path + field), places.add(this.path + field)];
    if (partOf(this, definition.field)) return reportTwice(definition.name, name, reporter);
    const items = texts.map((text) => this.readItem(text, definition, place));
    if (items[0] === LEFT_OUT) return;
    this.parts.push({ definition, name, values: [place], start: name.start, end: place.end });
    // The table of parts ties each field to the type of its values.
    const fields: Record<string, unknown> = this.values;
    if (!items.includes(undefined)) fields[definition.field] = definition.isList ? items : items[0];
  }

  /** One of a part's values; `undefined` if it is wrong. */
  private readItem(text: string, definition: KnownPart, place: Span): unknown {
    const value = readItem(text, definition);
    if (value !== undefined) return value;
    const { reporter } = this.context;
    const type = typeOf(definition);
    const code = type.faultCode(text);
    const placeholder = explainPlaceholder(definition.name, text, this.rule.until !== undefined);
    if (placeholder) return reporter.mends(code, place, placeholder) ? LEFT_OUT : undefined;
    const explain = (): string => type.explain(text, definition.name).message;
    if (definition.field === 'until' && isDateWithZ(text))
      return reporter.mends(code, place, explain()) ? this.readItem(text.slice(0, -1), definition, place) : undefined;
    return void reporter.report(code, place, explain);
  }

  private readExtraParts(extraParts: readonly Extra[]): void {
    const { places, reporter } = this.context;
    const kept: Extra[] = [];
    const seen = new Set<string>();
    for (const extra of extraParts) {
      // This refuses a name or a value that could not stand in a rule.
      printExtraPart(extra, this.rule);
      const { value } = extra;
      const name = asciiUpper(extra.name);
      const items = value.split(',').flatMap((text) => text.trim() || []);
      const known = PARTS_BY_NAME.get(name);
      if (known?.kinds.includes(this.values.kind)) {
        // A release that did not know this part yet stored it here.
        this.readPart(known, items.length > 0 ? items : [''], 'extraParts');
        continue;
      }
      const place = places.add(`${this.path}extraParts`);
      const inlineName = INLINE_NAMES.find((each) => each === name);
      const isRepeated = name !== 'EXDATE' && name !== 'RDATE' && seen.has(name);
      seen.add(name);
      if (isRepeated) {
        reportTwice(quote(extra.name), place, reporter);
      } else if (inlineName) {
        this.inlineParts.push({ name: inlineName, items, place });
      } else {
        kept.push({ name: extra.name, value });
        const code = isVendorName(name) ? 'vendor-part' : 'unknown-part';
        reporter.report(
          code,
          place,
          () => `${quote(extra.name)} is not a known part of this rule, so it has no effect.`,
        );
      }
    }
    if (kept.length > 0) this.values.extraParts = kept;
  }
}
