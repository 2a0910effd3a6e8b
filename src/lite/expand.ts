import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { diagnosticOf } from '../diagnostics/wording.js';
import { agendaOf, type AgendaOptions, type PlacedEntry } from '../expand/agenda/merge.js';
import { checkOptions, type ExpandOptions } from '../expand/plan/options.js';
import { makePlan, type Plan } from '../expand/plan/plan.js';
import { resolveAst } from '../expand/plan/resolve.js';
import { BaseSeries } from '../expand/series/base-series.js';
import { Cursor } from '../expand/series/cursor.js';
import { LiteOccurrence } from '../expand/series/lite-occurrence.js';
import { warningsOf } from '../expand/series/series-warnings.js';
import type { Recurrence } from '../syntax/ast.js';
import { isParsed } from '../syntax/recurrence.js';
import type { Instant } from '../time/civil.js';
import { examineData, refuseInvalid } from '../validate/check-ast.js';
import { Findings } from '../validate/findings.js';

/** The occurrences of an AST: immutable, lazy and iterable. The main entry's functions take it too. */
export class LiteSeries extends BaseSeries {
  /** In a function, as the plan is. @internal */
  private readonly findAst: () => Recurrence;

  /** @internal */
  constructor(plan: Plan, ast: Recurrence) {
    super(plan);
    this.findAst = () => ast;
  }

  /** The warnings about the rule, given its start. One about a field has its path as `field`. */
  get diagnostics(): readonly Diagnostic[] {
    const plan = this.findPlan();
    const findings = new Findings(plan.profile, 'listed');
    return warningsOf(plan, examineData(this.findAst(), findings, plan.context), findings).map(diagnosticOf);
  }

  /** @internal */
  protected cursor(from: Instant, to: Instant, reverse: boolean): Cursor<LiteOccurrence> {
    return new Cursor(LiteOccurrence, this.findPlan(), from, to, reverse);
  }
}

function refuseAsAst(rule: unknown): never {
  const isText = typeof rule === 'string' || Array.isArray(rule);
  return refuse(
    'invalid-argument',
    isText
      ? "repeatflag/lite reads no text. Give it to parse or expand from 'repeatflag', or pass the AST that parse gave."
      : `A rule must be an AST, from build or from parse, not ${quote(rule)}.`,
  );
}

/**
 * The occurrences of an AST, from `build` or from stored JSON, as a lazy series. It takes the options of the main entry's `expand`.
 *
 * @example
 * const stored = JSON.parse('{"rules":[{"kind":"frequency","freq":"WEEKLY"}],"exRules":[],"dates":[],"exDates":[]}');
 * expand(stored, { start: '2027-03-01' }).take(2); // => ['2027-03-01', '2027-03-08']
 * expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01' }); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for text, or a code of the main entry's expand, such as `missing-start`.
 */
export function expand(rule: Recurrence, options: ExpandOptions = {}): LiteSeries {
  checkOptions(options);
  if (!isParsed(rule)) refuseAsAst(rule);
  const { profile = 'lenient' } = options;
  const findings = new Findings(profile, 'listed');
  const ast = examineData(rule, findings);
  refuseInvalid(ast, findings);
  const { recurrence } = ast;
  const resolved = resolveAst({ recurrence, reading: undefined, isData: true }, profile, options, () => ast);
  // What was mended is not in the AST as it was read, so the warnings need a copy of the one that was given.
  const given: Recurrence = findings.hasSymptoms ? JSON.parse(JSON.stringify(rule)) : recurrence;
  return new LiteSeries(makePlan(resolved, options), given);
}

/**
 * Lazily merges many series of either entry in time order. It takes every occurrence that overlaps the window; ties keep their order.
 *
 * @example
 * const gym = expand(build({ freq: 'weekly', start: '2027-03-01' }));
 * [...agenda([['Gym', gym]], { from: '2027-03-02', to: '2027-03-09' })]; // => [{ item: 'Gym', occurrence: '2027-03-08' }]
 * agenda([gym]); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for anything but pairs. Without onError, the iterator throws the
 * `search-limit` of a series.
 */
export function agenda<Item>(
  entries: Iterable<readonly [Item, BaseSeries]>,
  options: AgendaOptions<Item> = {},
): IterableIterator<PlacedEntry<Item, LiteOccurrence>> {
  return agendaOf(LiteOccurrence, entries, options, false);
}
