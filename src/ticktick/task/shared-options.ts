import { checkCalendar } from '../../calendars/check-calendar.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { diagnosticsOf } from '../../diagnostics/error.js';
import { checkOptions } from '../../expand/plan/options.js';
import { readZone } from '../../time/read-zone.js';
import { readMoment, type TimeArgument } from '../../time/moment.js';
import type { TaskOptions } from './task.js';

/** Checks options that serve many tasks before any task is read, so that no task gets the blame for them. */
export function checkSharedOptions(
  options: TaskOptions & { readonly through?: TimeArgument | undefined },
  keys: readonly string[],
): void {
  checkOptions(options, keys);
  if (options.zone !== undefined) readZone(options.zone);
  if (options.calendar !== undefined) checkCalendar(options.calendar);
  if (options.through !== undefined) readMoment(options.through, 'through');
}

/** The findings of an error about one task. A calendar shows a bad year only when it is asked, and that is thrown again. */
export function findingsOfTask(error: unknown): readonly Diagnostic[] {
  const findings = diagnosticsOf(error);
  if (findings[0]?.code === 'invalid-calendar') throw error;
  return findings;
}
