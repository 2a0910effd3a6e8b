import ts from 'typescript';
import { expect, test } from 'vitest';
import { declarationsOf, ENTRIES, symbolAt } from '../support/published-types.js';

const printer = ts.createPrinter({ removeComments: true });

/** The statement at the top of a file that declares something. */
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** The declarations of some symbols, and of every type that they mention. */
function reachedFrom(symbols) {
  const reached = new Set();
  function add(symbol) {
    for (const statement of declarationsOf(symbol).map(statementOf)) {
      if (reached.has(statement) || !ts.isSourceFile(statement.parent)) continue;
      reached.add(statement);
      visit(statement);
    }
  }
  function visit(node) {
    const symbol = ts.isIdentifier(node) && symbolAt(node);
    if (symbol) add(symbol);
    ts.forEachChild(node, visit);
  }
  symbols.forEach(add);
  return [...reached];
}

test('the published types are those of the report. After a change that is meant, run npm run types.', async () => {
  const lists = ENTRIES.map(({ entry, symbols }) =>
    [`// ${entry}`, ...symbols.map(({ name }) => `//   ${name}`).sort()].join('\n'),
  );
  const declarations = reachedFrom(ENTRIES.flatMap(({ symbols }) => symbols))
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .sort();
  await expect([...lists, ...declarations].join('\n\n') + '\n').toMatchFileSnapshot('../../docs/public-types.txt');
});
