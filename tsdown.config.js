import { defineConfig } from 'tsdown';

const library = {
  index: 'src/index.ts',
  ticktick: 'src/ticktick/index.ts',
  text: 'src/text/index.ts',
  holidays: 'src/adapters/holidays/index.ts',
  rrule: 'src/adapters/rrule/index.ts',
  fullcalendar: 'src/adapters/fullcalendar/index.ts',
};

const shared = {
  platform: 'neutral',
  target: 'es2022',
  logLevel: 'warn',
  checks: { pluginTimings: false },
  // As installed, Chevrotain loads lodash-es file by file, which takes half a second. So it is bundled.
  deps: { onlyBundle: [/chevrotain/, 'lodash-es'], neverBundle: [/^node:/, '#csv-parse'] },
  inputOptions: { resolve: { mainFields: ['module', 'main'] } },
};

export default defineConfig([
  {
    ...shared,
    format: 'esm',
    entry: { ...library, 'holidays-browser': 'src/adapters/holidays/browser.ts', cli: 'src/cli/main.ts' },
  },
  { ...shared, format: 'cjs', entry: library, platform: 'node' },
]);
