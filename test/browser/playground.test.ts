import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cell, drop, texts, usePlayground } from './pages.js';

const open = usePlayground();

test.each(['America/Los_Angeles', 'Pacific/Auckland'])(
  'a flag is described, listed, converted and drawn, in a browser in %s',
  async (timezoneId) => {
    const { page } = await open({}, { timezoneId });
    await texts(page, '#english, #chinese').toEqual(['Every workday', '每个法定工作日']);
    expect((await page.locator('#dates time').allTextContents()).slice(0, 3)).toEqual([
      '2026-10-08',
      '2026-10-09',
      '2026-10-10',
    ]);
    expect(await page.textContent('#plain')).toContain('RDATE;VALUE=DATE:20261010');
    await texts(page, `${cell('2026-10-10')} :is(.day-heading, .event)`).toEqual(['10九月班', 'Every workday']);
    await texts(page, `${cell('2026-10-07')} :is(.day-heading, .event)`).toEqual(['7廿七休']);
  },
);

test("a rule is also said in the browser's language, or in one that is chosen", async () => {
  const { page } = await open({ text: 'RRULE:FREQ=WEEKLY' }, { locale: 'zh-TW' });
  await texts(page, '#translated:lang(zh-Hant)').toEqual(['每週']);
  expect(await page.locator('#languages option').count()).toBe(9);
  await page.selectOption('#languages', { label: 'Deutsch' });
  await texts(page, '#translated:lang(de)').toEqual(['Jede Woche']);
  await page.selectOption('#languages', '');
  await texts(page, '#translated').toEqual(['']);
});

test('findings are underlined in place, and the keyboard alone can fix them', async () => {
  const { page } = await open({ text: 'RRULE:FREQ=DAYLY;INTERVALL=2' });
  await texts(page, 'mark').toEqual(['DAYLY', 'INTERVALL']);
  await page.keyboard.press('Tab');
  for (const key of ['Tab', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect(await page.inputValue('#text')).toBe('RRULE:FREQ=DAILY;INTERVAL=2');
  await texts(page, '#english, mark').toEqual(['Every 2 days']);
});

test('a sentence becomes a rule, and a word that is not understood is underlined', async () => {
  const { page } = await open();
  await page.fill('#text', '每两周的周一和周四');
  await texts(page, '#canonical').toEqual(['RRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH']);
  await page.fill('#text', 'every blue Friday');
  await texts(page, 'mark, #canonical').toEqual(['blue', '—']);
});

test('an early time with no am or pm gets a note, until it has one', async () => {
  const { page } = await open({ text: 'every day at 4:15' });
  await texts(page, '#notes span').toEqual([expect.stringMatching(/04:15.*16:15/)]);
  await page.fill('#text', 'every day at 4:15am');
  await texts(page, '#notes span').toEqual([]);
});

test("a sentence's tomorrow is that of the chosen zone, or else of the browser", async () => {
  const { page } = await open({ text: 'every day starting tomorrow' });
  await texts(page, '#dates li:first-child time').toEqual(['2026-10-03']);
  await page.fill('[name=zone]', '');
  await texts(page, '#dates li:first-child time').toEqual(['2026-10-02']);
});

test('the settings change the dates, and survive a reload through the URL', async () => {
  const { page } = await open({ text: 'FREQ=MONTHLY;COUNT=2' });
  await page.fill('[name=start]', '2027-01-31');
  await page.fill('[name=time]', '09:00');
  await page.fill('[name=zone]', 'Europe/Paris');
  await page.selectOption('[name=dialect]', 'ticktick');
  await page.reload();
  await texts(page, '#dates time').toEqual(['2027-01-31 09:00+01:00', '2027-02-28 09:00+01:00']);
  await texts(page, `${cell('2027-01-31')} .event`).toEqual([expect.stringContaining('09:00')]);
});

test('a rule that needs a calendar says so, until one is chosen', async () => {
  const { page } = await open({ zone: 'Europe/Rome' });
  await texts(page, '#findings span').toEqual([expect.stringContaining('Choose a calendar')]);
  await page.selectOption('[name=calendar]', 'china');
  await texts(page, '#findings li').toEqual([]);
});

test('every example, and every awkward text, leaves the page working', async () => {
  const { page } = await open({ time: '09:00' });
  for (const chip of await page.locator('#examples .chip').all()) {
    await chip.click();
    expect((await page.textContent('#english')) === '—').toBe((await chip.textContent()) === 'With mistakes');
  }
  for (const text of [
    '',
    'FREQ=SECONDLY',
    'FREQ=WEEKLY;TT_TIMES=3',
    'DTSTART:00010101T000000\nRRULE:FREQ=DAILY',
    'DTSTART;VALUE=DATE:99991231',
    'DTSTART;TZID="UTC+05:30":20260101T090000',
  ]) {
    await page.fill('#text', text);
    expect(await page.textContent('#english')).not.toBe('—');
  }
});

test('a dropped backup shows its tasks, and nothing leaves the browser', async () => {
  const { page, requests } = await open({ text: '' });
  const loaded = [...requests];
  const { origin } = new URL(page.url());
  await drop(page, 'backup.csv', readFileSync('fixtures/backup.csv', 'utf8'));
  await texts(page, `${cell('2026-10-18')} .event`).toEqual(['农历生日 🎂']);
  await page.getByRole('button', { name: /Pay rent.*last day/ }).click();
  expect(await page.inputValue('#text')).toBe('RRULE:FREQ=MONTHLY;INTERVAL=1;BYMONTHDAY=31');
  expect(requests).toEqual(loaded);
  expect(loaded.filter((url) => !url.startsWith(origin) && !url.startsWith('data:'))).toEqual([]);
});

test('a dropped calendar shows its events where they were moved to, with their summaries as text', async () => {
  const { page } = await open({ text: '' });
  const html = '<img src=x onerror="document.title=1">';
  await drop(page, 'team.ics', readFileSync('fixtures/team.ics', 'utf8').replace('Hand in the report', html));
  await texts(page, `${cell('2026-10-16')} .event`).toEqual([html]);
  await texts(page, `${cell('2026-10-13')} .event`).toEqual([expect.stringContaining('Planning, a day late')]);
  await texts(page, `${cell('2026-10-12')} .event`).toEqual([]);
  await page.getByRole('button', { name: /Planning.*Room 2/ }).click();
  expect(await page.inputValue('#text')).toContain('RRULE:FREQ=WEEKLY;COUNT=5');
  await texts(page, '#findings li').toEqual([]);
  expect([await page.locator('img').count(), await page.title()]).toEqual([0, 'repeatflag playground']);
});

test('HTML in a title, a file name or the URL stays text', async () => {
  const html = '<img src=x onerror="document.title=1"><b>x</b>';
  const { page } = await open({ text: `FREQ=${html}` });
  const dueDate = '2026-10-05T01:00:00+0000';
  await drop(
    page,
    html,
    JSON.stringify([
      { title: html, dueDate, isAllDay: true, url: 'javascript:document.title=1' },
      { title: html, dueDate: html },
    ]),
  );
  await texts(page, '.task b, .event').toEqual([html, html]);
  expect([await page.locator('img, a[href]').count(), await page.title()]).toEqual([0, 'repeatflag playground']);
});

test("it fits a phone's width, and follows the dark", async () => {
  const { page } = await open({ time: '09:00' }, { viewport: { width: 340, height: 700 }, colorScheme: 'dark' });
  const { width, background } = await page.evaluate(() => ({
    width: document.documentElement.scrollWidth,
    background: getComputedStyle(document.body).backgroundColor,
  }));
  expect([width, background]).toEqual([340, 'rgb(14, 17, 23)']);
});
