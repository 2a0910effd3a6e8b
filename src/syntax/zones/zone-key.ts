import { outranksDefinitions } from '../../time/find-zone.js';
import type { Recurrence, ZoneDefinition } from '../ast.js';

/** A `TZID` in the form in which a definition and its uses are compared. Producers quote and escape the two differently. */
export function zoneKey(name: string): string {
  return name.replace(/["\\]/g, '').trim().toLowerCase();
}

/** The one of an AST's own zones that a `TZID` stands for, if any. */
export function definitionNamed(name: string, zones: Recurrence['zones']): ZoneDefinition | undefined {
  const definition = zones?.find((each) => each.name === name || zoneKey(each.name) === zoneKey(name));
  return definition && !outranksDefinitions(name) ? definition : undefined;
}
