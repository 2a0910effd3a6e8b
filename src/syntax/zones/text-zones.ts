import { asciiUpper } from '../../../grammar/keywords.js';
import { parseLine } from '../../../grammar/parser.js';
import { reversed } from '../../collections/lists.js';
import type { RuleCode } from '../../diagnostics/codes.js';
import { quote } from '../../diagnostics/quote.js';
import { outranksDefinitions } from '../../time/find-zone.js';
import { printOffset, readOffset } from '../../time/time-text.js';
import type { Observance, Rule, ZoneDefinition } from '../ast.js';
import { valueOf } from '../content-lines.js';
import { isObservance, isOffsetLine, type Component } from '../outline.js';
import { InputText } from '../read/input-text.js';
import { readLine } from '../read/read-line.js';
import type { ReadLine } from '../read/reading.js';
import { isWholeRule, writtenFields } from '../recurrence.js';
import { isSpoiling } from '../reporter.js';
import { explainStandIn, isOnceAYear, nameStandsIn, usableObservances, zoneKey } from './definitions.js';
import type { ZoneBlock } from './zone-finder.js';

/** The lines of an observance that bear on its offsets. */
const NAMES = ['DTSTART', 'RRULE', 'RDATE', 'EXDATE', 'EXRULE', 'TZOFFSETFROM', 'TZOFFSETTO'];

/** Such a line, whose colon is missing or is another sign, as in `RRULE FREQ=YEARLY`. */
const LACKS_COLON = new RegExp(`^(${NAMES.join('|')})[\\s;=]*(?=FREQ=|[\\d+-])`, 'i');

/** Whether a line with another name is a misspelt rule, or the end of one whose fold has lost its space. */
function isPieceOfRule(text: string): boolean {
  return !/^(?:X-|COMMENT|TZNAME)/i.test(text) && /FREQ=|BY[A-Z]+=|UNTIL=/i.test(text);
}

/** The value of a `TZOFFSETFROM` or a `TZOFFSETTO`, which must have a sign. */
function offsetIn(text: string): number | undefined {
  const value = valueOf(text)?.trim() ?? '';
  return /^[+-]/.test(value) ? readOffset(value) : undefined;
}

/** Reads a `VTIMEZONE`. A reader gives a clause that says why, if what it reads cannot be used. */
class DefinitionReader {
  /** A clause for each fault that did not keep the definition from being used. */
  readonly damage: string[] = [];

  read(zone: Component): Observance[] | string {
    // One that is cut short may lack its summer time.
    if (zone.flaw === 'cut-short') return 'it is cut short';
    const others = [zone, ...zone.inner.filter(({ name }) => !isObservance(name))];
    if (others.some(({ lines }) => lines.some(isOffsetLine))) return 'it has offsets outside its STANDARD and DAYLIGHT';
    const observances: Observance[] = [];
    for (const component of zone.inner.filter(({ name }) => isObservance(name))) {
      const observance = this.readObservance(component);
      if (typeof observance === 'string') return observance;
      observances.push(observance);
    }
    return usableObservances(observances);
  }

  private readObservance({ name, lines, flaw }: Component): Observance | string {
    if (flaw) this.damage.push(`its ${name} has no ${flaw === 'no-begin' ? 'BEGIN' : 'END'}`);
    const [rules, dates]: [Rule[], string[]] = [[], []];
    const offsets = new Map<string, number | undefined>();
    let start: string | undefined;
    for (const line of lines) {
      const text = line.text.trim().replace(LACKS_COLON, '$1:');
      if (text !== line.text.trim()) this.damage.push(`${quote(line.text)} lacks its colon`);
      const lineName = asciiUpper(/^[\w-]*/.exec(text)?.[0] ?? '');
      if (!NAMES.includes(lineName) && isPieceOfRule(text)) return `${quote(text)} cannot be read`;
      if (!NAMES.includes(lineName) || text.endsWith(':')) continue;

      if (lineName.startsWith('TZOFFSET')) {
        const offset = offsetIn(text);
        // Two observances run together where the END of one and the BEGIN of the next are both lost.
        if (offsets.has(lineName) && offsets.get(lineName) !== offset) return `its ${name} has two of ${lineName}`;
        offsets.set(lineName, offset);
        continue;
      }
      const read = this.readDates(text);
      if (!read) return `${quote(text)} cannot be read`;
      const rule = read.role === 'rules' ? writtenFields(read) : undefined;
      if (read.role === 'start') start = read.dates[0]?.node.value;
      else if (read.role === 'dates') for (const { node } of read.dates) dates.push(node.value);
      else if (rule && isWholeRule(rule) && isOnceAYear(rule)) rules.push(rule);
      else return `${quote(text)} is not one change in a year`;
    }
    const [from, to] = [offsets.get('TZOFFSETFROM'), offsets.get('TZOFFSETTO')];
    if (start === undefined || from === undefined || to === undefined)
      return `its ${name} needs a DTSTART, and a TZOFFSETFROM and a TZOFFSETTO like -0500`;
    const kind = name === 'STANDARD' ? 'standard' : 'daylight';
    return { kind, start, offsetFrom: printOffset(from), offsetTo: printOffset(to), rules, dates };
  }

  /** Reads a rule or a line of dates; `undefined` if it is spoilt. */
  private readDates(text: string): ReadLine | undefined {
    const input = new InputText(text);
    const codes: RuleCode[] = [];
    const read = readLine(parseLine(input.normal, 0, text.length), {
      input,
      reporter: { report: (code) => codes.push(code) },
    });
    if (codes.includes('unknown-part')) this.damage.push(`${quote(text)} has a part that is not known`);
    return codes.some(isSpoiling) ? undefined : read;
  }
}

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
    if (!nameStandsIn(name)) return block.read;
    block.damage = explainStandIn(name, block.read);
    return undefined;
  }
}
