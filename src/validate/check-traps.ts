import { fieldsWithRole, type PartField } from '../../grammar/parts.js';
import { GREGORIAN, scaleOf } from '../calendars/scales.js';
import { weekendsOnly } from '../calendars/work-calendar.js';
import { WorkDays } from '../calendars/work-days.js';
import { findingsOf } from '../diagnostics/error.js';
import { anchorAtWall, untilEnd, type Anchor } from '../engine/anchor.js';
import { namesNoRealDay, type Dialect } from '../engine/lower-rule.js';
import { needsHolidays } from '../engine/patterns/skip-pattern.js';
import { hasOccurrence } from '../engine/scanner.js';
import { daysOf, sourceOfRule } from '../engine/sources/rule-source.js';
import { Workspace } from '../engine/workspace.js';
import type { FrequencyRule, Rule } from '../syntax/ast.js';
import { deciderOf, isByMonths, namesDays, picksDays } from '../syntax/parts.js';
import { partSpan, reportingOn, type PartReporter, type PlacedRule } from '../syntax/placed-ast.js';
import { isWholeRule } from '../syntax/recurrence.js';
import type { Reporter } from '../syntax/reporter.js';
import { monthCode } from '../syntax/value-types.js';
import { DAY, END_DAY, monthLengths, yearStart } from '../time/civil.js';

/** One text's checks share this much effort. Past it they say nothing, which keeps validation linear. */
const EFFORT_LIMIT = 10_000_000;
/** The years from here hold every kind of Gregorian year, with every kind of neighbour, within 40. */
const SAMPLE_YEAR = 2001;
/** The parts that can leave a rule with no date. The warning points at these. */
const LIMITING_FIELDS: readonly PartField[] = [
  ...fieldsWithRole('days', 'spans', 'times', 'filter'),
  'byDate',
  'until',
];

/** Whether some start gives the rule an occurrence, for reasons that need no search. */
function plainlyOccurs(rule: FrequencyRule): boolean {
  const { byMonth, byMonthDay, byDay, bySetPos } = rule;
  if (picksDays(rule, 'byMonth', 'byMonthDay', 'byDay', 'ttWorkday') || rule.bySecond?.includes(60)) return false;
  if (bySetPos && !bySetPos.some((position) => Math.abs(position) === 1)) return false;
  if (rule.ttSkip && byDay && (bySetPos || byDay.every(({ weekday }) => weekday.startsWith('S')))) return false;
  if (byDay && !byDay.some(({ ordinal }) => ordinal === undefined || (!byMonthDay && Math.abs(ordinal) <= 5)))
    return false;
  return !byMonth || !byMonthDay || byMonthDay.some((day) => Math.abs(day) <= 28);
}

function midnightOf(day: number): Anchor {
  return anchorAtWall(day * DAY, false);
}

/** Finds rules that can never occur, by running them. */
export class OccurrenceCheck {
  private workspace: Workspace | undefined;
  private hasGivenUp = false;

  constructor(
    private readonly anchor: Anchor | undefined,
    private readonly dialect: Dialect,
    private readonly workDays: WorkDays | undefined,
  ) {}

  /** Warns if the rule gives no date, and says whether it did. */
  warns(line: PlacedRule, reporter: Reporter): boolean {
    const { values } = line;
    const { anchor } = this;
    if (!isWholeRule(values)) return false;
    if (anchor && untilEnd(values, anchor) <= anchor.instant) {
      const report = reportingOn(line, reporter);
      report('until', 'ends-before-start', 'UNTIL is before the start, so the rule gives no dates.', 'values');
      return true;
    }
    if (!this.isEmpty(values)) return false;
    const limiting = line.parts.filter(({ definition }) => LIMITING_FIELDS.includes(definition.field));
    const [first, last] = [limiting[0], limiting.at(-1)];
    const span = first && last ? { start: partSpan(first).start, end: partSpan(last).end } : line.line;
    reporter.report(
      'never-occurs',
      span,
      () => `No date${anchor ? ' from the start on' : ''} satisfies all of this, so the rule never occurs.`,
    );
    return true;
  }

  private isEmpty(rule: Rule): boolean {
    if (rule.kind === 'frequency' && rule.rscale && namesNoRealDay(rule, this.dialect)) return true;
    if (this.hasGivenUp || (rule.kind === 'frequency' && (scaleOf(rule) !== GREGORIAN || rule.ttTimes))) return false;
    if (!this.anchor && rule.kind !== 'dates' && (rule.kind !== 'frequency' || plainlyOccurs(rule))) return false;
    try {
      // Which days are holidays is not a fact about the text.
      const certain = { ...rule, ttSkip: needsHolidays(rule.ttSkip) ? undefined : rule.ttSkip };
      if (this.anchor) return !this.occurs(certain, this.anchor);
      if (certain.kind === 'dates') return !this.occurs(certain, midnightOf(daysOf(certain.byDate)[0] ?? 0));
      // With no start, any period may be the first, on any weekday.
      const free = { ...certain, interval: undefined, until: undefined };
      const startDays = namesDays(free) ? [0] : [0, 1, 2, 3, 4, 5, 6];
      // Forty years prove nothing of a part that a year's shape does not decide.
      const end = deciderOf(free) === 'more' ? END_DAY : yearStart(SAMPLE_YEAR + 40);
      return !startDays.some((day) => this.occurs(free, midnightOf(yearStart(SAMPLE_YEAR) + day), end));
    } catch (error) {
      this.hasGivenUp = findingsOf(error).some(({ code }) => code === 'search-limit');
      return false;
    }
  }

  private occurs(rule: Rule, anchor: Anchor, end?: number): boolean {
    const workspace = (this.workspace ??= new Workspace(EFFORT_LIMIT));
    const workDays = this.workDays ?? WorkDays.of(weekendsOnly);
    workspace.spend(500);
    return hasOccurrence(
      sourceOfRule(rule, { anchor, dialect: this.dialect, alsoInLeapMonth: false, workDays, workspace }),
      end,
    );
  }
}

/** Warns of a month day that RFC 5545 omits and TickTick moves to the month's end. */
export function checkShortMonths(rule: PlacedRule, report: PartReporter): void {
  const { freq, byMonthDay, byMonth, skip } = rule.values;
  if (!byMonthDay || skip || !isByMonths(freq) || scaleOf(rule.values) !== GREGORIAN) return;
  const latest = byMonthDay.reduce((a, b) => Math.max(a, b));
  if (latest <= 28 || byMonthDay.includes(-1)) return;
  const lengths = monthLengths(byMonth?.map(monthCode));
  if (!lengths.some((length) => length < latest && !byMonthDay.includes(length))) return;
  const message = `Some months have no day ${latest}. RFC 5545 omits them, but TickTick takes their last day. BYMONTHDAY=-1 is the last day in both.`;
  report('byMonthDay', 'dialects-differ', message, byMonthDay.indexOf(latest));
}

/** Warns of a yearly rule that fires in every month. */
export function checkEveryMonth(rule: PlacedRule, report: PartReporter): void {
  const { freq, byMonthDay } = rule.values;
  if (freq !== 'YEARLY' || !byMonthDay || picksDays(rule.values, 'byMonthDay', 'byDay', 'ttWorkday')) return;
  const message =
    "Without BYMONTH this yearly rule fires in every month, though some libraries take the start's month. Add BYMONTH.";
  report('byMonthDay', 'every-month', message);
}
