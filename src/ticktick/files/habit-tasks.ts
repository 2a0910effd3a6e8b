import { isBlank, type Fields } from '../../diagnostics/arguments.js';
import { makePlan } from '../../expand/plan/plan.js';
import { SeriesFacts } from '../../expand/series/series-facts.js';
import type { Rule } from '../../syntax/ast.js';
import { printRecurrence } from '../../syntax/print/print.js';
import { basicForm } from '../../syntax/time-value.js';
import { readZone } from '../../time/read-zone.js';
import { printDay } from '../../time/time-text.js';
import { HABIT_SPELLING, readDay, resolveHabit } from '../habit.js';
import { ruleFrom } from '../task/flag.js';
import { apiDays } from '../task/loose-values.js';
import { fieldsOf } from '../task/task-fields.js';
import { apiTime, type TaskOptions } from '../task/task.js';
import { formatTrigger } from '../task/trigger.js';

/** Whether an object is a habit or a countdown. One that has a task's own dates is neither. */
export function isHabitOrCountdown(record: Fields): boolean {
  const { name, date, repeatRule, targetStartDate } = HABIT_SPELLING.respell(record);
  if (repeatRule === undefined && targetStartDate === undefined && (name === undefined || isBlank(date))) return false;
  const { startDate, dueDate } = fieldsOf(record);
  return isBlank(startDate) && isBlank(dueDate);
}

/** The date fields of an all-day task that is on the same day in every zone. */
function floatingDay(day: number, zoneName: string): Fields {
  const time = apiTime(readZone(zoneName).startOfDay(day));
  return { startDate: time, dueDate: time, timeZone: zoneName, isAllDay: true, isFloating: true };
}

/** A habit's reminder is a time of day, such as `21:30`. */
function asTrigger(reminder: unknown): unknown {
  const [, hours, minutes] = (typeof reminder === 'string' && /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(reminder)) || [];
  if (hours === undefined) return reminder;
  return formatTrigger({ days: 0, hours: Number(hours), minutes: Number(minutes), seconds: 0 });
}

/** A task's own date always counts, but a habit's start may be off its pattern. So the task starts on the first due day. */
function habitSchedule(habit: Fields, zoneName: string, calendar: TaskOptions['calendar']): Fields {
  const { resolved, options } = resolveHabit(habit, { zone: zoneName, calendar });
  const { recurrence, reading, context } = resolved;
  const print = (rules: readonly Rule[]): string => printRecurrence({ ...recurrence, rules }, reading);
  const { zone, instant } = context.anchor;
  const first = new SeriesFacts(makePlan(resolved, options)).firstFrom(-Infinity);
  if (first === undefined) {
    // A habit that is never due is a task whose own date is excluded.
    const day = zone.dayAt(instant);
    return {
      ...floatingDay(day, zoneName),
      repeatFlag: print(recurrence.rules),
      exDate: [...apiDays(habit.exDates), basicForm(printDay(day))],
    };
  }
  const rules = recurrence.rules.map((rule) => ruleFrom(first, rule, context));
  return { ...floatingDay(zone.dayAt(first), zoneName), repeatFlag: print(rules) };
}

/** A habit or a countdown as an all-day task. It keeps its own fields too. */
export function asAllDayTask(record: Fields, { zone: zoneName = 'UTC', calendar }: TaskOptions): Fields {
  const own = HABIT_SPELLING.respell(record);
  const isHabit = 'repeatRule' in own || 'targetStartDate' in own;
  return {
    title: own.name,
    ...own,
    ...(isHabit ? habitSchedule(own, zoneName, calendar) : floatingDay(readDay(own.date, 'date'), zoneName)),
    ...(Array.isArray(own.reminders) && { reminders: own.reminders.map(asTrigger) }),
  };
}
