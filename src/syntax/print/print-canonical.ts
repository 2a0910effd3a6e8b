import { asciiUpper } from '../../../grammar/keywords.js';
import { printDuration, readLength } from '../../time/duration.js';
import { findZone } from '../../time/find-zone.js';
import { printLength } from '../../time/start-to-end.js';
import type { AddedDate, Extra, Recurrence } from '../ast.js';
import type { DateLine, DurationLine, Reading, ReadLine, RuleLine } from '../read/reading.js';
import { DATE_PROPERTIES, isDateValue } from '../time-value.js';
import { definitionNamed } from '../zones/definitions.js';
import { printParts } from './print-rule.js';
import { prefixOf, printDateHead, printDateLines, printDateValue } from './print-values.js';

function upperNames(extras: readonly Extra[]): Extra[] {
  return extras.map(({ name, value }) => ({ name: asciiUpper(name), value }));
}

/** The parameters of a rule or a duration, apart from a `VALUE` that can only name the default. */
function keptParameters({ line }: RuleLine | DurationLine, { input }: Reading): string {
  return line.parameters
    .map(({ name, values }) => (name ? `;${asciiUpper(name.text)}=${input.slice(values[0])}` : ''))
    .filter((text) => !text.startsWith(';VALUE='))
    .join('');
}

function ruleLines(reading: Reading, role: RuleLine['role']): string[] {
  return reading.lines.flatMap((read) => {
    if (read.role !== role) return [];
    const rule =
      read.values.kind === 'frequency' ? { ...read.values, interval: read.values.interval ?? 1 } : read.values;
    const extras = upperNames(rule.extraParts ?? []).map(({ name, value }) => `${name}=${value}`);
    return `${prefixOf(rule, role)}${keptParameters(read, reading)}:${[...printParts(rule, true), ...extras].join(';')}`;
  });
}

function tidyDate({ zone, duration, ...date }: AddedDate, { zones }: Recurrence): AddedDate {
  return {
    ...date,
    ...(zone !== undefined && { zone: (definitionNamed(zone, zones) ?? findZone(zone))?.name ?? zone }),
    ...(duration !== undefined && { duration: printDuration(readLength(duration, 'A period')) }),
  };
}

function dateLines({ lines, recurrence }: Reading, role: DateLine['role']): string[] {
  const name = DATE_PROPERTIES[role];
  const written = lines.flatMap((read) => (read.role === role ? [read] : []));
  // The start may have come from inside a rule, or taken its zone from there.
  if (role === 'start') {
    const start = recurrence.start ? [tidyDate(recurrence.start, recurrence)] : [];
    return printDateLines(start, name, upperNames(written[0]?.extraParameters ?? []));
  }
  const valuesByHead = new Map<string, Set<string>>();
  for (const { dates, extraParameters } of written) {
    const extras = upperNames(extraParameters);
    for (const date of dates.map(({ node }) => tidyDate(node, recurrence))) {
      const head = printDateHead(date, name, extras);
      valuesByHead.set(head, (valuesByHead.get(head) ?? new Set<string>()).add(printDateValue(date, name)));
    }
  }
  return [...valuesByHead].map(([head, values]) => head + [...values].sort().join(',')).sort();
}

/** The canonical lines of a valid text. Lines with no bearing on the dates stay around them as they are. */
export function canonicalLines(reading: Reading): string[] {
  const { input, lines } = reading;
  const others = (some: readonly ReadLine[]): string[] =>
    some
      .filter(({ role }) => role === 'other')
      .map(({ line }) => input.slice(line).trim())
      .filter(Boolean);
  const first = Math.max(
    lines.findIndex(({ role }) => role !== 'other' && role !== 'blank'),
    0,
  );
  const { start } = reading.recurrence;
  const allDay = start !== undefined && isDateValue(start.value);
  const durations = lines.flatMap((read) =>
    read.role === 'duration'
      ? `DURATION${keptParameters(read, reading)}:${printLength(readLength(read.value?.text, 'DURATION'), allDay)}`
      : [],
  );
  return [
    ...others(lines.slice(0, first)),
    ...dateLines(reading, 'start'),
    ...dateLines(reading, 'end'),
    ...durations,
    ...ruleLines(reading, 'rules'),
    ...ruleLines(reading, 'exRules'),
    ...dateLines(reading, 'dates'),
    ...dateLines(reading, 'exDates'),
    ...others(lines.slice(first)),
  ];
}
