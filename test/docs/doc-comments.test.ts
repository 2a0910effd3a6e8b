import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { runProgram, withAssertions } from '../support/examples.js';
import { declarationsOf, ENTRIES, symbolAt } from '../support/published-types.js';

const CODES = readFileSync('src/diagnostics/codes.ts', 'utf8').match(/(?<=')[a-z-]+(?=')/g);

/** JavaScript calls these itself. */
const IMPLICIT = ['toString', 'toJSON', 'valueOf', '[Symbol.iterator]'];

/** A function, or the methods of a class with those that it inherits. Of a method's overloads, the first has the example. */
function functionsIn(node) {
  if (ts.isFunctionDeclaration(node)) return [node];
  const methods = ts.isClassDeclaration(node) ? node.members.filter(ts.isMethodDeclaration) : [];
  const names = methods.map(({ name }) => name.getText());
  const own = methods.filter((_, index) => names.indexOf(names[index]) === index && !IMPLICIT.includes(names[index]));
  const parents = (node.heritageClauses ?? []).flatMap(({ types }) =>
    declarationsOf(symbolAt(types[0].expression) ?? {}),
  );
  return [...own, ...parents.flatMap(functionsIn)];
}

const tagOf = (node, name) => ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name)?.comment;

const documented = (symbols) =>
  symbols
    .flatMap(declarationsOf)
    .flatMap(functionsIn)
    .map((node) => ({ name: node.name.getText(), example: tagOf(node, 'example'), throws: tagOf(node, 'throws') }));

// An example in an editor shows no imports, so it may use any export.
const importing = (entry) => `Object.assign(globalThis, await import('${entry}'));`;
const imports = ENTRIES.flatMap(({ entry }) => (entry === 'repeatflag/lite' ? [] : importing(entry))).join('\n');

// The languages are values, and no functions.
describe.each(ENTRIES.filter(({ entry }) => entry !== 'repeatflag/locales'))('$entry', ({ entry, symbols }) => {
  // The rest of the light entry is the main entry's too, and has that one's examples.
  const isOwn = ({ name }) => entry !== 'repeatflag/lite' || ['expand', 'build', 'agenda'].includes(name);
  const functions = documented(symbols.filter(isOwn));

  test.each(functions)(
    '$name has an example, which shows one of the errors that it lists',
    ({ name, example, throws }) => {
      expect(example).toContain(`${name}(`);
      expect(example).toContain('// =>');
      const listed = throws.match(/(?<=`)[a-z-]+(?=`)/g) ?? [];
      const shown = example.match(/(?<=\/\/ throws )\S+/g) ?? [];
      expect(CODES).toEqual(expect.arrayContaining(listed));
      expect(listed).toEqual(expect.arrayContaining(shown));
      expect(shown.length > 0).toBe(!throws.startsWith('Nothing'));
    },
  );

  test('its examples give what they say', () => {
    expect(functions).not.toEqual([]);
    const blocks = functions.map(({ example }) => `{\n${withAssertions(example)}\n}`);
    runProgram(["import { Temporal } from 'temporal-polyfill';", imports, importing(entry), ...blocks].join('\n'));
  });
});
