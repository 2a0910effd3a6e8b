import { defineConfig } from 'vitest/config';
import config from './vitest.config.js';

// The tests that CI runs again in other host zones. ESLint keeps the library from reading the host's zone, and the command's
// tests set their own. So it can reach a result only through `Intl`, through another library, or through an example's `Date`.
export default defineConfig({
  test: {
    ...config.test,
    include: [
      'test/adapters/{fullcalendar,holidays,rrule}/*.test.ts',
      'test/{calendars,time,docs}/*.test.ts',
      'test/convert/{other-software,rolled-dates,what-we-write}.test.ts',
      'test/expand/series/*.test.ts',
      'test/package/holidays-bundle.test.ts',
      'test/text/languages/*.test.ts',
      'test/text/**/rrule-wording.test.ts',
    ],
  },
});
