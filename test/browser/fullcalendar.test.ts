import { buildSync } from 'esbuild';
import { chromium, type Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { DIFFERENT } from './fullcalendar/differences.js';
import { EMPTY, SAME } from './fullcalendar/forms.js';
import type { Route, Setting } from './fullcalendar/page.js';
import { findChromium } from './find-chromium.js';

let browser: Browser;
let script: string;

beforeAll(async () => {
  const entryPoints = ['test/browser/fullcalendar/page.ts'];
  script = buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0]!.text;
  browser = await chromium.launch({ executablePath: findChromium() });
});
afterAll(() => browser.close());

/** What a real calendar holds for each form in a table, by each route, in a browser that is in some zone. */
async function show(browserZone: string, table: string, routes: Route[], setting: Setting) {
  const page = await browser.newPage({ timezoneId: browserZone });
  await page.addScriptTag({ content: script });
  const results = [];
  for (const route of routes)
    results.push(
      JSON.parse(
        await page.evaluate(async (given) => JSON.stringify(await globalThis.show(...given)), [table, route, setting]),
      ),
    );
  await page.close();
  return results;
}

describe.each([
  ['Europe/Berlin', 'local', 1],
  ['America/Los_Angeles', 'local', 0],
  ['Australia/Sydney', 'local', 6],
  ['Asia/Kolkata', 'local', 0],
  ['Asia/Tokyo', 'UTC', 0],
  ['America/New_York', 'UTC', 1],
  ['Asia/Tokyo', 'America/New_York', 0],
  ['America/Los_Angeles', 'Europe/Berlin', 1],
  ['UTC', 'Pacific/Auckland', 0],
])('in a browser in %s, a calendar in %s whose firstDay is %i', (browserZone, timeZone, firstDay) => {
  let [plugin, source, feed] = [{}, {}, {}];
  beforeAll(async () => {
    const routes: Route[] = ['plugin', 'eventSource', 'feedHandler'];
    [plugin, source, feed] = await show(browserZone, 'same', routes, { timeZone, firstDay });
  });

  test('shows something with the plugin for every form that is not meant to be empty', () => {
    const names = Object.keys(plugin);
    expect(names).toHaveLength(Object.keys(SAME).length);
    expect(names.filter((name) => !Array.isArray(plugin[name]) || plugin[name].length === 0)).toEqual(
      Object.keys(EMPTY),
    );
  });

  test('holds the same through eventSource', () => {
    for (const name of Object.keys(plugin)) expect.soft(source[name], name).toEqual(plugin[name]);
  });

  test('holds the same through feedHandler', () => {
    // The feed is not given localZone, so in a local calendar an end cannot allow for its DST change.
    const needsZone = (name: string) =>
      timeZone === 'local' && /duration after an instant|text \d|skipped hour/.test(name);
    const comparable = (name: string, events) =>
      needsZone(name) ? events.map(({ times }) => times.split('/')[0]) : events;
    for (const name of Object.keys(plugin))
      expect.soft(comparable(name, feed[name]), name).toEqual(comparable(name, plugin[name]));
  });
});

test('the differences that the manual lists are as it says', async () => {
  const [plugin, ours] = await show('Europe/Berlin', 'different', ['plugin', 'eventSource'], {
    timeZone: 'UTC',
    firstDay: 1,
  });
  const timesOf = (held) => (Array.isArray(held) ? held.map(({ times }) => times) : 'throws');
  for (const [name, form] of Object.entries(DIFFERENT)) {
    expect.soft(timesOf(ours[name]), name).toEqual(form.ours);
    if ('plugin' in form) expect.soft(timesOf(plugin[name]), `${name}, with the plugin`).toEqual(form.plugin);
  }
});
