import { expect, test } from 'vitest';
import { repeatflag } from '../../support/command.js';

const toGraph = (rule, ...flags) => repeatflag(['convert', rule, '--to', 'graph', '--start', '2027-03-01', ...flags]);
const SKIPPED = 'RRULE:FREQ=WEEKLY\nEXDATE;VALUE=DATE:20270308';

test('convert --to graph prints the fields to send, and says what to delete', () => {
  const { status, stdout, stderr } = toGraph(SKIPPED);
  expect([status, Object.keys(JSON.parse(stdout))]).toEqual([0, ['start', 'end', 'isAllDay', 'recurrence']]);
  expect(stderr).toContain('delete its occurrences at 2027-03-08');
  expect(JSON.parse(toGraph(SKIPPED, '--json').stdout)).toMatchObject({ cancelled: ['2027-03-08'], diagnostics: [] });
});

test('it refuses a series that has no pattern, and a flag that it cannot follow', () => {
  expect(toGraph('LUNAR:FREQ=YEARLY')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('[cannot-convert]'),
  });
  expect(toGraph(SKIPPED, '--through', '2028-01-01').stderr).toContain('takes no --through');
});
