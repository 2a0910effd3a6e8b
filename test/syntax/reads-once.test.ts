import { afterEach, expect, test, vi } from 'vitest';
import { RuleParser } from '../../grammar/parser.js';
import { build, edit, expand, format, parse, split, validate } from '../../src/index.js';
import { describe } from '../../src/text/index.js';
import { completeTask, expandTask } from '../../src/ticktick/index.js';
import { refusal } from '../support/helpers.js';

const flag = 'RRULE:FREQ=WEEKLY;COUNT=5';
const ast = parse(flag);
const start = '2026-01-05';
const task = { dueDate: start, repeatFlag: `${flag};TZID=Asia/Tokyo` };

afterEach(() => vi.restoreAllMocks());

test.each([
  ['validate', 1, () => validate(flag)],
  ['a refusal', 1, () => refusal(() => parse('RRULE:FREQ=X'))],
  ['expand', 1, () => expand(flag, { start }).all()],
  ['expandTask', 1, () => expandTask(task).all()],
  ['completeTask', 1, () => completeTask(task, { at: start })],
  ['edit, which makes a text too,', 2, () => edit(flag, { count: 2 })],
  ['split, which makes two texts of two lines,', 5, () => split(flag, '2026-01-20', { start })],
  ['an AST of ours', 0, () => [expand(ast, { start }).all(), format(ast), describe(ast), parse(ast)]],
  ['an AST from JSON', 0, () => [expand(structuredClone(ast), { start }).all(), describe(structuredClone(ast))]],
  ['build, which gives spans,', 3, () => build({ freq: 'daily', start: `${start}T09:00`, exDates: [start] })],
  ['a refusal of build', 0, () => refusal(() => build({ freq: 'daily', bySetPos: 1 }))],
  ['an AST of ours under another profile', 1, () => parse(ast, { profile: 'ticktick' })],
])('%s reads %i lines', (_, count, call) => {
  const read = vi.spyOn(RuleParser.prototype, 'read');
  call();
  expect(read).toHaveBeenCalledTimes(count);
});

test('an AST that passed only the lenient profile is still refused by a stricter one', () => {
  const loose = parse('FREQ=DAILY;A=1', { profile: 'lenient' });
  expect(refusal(() => expand(loose, { start, profile: 'standard' })).code).toBe('unknown-part');
});

test('an AST that needs a calendar is told where', () => {
  const [{ start: from, end }] = refusal(() => expand(parse('FREQ=DAILY;TT_SKIP=HOLIDAY'), { start })).diagnostics;
  expect([from, end]).toEqual([11, 26]);
});
