import { reversed } from '../../collections/from-end.js';
import { quote } from '../../diagnostics/quote.js';
import { findZone, outranksDefinitions } from '../../time/find-zone.js';
import type { ZoneDefinition } from '../ast.js';
import { DefinitionReader } from './read-definition.js';
import type { ZoneBlock } from './zone-finder.js';
import { zoneKey } from './zone-key.js';

/** Reads a definition, and notes on its block any damage that it has. */
function readBlock(block: ZoneBlock, name: string): ZoneDefinition | string {
  const reader = new DefinitionReader();
  const observances = reader.read(block.component);
  if (typeof observances === 'string') return observances;
  const [fault] = reader.damage;
  if (fault) block.damage = `The VTIMEZONE of ${quote(name)} is used although ${fault}.`;
  return { name, observances };
}

/** The `VTIMEZONE`s of a text. Most only repeat a zone that the runtime knows, so each is read when it is first needed. */
export class TextZones<Block extends ZoneBlock = ZoneBlock> {
  private readonly byKey: ReadonlyMap<string, Block>;

  constructor(readonly blocks: readonly Block[]) {
    this.byKey = new Map(reversed(blocks).map((block) => [block.key, block]));
  }

  get used(): ZoneDefinition[] {
    return this.blocks.flatMap(({ read }) => (typeof read === 'object' ? read : []));
  }

  find(name: string): ZoneDefinition | string | undefined {
    const block = this.byKey.get(zoneKey(name));
    if (!block?.key || outranksDefinitions(name)) return undefined;
    block.read ??= readBlock(block, name);
    if (typeof block.read !== 'string') return block.read;
    // The name alone will do for a broken definition, unless it is one like EST, which may have been given a summer time.
    if (/^[a-z]{3}$/i.test(name) || !findZone(name)) return block.read;
    block.damage = `The VTIMEZONE of ${quote(name)} cannot be used: ${block.read}. The zone of that name stands in for it.`;
    return undefined;
  }
}
