import { format } from '../compose/format.js';
import { Original, type ConversionOptions } from '../convert/original.js';
import { ignoredParts, unnamedZone, withIanaZone } from '../convert/to-rfc5545.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { refuse, warning } from '../diagnostics/error.js';
import { Occurrence } from '../expand/occurrence.js';
import { recurrenceOf } from '../syntax/assemble.js';
import type { RuleInput } from '../syntax/ast.js';
import { basicForm } from '../syntax/time-value.js';
import { printDay } from '../time/time-text.js';
import { validate } from '../validate/validate.js';
import { closestFlag } from './closest-flag.js';
import { apiTime } from './task.js';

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
  /** Whether the task gives the same dates. If not, a finding names the first difference. */
  readonly exact: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** Says in plain words what a task has no place for. */
function obstacles({ resolved: { recurrence }, plan }: Original): string[] {
  const flags = recurrence.rules.map((rule) => format(recurrenceOf(rule)));
  return [
    ...(flags.length > 1 ? ['A task has only one rule.'] : []),
    ...(recurrence.exRules.length > 0 ? ['A task has no EXRULE.'] : []),
    ...(recurrence.dates.length > 0 ? ['A task has no RDATE.'] : []),
    ...(plan.context.alsoInLeapMonth ? ['A task has no choice about leap months.'] : []),
    ...new Set(
      flags
        .flatMap((flag) => validate(flag, { profile: 'ticktick' }).diagnostics)
        .filter(({ code }) => code === 'not-in-ticktick' || code === 'dialects-differ')
        .map(({ message }) => message),
    ),
  ];
}

/** A rule as the `repeatFlag` and date fields of a task. It names whatever the app cannot hold. */
export function toTickTick(rule: RuleInput, options: ConversionOptions = {}): TickTickFields {
  const original = Original.of(rule, options);
  const first = original.first ?? refuse('cannot-convert', 'The series has no dates, and a task always has one.');
  const { frame, periods } = original.plan;
  const { zone, allDay, hasZone } = withIanaZone(original.anchor);
  // A task stores an instant, so it cannot remember a wall time that a gap moved.
  const start = { ...original.startAt(first), ...(!allDay && { wall: zone.toWall(first) }), instant: first };
  const { flag, exDays, difference } = closestFlag(original, start);

  const diagnostics = [
    ...ignoredParts(original),
    ...unnamedZone(original.anchor),
    ...validate(flag, { profile: 'ticktick' }).diagnostics.filter(({ code }) => code === 'mislabelled-in-app'),
  ];
  const lose = (message: string): number => diagnostics.push(warning('not-carried-over', message));
  if (difference !== undefined)
    lose([`The task's dates differ from ${original.print(difference)} on.`, ...obstacles(original)].join(' '));
  if (periods) lose('A task has one length for all its occurrences, so the lengths of periods are lost.');
  if (options.calendar && flag.includes('TT_'))
    lose('A task cannot name a work calendar. The app uses its own holidays.');
  const end = Occurrence.at(first, frame).end?.epochMilliseconds;
  const isOneDay = allDay && frame.length?.days === 1;
  return {
    repeatFlag: flag,
    startDate: apiTime(first),
    dueDate: apiTime(end === undefined || isOneDay ? first : end / 1000),
    timeZone: zone.name,
    isAllDay: allDay,
    isFloating: !hasZone,
    exDate: exDays.map((day) => basicForm(printDay(day))),
    exact: difference === undefined && !periods,
    diagnostics,
  };
}
