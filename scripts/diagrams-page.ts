import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { ISerializedGast } from 'chevrotain';
import { RuleParser } from '../grammar/parser.js';
import { LINE_NAMES, tokenOf } from '../grammar/tokens.js';
import { KEYWORDS } from '../grammar/values.js';
import { groupBy } from '../src/collections/lists.js';

type Draw = (...items: unknown[]) => object;
type Shape = 'Diagram' | 'Sequence' | 'Choice' | 'Optional' | 'ZeroOrMore' | 'OneOrMore' | 'Terminal' | 'NonTerminal';

/** A node of Chevrotain's record of the grammar. */
interface Node extends ISerializedGast {
  readonly name?: string;
  readonly label?: string;
  readonly separator?: Node;
  readonly definition?: Node[];
}

const require = createRequire(import.meta.url);
const railroad: Record<Shape, Draw> = require('railroad-diagrams');

const RECOVERY_PRODUCTIONS = ['otherLine', 'otherPart', 'otherValueList', 'mistake'];
const RECOVERY_TOKENS = ['MissingColon', 'SurplusComma', 'SurplusSemicolon'];

/** What the page shows under a production's name. A test makes sure that each is valid. */
export const EXAMPLES: Record<string, readonly string[]> = {
  frequencyRule: ['RRULE:FREQ=WEEKLY;BYDAY=MO,FR', 'LUNAR:FREQ=YEARLY;BYMONTH=8;BYMONTHDAY=15'],
  erule: ['ERULE:NAME=CUSTOM;BYDATE=20260319,20260320', 'ERULE:NAME=FORGETTINGCURVE;CYCLE=0'],
  bareRule: ['FREQ=DAILY;TT_SKIP=WEEKEND'],
  startLine: ['DTSTART;TZID=Asia/Shanghai:20260319T090000'],
  endLine: ['DTEND:20260319T100000Z'],
  addedDates: ['RDATE;VALUE=PERIOD:20260319T090000Z/PT1H'],
  excludedDates: ['EXDATE;VALUE=DATE:20260319,20260320'],
  durationLine: ['DURATION:PT1H30M'],
  frequencyPart: ['RRULE:FREQ=MONTHLY;TT_WORKDAY=-1', 'RRULE:FREQ=DAILY;COUNT=10;TT_SKIP=HOLIDAY,WEEKEND'],
};

function isRecovery({ type, name = '', definition }: Node): boolean {
  if (type === 'Alternative') return definition?.some(isRecovery) ?? false;
  return RECOVERY_PRODUCTIONS.includes(name) || RECOVERY_TOKENS.includes(name);
}

/** A terminal that stands for several keywords is drawn as a choice of them. */
function drawTerminal({ name, label }: Node): object {
  const members = [...LINE_NAMES.values(), ...[...KEYWORDS.values()].map(tokenOf)].filter(
    ({ CATEGORIES }) => CATEGORIES?.at(-1)?.name === name,
  );
  if (members.length === 0 || name?.startsWith('Any')) return railroad.Terminal(label ?? name);
  return railroad.Choice(0, ...members.map(({ LABEL }) => railroad.Terminal(LABEL)));
}

/** Draws a node. The ways out to recovery are left out, unless nothing else is there. */
function draw(node: Node): object {
  const { type, name, separator, definition = [] } = node;
  if (type === 'Terminal') return drawTerminal(node);
  if (type === 'NonTerminal') return railroad.NonTerminal(name);
  if (type === 'Alternation') {
    const proper = definition.filter((alternative) => !isRecovery(alternative));
    return railroad.Choice(0, ...(proper.length > 0 ? proper : definition).map(draw));
  }
  const sequence = railroad.Sequence(...definition.map(draw));
  if (type === 'Option') return railroad.Optional(sequence);
  if (type === 'Repetition') return railroad.ZeroOrMore(sequence);
  if (separator) return isRecovery(separator) ? sequence : railroad.OneOrMore(sequence, draw(separator));
  if (type === 'Rule' || type === 'Alternative') return sequence;
  throw new Error(`There is no drawing for ${type}.`);
}

function namesIn({ type, name, definition = [] }: Node): string[] {
  return type === 'NonTerminal' && name ? [name] : definition.flatMap(namesIn);
}

/** The productions in the order in which a reader meets them: lines, then parts, then values. */
function inReadingOrder(productions: readonly Node[]): Node[] {
  const byName = new Map(productions.map((production) => [production.name, production]));
  const names = new Set(['line']);
  const ordered: Node[] = [];
  // A set's iterator also visits what is added on the way.
  for (const name of names) {
    const production = byName.get(name);
    if (production) ordered.push(production);
    for (const used of production ? namesIn(production) : []) names.add(used);
  }
  return ordered;
}

function section(production: Node): string {
  const { name = '' } = production;
  const examples = EXAMPLES[name] ? `<pre>${EXAMPLES[name].join('\n')}</pre>\n` : '';
  return `<h3 id="${name}">${name}</h3>\n${examples}${railroad.Diagram(draw(production))}`;
}

/** Chevrotain's check of a grammar calls `Object.groupBy`, which Node 20 lacks. It is lent for that call, so nothing else can rely on it. */
function checkedParser(): RuleParser {
  if ('groupBy' in Object) return new RuleParser(true);
  Reflect.set(Object, 'groupBy', (items: unknown[], keyOf: () => string) => Object.fromEntries(groupBy(items, keyOf)));
  try {
    return new RuleParser(true);
  } finally {
    Reflect.deleteProperty(Object, 'groupBy');
  }
}

/** A page that needs no script or network, with one diagram for each production of the grammar. */
export function diagramsPage(): string {
  const productions = inReadingOrder(checkedParser().getSerializedGastProductions());
  return `<!doctype html>
<!-- Written by \`npm run diagrams\`. Do not edit. -->
<html lang="en">
<meta charset="utf-8">
<title>repeatflag grammar</title>
<style>
body { font-family: system-ui, sans-serif; margin: 2rem; }
${readFileSync(require.resolve('railroad-diagrams/railroad-diagrams.css'), 'utf8')}
svg.railroad-diagram text { font-size: 13px; }
</style>
<h1>repeatflag grammar</h1>
<p>These diagrams are drawn from the parser. Follow a track from left to right. A round box is text to write, and a square box
has a diagram of its own. A text is one line or more. A task's <code>repeatFlag</code> is one <a href="#frequencyRule">frequencyRule</a>
or one <a href="#erule">erule</a>.</p>
<p>Parts come in any order, each once. A frequencyRule needs <code>FREQ</code>, and an erule needs <code>NAME</code>.
<a href="../docs/dialect.md">The dialect page</a> says what TickTick's parts mean, and <a href="../docs/codes.md">the codes</a>
list what is checked beyond the grammar.</p>
<h2>The language</h2>
${productions
  .filter((production) => !isRecovery(production))
  .map(section)
  .join('\n')}
<h2>Recovery</h2>
<p>Every choice above has a last track, which is not drawn. It leads here, and takes any text. So each text has a tree, and each
mistake gets one finding. A missing colon, a second value and a stray semicolon are taken in the same way.</p>
${productions.filter(isRecovery).map(section).join('\n')}
</html>
`;
}
