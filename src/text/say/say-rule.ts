// Chooses the phrases for one rule, in any language.
import type { Anchor } from '../../engine/anchor.js';
import type { Dialect } from '../../engine/lower-rule.js';
import { keptBy } from '../../engine/patterns/skip-pattern.js';
import type { FrequencyRule, Rule } from '../../syntax/ast.js';
import { isSubDaily, picksDays, picksTimes, type DayField } from '../../syntax/parts.js';
import type { ClockTime } from '../../time/civil.js';
import { printClock, displayTime, displayUntil, type DisplayTime } from './display-time.js';
import type { KindOfDay, PatternForm, Phrasebook, RulePieces } from './phrasebook.js';
import { missingMonths, weekdayRuns } from './runs.js';
import { sayOnDates, sayTime } from './say-dates.js';
import { sayDays, sayMonths, type DaysInWords } from './say-days.js';
import { simplifiedRule, type PatternField, type SimplifiedRule } from './simplified-rule.js';

/** What a rule is described in. */
export interface DescribeContext {
  readonly book: Phrasebook;
  readonly dialect: Dialect;
  readonly anchor: Anchor | undefined;
}

/** A clause, or nothing where a rule does not need it. */
type MaybeClause = string | false | undefined;

/** The parts that the period, the days and the times say. */
type SaidFirst = 'freq' | 'interval' | 'rscale' | DayField | 'byHour' | 'byMinute' | 'bySecond';

/** A clause for each other part. So a new part does not compile until it is said here, or as a day in say-days.ts. */
type LaterClauses = Record<Exclude<PatternField, SaidFirst> | 'neverComes' | 'takesMonthEnd', MaybeClause>;

const present = (clauses: readonly MaybeClause[]): string[] => clauses.filter((clause) => typeof clause === 'string');

/** The clauses that are present, with a mark between them. */
export function joinedBy(mark: string, clauses: readonly MaybeClause[]): string {
  let text = '';
  for (const clause of clauses) if (clause) text = text ? text + mark + clause : clause;
  return text;
}

function joined({ marks }: Phrasebook, ...clauses: MaybeClause[]): string {
  return joinedBy(marks.comma, clauses);
}

/** The times that follow the days at once, and then each further one as a clause of its own. */
function sayTimesOfDay(rule: SimplifiedRule, book: Phrasebook): (string | undefined)[] {
  const { times, periods } = book;
  const { freq, clocks, window, isSharp, byHour, byMinute, bySecond } = rule;
  // A sharp time has the language's word for that, or else shows its seconds.
  const sayClock = (clock: ClockTime): string => printClock(clock) + (isSharp && !times.sharp ? ':00' : '');
  const marked = (phrase: string): string => (isSharp && times.sharp ? times.sharp(phrase) : phrase);
  if (clocks) return [marked(times.atClocks(clocks.map(sayClock)))];
  const range = window && marked(times.clockRange(sayClock(window.from), sayClock(window.to)));
  if (range && window.step) {
    const step =
      window.step % 60 === 0 ? periods.every(window.step / 60, 'HOURLY') : periods.every(window.step, 'MINUTELY');
    return [undefined, times.inSteps?.(range, step) ?? joined(book, range, step)];
  }
  const seconds = bySecond && times.atSeconds(bySecond, byMinute !== undefined);
  if (byHour && !byMinute && !isSubDaily(freq)) return [times.atHours(byHour), seconds];
  const isOnHour = freq === 'HOURLY' && byMinute?.length === 1 && byMinute[0] === 0;
  const minutes = isOnHour ? times.onTheHour : byMinute && times.atMinutes(byMinute, freq === 'HOURLY');
  return [undefined, range, byHour && times.inHours(byHour), minutes, seconds];
}

/** "Every Monday", if that says all of a rule's period and its main days. "From Monday to Friday" needs its "every week". */
function sayWeekdaysAlone(
  rule: SimplifiedRule,
  { main }: DaysInWords,
  { days, style }: Phrasebook,
): string | undefined {
  const { freq, interval, ttTimes, byDay = [] } = rule;
  if (style?.isPeriodAlwaysSaid || interval !== 1 || ttTimes || !main) return undefined;
  if (freq === 'MONTHLY' && main.isEveryWeekday && byDay.every(({ ordinal }) => !ordinal)) return main.text;
  const hasNoRange = weekdayRuns(byDay).length === byDay.length;
  return freq === 'WEEKLY' && hasNoRange ? days.onOwnWeekdays(byDay) : undefined;
}

/** The period with its main days and its calendar: "every 2 weeks on Monday". */
function sayPattern(rule: SimplifiedRule, days: DaysInWords, book: Phrasebook): string {
  const { periods, style } = book;
  const { freq, interval, ttTimes, prefix, rscale, bySetPos } = rule;
  const calendar = prefix ? periods.calendars[prefix] : rscale && periods.scale(rscale);
  const inCalendar = (text: string): string => (calendar ? periods.inCalendar(text, calendar) : text);
  const withDays = (period: string): string => {
    if (!days.main) return period;
    const { field, text, isEveryWeekday = false } = days.main;
    const limits = days.limits.map((limit) => limit.field);
    const form: PatternForm = {
      freq,
      period: ttTimes ? 'habit' : interval === 1 ? 'each' : 'several',
      isEveryWeekday,
      main: field,
      limits: bySetPos ? [...limits, 'bySetPos'] : limits,
    };
    return periods.withDays(period, text, form);
  };
  const period = ttTimes ? periods.habit(ttTimes, interval, freq) : periods.every(interval, freq);
  if (style?.isCalendarOfPeriod) return withDays(inCalendar(period));
  return inCalendar(sayWeekdaysAlone(rule, days, book) ?? withDays(period));
}

function arrange(book: Phrasebook, pieces: RulePieces): string {
  const { pattern, times, moreTimes, limits } = pieces;
  return (
    book.clauses.arrange?.(pieces) ?? joined(book, times ? `${pattern} ${times}` : pattern, ...moreTimes, ...limits)
  );
}

/** Whether a rule names any day or time, beyond its period. */
function namesParts(rule: SimplifiedRule): boolean {
  return picksDays(rule) || picksTimes(rule) || (rule.clocks ?? rule.window ?? rule.bySetPos) !== undefined;
}

/** What tells a habit from a plain rule. "Once a week" alone would be every week, and so would a habit that names its days. */
function sayHabit(rule: SimplifiedRule, { clauses }: Phrasebook): string | undefined {
  if (!rule.ttTimes) return undefined;
  if (namesParts(rule)) return clauses.asHabit;
  return rule.ttTimes === 1 ? (clauses.onAnyDay?.(rule.freq) ?? clauses.asHabit) : undefined;
}

/** A rule that has a frequency, without its end and its skipped days. With `kind`, it has every day of that kind. */
function sayFrequency(book: Phrasebook, rule: SimplifiedRule, kind: KindOfDay | undefined): string {
  const { periods, clauses } = book;
  const { freq, bySetPos, skip, wkst } = rule;
  const missing = missingMonths(rule);
  const days = sayDays(missing ? { ...rule, byMonth: undefined } : rule, book);
  const pattern = kind ? periods.everyKindOfDay[kind] : sayPattern(rule, days, book);
  const [times, ...moreTimes] = sayTimesOfDay(rule, book);
  const later: LaterClauses = {
    ttTimes: sayHabit(rule, book),
    neverComes: rule.neverComes && clauses.neverComes,
    takesMonthEnd: rule.takesMonthEnd && clauses.monthEnd,
    skip: skip && clauses.missingDate[skip],
    bySetPos: bySetPos && !days.main?.isPicked && clauses.picking(book.days.onPlaces(bySetPos, 'occurrence'), freq),
    wkst: wkst && clauses.weekStart(wkst),
  };
  return joined(
    book,
    arrange(book, { pattern, times, moreTimes: present(moreTimes), limits: days.limits.map(({ text }) => text) }),
    missing && clauses.except(sayMonths({ ...rule, byMonth: missing }, book)),
    ...Object.values(later),
  );
}

/** The kind of day that a rule has every one of, if a language can say it so: "every workday". */
function kindOfEveryDay({ ttSkip }: FrequencyRule, simplified: SimplifiedRule): KindOfDay | undefined {
  const { freq, interval, isGregorian, ttTimes, bySetPos } = simplified;
  if (!ttSkip || freq !== 'DAILY' || interval !== 1 || !isGregorian) return undefined;
  const isLimited = (ttTimes ?? bySetPos) !== undefined || picksDays(simplified, 'byMonth');
  const kept = keptBy(ttSkip);
  return !isLimited && (kept === 'workdays' || kept === 'daysOff') ? kept : undefined;
}

/** A rule of any kind, without its start and its end. */
function sayWithoutBounds(rule: Rule, { book, dialect, anchor }: DescribeContext): string {
  const { clauses } = book;
  const kept = rule.ttSkip && clauses.kept[keptBy(rule.ttSkip)];
  if (rule.kind === 'forgettingCurve') {
    const review = (rule.cycle ?? 0) + 1;
    return joined(book, clauses.curve, review > 1 && clauses.fromReview(review), kept);
  }
  if (rule.kind === 'dates') {
    const dates = [...new Set(rule.byDate)].sort().map((value) => displayTime({ value }));
    return joined(book, sayOnDates(book, dates), kept);
  }
  const simplified = simplifiedRule(rule, dialect, anchor);
  const kind = kindOfEveryDay(rule, simplified);
  return joined(book, sayFrequency(book, simplified, kind), !kind && kept);
}

/** A rule in words. `start` is that of the set, if this is its only rule. */
export function sayRule(rule: Rule, context: DescribeContext, start?: DisplayTime): string {
  const { book, anchor } = context;
  const { count, until } = rule;
  return joined(
    book,
    sayWithoutBounds(rule, context),
    start && book.clauses.starting(sayTime(book, start)),
    count !== undefined && book.clauses.count(count),
    until !== undefined && book.clauses.until(sayTime(book, displayUntil(rule, until, anchor))),
  );
}

/** Whether a rule's words leave something out, as "except on weekends" and "except in July" do. */
export function saysExcept(rule: Rule, { dialect, anchor }: DescribeContext): boolean {
  const kept = rule.ttSkip && keptBy(rule.ttSkip);
  if (kept === 'allButWeekends' || kept === 'allButHolidays') return true;
  return rule.kind === 'frequency' && missingMonths(simplifiedRule(rule, dialect, anchor)) !== undefined;
}
