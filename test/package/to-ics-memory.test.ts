import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { underMemoryCap } from '../support/capped.js';

/** In the portable form it is one rule and 5,000 other events. */
const HOURLY = { dueDate: '2027-03-01T09:00:00+0000', repeatFlag: 'RRULE:FREQ=HOURLY;INTERVAL=5' };

/** Writes copies of a task and then a small one. A text is given as a character and its count. */
function written(task, copies = 1) {
  return underMemoryCap(
    'ticktick',
    ({ toIcs }, { task: { texts = {}, reminderCount = 0, ...fields }, copies }) => {
      const large = { title: 'Large', ...fields, reminders: Array(reminderCount).fill('TRIGGER:-PT5M') };
      for (const [name, [character, count]] of Object.entries(texts)) large[name] = character.repeat(count);
      const tasks = [...Array(copies).fill(large), { title: 'Small', dueDate: fields.dueDate }];
      const { text, diagnostics } = toIcs(tasks, { portable: true });
      const errors = diagnostics
        .filter(({ severity }) => severity === 'error')
        .map(({ code, row }) => `${code} ${row}`);
      return { errors, hasLarge: text.includes('SUMMARY:Large'), hasSmall: text.includes('SUMMARY:Small') };
    },
    { task, copies },
  );
}

test.each([
  ['long notes', { texts: { content: ['x', 200_000] } }],
  ['notes longer than half of any string', { texts: { content: ['x', 3e8], desc: ['y', 3e8] } }],
  ['a long title in each of its alarms', { texts: { title: ['x', 10_000] }, reminderCount: 20 }],
  ['many reminders', { reminderCount: 10_000 }],
])('a task with %s is left out, and the others stay', (_, task) => {
  expect(written({ ...HOURLY, ...task })).toEqual({ errors: ['too-long 1'], hasLarge: false, hasSmall: true });
});

test('tasks that are too large together are written as far as they fit', () => {
  // Each is 8.3 million characters of two bytes once it is folded.
  const outcome = written({ dueDate: HOURLY.dueDate, texts: { content: ['中', 7_400_000] } }, 14);
  expect(outcome).toEqual({ errors: ['too-long 13', 'too-long 14'], hasLarge: true, hasSmall: true });
});

test('the command prints a large file as JSON without copying it', () => {
  const input = JSON.stringify([{ ...HOURLY, content: '😀"'.repeat(1200) }]);
  const args = ['--max-old-space-size=128', 'dist/cli.js', 'ics', '-', '--portable', '--json'];
  const { status, stdout } = spawnSync(process.execPath, args, { input, encoding: 'utf8', maxBuffer: 1e9 });
  expect(status).toBe(0);
  const { text } = JSON.parse(stdout);
  expect([text.split('BEGIN:VEVENT').length - 1, text.isWellFormed()]).toEqual([5001, true]);
});
