import { parseLine } from '../../../grammar/parser.js';
import { quote } from '../../diagnostics/quote.js';
import { printOffset, readOffset } from '../../time/time-text.js';
import type { Observance, Rule } from '../ast.js';
import { isObservance, type Component } from '../outline.js';
import { usesExtension } from '../parts.js';
import { isWholeRule } from '../read/assemble.js';
import { InputText } from '../read/input-text.js';
import { readLine } from '../read/read-line.js';
import { isSpoiling } from '../read/reporter.js';
import { writtenFields } from '../read/rule-values.js';

/** The longest history in the tz database takes about 40. */
const MOST_RULES = 100;

/** Whether a rule names one time in a year. One that names more is a mistake, and following it could take without end. */
function isOnceAYear(rule: Rule): boolean {
  if (rule.kind !== 'frequency' || rule.freq !== 'YEARLY' || rule.rscale || usesExtension(rule)) return false;
  const { byMonth, byMonthDay, byYearDay, byWeekNo, byDay, bySetPos, byHour, byMinute, bySecond } = rule;
  if ([byMonth, byWeekNo, byDay, bySetPos, byHour, byMinute, bySecond].some((list) => list && list.length > 1))
    return false;
  if (bySetPos || byWeekNo || byDay?.[0]?.ordinal) return true;
  if (byMonthDay && !byMonth) return false;
  // One weekday picks one day from a run of seven, as in BYDAY=SU;BYMONTHDAY=8,9,10,11,12,13,14.
  const days = byMonthDay ?? byYearDay;
  return byDay ? days !== undefined && days.length <= 7 : (days?.length ?? 1) === 1;
}

/** Reads the lines inside one `STANDARD` or `DAYLIGHT`. Gives a clause that says why, if they cannot be used. */
function readObservance({ name, lines }: Component): Observance | string {
  const kind = name === 'STANDARD' ? 'standard' : 'daylight';
  const [rules, dates]: [Rule[], string[]] = [[], []];
  const offsets = new Map<string, number | undefined>();
  let start: string | undefined;
  for (const line of lines) {
    const text = line.text.trim();
    const [, side, offset = ''] = /^TZOFFSET(FROM|TO)(?:;.*)?:\s*([+-].*)$/i.exec(text) ?? [];
    if (side) offsets.set(side.toUpperCase(), readOffset(offset));
    if (!/^(?:DTSTART|RRULE|RDATE|EXDATE|EXRULE)[:;]/i.test(text) || text.endsWith(':')) continue;

    let isSound = true;
    const input = new InputText(text);
    const read = readLine(parseLine(input.normal, 0, text.length), {
      input,
      reporter: { report: (code) => void (isSound &&= !isSpoiling(code)) },
    });
    const rule = read.role === 'rules' ? writtenFields(read) : undefined;
    if (!isSound) return `${quote(text)} cannot be read`;
    if (read.role === 'start') start = read.dates[0]?.node.value;
    else if (read.role === 'dates') for (const { node } of read.dates) dates.push(node.value);
    else if (rule && isWholeRule(rule) && isOnceAYear(rule)) rules.push(rule);
    else return `${quote(text)} is not one change in a year`;
  }
  const [from, to] = [offsets.get('FROM'), offsets.get('TO')];
  if (start === undefined || from === undefined || to === undefined)
    return `its ${name} needs a DTSTART, and a TZOFFSETFROM and a TZOFFSETTO like -0500`;
  return { kind, start, offsetFrom: printOffset(from), offsetTo: printOffset(to), rules, dates };
}

/** Reads the observances of a `VTIMEZONE`. Gives a clause that says why, if they cannot be used. */
export function readObservances(zone: Component): Observance[] | string {
  // One that is cut short may lack its summer time.
  if (zone.flaw === 'cut-short') return 'it is cut short';
  const observances: Observance[] = [];
  for (const component of zone.inner.filter(({ name }) => isObservance(name))) {
    const observance = readObservance(component);
    if (typeof observance === 'string') return observance;
    observances.push(observance);
  }
  const ruleCount = observances.flatMap(({ rules }) => rules).length;
  return ruleCount > MOST_RULES ? `it has more than ${MOST_RULES} rules` : observances;
}
