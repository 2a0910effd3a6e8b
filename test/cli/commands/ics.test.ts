import { expect, test } from 'vitest';
import { repeatflag } from '../../support/command.js';

const DUE = '2026-01-05T00:00:00+0000';

function findingsFor(tasks: readonly object[]): string[] {
  return repeatflag(['ics', '-'], { input: JSON.stringify(tasks) })
    .stderr.trimEnd()
    .split('\n');
}

test('a warning that tasks share is printed once above their places, and one of a single task as it is', () => {
  const tasks = [{ title: 'a"): b\u001b' }, { title: 'Done', dueDate: DUE, status: 2 }, { title: '' }];
  expect(findingsFor(tasks)).toEqual([
    'warning: For each of 2 tasks: It is left out, because it has no date. [not-carried-over]',
    '    Task 1 ("a"): b\\u001b")',
    '    Task 3',
    'warning: Task 2 ("Done"): It is left out, because it is completed, abandoned or in the trash. [not-carried-over]',
  ]);
});

test('timed and all-day tasks that are cut off on one day are one group', () => {
  const lunar = { dueDate: DUE, repeatFlag: 'LUNAR:FREQ=YEARLY' };
  const [heading] = findingsFor([{ ...lunar, isAllDay: true }, lunar, { ...lunar, timeZone: 'Asia/Shanghai' }]);
  expect(heading).toMatch(/^warning: For each of 3 tasks: .* up to 2036-12-31\. .*\[cut-off\]$/);
});

test('a long group names ten tasks and counts the rest, and --json still has every finding', () => {
  const tasks = Array.from({ length: 25 }, () => ({ title: 'Someday' }));
  expect(findingsFor(tasks).slice(10)).toEqual(['    Task 10 ("Someday")', '    and 15 more, which --json lists']);
  const { stdout } = repeatflag(['ics', '-', '--json'], { input: JSON.stringify(tasks) });
  expect(JSON.parse(stdout).diagnostics).toHaveLength(25);
});

test('errors are never grouped', () => {
  const lines = findingsFor([{ dueDate: 'x' }, { dueDate: 'x' }]);
  expect(lines.slice(0, 2).map((line) => line.slice(0, 14))).toEqual(['error: Task 1:', 'error: Task 2:']);
});

test('ics marks each event with the time, and names --portable where a task needs it', () => {
  const input = JSON.stringify([
    { title: 'Birthday', dueDate: '1960-10-05', isAllDay: true, repeatFlag: 'LUNAR:FREQ=YEARLY' },
  ]);
  const plain = repeatflag(['ics', '-'], { input });
  expect(plain.stdout).toContain('DTSTAMP:20260105T203000Z\r\nSEQUENCE:');
  expect(plain.stderr).toContain('give --portable');
  const portable = repeatflag(['ics', '-', '--portable'], { input });
  expect(portable.stdout.match(/BEGIN:VEVENT/g)).toHaveLength(2036 - 1960 + 1);
  expect(portable.stderr).not.toContain('--portable');
});
