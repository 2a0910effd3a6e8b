import { refuse } from '../diagnostics/error.js';
import { NO_TIMES, subtract, unite, WHOLE_DAY, type Times } from './times.js';

/** A unit is about one step of a tight loop. Counting them, not time, keeps results the same on every machine. */
const EFFORT_LIMIT = 80_000_000;
const MOST_REMEMBERED_TIMES = 2_000_000;
const NOT_WORTH_REMEMBERING = 16;

/** What the sources of one series share: a meter that bounds each search, and a bounded memo of times of day. */
export class Workspace {
  private effort = 0;
  private isSearching = false;
  private remembered = 0;
  private memo: Map<Times, Map<Times | string, Times>[]> | undefined;

  constructor(private readonly limit = EFFORT_LIMIT) {}

  /**
   * Runs a search within the limit. This is the only place that starts the meter. A search inside another shares its
   * allowance, so a call that wraps its work in one is bounded as a whole.
   */
  search<Result>(run: () => Result): Result {
    if (this.isSearching) return run();
    this.isSearching = true;
    this.effort = 0;
    try {
      return run();
    } finally {
      this.isSearching = false;
      this.effort = 0;
    }
  }

  spend(effort: number): void {
    this.effort += effort;
    if (this.effort <= this.limit) return;
    refuse(
      'search-limit',
      'The search was stopped before it had an answer: the rule may never occur again, or the range is too long for its ' +
        'calendar. Ask about a shorter range, or end the rule with UNTIL.',
    );
  }

  unite(a: Times, b: Times): Times {
    if (a === WHOLE_DAY || b === WHOLE_DAY) return WHOLE_DAY;
    return a === b ? a : this.recall(0, a, b, a.length + b.length, () => unite(a, b));
  }

  subtract(a: Times, b: Times): Times {
    return a === b || b === WHOLE_DAY ? NO_TIMES : this.recall(1, a, b, a.length * 4, () => subtract(a, b));
  }

  /** Any other change to a list of times, remembered under `key`. */
  derive(times: Times, key: string, compute: () => Times): Times {
    return this.recall(0, times, key, times.length, compute);
  }

  /** `size` is about the number of steps that `compute` takes. */
  private recall(operation: 0 | 1, times: Times, operand: Times | string, size: number, compute: () => Times): Times {
    this.spend(20);
    if (size <= NOT_WORTH_REMEMBERING) return compute();
    const known = this.memo?.get(times)?.[operation]?.get(operand);
    if (known) return known;

    this.spend(size * 4 + 100);
    this.remembered += Math.min(size, 86_400) + 50;
    if (!this.memo || this.remembered > MOST_REMEMBERED_TIMES) [this.memo, this.remembered] = [new Map(), 0];
    const results = this.memo.get(times) ?? [new Map(), new Map()];
    const result = compute();
    results[operation]?.set(operand, result);
    this.memo.set(times, results);
    return result;
  }
}
