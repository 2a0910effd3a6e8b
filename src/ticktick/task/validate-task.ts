import { checkKeys, isRecord, type Fields } from '../../diagnostics/arguments.js';
import { findingsOf } from '../../diagnostics/error.js';
import { failure, isError, warning, type Finding } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import { isRuleLine, reportingOn } from '../../syntax/placed-ast.js';
import { printDay } from '../../time/time-text.js';
import { fixedLengthOf } from '../../time/trigger.js';
import { checkTraps } from '../../validate/check-ast.js';
import { checkAllDayRule } from '../../validate/check-start.js';
import { examine } from '../../validate/examine.js';
import { ruleText } from '../../validate/rule-text.js';
import { TextFindings } from '../../validate/text-findings.js';
import { verdictOf, type Validation } from '../../validate/validate.js';
import { checkOneRule } from './flag.js';
import { checkStandIns, checkTrulyUndated } from './foreign-dates.js';
import { isAllDay } from './loose-values.js';
import { readSchedule, type Schedule } from './schedule.js';
import { readStatus } from './status.js';
import { fieldsOf, TASK_SPELLING } from './task-fields.js';
import type { TaskOptions } from './task.js';
import { formatTrigger, triggersOf } from './trigger.js';

/** Warns of an all-day task whose day is in doubt. */
export function checkMidnight({ allDay, zone, storedZone, isNearMidnight, start, due }: Schedule): Finding[] {
  const anchor = start ?? due;
  if (!allDay || anchor === undefined) return [];
  const day = printDay(zone.dayAt(anchor));
  let advice = 'It may be a day out: check timeZone.';
  if (storedZone !== zone)
    advice = `It has no timeZone, so it is put on ${day}, the date of the nearest midnight in UTC.`;
  else if (isNearMidnight) advice = `It is within two hours of one, so it is put on ${day}.`;
  else if (zone.isMidnight(anchor)) return [];
  return [warning('not-midnight', `The task is all-day, but its date is not midnight in ${zone.name}. ${advice}`)];
}

function checkDates(task: Fields, options: Pick<TaskOptions, 'zone'>): Finding[] {
  checkKeys(options, ['zone']);
  checkTrulyUndated(task);
  return checkMidnight(readSchedule(task, options.zone));
}

function checkReminders(task: Fields): Finding[] {
  return triggersOf(task).flatMap((trigger) => {
    const { days, seconds } = fixedLengthOf(trigger);
    if (!trigger.before || days === 0 || seconds > 0 || trigger.hours === undefined) return [];
    return warning('mislabelled-in-app', `The app labels ${formatTrigger(trigger)} as a day earlier than it rings.`);
  });
}

function checkStatus(task: Fields): Finding[] {
  return readStatus(task).warnings;
}

function checkFlag(task: Fields): Finding[] {
  const { repeatFlag } = task;
  if (typeof repeatFlag !== 'string') return [];
  const findings = new TextFindings('lenient', 'listed');
  const reading = examine(ruleText(repeatFlag), findings);
  checkTraps(reading, findings);
  const { input, lines, recurrence } = reading;
  checkOneRule(reading);
  if (isAllDay(task) && !recurrence.start)
    for (const rule of lines.filter(isRuleLine)) checkAllDayRule(rule, reportingOn(rule, findings));
  // A task is always read in TickTick's dialect, so that the dialects differ is no news.
  return findings.list(input).filter(({ code }) => code !== 'dialects-differ');
}

/** Finds a field that is given twice with different values, as by `dueDate` and `due_date`. */
function checkSpellings(task: Fields): Finding[] {
  return Object.keys(task).flatMap((key) => {
    const field = TASK_SPELLING.fieldOf(key) ?? key;
    if (field === key || !(field in task) || typeof task[key] === 'object') return [];
    return warning('invalid-task', `${field} is ${quote(task[field])}, so ${quote(key)}, which differs, is ignored.`);
  });
}

/** What `validateTask` finds, errors first. */
export function findingsInTask(task: unknown, options: Pick<TaskOptions, 'zone'>): Finding[] {
  if (!isRecord(task)) return [failure('invalid-task', 'A task must be an object.')];
  const fields = fieldsOf(task);
  const checks = [checkFlag, checkDates, checkReminders, checkStatus, checkSpellings, checkStandIns];
  const findings = checks.flatMap((check) => {
    try {
      return check(fields, options);
    } catch (error) {
      return findingsOf(error);
    }
  });
  return [...findings.filter(isError), ...findings.filter((finding) => !isError(finding))];
}

/**
 * Checks a task's flag, dates, zone, reminders and status. Spans are offsets in its `repeatFlag`. It does not throw.
 *
 * @example
 * validateTask({ repeatFlag: 'RRULE:FREQ=DAILY' }).diagnostics[0].code; // => 'rule-without-date'
 *
 * @throws Nothing: every mistake is a finding.
 */
export function validateTask(task: unknown, options: Pick<TaskOptions, 'zone'> = {}): Validation {
  return verdictOf(findingsInTask(task, options));
}
