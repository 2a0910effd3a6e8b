import type { Runs } from '../runs.js';
import type { Source } from '../source.js';

/** A source that answers as another does. A subclass changes the one answer that it is for. */
export abstract class SourceWrapper implements Source {
  readonly spacing: number;
  readonly firstDay: number;

  constructor(protected readonly source: Source) {
    this.spacing = source.spacing;
    this.firstDay = source.firstDay;
  }

  get endDay(): number {
    return this.source.endDay;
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
