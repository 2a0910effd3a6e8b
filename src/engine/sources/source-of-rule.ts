import { refuse } from '../../diagnostics/error.js';
import type { FrequencyRule, Rule } from '../../syntax/ast.js';
import { isSubDaily } from '../../syntax/parts.js';
import { dayOfWall, timeOfDay } from '../../time/civil.js';
import { readMoment } from '../../time/moment.js';
import { untilEnd } from '../anchor.js';
import { lowerRule, namesNoRealDay, type RuleContext } from '../lower-rule.js';
import { CalendarPattern } from '../patterns/calendar-pattern.js';
import { expandTimes } from '../patterns/clock-times.js';
import { CurvePattern, ListedPattern, NEVER } from '../patterns/erule-patterns.js';
import { SkipPattern } from '../patterns/skip-pattern.js';
import { SteppedPattern } from '../patterns/stepped-pattern.js';
import { SubDailyPattern } from '../patterns/sub-daily-pattern.js';
import type { Pattern } from '../source.js';
import { ascending } from '../times.js';
import { RuleSource } from './rule-source.js';

/** The days of a list of ISO dates, ascending. */
export function daysOf(dates: readonly string[]): readonly number[] {
  return ascending(dates.map((date) => dayOfWall(readMoment(date, 'BYDATE').wall)));
}

function frequencyPattern(rule: FrequencyRule, context: RuleContext): Pattern {
  if (rule.ttTimes !== undefined) {
    refuse(
      'no-fixed-dates',
      `TT_TIMES=${rule.ttTimes} is a habit's goal, to be met on any days, so it has no dates to list.`,
    );
  }
  const lowered = lowerRule(rule, context);
  if (isSubDaily(rule.freq)) {
    if (context.anchor.allDay)
      refuse('conflicting-parts', {
        text: `FREQ=${rule.freq} needs a start with a time of day, not a date.`,
        advice: 'startTime',
      });
    return new SubDailyPattern(lowered, rule, context);
  }
  // Only a search through every year could otherwise show this in a calendar that comes from Intl.
  if (rule.rscale && namesNoRealDay(rule, context.dialect)) return NEVER;
  const times = expandTimes(rule, context);
  const isStepped = rule.freq === 'DAILY' || rule.freq === 'WEEKLY';
  return isStepped ? new SteppedPattern(lowered, times, context) : new CalendarPattern(lowered, times, context);
}

/** One rule's occurrences, with `UNTIL` and `TT_SKIP` applied but not `COUNT`. */
export function sourceOfRule(rule: Rule, context: RuleContext): RuleSource {
  const { anchor } = context;
  let end = untilEnd(rule, anchor);
  let pattern: Pattern;
  if (rule.kind === 'frequency') {
    pattern = frequencyPattern(rule, context);
  } else if (rule.kind === 'forgettingCurve') {
    pattern = new CurvePattern(dayOfWall(anchor.wall), rule.cycle ?? 0, [timeOfDay(anchor.wall)]);
  } else {
    const days = daysOf(rule.byDate);
    pattern = new ListedPattern(days, [timeOfDay(anchor.wall)]);
    // A day to spare, for a time that a gap moves past midnight.
    end = Math.min(end, anchor.zone.startOfDay((days.at(-1) ?? 0) + 2));
  }
  return new RuleSource(rule.ttSkip ? new SkipPattern(pattern, rule.ttSkip, context) : pattern, end, context);
}
