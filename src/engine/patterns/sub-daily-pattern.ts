import type { FrequencyRule } from '../../syntax/ast.js';
import { DAY, mod, yearStart, type Day } from '../../time/civil.js';
import type { LoweredRule, RuleContext } from '../lower-rule.js';
import { Runs } from '../runs.js';
import type { Times } from '../times.js';
import { DayFilter } from './day-filter.js';
import { FrequencyPattern } from './frequency-pattern.js';
import { unitOf } from './periods.js';
import { expandTimes, pickTimes } from './time-parts.js';

/** `HOURLY`, `MINUTELY` and `SECONDLY`, which step on the wall clock. */
export class SubDailyPattern extends FrequencyPattern {
  readonly spacing: number;
  private readonly step: number;
  private readonly origin: number;
  private readonly filter: DayFilter;
  private readonly withinUnit: Times;
  // A time part as coarse as the frequency limits the steps; a finer one adds times within each.
  private readonly hours: ReadonlySet<number> | undefined;
  private readonly minutes: ReadonlySet<number> | undefined;
  private readonly seconds: ReadonlySet<number> | undefined;
  /** A day's times depend only on when its first step falls. All such days together hold 86,400 times at most. */
  private readonly timesByPhase = new Map<number, Times>();

  constructor(rule: LoweredRule, written: FrequencyRule, context: RuleContext) {
    super(rule, context);
    const unit = unitOf(rule.freq);
    this.step = rule.interval * unit;
    this.origin = Math.floor(context.anchor.wall / unit) * unit;
    this.filter = new DayFilter(rule);
    this.withinUnit = pickTimes(expandTimes(written, context, unit), rule.positions);
    this.hours = written.byHour && new Set(written.byHour);
    this.minutes = unit <= 60 && written.byMinute ? new Set(written.byMinute) : undefined;
    this.seconds = unit === 1 && written.bySecond ? new Set(written.bySecond) : undefined;
    this.spacing = this.step / DAY / (this.withinUnit.length || 1);
  }

  protected collect(from: Day, to: Day): Runs {
    const runs = new Runs();
    for (let day = from; day < to; day++) {
      let phase = mod(this.origin - day * DAY, this.step);
      day += Math.floor(phase / DAY) | 0;
      phase = (phase % DAY) | 0;
      this.context.workspace.spend(this.filter.effort + 8);
      if (day >= to || !this.filter.matches(day)) continue;
      const times = this.timesByPhase.get(phase) ?? this.timesFrom(phase);
      if (times.length > 0) runs.push(day, times);
    }
    return runs;
  }

  protected phaseIn(year: number): number {
    return mod(this.origin - yearStart(year) * DAY, this.step);
  }

  private timesFrom(phase: number): Times {
    const { withinUnit, hours, minutes, seconds } = this;
    const step = Math.min(this.step, DAY) | 0;
    this.context.workspace.spend((DAY / step) * (withinUnit.length + 1) * 2);
    const times: number[] = [];
    for (let time = phase; time < DAY; time += step) {
      if (hours && !hours.has((time / 3600) | 0)) continue;
      if ((minutes && !minutes.has(((time / 60) | 0) % 60)) || (seconds && !seconds.has(time % 60))) continue;
      for (const within of withinUnit) times.push(time + within);
    }
    this.timesByPhase.set(phase, times);
    return times;
  }
}
