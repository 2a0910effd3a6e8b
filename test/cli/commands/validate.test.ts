import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { repeatflag, scratchFiles } from '../../support/command.js';

const file = scratchFiles();

test('validate --file reads UTF-16 with CRLF, reports by line and ends with a count', () => {
  const { status, stdout, stderr } = repeatflag([
    'validate',
    '--file',
    file('flags.txt', Buffer.from('\ufeffFREQ=DAILY\r\n\r\nFREQ=X\r\nFREQ=DAILY;\r\n', 'utf16le')),
  ]);
  expect([status, stdout, stderr.match(/^line.*?: \w+/gm)]).toEqual([
    1,
    '3 checked: 2 valid (1 with warnings), 1 invalid\n',
    ['line 3: error', 'line 4: warning'],
  ]);
});

test.each(['--json', '2>&1'])('validate --file with %s checks the last line though its reader has gone', (more) => {
  const path = file('long.txt', `${'FREQ=DAILY;\n'.repeat(5000)}FREQ=X\n`);
  const script = `"${process.execPath}" dist/cli.js validate --file "${path}" ${more} | head -c 1 >/dev/null; echo \${PIPESTATUS[0]}`;
  expect(execFileSync('bash', ['-c', script], { encoding: 'utf8' })).toBe('1\n');
  file('long.txt', 'FREQ=DAILY;\n'.repeat(5000));
  expect(execFileSync('bash', ['-c', script], { encoding: 'utf8' })).toBe('0\n');
});

test('an empty list of rules is valid, and an empty backup is not', () => {
  const statuses = ['empty.txt', 'empty.csv'].map((name) => repeatflag(['validate', '--file', file(name, '')]).status);
  expect(statuses).toEqual([0, 1]);
});
