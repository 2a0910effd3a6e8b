import { ianaNameOf, unnamedZone } from '../../convert/iana-zone.js';
import { firstOtherLength, Original, type ConversionOptions } from '../../convert/original.js';
import { forecastWarning, ignoredParts } from '../../convert/to-rfc5545.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { refuse } from '../../diagnostics/error.js';
import { warning } from '../../diagnostics/finding.js';
import { worded, type Unworded } from '../../diagnostics/wording.js';
import type { RuleInput } from '../../syntax/ast.js';
import { foreignParts } from '../../syntax/parts.js';
import { recurrenceOf } from '../../syntax/recurrence.js';
import { basicForm } from '../../syntax/time-value.js';
import { printDay } from '../../time/time-text.js';
import { findingsIn } from '../../validate/validate.js';
import { apiTime } from '../task/task.js';
import { closestFlag, MOST_DATES, type Attempt } from './closest-flag.js';
import { TaskComparison } from './task-comparison.js';

/** A series as a task's fields, and what was lost on the way. */
export interface TickTickFields {
  readonly repeatFlag: string;
  readonly startDate: string;
  readonly dueDate: string;
  readonly timeZone: string;
  readonly isAllDay: boolean;
  readonly isFloating: boolean;
  /** Only the v2 API takes this field. */
  readonly exDate: string[];
  /** Whether the task gives the same starts and ends, with no calendar passed. If not, a finding names the first difference. */
  readonly exact: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** Says in plain words what a task has no place for. */
function obstacles({ resolved: { recurrence }, context }: Original): string[] {
  const { rules } = recurrence;
  return [
    ...(rules.length > 1 ? ['A task has only one rule.'] : []),
    ...(recurrence.exRules.length > 0 ? ['A task has no EXRULE.'] : []),
    ...(recurrence.dates.length > 0 ? ['A task has no RDATE.'] : []),
    ...(context.alsoInLeapMonth ? ['A task has no choice about leap months.'] : []),
    ...rules.flatMap((rule) => foreignParts(rule, 'ticktick')).map(({ name }) => `A task has no ${name}.`),
    ...new Set(
      rules
        .flatMap((rule) => findingsIn(recurrenceOf(rule), { profile: 'ticktick' }))
        .filter(({ code }) => code === 'not-in-ticktick' || code === 'dialects-differ')
        .map(({ text }) => text),
    ),
  ];
}

/** Says in plain words each way in which the task is not the series. It is exact if there is none. */
function losses(original: Original, attempt: Attempt): string[] {
  const { difference, lacksCalendar } = attempt;
  const messages: string[] = [];
  if (difference === 'unknown') {
    messages.push('The series is too long to be compared with the task in full, so late dates may differ.');
  } else {
    if (difference !== Infinity) {
      messages.push(
        [`The task's dates differ from ${original.print(difference)} on.`, ...obstacles(original)].join(' '),
      );
    }
    const otherLength = firstOtherLength(original, difference);
    if (otherLength !== undefined) {
      messages.push(
        `The task's ends differ from ${original.print(otherLength)} on. A task lasts a fixed time, but a day that DST ` +
          'begins or ends in is not 24 hours long.',
      );
    }
  }
  if (original.periods)
    messages.push('A task has one length for all its occurrences, so the lengths of periods are lost.');
  if (lacksCalendar) {
    messages.push(
      'The flag depends on holidays, but a task cannot name a work calendar, and its zone is not in mainland China.',
    );
  }
  return messages;
}

/** The app cannot move dates, so they are listed. A list that is not right as far as the caller asked is refused. */
function checkRolledDates(original: Original, { difference }: Attempt): void {
  const wantedTo = original.options.through === undefined ? Infinity : original.horizon;
  if (difference !== 'unknown' && difference >= wantedTo) return;
  const reason = 'TickTick cannot move dates to workdays, so the task must list them';
  if (original.isEndless && original.options.through === undefined)
    refuse('cannot-convert', { text: `${reason}, but the series has no end.`, advice: 'through' });
  const place = difference === 'unknown' ? '' : ` It would be wrong from ${original.print(difference)} on.`;
  refuse(
    'cannot-convert',
    `${reason}. A list has at most ${MOST_DATES} dates, all at the first one's time of day.${place}`,
  );
}

/** A series as a task's fields. */
export function writeTask(original: Original): Unworded<TickTickFields> {
  const first = original.first ?? refuse('cannot-convert', 'The series has no dates, and a task always has one.');
  const { zone, allDay, hasZone } = original.anchor;
  // A task stores an instant, so it cannot remember a wall time that a gap moved.
  const start = { ...original.startAt(first), ...(!allDay && { wall: zone.toWall(first) }), instant: first };
  const comparison = new TaskComparison(original, start);
  const attempt = closestFlag(original, start, comparison);
  if (original.isRolled) checkRolledDates(original, attempt);
  const { flag, exDays, lacksCalendar } = attempt;

  const lost = losses(original, attempt);
  const findings = [
    ...ignoredParts(original),
    ...unnamedZone(original.anchor),
    ...findingsIn(flag, { profile: 'ticktick' }).filter(({ code }) => code === 'mislabelled-in-app'),
    ...(original.isRolled ? forecastWarning(original, true) : []),
    ...lost.map((message) => warning('not-carried-over', message)),
  ];
  if (original.options.calendar && flag.includes('TT_') && !lacksCalendar) {
    findings.push(warning('not-carried-over', 'A task cannot name a work calendar. The app uses its own holidays.'));
  }
  const end = original.occurrenceAt(first).end?.epochMilliseconds;
  const isOneDay = allDay && original.length?.days === 1;
  return {
    repeatFlag: flag,
    startDate: apiTime(first),
    dueDate: apiTime(end === undefined || isOneDay ? first : end / 1000),
    timeZone: ianaNameOf(original),
    isAllDay: allDay,
    isFloating: !hasZone,
    exDate: exDays.map((day) => basicForm(printDay(day))),
    exact: lost.length === 0,
    findings,
  };
}

/**
 * A rule as the `repeatFlag` and date fields of a task. It names whatever the app cannot hold.
 *
 * @example
 * toTickTick('RRULE:FREQ=WEEKLY;BYDAY=MO', { start: '2027-03-01' }).repeatFlag;
 * // => 'RRULE:FREQ=WEEKLY;INTERVAL=1;BYDAY=MO'
 * toTickTick('RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30', { start: '2027-03-01' }); // throws cannot-convert
 *
 * @throws {RepeatFlagError} `cannot-convert` for a series with no dates, rolled dates that cannot be listed, or a zone
 * with no IANA name; or a code of expand.
 */
export function toTickTick(rule: RuleInput, options: ConversionOptions = {}): TickTickFields {
  return worded(Original.of(rule, options).convert(writeTask));
}
