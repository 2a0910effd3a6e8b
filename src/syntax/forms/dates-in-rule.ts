import { asciiUpper } from '../../../grammar/keywords.js';
import type { Line, Part } from '../../../grammar/tree.js';
import { groupBy } from '../../collections/lists.js';
import { partSpan, valuesSpan } from '../placed-ast.js';
import type { InputText } from '../read/input-text.js';
import { isEmptyPart } from '../read/read-separators.js';
import { replacing } from '../reporter.js';
import type { ProducerForm } from './form.js';

/** The lines of dates that have no meaning as a part of a rule, and must be moved out of it. `DTSTART=` inside a rule is read where it stands. */
const MISPLACED_NAMES = ['EXDATE', 'RDATE', 'DTEND'];

const nameOf = ({ name }: Part): string => asciiUpper(name?.text ?? '');

function valueParameter(text: string): string {
  if (text.includes('/')) return ';VALUE=PERIOD';
  return /^[\d-]{8,10}$/.test(text) ? ';VALUE=DATE' : '';
}

/** The lines for some dates: one for each type of value. Bad dates go along, so that they are refused and not lost. */
export function linesOfDates(name: string, dates: readonly string[], zoneOf: (date: string) => string): string[] {
  const byParameters = groupBy(
    dates.filter((date) => date !== ''),
    (date) => valueParameter(date) + zoneOf(date),
  );
  return [...byParameters].map(([parameters, own]) => `${name}${parameters}:${own.join(',')}`);
}

/** The lines for `NAME=dates`. `zone` is their `TZID` parameter. */
function linesFor(part: Part, zone = ''): string[] {
  const dates = part.values.map(({ text }) => text);
  return linesOfDates(nameOf(part), dates, () => zone);
}

/** `DTSTART=20270301T090000` with no rule around it, as old versions of rrule.js write it. */
function datesAlone(line: Line, input: InputText): ProducerForm | undefined {
  const parts = line.body.filter((part) => !isEmptyPart(part));
  const dated = parts.filter((part) => nameOf(part) === 'DTSTART' || MISPLACED_NAMES.includes(nameOf(part)));
  const zone = parts.find((part) => nameOf(part) === 'TZID');
  if (line.name || dated.length === 0 || dated.length + (zone ? 1 : 0) < parts.length) return undefined;
  const lines = dated.flatMap((part) => linesFor(part, zone && `;TZID=${input.slice(valuesSpan(zone))}`));
  const message = 'A line of dates has a colon after its name, not an equals sign.';
  return lines.length === 0 ? undefined : { covers: line, message, fix: replacing(line, lines.join(input.lineBreak)) };
}

/** The dates that a rule's line holds as parts, and that belong on lines of their own. One repair moves them all. */
export function datesInRule(line: Line, input: InputText): ProducerForm[] {
  const alone = datesAlone(line, input);
  if (alone) return [alone];
  const isMisplaced = (part: Part): boolean => MISPLACED_NAMES.includes(nameOf(part));
  const misplaced = line.body.filter(isMisplaced);
  const [first] = misplaced;
  if (!first) return [];

  const lead = first === line.body[0] ? '' : ';';
  const later = line.body.filter((part) => part.start > first.start && !isMisplaced(part));
  const rest = later.length === 0 ? '' : lead + later.map((part) => input.slice(part)).join(';');
  const lines = [rest, ...misplaced.flatMap((part) => linesFor(part))];
  const fix = replacing({ start: first.start - lead.length, end: line.end }, lines.join(input.lineBreak));
  return misplaced.map((part) => ({
    covers: part,
    at: partSpan(part),
    code: nameOf(part) === 'EXDATE' ? 'exdate-inside-rule' : 'unknown-part',
    message: `${nameOf(part)} is not a part of a rule. Give it a line of its own.`,
    fix,
  }));
}
