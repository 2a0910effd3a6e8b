import { checkDateKeys } from '../syntax/ast-shape.js';
import type { Recurrence, TimeValue } from '../syntax/ast.js';
import { isNode } from '../syntax/time-value.js';
import { definitionNamed } from '../syntax/zones/definitions.js';
import { findZone } from '../time/find-zone.js';
import { readMoment, type Moment } from '../time/moment.js';
import { readZone } from '../time/read-zone.js';
import { readWellShapedTime } from '../time/time-text.js';
import type { Zone } from '../time/zone.js';
import { DefinedZone } from './defined-zone.js';

/** What gives a `TZID` its meaning: the AST that it stands in. */
export type ZoneScope = Pick<Recurrence, 'zones'>;

function definedZone(name: string, { zones }: ZoneScope): Zone | undefined {
  const definition = definitionNamed(name, zones);
  return definition && DefinedZone.of(definition);
}

/** The zone that a name stands for in an AST. Refuses one that stands for none. */
export function zoneNamed(name: string, scope: ZoneScope): Zone {
  return (typeof name === 'string' && definedZone(name, scope)) || readZone(name);
}

/** A checked value as a moment. */
export function momentOf({ value, zone }: TimeValue, scope: ZoneScope): Moment {
  const { wall, isDate, offset } = readWellShapedTime(value) ?? readMoment(value, 'A date');
  return { wall, isDate, offset, zone: zone === undefined ? undefined : (definedZone(zone, scope) ?? findZone(zone)) };
}

/** Reads a time that a caller gave, as a time argument or as a node of an AST. `name` says which argument it is. */
export function givenMoment(value: unknown, name: string, scope: ZoneScope): Moment {
  if (!isNode(value)) return readMoment(value, name);
  checkDateKeys(value);
  const moment = readMoment(value.value, name);
  return value.zone === undefined ? moment : { ...moment, zone: zoneNamed(value.zone, scope) };
}
