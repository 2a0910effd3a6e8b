import { END_DAY, FIRST_DAY, yearStart } from '../../time/civil.js';
import type { Zone } from '../../time/zone.js';
import type { Runs } from '../runs.js';
import { EMPTY_YEAR, type Source } from '../source.js';
import type { Workspace } from '../workspace.js';
import { ListSource } from './list-source.js';

/** The occurrences of a source with `from <= instant < to`. */
export class BoundedSource implements Source {
  readonly spacing: number;
  readonly firstDay: number;
  private readonly lastDay: number;

  constructor(
    private readonly source: Source,
    private readonly zone: Zone,
    private readonly from: number,
    private readonly to: number,
  ) {
    this.spacing = source.spacing;
    this.firstDay = from === -Infinity ? source.firstDay : Math.max(source.firstDay, zone.dayAt(from));
    this.lastDay = to === Infinity ? END_DAY : zone.dayAt(to);
  }

  get endDay(): number {
    return Math.min(this.source.endDay, this.lastDay + 1);
  }

  scan(from: number, to: number): Runs {
    const { firstDay, lastDay, zone } = this;
    const runs = this.source.scan(from, to);
    runs.dropBefore(firstDay, this.from - zone.startOfDay(firstDay));
    runs.dropFrom(lastDay, this.to - zone.startOfDay(lastDay));
    return runs;
  }

  signature(year: number): string | undefined {
    const [start, end] = [yearStart(year), yearStart(year + 1)];
    if (end <= this.firstDay || start > this.lastDay) return EMPTY_YEAR;
    return start <= this.firstDay || end > this.lastDay ? undefined : this.source.signature(year);
  }

  isProvisional(day: number): boolean {
    return this.source.isProvisional(day);
  }
}

/** Where an override with `RANGE=THISANDFUTURE` puts the occurrences of a source. */
export interface Displacement {
  /** The zones that the days are counted in, before and after. */
  readonly fromZone: Zone;
  readonly toZone: Zone;
  /** About how many days later each is. */
  readonly days: number;
  instantFor(instant: number): number;
}

/** Zones are up to 26 hours apart, and a displacement's hours can carry a time over another midnight. */
const SLACK = 3;

/** The occurrences of a source, each displaced by about the same distance. */
export class DisplacedSource implements Source {
  readonly spacing: number;
  readonly firstDay: number;

  constructor(
    private readonly source: Source,
    private readonly displacement: Displacement,
    private readonly workspace: Workspace,
  ) {
    this.spacing = source.spacing;
    this.firstDay = Math.max(source.firstDay + displacement.days - SLACK, FIRST_DAY);
  }

  get endDay(): number {
    return Math.min(this.source.endDay + this.displacement.days + SLACK, END_DAY);
  }

  scan(from: number, to: number): Runs {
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

  /** A year takes its dates from two of the source's, and from the offsets of two zones. Few are alike in all that. */
  signature(): undefined {
    return undefined;
  }

  isProvisional(day: number): boolean {
    return this.source.isProvisional(day - this.displacement.days);
  }
}
