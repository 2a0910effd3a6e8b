import type { WorkCalendar } from '../../calendars/work-calendar.js';
import { findingsOf } from '../../diagnostics/error.js';
import { failure } from '../../diagnostics/finding.js';
import { untilEnd } from '../../engine/anchor.js';
import { withNoDates } from '../../expand/plan/change-plan.js';
import { makePlan, type Plan, type Planned } from '../../expand/plan/plan.js';
import { resolveValid } from '../../expand/plan/resolve-rule.js';
import type { Resolved } from '../../expand/plan/resolve.js';
import { trapsOf } from '../../expand/series/series-warnings.js';
import type { Recurrence } from '../../syntax/ast.js';
import { withoutParameters } from '../../syntax/content-lines.js';
import { isFloating } from '../../syntax/time-value.js';
import { dayOfWall } from '../../time/civil.js';
import { roundUpToDays } from '../../time/start-to-end.js';
import { Findings } from '../../validate/findings.js';
import type { FileLine } from './file-lines.js';
import type { ZoneSetting } from './named-dates.js';
import { isTooLong, readDateLines } from './read-date-lines.js';
import type { SingleEvents } from './single-event.js';
import type { WrittenEvent } from './written-event.js';

/** What every event of a file is read with. */
export interface FileSetting extends ZoneSetting {
  readonly calendar: WorkCalendar | undefined;
  readonly singleEvents: SingleEvents;
}

/** The lines that an override takes its dates from. */
export const OWN_TIMES = ['DTSTART', 'DTEND', 'DURATION'];

/** A line of dates under another name, so that the grammar reads it. `RANGE` means nothing there. */
export function renamed(line: FileLine, name: string): FileLine {
  // One that is too long to be read stays so, and is kept from the grammar.
  const text = isTooLong([line]) ? line.text : name + withoutParameters(line.text, ['RANGE']).slice(line.name.length);
  return { ...line, name, writtenName: line.name, text };
}

/** The lines that give an event its dates. */
function linesOf({ dateLines, due, recurrenceId }: WrittenEvent, impliedStart: FileLine | undefined): FileLine[] {
  if (!due && !recurrenceId) return dateLines;
  const lines = recurrenceId ? dateLines.filter(({ name }) => OWN_TIMES.includes(name)) : dateLines;
  const has = (name: string): boolean => lines.some((line) => line.name === name);
  if (has('DTSTART')) return due && !has('DTEND') ? [...lines, renamed(due, 'DTEND')] : lines;
  const start = due ? renamed(due, 'DTSTART') : impliedStart;
  return start ? [start, ...lines] : lines;
}

/** The AST of an event's lines. Its text gets the file's definitions that it needs, so that it can stand alone. */
function standalone(recurrence: Recurrence, { fileZones }: FileSetting): Recurrence {
  if (!recurrence.zones) return recurrence;
  // Adding lets all the events share a definition's text, where `join` would copy it for each.
  let spelling = recurrence.spelling ?? '';
  for (const zone of recurrence.zones) spelling += `\n${fileZones.textOf(zone)}`;
  return { ...recurrence, spelling };
}

/** Whether every rule ends on an earlier day than it starts, which is how some programs delete a series. */
function isDeleted({ recurrence: { rules }, context: { anchor } }: Resolved): boolean {
  const firstDay = anchor.zone.startOfDay(dayOfWall(anchor.wall));
  return rules.length > 0 && rules.every((rule) => untilEnd(rule, anchor) <= firstDay);
}

function planOf(recurrence: Recurrence, { zone, calendar }: FileSetting): Plan {
  const { start } = recurrence;
  // `expand` would move a series in UTC into the zone, where it would follow summer time.
  const options = { zone: isFloating(start) ? zone?.name : undefined, calendar, start: start ? undefined : 0 };
  const resolved = resolveValid({ recurrence, reading: undefined }, 'lenient', options);
  const { context, length } = resolved;
  // Calendars show an all-day event that ends as it starts on that day.
  const shown = context.anchor.allDay && length ? { ...resolved, length: roundUpToDays(length) } : resolved;
  const plan = makePlan(shown, { includeStart: !isDeleted(resolved) });
  return start ? plan : withNoDates(plan);
}

/**
 * Reads an event's own dates. Gives `undefined`, and reports an error, if they cannot be known.
 * `impliedStart` serves an override that has no start of its own.
 */
export function planEvent(written: WrittenEvent, setting: FileSetting, impliedStart?: FileLine): Planned | undefined {
  const lines = linesOf(written, impliedStart);
  const single = isTooLong(lines) ? undefined : setting.singleEvents.read(lines);
  const read = single ? undefined : readDateLines(lines, written, setting);
  const recurrence = single ?? read?.reading.recurrence;
  if (!recurrence) return undefined;
  const { start, rules, dates } = recurrence;
  // A to-do need have no date at all.
  if (!start && (written.kind === 'event' || rules.length + dates.length > 0))
    return void written.report(failure('missing-start', 'It has no DTSTART, so its dates cannot be known.'));
  try {
    const plan = planOf(standalone(recurrence, setting), setting);
    read?.report(trapsOf(plan, read.reading, new Findings('lenient', 'listed')));
    return { recurrence, plan };
  } catch (error) {
    for (const finding of findingsOf(error)) written.report(finding);
    return undefined;
  }
}
