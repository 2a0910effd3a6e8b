import type { WorkDays } from '../calendars/work-days.js';
import { refuseErrors } from '../diagnostics/error.js';
import { anchorAt, type Anchor } from '../engine/anchor.js';
import type { Dialect } from '../engine/lower-rule.js';
import { momentOf } from '../engine/moment-of.js';
import type { Recurrence } from '../syntax/ast.js';
import { readData, type RulePath } from '../syntax/data/read-data.js';
import { usesExtension } from '../syntax/parts.js';
import { isRuleLine, reportingOn, type PlacedAst, type PlacedPart } from '../syntax/placed-ast.js';
import { isDateValue } from '../syntax/time-value.js';
import { checkAudience } from './check-audience.js';
import { checkParts } from './check-parts.js';
import { checkAllDayRule, checkDateLines, checkUntil } from './check-start.js';
import { checkEveryMonth, checkShortMonths, OccurrenceCheck } from './check-traps.js';
import type { Findings } from './findings.js';
import type { Profile } from './profiles.js';

/** What `expand` knows beyond the text. */
export interface Setting {
  readonly anchor: Anchor;
  readonly dialect: Dialect;
  readonly workDays: WorkDays;
}

function hasExtension({ rules, exRules }: Recurrence): boolean {
  return rules.some(usesExtension) || exRules.some(usesExtension);
}

function dialectOf(isPlain: boolean, profile: Profile): Dialect {
  return isPlain && profile !== 'ticktick' ? 'rfc5545' : 'ticktick';
}

/** The dialect that a text is read in when none is asked for. */
export function defaultDialect(recurrence: Recurrence, profile: Profile): Dialect {
  return dialectOf(!hasExtension(recurrence), profile);
}

/** Warns of valid rules that will surprise. Only a sound text is searched, so that one mistake gives one finding. */
export function checkTraps({ lines, recurrence }: PlacedAst, findings: Findings, setting?: Setting): void {
  if (!findings.wants('never-occurs')) return;
  const isSound = !findings.hasErrors;
  const { start } = recurrence;
  const anchor = setting?.anchor ?? (start && isSound ? anchorAt(momentOf(start, recurrence), undefined) : undefined);
  const isPlain = !hasExtension(recurrence);
  const dialect = setting?.dialect ?? dialectOf(isPlain, findings.profile);
  const occurrence = new OccurrenceCheck(anchor, dialect, setting?.workDays);
  for (const rule of lines) {
    if (!isRuleLine(rule) || (isSound && occurrence.warns(rule, findings))) continue;
    // A part with a bad name or value would look as if it were absent.
    const isRead = ({ definition }: PlacedPart): boolean => rule.values[definition.field] !== undefined;
    if (!isSound && (rule.values.extraParts || !rule.parts.every(isRead))) continue;
    const report = reportingOn(rule, findings);
    if (isPlain) checkShortMonths(rule, report);
    checkEveryMonth(rule, report);
  }
}

/** Checks that the values can stand together. The warnings of `checkTraps` cost a search, so they are apart. */
export function checkValues(ast: PlacedAst, findings: Findings, setting?: Setting): void {
  const { start } = ast.recurrence;
  const isAllDay = setting ? setting.anchor.allDay : start !== undefined && isDateValue(start.value);
  for (const rule of ast.lines) {
    if (!isRuleLine(rule)) continue;
    checkParts(rule, findings);
    const report = reportingOn(rule, findings);
    if (isAllDay) checkAllDayRule(rule, report);
    if (start) checkUntil(rule, start, report);
  }
  if (ast.lines.length > 1) checkDateLines(ast, findings, setting?.anchor);
}

/** `examine` for an AST that is read as data. A finding has the path of its field, and no place in a text. */
export function examineData(
  given: Recurrence,
  findings: Findings,
  setting?: Setting,
  pathOf: RulePath = (role, index) => `${role}[${index}].`,
): PlacedAst {
  const ast = readData(given, findings, pathOf);
  checkValues(ast, findings, setting);
  checkAudience(ast, findings);
  return ast;
}

/** Throws if an AST has an error. The error comes with all the findings that `validate` would give. */
export function refuseInvalid(ast: PlacedAst, findings: Findings): void {
  if (!findings.hasErrors) return;
  checkTraps(ast, findings);
  refuseErrors(findings.list(ast.input));
}
