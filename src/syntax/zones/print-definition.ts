import type { Span } from '../../diagnostics/diagnostic.js';
import { checkZonesShape } from '../ast-shape.js';
import type { Observance, Recurrence, ZoneDefinition } from '../ast.js';
import { printRule } from '../print/print-rule.js';
import { printDateLines, printUtcOffset, printZoneName } from '../print/print-values.js';
import { zoneNamedIn } from '../recurrence.js';
import { zoneKey } from './definitions.js';
import type { ZoneFinder } from './zone-finder.js';

function observanceLines(observance: Observance): string[] {
  const { kind, start, offsetFrom, offsetTo, rules, dates } = observance;
  const name = kind === 'daylight' ? 'DAYLIGHT' : 'STANDARD';
  return [
    `BEGIN:${name}`,
    ...printDateLines([{ value: start }], 'DTSTART'),
    ...rules.map((rule) => printRule(rule, 'rules', false)),
    ...dates.flatMap((value) => printDateLines([{ value }], 'RDATE')),
    `TZOFFSETFROM:${printUtcOffset(offsetFrom)}`,
    `TZOFFSETTO:${printUtcOffset(offsetTo)}`,
    `END:${name}`,
  ];
}

/** A definition as the unfolded lines of a `VTIMEZONE`. */
export function definitionLines(definition: ZoneDefinition): string[] {
  const name = printZoneName(definition.name).replace(/(?<!\\)[,;]/g, '\\$&');
  return ['BEGIN:VTIMEZONE', `TZID:${name}`, ...definition.observances.flatMap(observanceLines), 'END:VTIMEZONE'];
}

/** What printing an AST does to the `VTIMEZONE`s of its spelling. One with no `zones` leaves them all. */
export function zoneChanges(
  recurrence: Recurrence,
  blocks: ZoneFinder['blocks'],
): { removed: Span[]; added: string[] } {
  const { start, end, dates, exDates, zones } = recurrence;
  if (zones === undefined) return { removed: [], added: [] };
  checkZonesShape(zones);
  const names = [zoneNamedIn(recurrence), ...[start, end, ...dates, ...exDates].map((time) => time?.zone)];
  const keys = new Set(names.map((name) => zoneKey(name ?? '')));
  const wanted = new Map<string, string[]>();
  for (const definition of zones) {
    const lines = definitionLines(definition);
    const key = zoneKey(definition.name);
    if (keys.has(key)) wanted.set(key, lines);
  }
  const removed: Span[] = [];
  for (const block of blocks) {
    const old = typeof block.read === 'object' ? definitionLines(block.read) : undefined;
    if (old && String(old) === String(wanted.get(block.key))) wanted.delete(block.key);
    else if (old || wanted.has(block.key)) removed.push(block);
  }
  return { removed, added: [...wanted.values()].flat() };
}
