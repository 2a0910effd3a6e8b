import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cell, drop, texts, usePlayground } from './pages.js';

const open = usePlayground();
/** October 1 to 7, 2026 are holidays in China. */
const THIRD_OF_OCTOBER = { text: 'FREQ=MONTHLY;BYMONTHDAY=3;COUNT=1' };

test('the controls move the listed, the drawn and the converted dates, and survive a reload through the URL', async () => {
  const { page } = await open(THIRD_OF_OCTOBER);
  await page.selectOption('[name=roll]', 'following');
  await texts(page, '#dates time').toEqual(['2026-10-08']);
  await page.fill('[name=workdayOffset]', '2');
  await page.reload();
  await texts(page, '#reading, #dates time').toEqual(['RFC 5545 dialect · moved to workdays', '2026-10-10']);
  await expect.poll(() => page.locator(`${cell('2026-10-10')} .event`).count()).toBe(1);
  await texts(page, `${cell('2026-10-03')} .event`).toEqual([]);
  expect(await page.textContent('#plain')).toContain('20261010');
});

test('an offset may be negative, and one that is no whole number is refused', async () => {
  const { page } = await open({ ...THIRD_OF_OCTOBER, workdayOffset: '-2' });
  await texts(page, '#dates time').toEqual(['2026-09-29']);
  await page.fill('[name=workdayOffset]', '1.5');
  await texts(page, '#findings span, #dates time').toEqual([expect.stringContaining('whole number')]);
});

test("an example and a file's task do not inherit a move", async () => {
  const { page } = await open({ workdayOffset: '3' });
  const move = (): Promise<string[]> =>
    Promise.all([page.inputValue('[name=roll]'), page.inputValue('[name=workdayOffset]')]);
  await page.getByRole('button', { name: 'Payday' }).click();
  expect(await move()).toEqual(['preceding', '']);
  await drop(page, 'backup.csv', readFileSync('fixtures/backup.csv', 'utf8'));
  await page.getByRole('button', { name: /Pay rent/ }).click();
  expect(await move()).toEqual(['', '']);
});
