import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { cell, drop, texts, usePlayground } from './pages.js';

const open = usePlayground();
const CHINESE = { locale: 'zh-CN' };
/** The names that have no Chinese form, and the example of an English sentence. */
const NAMES = /repeatflag|RRULE|TickTick|RFC|CSV|API|JSON|\.ics|Asia\/Shanghai|every other Friday/gi;

/** The English words in the page's texts and attributes, apart from rules, languages' own names and what is marked as English. */
async function englishWords(page: Page): Promise<string[]> {
  const said = await page.evaluate(() => {
    const copy = document.documentElement.cloneNode(true);
    if (!(copy instanceof HTMLElement)) throw new Error('The page could not be copied.');
    for (const node of copy.querySelectorAll('script, style, datalist, pre, .editor, [lang=en], option[lang]'))
      node.remove();
    const attributes = [...copy.querySelectorAll('*')].flatMap((node) =>
      ['title', 'aria-label', 'placeholder'].map((name) => node.getAttribute(name)),
    );
    return [copy.textContent, ...attributes].join(' ');
  });
  return said.replace(NAMES, '').match(/[a-z]{2,}/gi) ?? [];
}

test('a Chinese browser gets Chinese labels, dates and descriptions', async () => {
  const { page } = await open({}, CHINESE);
  await texts(page, `${cell('2026-10-10')} .event`).toEqual(['每个法定工作日']);
  await texts(page, '.month-title, #dates li:first-child .hint').toEqual(['周四', '2026年10月']);
  expect([await page.getAttribute('html', 'lang'), await page.title()]).toEqual(['zh-Hans', 'repeatflag 在线试用']);
  expect(await englishWords(page)).toEqual([]);
});

test("a crowded day's list is in Chinese too", async () => {
  const { page } = await open({ text: 'FREQ=HOURLY;COUNT=6', time: '09:00' }, CHINESE);
  await page.getByText('另外').click();
  await page.getByRole('dialog').waitFor();
  expect(await englishWords(page)).toEqual([]);
});

test("the library's findings stay English, and the page's own words around them do not", async () => {
  const { page } = await open({ text: 'FREQ=DAYLY' }, CHINESE);
  await texts(page, '#findings li > *').toEqual(['错误', expect.stringContaining('Did you mean DAILY?'), '改为 DAILY']);
  await page.fill('#text', 'FREQ=DAILY;TT_SKIP=HOLIDAY');
  await page.fill('[name=zone]', 'Europe/Rome');
  await texts(page, '#findings span').toEqual([expect.stringContaining('请在下方选择节假日安排')]);
});

test("a dropped backup's tasks are counted and described in Chinese", async () => {
  const { page } = await open({ text: '' }, CHINESE);
  await drop(page, 'backup.csv', readFileSync('fixtures/backup.csv', 'utf8'));
  await texts(page, '#file-status').toEqual([expect.stringContaining('backup.csv：共 10 个任务，其中 9 个未完成。')]);
  await texts(page, '#tasks li:first-child .hint').toEqual(['每个法定工作日 · 工作 / 日常']);
});

test.each([
  ['zh-TW', 'zh-Hans'],
  ['fr-FR', 'en'],
])("a browser in %s gets the page in %s, and it fits a phone's width", async (locale, lang) => {
  const { page } = await open({ time: '09:00' }, { locale, viewport: { width: 340, height: 700 } });
  const shown = await page.evaluate(() => [document.documentElement.lang, document.documentElement.scrollWidth]);
  expect(shown).toEqual([lang, 340]);
});
