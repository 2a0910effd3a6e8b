import { countBelow } from '../../collections/lists.js';
import { isLeapYear, mod, yearStart, type Day } from '../../time/civil.js';
import { Runs } from '../runs.js';
import { EMPTY_YEAR, type Pattern } from '../source.js';
import type { Times } from '../times.js';

/** `ERULE:NAME=CUSTOM`: listed days. */
export class ListedPattern implements Pattern {
  readonly spacing = 30;

  /** `days` is ascending. */
  constructor(
    private readonly days: readonly number[],
    private readonly times: Times,
  ) {}

  scan(from: Day, to: Day): Runs {
    const days = this.days.slice(countBelow(this.days, from), countBelow(this.days, to));
    return new Runs(days, this.times);
  }

  signature(): string | undefined {
    return this.days.length === 0 ? EMPTY_YEAR : undefined;
  }

  isProvisional(): boolean {
    return false;
  }
}

/** The pattern of a rule that is known never to occur. */
export const NEVER: Pattern = new ListedPattern([], []);

/** The days from each review of the forgetting curve to the next. The last gap repeats for ever. */
const EARLY_GAPS = [1, 1, 2, 3, 8];
const LAST_GAP = 15;

/** `ERULE:NAME=FORGETTINGCURVE`: a few short gaps, then a steady one. */
export class CurvePattern implements Pattern {
  readonly spacing = LAST_GAP;
  private readonly earlyDays: number[] = [];
  private readonly steadyFrom: number;

  /** The start is review number `cycle`, counted from 0. */
  constructor(
    startDay: Day,
    cycle: number,
    private readonly times: Times,
  ) {
    this.steadyFrom = startDay;
    for (const gap of EARLY_GAPS.slice(cycle)) {
      this.earlyDays.push(this.steadyFrom);
      this.steadyFrom += gap;
    }
  }

  scan(from: Day, to: Day): Runs {
    const days = this.earlyDays.filter((day) => day >= from && day < to);
    const first = Math.max(this.steadyFrom, from + mod(this.steadyFrom - from, LAST_GAP));
    for (let day = first; day < to; day += LAST_GAP) days.push(day);
    return new Runs(days, this.times);
  }

  signature(year: number): string | undefined {
    const passed = yearStart(year) - this.steadyFrom;
    return passed > 2 ? `${passed % LAST_GAP}${isLeapYear(year)}` : undefined;
  }

  isProvisional(): boolean {
    return false;
  }
}
