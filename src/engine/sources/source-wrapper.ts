import type { Runs } from '../runs.js';
import type { Source } from '../source.js';

/** A source that answers as another does. A subclass changes the answers that it is for. */
export abstract class SourceWrapper implements Source {
  readonly spacing: number;

  constructor(
    protected readonly source: Source,
    readonly firstDay = source.firstDay,
  ) {
    this.spacing = source.spacing;
  }

  knownEnd(): number {
    return this.source.knownEnd();
  }

  countTo(day: number): void {
    this.source.countTo(day);
  }

  scan(from: number, to: number): Runs {
    return this.source.scan(from, to);
  }

  signature(year: number): string | undefined {
    return this.source.signature(year);
  }

  isProvisional(day: number): boolean {
    return this.source.isProvisional(day);
  }
}
