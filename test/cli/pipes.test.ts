import { expect, test } from 'vitest';
import { repeatflag } from '../support/command.js';

test.each([['expand -'], ['validate -'], ['describe -'], ['validate --file -'], ['agenda -']])(
  '%s fails on standard input that has no bytes',
  (command) => {
    const { stdout } = repeatflag(['from-text', 'biweekly']);
    expect(repeatflag(command.split(' '), { input: stdout })).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^error: Standard input is empty\..*\[invalid-file\]\n$/),
    });
  },
);

test('an empty line or argument is still the empty flag', () => {
  for (const [rule, input] of [
    ['-', '\n'],
    ['', ''],
  ])
    expect(repeatflag(['expand', rule, '--start', '2027-01-04'], { input })).toMatchObject({
      status: 0,
      stdout: '2027-01-04\n',
    });
});
