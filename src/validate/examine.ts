import type { WorkDays } from '../calendars/work-days.js';
import { anchorAt, type Anchor } from '../engine/anchor.js';
import type { Dialect } from '../engine/lower-rule.js';
import { momentOf } from '../engine/moment-of.js';
import type { Recurrence } from '../syntax/ast.js';
import { findForms, readMended } from '../syntax/forms/find-forms.js';
import { usesExtension } from '../syntax/parts.js';
import { InputText } from '../syntax/read/input-text.js';
import { readText } from '../syntax/read/read-text.js';
import { isRuleLine, type Reading, type Surroundings, type WrittenPart } from '../syntax/read/reading.js';
import { isDateValue } from '../syntax/time-value.js';
import { checkForRfc, checkForTickTick, checkPrefixes } from './check-audience.js';
import { checkParts } from './check-parts.js';
import { checkAllDayRule, checkDateLines, checkUntil } from './check-start.js';
import { checkEveryMonth, checkShortMonths, OccurrenceCheck } from './check-traps.js';
import type { Findings } from './findings.js';
import type { Profile } from './profiles.js';
import { reportingOn } from './report-on.js';

/** What `expand` knows beyond the text. */
export interface Setting {
  readonly anchor: Anchor;
  readonly dialect: Dialect;
  readonly workDays: WorkDays;
}

function hasExtension({ rules, exRules }: Recurrence): boolean {
  return rules.some(usesExtension) || exRules.some(usesExtension);
}

/** The dialect that a text is read in when none is asked for. */
export function defaultDialect(recurrence: Recurrence, profile: Profile): Dialect {
  return profile === 'ticktick' || hasExtension(recurrence) ? 'ticktick' : 'rfc5545';
}

/** Warns of valid rules that will surprise. Only a sound text is searched, so that one mistake gives one finding. */
export function checkTraps({ lines, recurrence }: Reading, findings: Findings, setting?: Setting): void {
  if (!findings.wants('never-occurs')) return;
  const isSound = !findings.hasErrors;
  const { start } = recurrence;
  const anchor = setting?.anchor ?? (start && isSound ? anchorAt(momentOf(start, recurrence), undefined) : undefined);
  const dialect = setting?.dialect ?? defaultDialect(recurrence, findings.profile);
  const occurrence = new OccurrenceCheck(anchor, dialect, setting?.workDays);
  const isPlain = !hasExtension(recurrence);
  for (const rule of lines) {
    if (!isRuleLine(rule) || (isSound && occurrence.warns(rule, findings))) continue;
    // A part with a bad name or value would look as if it were absent.
    const isRead = ({ definition }: WrittenPart): boolean => rule.values[definition.field] !== undefined;
    if (!isSound && (rule.values.extraParts || !rule.parts.every(isRead))) continue;
    const report = reportingOn(rule, findings);
    if (isPlain) checkShortMonths(rule, report);
    checkEveryMonth(rule, report);
  }
}

/** Reads a text and runs every check that can make it invalid. The warnings of `checkTraps` cost a search, so they are apart. */
export function examine(
  text: string | InputText,
  findings: Findings,
  setting?: Setting,
  surroundings?: Surroundings,
): Reading {
  const { profile } = findings;
  const isLenient = profile === 'lenient';
  const input = typeof text === 'string' ? new InputText(text) : text;
  const reading = (isLenient ? readMended : readText)(input, findings, surroundings);
  if (profile === 'ticktick') checkPrefixes(reading, findings);
  const { start } = reading.recurrence;
  const isAllDay = setting ? setting.anchor.allDay : start !== undefined && isDateValue(start.value);
  for (const rule of reading.lines) {
    if (!isRuleLine(rule)) continue;
    checkParts(rule, findings);
    const report = reportingOn(rule, findings);
    if (isAllDay) checkAllDayRule(rule, report);
    if (start) checkUntil(rule, start, report);
  }
  if (reading.lines.length > 1) checkDateLines(reading, findings, setting?.anchor);
  if (profile === 'rfc5545') checkForRfc(reading, findings);
  // RFC 5545 has a rule without its prefix only as a value by itself. Any other error is the likelier cause of a second line.
  const isAmongLines = profile === 'rfc5545' && reading.lines.filter(({ role }) => role !== 'blank').length > 1;
  if (isAmongLines && !findings.hasErrors) checkPrefixes(reading, findings);
  if (profile === 'ticktick') checkForTickTick(reading, findings);
  if (!isLenient && findings.hasSymptoms) findings.refuseForms(findForms(reading, 'read'));
  return reading;
}
