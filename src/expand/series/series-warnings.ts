import { unlessStopped } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { hasInstant } from '../../engine/search/queries.js';
import type { Recurrence } from '../../syntax/ast.js';
import type { Reading } from '../../syntax/read/reading.js';
import { printWall, readTime } from '../../time/time-text.js';
import { checkTraps, examine } from '../../validate/examine.js';
import { Findings } from '../../validate/findings.js';
import type { Plan } from '../plan/plan.js';
import { missedExclusions } from './missed-exclusions.js';

/** As milliseconds these are in the first months of 1970. As seconds they reach to the year 2286. */
const LARGEST_SECONDS = 1e10;

/** Warns of a number that was probably meant as a date's digits, or as seconds. */
function checkNumber(start: number): Finding[] {
  const digits = String(start).replace(/^(\d{8})(\d{4}|\d{6})$/, '$1T$2');
  const isDate = /^(?:19|20)/.test(digits) && readTime(digits) !== undefined;
  if (!isDate && !(start >= 1e8 && start < LARGEST_SECONDS)) return [];
  const advice = isDate ? `If it is a date, pass the string '${digits}'.` : 'If it is in seconds, multiply it by 1000.';
  const read = printWall(Math.floor(start / 1000));
  return [warning('suspect-start', `The start ${start} is read as epoch milliseconds, which is ${read}Z. ${advice}`)];
}

/** Warns of a `DTSTART` that is no occurrence, since most calendars show it all the same. */
function checkPattern({ source, unrolled = source, excluded, context }: Plan, { start }: Recurrence): Finding[] {
  const { instant } = context.anchor;
  const isOnPattern = (): boolean => [unrolled, excluded].some((each) => each && hasInstant(each, context, instant));
  if (!start || unlessStopped(isOnPattern, true)) return [];
  const text = 'DTSTART is off the pattern, so it is not an occurrence. Calendars count it as the first.';
  return [{ ...warning('start-off-pattern', { text, advice: 'includeStart' }), ...start.span }];
}

/** The warnings that a rule gets only once its start and its dates are known, after those that are in `findings` already. */
export function trapsOf(plan: Plan, reading: Reading, findings: Findings): Finding[] {
  checkTraps(reading, findings, plan.context);
  return [...findings.list(reading.input), ...missedExclusions(plan, reading.recurrence)];
}

/** The warnings about a series' text and its start. */
export function warningsOf(plan: Plan): Finding[] {
  const { text, profile, context, givenStart } = plan;
  const findings = new Findings(profile, 'listed');
  const reading = examine(text, findings, context);
  const listed = trapsOf(plan, reading, findings);
  if (typeof givenStart === 'number') return [...checkNumber(givenStart), ...listed];
  // A rule with no dates at all has a warning of its own.
  const isEmpty = listed.some(({ code }) => code === 'never-occurs' || code === 'ends-before-start');
  return givenStart !== undefined || isEmpty ? listed : [...checkPattern(plan, reading.recurrence), ...listed];
}
