import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { findChromium } from './find-chromium.js';

/** Serves the built playground on loopback, and starts a browser for it. */
export async function startPlayground() {
  const server = await preview({ root: 'playground', logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  const [origin] = server.resolvedUrls.local;
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
  return {
    origin,
    /** A new page with some state in its URL. `problems` gathers its errors, and `requests` what it asks for. */
    async open(state = {}, options = {}) {
      const page = await browser.newPage({
        viewport: { width: 1240, height: 860 },
        locale: 'en-GB',
        timezoneId: 'UTC',
        ...options,
      });
      const [problems, requests] = [[], []];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
      page.on('request', (request) => requests.push(request.url()));
      // The clock is stopped when it is October 1 in UTC and October 2 in China.
      await page.clock.setFixedTime('2026-10-01T20:30:00Z');
      await page.goto(`${origin}#${new URLSearchParams({ start: '2026-10-01', ...state })}`);
      await page.locator('.day-heading').first().waitFor();
      return { page, problems, requests };
    },
    stop: () => Promise.all([browser.close(), server.close()]),
  };
}
