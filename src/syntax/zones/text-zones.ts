import { findZone, outranksDefinitions } from '../../time/find-zone.js';
import type { ZoneDefinition } from '../ast.js';
import { readObservances } from './read-definition.js';
import type { ZoneBlock } from './zone-finder.js';
import { zoneKey } from './zone-key.js';

/** The `VTIMEZONE`s of a text. Most only repeat a zone that the runtime knows, so each is read when it is first needed. */
export class TextZones<Block extends ZoneBlock = ZoneBlock> {
  private readonly byKey: ReadonlyMap<string, Block>;

  constructor(readonly blocks: readonly Block[]) {
    this.byKey = new Map(blocks.toReversed().map((block) => [block.key, block]));
  }

  get used(): ZoneDefinition[] {
    return this.blocks.flatMap(({ read }) => (typeof read === 'object' ? read : []));
  }

  find(name: string): ZoneDefinition | string | undefined {
    const block = this.byKey.get(zoneKey(name));
    if (!block?.key || outranksDefinitions(name)) return undefined;
    if (!block.read) {
      const observances = readObservances(block.component);
      if (observances.length === 0) block.read = 'it has no STANDARD or DAYLIGHT';
      else block.read = typeof observances === 'string' ? observances : { name, observances };
    }
    // The name alone will do for a broken definition, unless it is one like EST, which may have been given a summer time.
    const isEnough = typeof block.read === 'string' && !/^[a-z]{3}$/i.test(name) && findZone(name);
    return isEnough ? undefined : block.read;
  }
}
