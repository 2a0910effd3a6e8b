import { groupBy } from '../../collections/lists.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { DefinedZone } from '../../engine/defined-zone.js';
import type { ZoneDefinition } from '../../syntax/ast.js';
import { parametersOf } from '../../syntax/content-lines.js';
import { zoneKey } from '../../syntax/zones/definitions.js';
import { definitionLines } from '../../syntax/zones/print-definition.js';
import { TextZones } from '../../syntax/zones/text-zones.js';
import type { ZoneBlock, ZoneFinder } from '../../syntax/zones/zone-finder.js';
import { findZone } from '../../time/find-zone.js';
import type { Zone } from '../../time/zone.js';
import { atLine, unescapeText } from './file-lines.js';

/** A file from Exchange has the zone of its owner and little else. */
const MOST_ZONES_TRIED = 20;

/** A `VTIMEZONE`, and which calendar of the file it is in. */
export interface FileZoneBlock extends ZoneBlock {
  readonly calendar: number;
  /** The number of its `BEGIN` line. */
  readonly line: number;
}

/** What we call a `VTIMEZONE` that has no name, since an AST and an occurrence need one. */
const UNNAMED = 'Unnamed zone';

/** The `VTIMEZONE`s of a file. Each is read and expanded once, however many events use it. */
export class FileZones {
  private readonly all: TextZones<FileZoneBlock>;
  private readonly byCalendar = new Map<number, TextZones>();
  private readonly texts = new Map<ZoneDefinition, string>();
  private readonly hasUnnamed: boolean;
  private listed: Zone[] | undefined;

  constructor(written: readonly FileZoneBlock[]) {
    const blocks = written.map((block) =>
      block.key === '' ? { ...block, name: UNNAMED, key: zoneKey(UNNAMED) } : block,
    );
    this.hasUnnamed = written.some(({ key }) => key === '');
    this.all = new TextZones(blocks);
    for (const [calendar, own] of groupBy(blocks, (block) => block.calendar))
      this.byCalendar.set(calendar, new TextZones(own));
  }

  /** The zones that the file defines, by whichever rules apply to them. */
  get zones(): readonly Zone[] {
    return (this.listed ??= this.all.blocks.slice(0, MOST_ZONES_TRIED).flatMap((block) => {
      const name = unescapeText(block.name.trim());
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

  /** Whether one of the file's calendars has a `VTIMEZONE` of a name. */
  defines(name: string, calendar: number): boolean {
    return this.all.blocks.some((block) => block.calendar === calendar && block.key === zoneKey(name));
  }

  /** A warning for each damaged definition that has been needed so far. */
  warnings(): Finding[] {
    return this.all.blocks.flatMap(({ damage, line }) => (damage ? atLine(warning('damaged-zone', damage), line) : []));
  }

  /** A line whose empty `TZID` names the file's `VTIMEZONE` that has no name, if there is one. */
  withZoneNamed(text: string): string {
    if (!this.hasUnnamed) return text;
    const empty = parametersOf(text).find(({ name, value }) => name === 'TZID' && value === '');
    return empty ? `${text.slice(0, empty.start)};TZID=${UNNAMED}${text.slice(empty.end)}` : text;
  }

  /** A definition as text, to go with the lines of an event that needs it. */
  textOf(definition: ZoneDefinition): string {
    const text = this.texts.get(definition) ?? definitionLines(definition).join('\n');
    this.texts.set(definition, text);
    return text;
  }
}
