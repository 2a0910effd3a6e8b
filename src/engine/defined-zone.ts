import { countBelow } from '../collections/lists.js';
import { brand } from '../diagnostics/brand.js';
import type { Observance, ZoneDefinition } from '../syntax/ast.js';
import { DAY, dayOfWall, END_DAY, timeOfDay, type Instant } from '../time/civil.js';
import { fixedZone } from '../time/find-zone.js';
import { instantOf, readMoment } from '../time/moment.js';
import {
  offsetYear,
  rangeOfYear,
  type OffsetChange,
  type OffsetYear,
  type ZoneHistory,
} from '../time/offset-history.js';
import { readOffset } from '../time/time-text.js';
import { Zone } from '../time/zone.js';
import { anchorAt } from './anchor.js';
import { plainContext } from './lower-rule.js';
import { instantsBefore } from './queries.js';
import { CountedSource } from './sources/counted-source.js';
import { sourceOfRule } from './sources/rule-source.js';

/** `Zone` looks a day to either side of a time for its offset. A change that is undone sooner than this is passed over. */
const SHORTEST_STRETCH = 2 * DAY;

const seconds = (offset: string): number => readOffset(offset) ?? 0;

/** The instants at which an observance begins, up to `end`. Its times are on the clock that holds just before each. */
function onsetsOf({ start, offsetFrom, rules, dates }: Observance, countsStart: boolean, end: number): number[] {
  const zone = fixedZone(seconds(offsetFrom));
  const anchor = anchorAt({ ...readMoment(start, 'DTSTART'), isDate: false }, zone);
  const context = plainContext(anchor);
  const ruled = rules.flatMap((rule) => {
    const source = sourceOfRule(rule, context);
    return instantsBefore(rule.count ? new CountedSource(source, rule.count) : source, context, end, END_DAY);
  });
  const listed = dates.map((date) => {
    const moment = readMoment(date, 'RDATE');
    return instantOf(moment, zone) + (moment.isDate ? timeOfDay(anchor.wall) : 0);
  });
  return [...(countsStart || rules.length === 0 ? [anchor.instant] : []), ...ruled, ...listed];
}

/** The offsets that a `VTIMEZONE` gives. Its rules are followed only as far as the years that are asked about. */
class DefinedHistory implements ZoneHistory {
  private readonly years = new Map<number, OffsetYear>();
  private changes: OffsetChange[] = [];
  private instants: Instant[] = [];
  private firstOffset = 0;
  private lastKnownYear = -Infinity;

  constructor(private readonly observances: readonly Observance[]) {}

  year(year: number): OffsetYear {
    const known = this.years.get(year);
    if (known) return known;
    // Each extension starts afresh, so it goes far enough that few are needed.
    if (year > this.lastKnownYear) this.followTo(Math.max(year + 50, 2 * year - 2000));
    const { from, to } = rangeOfYear(year);
    const [first, end] = [countBelow(this.instants, from + 1), countBelow(this.instants, to + 1)];
    const found = offsetYear(year, this.changes[first - 1]?.offset ?? this.firstOffset, this.changes.slice(first, end));
    this.years.set(year, found);
    return found;
  }

  private followTo(lastYear: number): void {
    const end = Math.min(rangeOfYear(lastYear + 1).to, END_DAY * DAY);
    // Outlook starts both of its rules on January 1, 1601. A start that is shared like that is no change of offset.
    const startDays = this.observances.map(({ start }) => dayOfWall(readMoment(start, 'DTSTART').wall));
    const isOwn = (day = 0): boolean => startDays.indexOf(day) === startDays.lastIndexOf(day);
    const onsets = this.observances.flatMap((observance, index) => {
      const [before, offset] = [seconds(observance.offsetFrom), seconds(observance.offsetTo)];
      return onsetsOf(observance, isOwn(startDays[index]), end).map((instant) => ({ instant, before, offset }));
    });
    onsets.sort((a, b) => a.instant - b.instant);

    this.firstOffset = onsets[0]?.before ?? seconds(this.observances[0]?.offsetFrom ?? '');
    const changes: OffsetChange[] = [];
    for (const onset of onsets) {
      if (onset.offset === (changes.at(-1)?.offset ?? this.firstOffset)) continue;
      if (onset.instant - (changes.at(-1)?.instant ?? -Infinity) < SHORTEST_STRETCH) changes.pop();
      if (onset.offset !== (changes.at(-1)?.offset ?? this.firstOffset)) changes.push(onset);
    }
    [this.changes, this.instants, this.lastKnownYear] = [changes, changes.map(({ instant }) => instant), lastYear];
  }
}

/** Two texts may define one name differently, and one zone in different places. */
function idOf(definition: ZoneDefinition): string {
  return JSON.stringify(definition, (key, value: unknown) =>
    key === 'span' || key === 'spelling' ? undefined : value,
  );
}

const zones = new WeakMap<ZoneDefinition, DefinedZone>();

/** A zone that a text defines for itself. Its name means nothing to the runtime, or means something else. */
export class DefinedZone extends Zone {
  /** The zone of a definition that was read from a text. It lives as long as that definition does. */
  static of(definition: ZoneDefinition): DefinedZone {
    const zone = zones.get(definition) ?? new DefinedZone(definition);
    zones.set(definition, zone);
    return zone;
  }

  private constructor(readonly definition: ZoneDefinition) {
    super(definition.name, idOf(definition), 0, new DefinedHistory(definition.observances));
  }
}

brand(DefinedZone, 'DefinedZone');

/** The `zones` that an AST needs in order to write times in a zone. */
export function definitionsOf(zone: Zone | undefined): ZoneDefinition[] {
  return zone instanceof DefinedZone ? [zone.definition] : [];
}
