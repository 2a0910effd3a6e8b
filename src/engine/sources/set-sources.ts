import type { Day } from '../../time/civil.js';
import { Runs } from '../runs.js';
import { EMPTY_YEAR, SourceWrapper, type Source } from '../source.js';
import { WHOLE_DAY } from '../times.js';
import type { Workspace } from '../workspace.js';

function joinSignatures(first: string | undefined, other: Source, year: number): string | undefined {
  const second = first && other.signature(year);
  return second && `${first}|${second}`;
}

/** What is in either of two sources, once. */
class Union implements Source {
  readonly spacing: number;
  readonly firstDay: Day;

  constructor(
    private readonly a: Source,
    private readonly b: Source,
    private readonly workspace: Workspace,
  ) {
    this.spacing = Math.min(a.spacing, b.spacing);
    this.firstDay = Math.min(a.firstDay, b.firstDay);
  }

  knownEnd(): Day {
    return Math.max(this.a.knownEnd(), this.b.knownEnd());
  }

  countTo(day: Day): void {
    this.a.countTo(day);
    this.b.countTo(day);
  }

  scan(from: Day, to: Day): Runs {
    const [a, b] = [this.a.scan(from, to), this.b.scan(from, to)];
    if (a.days.length === 0 || b.days.length === 0) return a.days.length === 0 ? b : a;
    this.workspace.spend((a.days.length + b.days.length) * 3);
    const runs = new Runs();
    for (let i = 0, j = 0; i < a.days.length || j < b.days.length;) {
      const x = a.days[i] ?? to;
      const y = b.days[j] ?? to;
      if (x === y) runs.push(x, this.workspace.unite(a.timesAt(i++), b.timesAt(j++)));
      else if (x < y) runs.push(x, a.timesAt(i++));
      else runs.push(y, b.timesAt(j++));
    }
    return runs;
  }

  signature(year: number): string | undefined {
    return joinSignatures(this.a.signature(year), this.b, year);
  }

  isProvisional(day: Day): boolean {
    return [this.a, this.b].some((source) => source.isProvisional(day) && source.scan(day, day + 1).days.length > 0);
  }
}

/** What is in one source and not in another. */
class Difference extends SourceWrapper {
  constructor(
    source: Source,
    private readonly excluded: Source,
    private readonly workspace: Workspace,
  ) {
    super(source);
  }

  override scan(from: Day, to: Day): Runs {
    const all = this.source.scan(from, to);
    if (all.days.length === 0) return all;
    const excluded = this.excluded.scan(all.days[0] ?? from, (all.days.at(-1) ?? to) + 1);
    if (excluded.days.length === 0) return all;
    this.workspace.spend(all.days.length * 3);
    const runs = new Runs();
    let j = 0;
    all.days.forEach((day, i) => {
      while ((excluded.days[j] ?? to) < day) j++;
      const times =
        excluded.days[j] === day ? this.workspace.subtract(all.timesAt(i), excluded.timesAt(j)) : all.timesAt(i);
      if (times.length > 0) runs.push(day, times);
    });
    return runs;
  }

  override signature(year: number): string | undefined {
    const own = this.source.signature(year);
    return own === EMPTY_YEAR ? own : joinSignatures(own, this.excluded, year);
  }

  override isProvisional(day: Day): boolean {
    const { source, excluded } = this;
    return (
      source.isProvisional(day) ||
      (day >= excluded.firstDay && day < excluded.knownEnd() && excluded.isProvisional(day))
    );
  }
}

/** The whole of each day on which another source has anything. */
class WholeDays extends SourceWrapper {
  override scan(from: Day, to: Day): Runs {
    return new Runs(this.source.scan(from, to).days, WHOLE_DAY);
  }
}

/** A source without the days on which another has anything. */
export function withoutDaysOf(source: Source, other: Source, workspace: Workspace): Source {
  return new Difference(source, new WholeDays(other), workspace);
}

/** The union of any number of sources, as a balanced tree; `undefined` for none. */
export function union(sources: readonly Source[], workspace: Workspace): Source | undefined {
  if (sources.length <= 1) return sources[0];
  const middle = sources.length >> 1;
  const [a, b] = [union(sources.slice(0, middle), workspace), union(sources.slice(middle), workspace)];
  return a && b && new Union(a, b, workspace);
}

/** A source without what is excluded, if anything is. */
export function without(source: Source, excluded: Source | undefined, workspace: Workspace): Source {
  return excluded ? new Difference(source, excluded, workspace) : source;
}
