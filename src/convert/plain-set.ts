import { untilBefore } from '../compose/time-values.js';
import { untilEnd, type Anchor } from '../engine/anchor.js';
import { placeAddedDate } from '../engine/listed-dates.js';
import type { RuleContext } from '../engine/lower-rule.js';
import { countBetween, hasInstant, lastInstantBefore } from '../engine/queries.js';
import { keepPattern, SEAM_DAYS } from '../engine/restart.js';
import type { Source } from '../engine/source.js';
import { sourceOfRule } from '../engine/sources/rule-source.js';
import { union, without } from '../engine/sources/set-sources.js';
import { countableSource, counted } from '../expand/plan/parts-of-set.js';
import { isUnbounded } from '../expand/plan/plan.js';
import type { FrequencyRule, Rule } from '../syntax/ast.js';
import { foreignParts } from '../syntax/parts.js';
import { END_DAY } from '../time/civil.js';
import type { Original } from './original.js';
import { plainRule } from './plain-rule.js';

/** A series in pure RFC 5545. */
export interface PlainSet {
  readonly start: Anchor;
  readonly rules: readonly FrequencyRule[];
  readonly added: readonly number[];
  readonly removed: readonly number[];
  /** The instant at which it is cut off, as by `through`; `Infinity` if it has the whole series. */
  readonly cutAt: number;
}

/** A plain rule as the rules that give its dates in the program that will read them. With none, the dates are listed. */
export type RulesForReader = (rule: FrequencyRule) => FrequencyRule[];

/** For a program that knows RFC 5545 and no more. */
const rulesForRfc5545: RulesForReader = (rule) => (foreignParts(rule).length === 0 ? [rule] : []);

interface StandIn {
  readonly original: Rule;
  readonly rules: readonly FrequencyRule[];
  readonly isFaithful: boolean;
}

/** Writes a series as rules that follow it as closely as they can, and lists every date on which they differ from it. */
class PlainSetWriter {
  private readonly context: RuleContext;
  private readonly standIns: StandIn[];

  constructor(
    private readonly original: Original,
    private readonly start: Anchor,
    rulesForReader: RulesForReader,
  ) {
    const { context, recurrence } = original.resolved;
    this.context = { ...context, anchor: start, dialect: 'rfc5545' };
    this.standIns = recurrence.rules.map((rule) => {
      // Dates that are moved to workdays follow no rule, and are listed.
      const plain = original.isRolled ? undefined : plainRule(rule, context);
      const restarted = plain && keepPattern(plain.rule, { ...context, dialect: 'rfc5545' }, start);
      const rules = restarted?.kind === 'frequency' ? rulesForReader(restarted) : [];
      return { original: rule, rules, isFaithful: rules.length > 0 && plain?.isFaithful === true };
    });
  }

  write(): PlainSet {
    const { original, start, standIns } = this;
    const { source } = original;
    const { workspace } = this.context;
    const isFaithful =
      original.followsRules &&
      standIns.every((standIn) => standIn.isFaithful || standIn.original.kind === 'dates') &&
      !original.resolved.recurrence.exRules.some(isUnbounded);
    const cutAt = isFaithful || original.firstFrom(original.horizon) === undefined ? Infinity : original.horizon;
    const end = isFaithful ? Infinity : (original.lastBefore(original.horizon) ?? start.instant) + 1;
    const rules = workspace.search(() =>
      standIns.flatMap((standIn) => standIn.rules.flatMap((plain) => this.ended(plain, standIn.original, end) ?? [])),
    );
    const written = union(
      rules.map((rule) => counted(sourceOfRule(rule, this.context), rule)),
      workspace,
    );
    const to = isFaithful ? this.endOfDifferences() : end;
    const size = (of: Source, but: Source | undefined, before: number): number =>
      countBetween(without(of, but, workspace), this.context, -Infinity, before);
    const corrections = size(source, written, to) + (written ? size(written, source, to) : 0);
    // Listing the dates alone is shorter where the rules are wrong more often than right.
    const isListShorter =
      corrections > 0 && !(isFaithful && original.isEndless) && corrections >= original.countBefore(end);
    if (isListShorter) return { start, rules: [], added: original.list(source, undefined, end), removed: [], cutAt };
    const removed = written ? original.list(written, source, to) : [];
    return { start, rules, added: original.list(source, written, to), removed, cutAt };
  }

  /** A plain rule with the end of the `rule` that it stands in for, or `limit` if that is sooner; `undefined` if it has no date. */
  private ended(plain: FrequencyRule, rule: Rule, limit: number): FrequencyRule | undefined {
    const { original, start, context } = this;
    let end = Math.min(limit, untilEnd(rule, original.anchor));
    if (rule.count !== undefined) {
      const own = counted(countableSource(rule, original.excluded, original.context, original.options), rule);
      end = (lastInstantBefore(own, this.context, end) ?? -Infinity) + 1;
    }
    if (end === Infinity) return plain;
    const source = sourceOfRule(plain, context);
    const count = countBetween(source, this.context, start.instant, end);
    if (count === 0) return undefined;
    // Libraries differ on whether a start that is off the pattern uses up COUNT, but not on UNTIL.
    const isCountSafe = rule.count !== undefined && hasInstant(source, this.context, start.instant);
    return isCountSafe ? { ...plain, count } : { ...plain, until: untilBefore(end, start) };
  }

  /** An instant from which faithful stand-ins and the original agree. */
  private endOfDifferences(): number {
    const { original, start } = this;
    const { anchor, resolved } = original;
    const { excluded } = original;
    const { zone } = start;
    const lastOf = (source: Source): number =>
      zone.dayAt(lastInstantBefore(source, this.context, Infinity) ?? start.instant);
    const days = [
      zone.dayAt(Math.max(start.instant, anchor.instant)),
      ...(excluded ? [lastOf(excluded)] : []),
      ...resolved.recurrence.dates.map((date) => zone.dayAt(placeAddedDate(date, anchor, resolved.recurrence).instant)),
      ...resolved.recurrence.rules.flatMap((rule) =>
        rule.kind === 'dates' ? sourceOfRule(rule, resolved.context).knownEnd() : [],
      ),
    ];
    return zone.startOfDay(Math.min(days.reduce((a, b) => Math.max(a, b)) + SEAM_DAYS, END_DAY));
  }
}

/** The plain form of a series. Its start is its first occurrence, if it has one. */
export function plainSet(original: Original, rulesForReader = rulesForRfc5545): PlainSet {
  const { first, anchor } = original;
  const start = first === undefined ? anchor : original.startAt(first);
  // RFC 5545 cannot start in the second pass of a repeated time. The first pass is written, and the lists correct it.
  const writable = { ...start, instant: start.zone.toInstant(start.wall) };
  const set = first === undefined ? undefined : new PlainSetWriter(original, writable, rulesForReader).write();
  if (set && (set.rules.length > 0 || set.added.includes(writable.instant))) return set;
  return {
    start: writable,
    rules: [],
    added: set?.added ?? [],
    removed: [writable.instant],
    cutAt: set?.cutAt ?? Infinity,
  };
}
