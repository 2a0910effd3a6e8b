import { WEEKDAYS } from '../../grammar/keywords.js';
import { untilBefore } from '../compose/time-values.js';
import type { Anchor } from '../engine/anchor.js';
import { lowerRule, plainContext } from '../engine/lower-rule.js';
import { firstInOneOnly, instantsBefore, lastInstantBefore } from '../engine/queries.js';
import type { Source } from '../engine/source.js';
import { without } from '../engine/sources/set-sources.js';
import type { FrequencyRule } from '../syntax/ast.js';
import { isByMonths, namesTimes, picksDays } from '../syntax/parts.js';
import { monthLengths } from '../time/civil.js';
import { fitsOf, type Fit } from './fit-shapes.js';
import { exclusionsEnd, reachOf, type Original } from './original.js';
import type { PlainSet } from './plain-set.js';
import { USUAL_WEEKDAYS } from './rank-shapes.js';
import { plainRuleOfShape, POSITIONS } from './shape.js';

function isPositionOfWeekdays({ byDay = [], bySetPos = [] }: FrequencyRule): boolean {
  const [position, other] = [...byDay.flatMap(({ ordinal }) => ordinal ?? []), ...bySetPos];
  if (other !== undefined || !POSITIONS.some((each) => each === position)) return false;
  if (byDay.length === 1 && bySetPos.length === 0) return true;
  const named = WEEKDAYS.filter((weekday) => byDay.some((day) => day.weekday === weekday));
  const isUsual = named.length === 1 || USUAL_WEEKDAYS.some((usual) => String(usual) === String(named));
  return isUsual && bySetPos.length === 1;
}

/** Whether a rule in pure RFC 5545 is spelt as one of Outlook's six shapes, and every calendar gives it the same dates. */
export function isPortable(rule: FrequencyRule, start: Anchor): boolean {
  const { freq, byMonth, byMonthDay, byDay, bySetPos } = rule;
  if (namesTimes(rule) || picksDays(rule, 'byMonth', 'byMonthDay', 'byDay')) return false;
  if (!isByMonths(freq)) return !(byMonth ?? byMonthDay ?? bySetPos) && (freq === 'WEEKLY' || !byDay);
  const { months, monthDays = [] } = lowerRule(rule, plainContext(start));
  if (freq === 'YEARLY' ? months?.length !== 1 : months) return false;
  if (byDay) return !byMonthDay && isPositionOfWeekdays(rule);
  const [monthDay = 0, other] = monthDays;
  // Outlook takes a month's last day for one that the month lacks, where other calendars leave the month out.
  const isInEveryMonth = monthDay === -1 || (monthDay > 0 && monthDay <= Math.min(...monthLengths(months)));
  return isInEveryMonth && other === undefined && !bySetPos;
}

/** Each added date becomes an event, so a task that is hourly for years is cut off at this many. */
const MOST_OWN_EVENTS = 5000;

/** Works out a series as one portable rule or none, with the dates on which the two differ. */
class PortableWriter {
  constructor(private readonly original: Original) {}

  /** The series as a fit with its corrections; `undefined` if that is not portable, or is no shorter than a list. */
  withRule(fit: Fit): PlainSet | undefined {
    const { original } = this;
    const { source, context } = original;
    const { workspace } = context;
    const plain = plainRuleOfShape(fit.shape, fit.start);
    if (!isPortable(plain, fit.start)) return undefined;
    const others = without(source, fit.source, workspace);
    const listedTo = this.endOfList(others, Math.max(original.horizon, exclusionsEnd(original)));
    const parting =
      listedTo === Infinity ? undefined : firstInOneOnly(source, fit.source, context, listedTo, reachOf(original));
    // They also part where the series ends, which UNTIL can say.
    const isWhole = parting === undefined || original.firstFrom(parting) === undefined;
    const to = isWhole ? listedTo : Math.min(listedTo, original.horizon);
    const shared = without(source, others, workspace);
    const lastShared = (): number =>
      lastInstantBefore(shared, context, isWhole ? (parting ?? Infinity) : to) ?? -Infinity;
    const end = isWhole && original.isEndless ? Infinity : lastShared() + 1;
    if (end <= fit.start.instant + 1) return undefined;
    const rule = { ...plain, until: end === Infinity ? undefined : untilBefore(end, fit.start) };

    const added = original.list(source, fit.source, to);
    const removed = original.list(fit.source, source, Math.min(to, end));
    const isListShorter =
      end !== Infinity && added.length + removed.length >= original.countBefore(isWhole ? Infinity : to);
    return isListShorter
      ? undefined
      : { start: fit.start, rules: [rule], added, removed, cutAt: isWhole ? Infinity : to };
  }

  /** The series as its dates alone. The first is always among them. */
  listed(first: number): PlainSet {
    const { original } = this;
    const { source } = original;
    const to = this.endOfList(source, Math.max(original.horizon, first + 1));
    const added = original.list(source, undefined, to);
    const cutAt = original.firstFrom(to) === undefined ? Infinity : to;
    return { start: original.startAt(first), rules: [], added, removed: [], cutAt };
  }

  /** Where a list of some dates stops: at an instant, or sooner if they are too many. */
  private endOfList(dates: Source, to: number): number {
    return instantsBefore(dates, this.original.context, to, MOST_OWN_EVENTS + 1)[MOST_OWN_EVENTS] ?? to;
  }
}

/** A series as at most one rule that every calendar reads alike, with lists of the dates on which the two differ. */
export function portableSet(original: Original, first: number): PlainSet {
  const writer = new PortableWriter(original);
  for (const fit of fitsOf(original, 'rough')) {
    const set = writer.withRule(fit);
    if (set) return set;
  }
  return writer.listed(first);
}
