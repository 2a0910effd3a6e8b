import { END_DAY, FIRST_DAY } from '../../time/civil.js';
import type { Zone } from '../../time/zone.js';
import type { Runs } from '../runs.js';
import type { Source } from '../source.js';
import type { Workspace } from '../workspace.js';
import { ListSource } from './list-source.js';
import { SourceWrapper } from './source-wrapper.js';

/** Where an override with `RANGE=THISANDFUTURE` puts the occurrences of a source. */
export interface Displacement {
  /** The zones that the days are counted in, before and after. */
  readonly fromZone: Zone;
  readonly toZone: Zone;
  /** About how many days later each is. */
  readonly days: number;
  instantFor(instant: number): number;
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

  override knownEnd(): number {
    return Math.min(this.source.knownEnd() + this.displacement.days + SLACK, END_DAY);
  }

  override countTo(day: number): void {
    this.source.countTo(day - this.displacement.days);
  }

  override scan(from: number, to: number): Runs {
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

  override isProvisional(day: number): boolean {
    return this.source.isProvisional(day - this.displacement.days);
  }
}
