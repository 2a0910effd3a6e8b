import { groupBy } from '../collections/lists.js';
import { anchorOn, type Anchor } from '../engine/anchor.js';
import { hasInstant, instantsBefore } from '../engine/queries.js';
import type { Source } from '../engine/source.js';
import { sourceOfRule } from '../engine/sources/rule-source.js';
import { union } from '../engine/sources/set-sources.js';
import type { Rule } from '../syntax/ast.js';
import { unended } from '../syntax/parts.js';
import { DAY, dayOfWall, timeOfDay } from '../time/civil.js';
import { pastListedDates, type Original } from './original.js';
import { rankShapes, type Tolerance } from './rank-shapes.js';
import { ruleOfShape, type Shape } from './shape.js';

/** A shape that may stand for a series. */
export interface Fit {
  readonly shape: Shape;
  /** The first of the series' occurrences that it has. */
  readonly start: Anchor;
  /** Its dates from there on, without end. */
  readonly source: Source;
}

/** A shape is guessed from a series' first dates. Whoever takes it must compare the two in full. */
const SAMPLE_SIZE = 200;
/** Holidays and other calendars are slow to follow for as long as that takes a yearly rule. */
const SAMPLE_DAYS = 30 * 366;

/** A source's first occurrences at the time of day that it has most often. */
function sampleOf(source: Source, original: Original): Anchor[] {
  const { usesForecasts, context } = original;
  const to = usesForecasts ? pastListedDates(original, SAMPLE_DAYS) : Infinity;
  const starts = instantsBefore(source, context, to, SAMPLE_SIZE).map((instant) => original.startAt(instant));
  const byTime = [...groupBy(starts, ({ wall }) => timeOfDay(wall)).values()];
  return byTime.reduce<Anchor[]>((most, group) => (group.length > most.length ? group : most), []);
}

/** The dates of a series' rules, with no end and nothing excluded; `undefined` if the series does not follow its rules. */
function patternOf({ resolved, followsRules }: Original): Source | undefined {
  const { recurrence, context } = resolved;
  const sources = recurrence.rules.map((rule) => sourceOfRule(unended(rule), context));
  return followsRules ? union(sources, context.workspace) : undefined;
}

/** The dates of a rule in pure RFC 5545 from another start, under a series' meter. */
function sourceFrom(start: Anchor, rule: Rule, { resolved }: Original): Source {
  return sourceOfRule(rule, { ...resolved.context, anchor: start, dialect: 'rfc5545' });
}

/**
 * The shapes that may have a series' dates, the best first. They are found from the dates, however the rule is spelt. First come
 * those that have its very pattern, so that a weekly meeting with every second week deleted is still weekly.
 */
export function* fitsOf(original: Original, tolerance: Tolerance): Generator<Fit> {
  const { resolved, anchor, context } = original;
  const occurrences = sampleOf(original.source, original);
  const pattern = patternOf(original);
  const rounds = [
    { sample: pattern ? sampleOf(pattern, original) : [], allowed: 'exact' },
    { sample: occurrences, allowed: tolerance },
  ] as const;

  for (const { sample, allowed } of rounds) {
    const [first] = sample;
    if (!first) continue;
    const days = sample.map(({ wall }) => dayOfWall(wall));
    for (const { shape, firstDay } of rankShapes(days, allowed, resolved.recurrence.rules[0])) {
      const rule = ruleOfShape(shape);
      const dates = sourceFrom(anchorOn(anchor, firstDay * DAY + timeOfDay(first.wall)), rule, original);
      const shared = occurrences.find(({ instant }) => hasInstant(dates, context, instant));
      const start = shared && anchorOn(anchor, dayOfWall(shared.wall) * DAY + timeOfDay(first.wall));
      if (start) yield { shape, start, source: sourceFrom(start, rule, original) };
    }
  }
}
