import { unquoted } from '../../../grammar/tokenizer.js';
import type { Line, Part } from '../../../grammar/tree.js';
import { quote } from '../../diagnostics/quote.js';
import { findZone } from '../../time/find-zone.js';
import { nameForProducersZone } from '../../time/producer-zones.js';
import { ZONE_WITH_COLON } from '../content-lines.js';
import { zoneParameter } from '../print/print-values.js';
import type { Reading } from '../read/reading.js';
import { replacing } from '../reporter.js';
import { DATE_PROPERTIES } from '../time-value.js';
import { linesOfDates } from './dates-in-rule.js';
import { holdsRule, type ProducerForm } from './form.js';

const NAME_WITH_COLON = new RegExp(`^${ZONE_WITH_COLON}`);

/** `TZID=GMT+05:45`, whose colon the grammar took for the end of the parameters. The rest of the tree is then wrong. */
export function unquotedColon(line: Line, { input }: Reading): ProducerForm | undefined {
  const start = line.parameters.find(({ name }) => name?.value === 'TZID')?.values[0].start;
  const [name] = (start !== undefined && NAME_WITH_COLON.exec(input.normal.slice(start, line.end))) || [];
  if (start === undefined || name === undefined) return undefined;
  const at = { start, end: start + name.length };
  const message = 'A TZID that holds a colon is written in quotes.';
  return {
    covers: { start, end: line.end },
    at,
    code: 'unknown-zone',
    message,
    fix: replacing(at, `"${input.slice(at)}"`),
  };
}

/** A zone, a semicolon and some dates, as in `Europe/Lisbon;20270602T090000`. */
const ZONE_AND_DATES = /^([^;"]+);(\d[\dTZ,]*)$/i;

/** Android's `EXDATE:Europe/Lisbon;20270602T090000`. It becomes a line for each type of date, since only wall times take the zone. */
export function zoneBeforeDates(line: Line, { input, zones }: Reading): ProducerForm | undefined {
  const [first] = line.body;
  if (!first || line.parameters.length > 0 || (line.kind !== 'dates' && line.kind !== 'exDates')) return undefined;
  const [, zone, dates] = ZONE_AND_DATES.exec(input.normal.slice(first.start, line.end).trimEnd()) ?? [];
  if (zone === undefined || dates === undefined || !(findZone(zone) ?? zones?.find(zone))) return undefined;
  const lines = linesOfDates(DATE_PROPERTIES[line.kind], dates.split(','), (date) =>
    /T\d+$/i.test(date) ? zoneParameter(zone) : '',
  );
  const message = 'The zone of these dates goes before the colon, as TZID.';
  return { covers: line, message, fix: replacing(line, lines.join(input.lineBreak)) };
}

function firstTimeIn({ body }: Line): string | undefined {
  return body.find(({ name }) => !name || name.text.toUpperCase() === 'DTSTART')?.values[0].text;
}

/** A `TZID` that only its producer knows. */
export function producersZone(line: Line, { input, zones }: Reading): ProducerForm | undefined {
  const isZone = ({ name }: Part): boolean => name?.value === 'TZID';
  const part = (holdsRule(line) ? line.body : line.parameters).find(isZone);
  if (!part || part.values[1]) return undefined;
  const [piece] = part.values;
  const name = unquoted(piece);
  const meant = nameForProducersZone(name, firstTimeIn(line));
  if (meant === undefined || findZone(name) || zones?.find(name)) return undefined;
  const isSurplus = meant === 'UTC' && !holdsRule(line) && /Z\s*$/i.test(input.slice(line));
  return {
    covers: part,
    at: piece,
    message: `${quote(name)} is one program's own name for the zone ${meant}.`,
    fix: isSurplus ? replacing({ start: part.start - 1, end: part.end }, '') : replacing(piece, meant),
  };
}
