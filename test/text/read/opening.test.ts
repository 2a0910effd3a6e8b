import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  listOf,
  maybe,
  notBefore,
  oneOf,
  ParserInput,
  phrase,
  token,
  words,
} from '../../../src/text/read/combinators.js';
import { openingOfExpression } from '../../../src/text/read/opening.js';

test.each([
  ['(?:the )?last|finals?', ['the ', 'last', 'final'], false],
  ['(?<!every ?)(?:on|at)?', ['on', 'at'], true],
  ['[ -]?\\(', ['-', '('], false],
  ['每{0,2}[周月]', ['每', '周', '月'], false],
  ['\\d{1,4}th', [...'0123456789'], false],
  ['[^,]+', [''], false],
])('%s has its opening', (expression, prefixes, mayBeEmpty) => {
  expect(openingOfExpression(expression)).toEqual({ prefixes, mayBeEmpty });
});

const ATOMS = [
  'a',
  'ab',
  'a b',
  ' ',
  '周',
  '周一',
  '1',
  ',',
  '-',
  '.',
  '\\.',
  '\\d',
  '\\w',
  '[ -]',
  '[,.]',
  '[^a]',
  '[1-7]',
  '[a-c]',
];
const COUNTS = ['', '', '?', '*', '{0,2}', '{1,2}'];
const { expression } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(fc.constantFrom(...ATOMS), fc.constantFrom(...COUNTS)).map((pieces) => pieces.join('')),
    fc.constantFrom('\\b', '^', '$'),
    fc
      .tuple(fc.constantFrom('(', '(?:'), tie('expression'), fc.constantFrom(')', ')?'))
      .map((pieces) => pieces.join('')),
    fc
      .tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('expression'))
      .map(([kind, inner]) => `${kind}${inner})`),
  ),
  expression: fc
    .array(fc.array(tie('item'), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((options) => options.map((items) => items.join('')).join('|')),
}));
const texts = fc
  .array(fc.constantFrom(...'aab  周一18,.-'), { maxLength: 6 })
  .map((all) => all.join('').replace(/ +/g, ' '));

test('a choice reads just what each of its rules would', () => {
  fc.assert(
    fc.property(expression, expression, fc.array(texts, { minLength: 20, maxLength: 20 }), (one, other, some) => {
      const [first, second] = [token(one, String), token(other, String)];
      const rules = [
        first,
        phrase([one, second], String),
        phrase([maybe(first), other], String),
        listOf(first, other),
        notBefore(first, second),
      ];
      const readAll = (rule) =>
        some.map((text) => {
          const input = new ParserInput(text);
          return [rule.read(input, 0), rule.read(input, Math.min(1, text.length)), input.furthest];
        });
      expect(rules.map((rule) => readAll(oneOf(rule)))).toEqual(rules.map(readAll));
    }),
  );
});

test('a choice tries only the rules that can begin there, and those once', () => {
  const rules = [words('evening', 1), words('every', 2), words('every day', 3)];
  const spies = rules.map((rule) => vi.spyOn(rule, 'read'));
  const choice = oneOf(...rules);
  const clause = oneOf(phrase([choice, 'night'], String), choice);
  expect(clause.read(new ParserInput('every day'), 0)).toEqual({ value: 3, end: 9 });
  expect(spies.map(({ mock }) => mock.calls.length)).toEqual([0, 1, 1]);
});
