import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startPlayground } from './start-playground.js';

type Playground = Awaited<ReturnType<typeof startPlayground>>;
type Opened = Awaited<ReturnType<Playground['open']>>;

/** Runs the playground for a file's tests, and gives the function that opens a page. A page that logs an error fails its test. */
export function usePlayground(): (state?: Record<string, string>, options?: BrowserContextOptions) => Promise<Opened> {
  let playground: Playground;
  let opened: Opened;
  beforeAll(async () => void (playground = await startPlayground()));
  afterAll(() => playground.stop());
  afterEach(async () => {
    await opened.page.close();
    expect(opened.problems).toEqual([]);
  });
  return async (state, options) => (opened = await playground.open(state, options));
}

/** An assertion on the texts of some elements, which waits for them. */
export function texts(page: Page, selector: string): ReturnType<typeof expect.poll<string[]>> {
  return expect.poll(() => page.locator(selector).allTextContents());
}

/** The selector of a day in the month. */
export function cell(date: string): string {
  return `#month [data-date="${date}"]`;
}

/** Drops a file on the page. */
export async function drop(page: Page, name: string, content: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], fileName));
      return transfer;
    },
    [name, content] as const,
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}
