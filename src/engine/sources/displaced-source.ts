import { DAY, END_DAY, FIRST_DAY, isLeapYear, yearStart, type Day, type Instant } from '../../time/civil.js';
import { rangeOfYear } from '../../time/offset-history.js';
import type { Zone } from '../../time/zone.js';
import type { Runs } from '../runs.js';
import { SourceWrapper, type Source } from '../source.js';
import type { Workspace } from '../workspace.js';
import { ListSource } from './list-source.js';

/** Where an override with `RANGE=THISANDFUTURE` puts the occurrences of a source. */
export interface Displacement {
  /** The zones that the days are counted in, before and after. */
  readonly fromZone: Zone;
  readonly toZone: Zone;
  /** About how many days later each is. */
  readonly days: number;
  instantFor(instant: Instant): number;
  /** Most have none: a year takes its dates from two of the source's, and from the offsets of two zones. */
  signature?(year: number): string | undefined;
}

/** Zones are up to 26 hours apart, and a displacement's hours can carry a time over another midnight. */
const SLACK = 3;

/** The occurrences of a source, each displaced by about the same distance. */
export class DisplacedSource extends SourceWrapper {
  constructor(
    source: Source,
    private readonly displacement: Displacement,
    private readonly workspace: Workspace,
  ) {
    super(source, Math.max(source.firstDay + displacement.days - SLACK, FIRST_DAY));
  }

  override knownEnd(): Day {
    return Math.min(this.source.knownEnd() + this.displacement.days + SLACK, END_DAY);
  }

  override countTo(day: Day): void {
    this.source.countTo(day - this.displacement.days);
  }

  override scan(from: Day, to: Day): Runs {
    const { displacement } = this;
    const runs = this.source.scan(
      Math.max(from - displacement.days - SLACK, FIRST_DAY),
      Math.min(to - displacement.days + SLACK, END_DAY),
    );
    this.workspace.spend(runs.total * 10);
    const instants = runs.days.flatMap((day, index) =>
      runs.timesAt(index).map((time) => displacement.instantFor(displacement.fromZone.startOfDay(day) + time)),
    );
    return ListSource.ofInstants(instants, displacement.toZone).scan(from, to);
  }

  override signature(year: number): string | undefined {
    return this.displacement.signature?.(year);
  }

  override isProvisional(day: Day): boolean {
    return this.source.isProvisional(day - this.displacement.days);
  }
}

/** A zone's offsets through a year and the days around it, counted from January 1. */
function offsetsAround(zone: Zone, year: number): string {
  const origin = yearStart(year) * DAY;
  const { from, to } = rangeOfYear(year);
  const changes = [year - 1, year, year + 1]
    .flatMap((each) => zone.transitionsIn(each))
    .filter(({ instant }) => instant > from && instant < to);
  return `${zone.offsetAt(from)}${changes.map(({ instant, after }) => `@${instant - origin}=${after}`).join('')}`;
}

/** The same instants as a source, on the days of another zone. Sets and comparisons need all their sources in one zone. */
export function rezoned(source: Source, fromZone: Zone, toZone: Zone, workspace: Workspace): Source {
  function signature(year: number): string | undefined {
    if (year <= 1 || year >= 9999) return undefined;
    // The first and last hours of a year may come from its neighbours.
    const own = [year - 1, year, year + 1].map((each) => source.signature(each));
    if (own.includes(undefined)) return undefined;
    const lengths = [isLeapYear(year - 1), isLeapYear(year)];
    return [...own, ...lengths, offsetsAround(fromZone, year), offsetsAround(toZone, year)].join('/');
  }
  return new DisplacedSource(
    source,
    { fromZone, toZone, days: 0, instantFor: (instant) => instant, signature },
    workspace,
  );
}
