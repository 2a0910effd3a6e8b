import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { ISerializedGast } from 'chevrotain';
import { RuleParser } from '../grammar/parser.js';

type Draw = (...items: unknown[]) => object;
type Shape = 'Diagram' | 'Sequence' | 'Choice' | 'Optional' | 'ZeroOrMore' | 'Terminal' | 'NonTerminal';
type Production = ISerializedGast & { name?: string; label?: string };

const require = createRequire(import.meta.url);
const railroad: Record<Shape, Draw> = require('railroad-diagrams');

function draw({ type, name, label, definition = [] }: Production): object {
  if (type === 'Terminal') return railroad.Terminal(label ?? name);
  if (type === 'NonTerminal') return railroad.NonTerminal(name);
  const items = definition.map(draw);
  if (type === 'Alternation') return railroad.Choice(0, ...items);
  if (type === 'Option') return railroad.Optional(railroad.Sequence(...items));
  if (type === 'Repetition') return railroad.ZeroOrMore(railroad.Sequence(...items));
  if (type === 'Rule' || type === 'Alternative') return railroad.Sequence(...items);
  throw new Error(`There is no drawing for ${type}.`);
}

/** A page that needs no script or network, with one diagram for each rule of the grammar. */
export function diagramsPage(): string {
  const rules: Production[] = new RuleParser(true).getSerializedGastProductions();
  return `<!doctype html>
<!-- Written by \`npm run diagrams\`. Do not edit. -->
<html lang="en">
<meta charset="utf-8">
<title>repeatflag grammar</title>
<style>
body { font-family: system-ui, sans-serif; margin: 2rem; }
${readFileSync(require.resolve('railroad-diagrams/railroad-diagrams.css'), 'utf8')}
</style>
<h1>repeatflag grammar</h1>
<p>The shape that the parser gives to any text. Names and values are read from it by the table of parts:
<a href="repeatflag.abnf">repeatflag.abnf</a> spells them out.</p>
${rules.map((rule) => `<h2>${rule.name}</h2>\n${railroad.Diagram(draw(rule))}`).join('\n')}
</html>
`;
}
