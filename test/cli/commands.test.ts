import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { repeatflag } from '../support/command.js';

test('bad input gets a caret under its place, in columns, and exit code 1', () => {
  const { status, stdout, stderr } = repeatflag(['expand', 'RRULE;X-A=好:FREQ=DAYLY']);
  expect([status, stdout, stderr.split('\n').slice(1)]).toEqual([
    1,
    '',
    ['  RRULE;X-A=好:FREQ=DAYLY', `${' '.repeat(20)}^^^^^`, ''],
  ]);
});

test.each([
  [[]],
  [['nonsense']],
  [['expand']],
  [['expand', 'FREQ=DAILY', '--limit', 'x']],
  [['validate']],
  [['convert', 'FREQ=DAILY']],
])('%j is wrong usage', (args) => {
  expect(repeatflag(args)).toMatchObject({ status: 2, stdout: '' });
});

test('--json gives JSON for results and for findings', () => {
  expect(
    JSON.parse(repeatflag(['expand', 'FREQ=DAILY;COUNT=1', '--start', '2026-01-01', '--json']).stdout),
  ).toMatchObject({ occurrences: ['2026-01-01'], dialect: 'rfc5545' });
  expect(JSON.parse(repeatflag(['expand', 'FREQ=X', '--json']).stderr).diagnostics[0].code).toBe('unknown-value');
  expect(JSON.parse(repeatflag(['validate', 'FREQ=DAILY', 'FREQ=X', '--json']).stdout)).toMatchObject({
    valid: false,
    checked: 2,
    diagnostics: [{ line: 2, start: 5 }],
  });
});

test('a file that cannot be read is named, with no stack trace', () => {
  expect(repeatflag(['agenda', 'no-such.csv'])).toMatchObject({
    status: 1,
    stderr: 'error: "no-such.csv" cannot be read: there is no such file. [invalid-file]\n',
  });
});

test('a closed pipe ends it quietly', () => {
  const script = `set -o pipefail; "${process.execPath}" dist/cli.js expand FREQ=SECONDLY --start 2026-01-01T00:00 --to 9000-01-01 2> >(cat) | head -1`;
  expect(execFileSync('bash', ['-c', script], { encoding: 'utf8' })).toBe('2026-01-01T00:00:00\n');
});

test("every example in each command's help runs", () => {
  const commands = repeatflag(['--help']).stdout.match(/(?<=^ {2})[a-z-]+(?= \[options\])/gm);
  expect(commands).toHaveLength(8);
  for (const command of [[], ...commands.map((name) => [name])]) {
    const examples = repeatflag([...command, '--help']).stdout.match(/(?<=^ {2}repeatflag ).*/gm);
    for (const example of examples) {
      const words = example
        .replace(/ > .*/, '')
        .replace('backup.csv', 'fixtures/backup.csv')
        .replace('flags.txt', '-')
        .replace('team.ics', 'fixtures/team.ics')
        .match(/"[^"]*"|\S+/g);
      const args = words.map((word) => word.replaceAll('"', ''));
      expect([example, repeatflag(args, { input: 'RRULE:FREQ=DAILY\n' }).status]).toEqual([example, 0]);
    }
  }
});
