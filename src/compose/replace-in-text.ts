// An invalid text has no AST to change. So the pieces that a change replaces are first replaced in the text itself.
import { asciiUpper } from '../../grammar/keywords.js';
import { PARTS } from '../../grammar/parts.js';
import { unquoted } from '../../grammar/tokenizer.js';
import type { Line, Part } from '../../grammar/tree.js';
import { isBlank } from '../diagnostics/arguments.js';
import type { Fix } from '../diagnostics/diagnostic.js';
import { anchorAt } from '../engine/anchor.js';
import { momentOf } from '../engine/moment-of.js';
import { TIME_PARTS, valueAt, type TimePart } from '../engine/patterns/time-parts.js';
import type { Recurrence, Rule, RuleInput } from '../syntax/ast.js';
import { removingLine } from '../syntax/forms/form.js';
import { isRuleLine, partOf } from '../syntax/placed-ast.js';
import { printDateLines, printPartValue, printZoneName } from '../syntax/print/print-values.js';
import { InputText } from '../syntax/read/input-text.js';
import type { Reading, ReadLine, RuleLine } from '../syntax/read/reading.js';
import { repairInRounds } from '../syntax/repair.js';
import { replacing } from '../syntax/reporter.js';
import { isDateValue } from '../syntax/time-value.js';
import { findZone } from '../time/find-zone.js';
import { examine } from '../validate/examine.js';
import { readValid } from '../validate/parse.js';
import { ruleText } from '../validate/rule-text.js';
import { TextFindings } from '../validate/text-findings.js';
import { DateFields } from './date-fields.js';
import { applyFields } from './rule-fields.js';
import { ruleChangesIn, type RecurrenceChanges } from './set-changes.js';
import { startValue } from './time-values.js';

/**
 * What a time part says before it is changed, as far as that can be read. The new values must not go into the text yet, or the
 * exclusions could not be taken along from the old ones. A part with no readable value counts as the start's.
 */
function oldTimes(read: RuleLine, part: TimePart, recurrence: Recurrence): string[] {
  const written = partOf(read, part.field);
  if (!written) return [];
  const readable = written.values.flatMap(({ value }) =>
    typeof value === 'number' && value >= 0 && value < part.base ? value : [],
  );
  const start = recurrence.start ? momentOf(recurrence.start, recurrence).wall : 0;
  return [`${asciiUpper(part.field)}=${readable.length > 0 ? readable.join(',') : valueAt(start, part)}`];
}

/** Puts the changed parts into the first rule, each in the place of the one that it replaces. */
function ruleRepairs({ lines, input, recurrence }: Reading, changes: RecurrenceChanges): Fix[] {
  const read = lines.filter(isRuleLine).find(({ role }) => role === 'rules');
  const own = ruleChangesIn(changes);
  if (!read || !own) return [];
  const { line, values } = read;
  // The real rule may lack a part that it needs, so the new values are checked on a stand-in.
  const whole: Rule =
    values.kind === 'frequency' ? { kind: 'frequency', freq: 'DAILY' } : { kind: 'dates', byDate: [] };
  const changed = { ...applyFields(whole, { ...own, kind: undefined }, undefined), kind: values.kind };
  const texts = new Map<unknown, string[]>();
  for (const definition of PARTS.filter(({ field }) => field !== 'kind' && own[field] !== undefined)) {
    const value = printPartValue(changed, definition);
    const timePart = TIME_PARTS.find(({ field }) => field === definition.field);
    if (timePart) texts.set(definition.name, oldTimes(read, timePart, recurrence));
    else texts.set(definition.name, value === undefined ? [] : [`${definition.name}=${value}`]);
  }
  // Taking a text out of its list means that a part which was given twice is written once.
  const body = line.body.flatMap((part) => texts.get(part.name?.value)?.splice(0) ?? input.slice(part));
  const span = { start: line.body[0]?.start ?? line.end, end: line.end };
  const fixes = [replacing(span, [...body, ...[...texts.values()].flat()].join(';'))];
  if (line.name && values.kind === 'frequency' && own.prefix !== undefined) fixes.push(replacing(line.name, 'RRULE'));
  return fixes;
}

function zoneIn(line: Line): Part | undefined {
  return line.parameters.find(({ name }) => name?.value === 'TZID');
}

/** Removes the lines that a change replaces, and puts a new zone in the place of one that is unknown. */
function lineRepairs({ lines, input, zones }: Reading, changes: RecurrenceChanges): Fix[] {
  const isReplaced = ({ role }: ReadLine): boolean => {
    if (role === 'end') return changes.duration !== undefined || changes.end !== undefined;
    if (role === 'duration') return changes.duration !== undefined || !isBlank(changes.end);
    return role === 'start'
      ? changes.start === null
      : (role === 'dates' || role === 'exDates') && changes[role] !== undefined;
  };
  return lines.flatMap((read) => {
    if (isReplaced(read)) return removingLine(read.line, input);
    const piece = 'dates' in read ? zoneIn(read.line)?.values[0] : undefined;
    if (!piece || !changes.zone || findZone(unquoted(piece)) || typeof zones?.find(unquoted(piece)) === 'object')
      return [];
    return replacing(piece, `"${printZoneName(changes.zone)}"`);
  });
}

/** Puts the new start in the place of the old, which keeps its zone. */
function startRepairs({ lines, input, recurrence }: Reading, { start }: RecurrenceChanges): Fix[] {
  if (start === undefined || start === null) return [];
  const value = startValue(anchorAt(new DateFields(recurrence.zones).moment(start, 'start'), undefined), []);
  return lines
    .flatMap((read) => (read.role === 'start' ? read.line : []))
    .map((line, index) => {
      const piece = zoneIn(line)?.values[0];
      const zone = piece ? unquoted(piece) : /Z\s*$/i.test(input.slice(line)) ? 'UTC' : undefined;
      const node = value.zone === undefined && !isDateValue(value.value) ? { ...value, zone } : value;
      return index === 0 ? replacing(line, printDateLines([node], 'DTSTART').join('')) : removingLine(line, input);
    });
}

/** Reads a rule for `edit`. It may be invalid, as long as the changes replace what is wrong with it. */
export function readRepaired(rule: RuleInput, changes: RecurrenceChanges): Reading {
  // The start goes last, since without the old one the other dates cannot be taken along.
  const steps = [ruleRepairs, lineRepairs, startRepairs];
  return repairInRounds(new InputText(ruleText(rule)), ({ original }) => {
    const findings = new TextFindings('lenient', 'listed');
    const reading = examine(original, findings);
    const { input } = reading;
    let fixes: Fix[] = [];
    while (findings.hasErrors && fixes.length === 0) {
      const step = steps.shift();
      if (!step) return { result: readValid(original, 'lenient'), input, fixes };
      fixes = step(reading, changes);
    }
    return { result: reading, input, fixes: fixes.map((fix) => input.fixInOriginal(fix)) };
  });
}
