import { untilBefore } from '../compose/time-values.js';
import { untilEnd, type Anchor } from '../engine/anchor.js';
import { countBetween, firstInstantFrom, hasInstant } from '../engine/queries.js';
import { anchorAtOccurrence, ruleFromLaterStart } from '../engine/restart.js';
import type { Source } from '../engine/source.js';
import { sourceOfRule } from '../engine/sources/rule-source.js';
import type { Rule } from '../syntax/ast.js';
import { usesExtension } from '../syntax/parts.js';
import type { Day, Instant } from '../time/civil.js';
import type { ExpandOptions } from './plan/options.js';
import { countableSource, counted, excludedSource } from './plan/parts-of-set.js';
import type { Resolved } from './plan/resolve.js';

/** The rules of one half, and where they start. */
export interface Half {
  readonly anchor: Anchor;
  readonly rules: readonly Rule[];
  readonly exRules: readonly Rule[];
  /** Whether its rules still give the dates before the cut, which its writer must exclude. */
  readonly hasPast?: boolean;
}

/** The half before the cut, or the one from it on. */
export type WhichHalf = 'earlier' | 'later';

/** A rule with the source of the dates that it counts. */
interface CountedRule {
  readonly rule: Rule;
  readonly source: Source;
}

/** Works out the rules of the two halves of a series. */
export class RuleSplitter {
  private readonly anchor: Anchor;
  private readonly excluded: Source | undefined;
  private readonly rules: CountedRule[];

  /** `halvesIncludeStart` says that each half is read with `includeStart` too, as in a calendar file. */
  constructor(
    readonly resolved: Resolved,
    readonly cut: Instant,
    readonly options: ExpandOptions,
    private readonly halvesIncludeStart = false,
  ) {
    const { context, recurrence } = resolved;
    this.anchor = context.anchor;
    this.excluded = excludedSource(resolved, options);
    this.rules = recurrence.rules.map((rule) => ({
      rule,
      source: counted(countableSource(rule, this.excluded, context, options), rule),
    }));
  }

  /** Whether `includeStart` adds a start that no rule gives. The halves then list it as a date. */
  get addsStart(): boolean {
    return this.rules.some(({ rule }) => this.extraStart(rule, Infinity));
  }

  isIn(half: WhichHalf, instant: Instant): boolean {
    return half === 'earlier' ? instant < this.cut : instant >= this.cut;
  }

  /** Whether any of a day is in a half. */
  hasDay(half: WhichHalf, day: Day): boolean {
    const { zone } = this.anchor;
    return this.isIn(half, zone.startOfDay(day)) || this.isIn(half, zone.startOfDay(day + 1) - 1);
  }

  isExcluded(instant: Instant): boolean {
    return this.excluded !== undefined && hasInstant(this.excluded, this.resolved.context, instant);
  }

  earlier(): Half {
    const { anchor, cut } = this;
    if (this.halvesIncludeStart && cut <= anchor.instant) return { anchor, rules: [], exRules: [] };
    const rules = this.rules.map(({ rule, source }) => {
      if (rule.count === undefined) return this.endedBefore(rule, cut);
      const count = this.countBefore(source, cut) - this.extraStart(rule, cut);
      return count > 0 ? { ...rule, count } : this.endedBefore(rule, anchor.instant);
    });
    return { anchor, rules, exRules: this.resolved.recurrence.exRules };
  }

  /** Restarts the rules at their next date. Where they cannot share a start, it keeps the old one. */
  later(): Half {
    const { anchor, cut, resolved } = this;
    const upcoming = this.rules.flatMap(({ rule, source }) => {
      const next = firstInstantFrom(
        source,
        this.resolved.context,
        Math.max(cut, anchor.instant + this.extraStart(rule, Infinity)),
      );
      return next === undefined ? [] : [{ rule, source, next }];
    });
    const [first] = [...upcoming].sort((a, b) => a.next - b.next);
    const isOver = (rule: Rule): boolean => !upcoming.some((each) => each.rule === rule);
    // A rule that is over is dropped, with two exceptions. One with an extension of TickTick's decides the half's dialect.
    // And if no rule were left, the start itself would be an occurrence.
    const over = resolved.recurrence.rules.filter((rule) => isOver(rule) && (!first || usesExtension(rule)));
    const ended = over.map((rule) => this.endedBefore(rule, anchor.instant));
    if (!first) return { anchor, rules: this.halvesIncludeStart ? [] : ended, exRules: [] };

    const start = anchorAtOccurrence(first.next, first.rule, resolved.context);
    const rules = this.restarted(upcoming, start, true);
    const exRules = resolved.recurrence.exRules.map((rule) => ({
      rule,
      source: counted(sourceOfRule(rule, resolved.context), rule),
    }));
    const laterExRules = rules && this.restarted(exRules, start, false);
    return rules && laterExRules
      ? { anchor: start, rules: [...rules, ...ended], exRules: laterExRules }
      : this.withPast(upcoming, ended);
  }

  /** 1 if `includeStart` adds a start that is not the rule's own, uses up `COUNT` and is before `limit`; else 0. */
  private extraStart(rule: Rule, limit: Instant): 0 | 1 {
    const { instant } = this.anchor;
    const { context } = this.resolved;
    if (!this.options.includeStart || this.halvesIncludeStart || instant >= limit) return 0;
    if (hasInstant(sourceOfRule(rule, context), context, instant)) return 0;
    return context.dialect === 'ticktick' && this.isExcluded(instant) ? 0 : 1;
  }

  private countBefore(source: Source, instant: Instant): number {
    return countBetween(source, this.resolved.context, -Infinity, instant);
  }

  private endedBefore(rule: Rule, instant: Instant): Rule {
    const endsSooner = untilEnd(rule, this.anchor) <= instant;
    return { ...rule, count: undefined, until: endsSooner ? rule.until : untilBefore(instant, this.anchor) };
  }

  private restarted(old: readonly CountedRule[], start: Anchor, countsStart: boolean): Rule[] | undefined {
    const { context } = this.resolved;
    const rules: Rule[] = [];
    for (const { rule, source } of old) {
      const waiting = countsStart && start.instant === this.anchor.instant ? this.extraStart(rule, Infinity) : 0;
      const count =
        rule.count === undefined ? undefined : rule.count - this.countBefore(source, start.instant) - waiting;
      if (count === 0) continue;
      const later = ruleFromLaterStart(rule, context, start);
      if (!later) return undefined;
      // A start that another rule gives would use up one of this rule's dates.
      const isCounted = countsStart && this.halvesIncludeStart && !hasInstant(source, context, start.instant);
      rules.push({ ...later, count: count !== undefined && isCounted ? count + 1 : count });
    }
    return rules;
  }

  private withPast(upcoming: readonly CountedRule[], ended: readonly Rule[]): Half {
    const { anchor, cut, resolved } = this;
    const rules = upcoming.map(({ rule, source }) => {
      if (rule.count === undefined) return rule;
      // In TickTick's dialect the excluded past no longer uses up COUNT.
      const past =
        resolved.context.dialect === 'ticktick' ? this.countBefore(source, cut) - this.extraStart(rule, cut) : 0;
      return { ...rule, count: rule.count - past - this.extraStart(rule, Infinity) };
    });
    return { anchor, rules: [...rules, ...ended], exRules: resolved.recurrence.exRules, hasPast: true };
  }
}
