import { expect, test } from 'vitest';
import { adviceOn } from '../../../src/cli/input/advice.js';
import { repeatflag } from '../../support/command.js';

test.each([[['expand']], [['describe']], [['format']], [['validate']], [['convert', '--to', 'rfc5545']]])(
  'a sentence given to %j points to from-text',
  (command) => {
    const { status, stderr } = repeatflag([...command, 'every Friday at 9:00']);
    expect(status).toBe(1);
    expect(stderr).toContain('\n  repeatflag from-text "every Friday at 9:00" | repeatflag expand -\n');
  },
);

test('a sentence or a time that lacks its quotes is wrong usage, with advice', () => {
  const { status, stderr } = repeatflag(['expand', 'every', 'Friday']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/Put quotes around .* from-text/)]);
});

test('a rule given to from-text points to describe', () => {
  expect(repeatflag(['from-text', 'FREQ=DAILY']).stderr).toContain('note: this looks like a rule. describe');
});

test('advice is left out of JSON', () => {
  expect(JSON.parse(repeatflag(['expand', 'every Friday', '--json']).stderr).valid).toBe(false);
});

test.each(['backup.csv', 'C:\\Users\\me\\Team.ICS', './LICENSE'])('%s is taken for a file', (text) => {
  expect(adviceOn(text, 'rule')).toEqual([expect.stringContaining('validate --file')]);
});

test.each(['daily', '每周五'])('%s is taken for a sentence', (text) => {
  expect(adviceOn(text, 'rule')).toEqual([expect.stringContaining(`from-text "${text}"`)]);
});

test.each(['FREQ=DAYLY', 'RRULE:DAILY', 'FREQ＝DAILY', '42', ''])('%j, a bad rule, gets no advice', (text) => {
  expect(adviceOn(text, 'rule')).toEqual([]);
});

test.each(['every "day"', 'every $(day)', 'every day!', 'every\u001b[2J day'])(
  '%j is not repeated in a command to paste',
  (text) => {
    expect(adviceOn(text, 'rule')).toEqual([expect.stringContaining('from-text "every other Friday"')]);
  },
);
