import { groupBy } from '../../collections/group-by.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import { DefinedZone } from '../../engine/zones/defined-zone.js';
import type { ZoneDefinition } from '../../syntax/ast.js';
import { InputText } from '../../syntax/read/input-text.js';
import { definitionLines } from '../../syntax/zones/print-definition.js';
import { TextZones } from '../../syntax/zones/text-zones.js';
import type { ZoneFinder } from '../../syntax/zones/zone-finder.js';
import { findZone } from '../../time/find-zone.js';
import type { Zone } from '../../time/zone.js';
import { propertyOf, unescapeText, type Component } from './file-lines.js';

/** A file from Exchange has the zone of its owner and little else. */
const MOST_ZONES_TRIED = 20;

function textZonesOf(components: readonly Component[]): TextZones {
  const spans: Span[] = [];
  let text = '';
  for (const { lines, isCutShort } of components) {
    // One that is cut short may lack its summer time. With no observances, it is known to be broken.
    const kept = isCutShort ? lines.filter(({ name }) => name === 'TZID') : lines;
    const start = text.length;
    text += `BEGIN:VTIMEZONE\n${kept.map((line) => line.text).join('\n')}\nEND:VTIMEZONE\n`;
    spans.push({ start, end: text.length });
  }
  return new TextZones(spans, new InputText(text));
}

/** The `VTIMEZONE`s of a file. Each is read and expanded once, however many events use it. */
export class FileZones {
  private readonly all: TextZones;
  private readonly byCalendar = new Map<number, TextZones>();
  private readonly texts = new Map<ZoneDefinition, string>();
  private listed: Zone[] | undefined;

  constructor(private readonly components: readonly Component[]) {
    this.all = textZonesOf(components);
    const groups = groupBy(components, ({ calendar }) => calendar);
    if (groups.size > 1) for (const [calendar, group] of groups) this.byCalendar.set(calendar, textZonesOf(group));
  }

  /** The zones that the file defines, by whichever rules apply to them. */
  get zones(): readonly Zone[] {
    return (this.listed ??= this.components.slice(0, MOST_ZONES_TRIED).flatMap(({ lines }) => {
      const line = lines.find(({ name }) => name === 'TZID');
      const name = unescapeText((line && propertyOf(line))?.value.trim() ?? '');
      const defined = this.all.find(name);
      return typeof defined === 'object' ? DefinedZone.of(defined) : (findZone(name) ?? []);
    }));
  }

  /** What one event's `TZID`s stand for. The definitions of its own calendar go before those of others in the file. */
  finderFor(calendar: number): ZoneFinder {
    const used: ZoneDefinition[] = [];
    const find = (name: string): ZoneDefinition | string | undefined => {
      const found = this.byCalendar.get(calendar)?.find(name) ?? this.all.find(name);
      if (typeof found === 'object' && !used.includes(found)) used.push(found);
      return found;
    };
    return { blocks: [], used, find };
  }

  /** A definition as text, to go with the lines of an event that needs it. */
  textOf(definition: ZoneDefinition): string {
    const text = this.texts.get(definition) ?? definitionLines(definition).join('\n');
    this.texts.set(definition, text);
    return text;
  }
}
