import { createRequire } from 'node:module';
import { defineConfig } from 'tsdown';

const library = {
  index: 'src/index.ts',
  lite: 'src/lite/index.ts',
  ticktick: 'src/ticktick/index.ts',
  ics: 'src/ics/index.ts',
  text: 'src/text/index.ts',
  locales: 'src/text/languages/index.ts',
  holidays: 'src/adapters/holidays/index.ts',
  'holidays-browser': 'src/adapters/holidays/browser.ts',
  rrule: 'src/adapters/rrule/index.ts',
  microsoft: 'src/adapters/microsoft/index.ts',
  fullcalendar: 'src/adapters/fullcalendar/index.ts',
};

// The `require` calls in load-peer.ts are for the user's bundler. Ours would rename them, or take in data that is CC BY-SA,
// so they go through it under another name.
const keepPeerRequires = {
  name: 'keep-peer-requires',
  transform: { filter: { id: /load-peer\.ts$/ }, handler: (code) => code.replaceAll('require(', 'KEPT_REQUIRE(') },
  renderChunk: (code) => code.replaceAll('KEPT_REQUIRE(', 'require('),
};

// Left alone, the bundler spreads the main entry over many files, and Node takes about a millisecond to find each. So there are
// five, cut where a program may stop: a group takes its files and whatever they import that no group above it has taken.
// A name with a second dot is a declaration file, which must stay out of them.
const groups = [
  // Left alone, the bundler also puts its helpers into the rrule entry, and every other entry then needs that optional peer.
  {
    name: 'basics',
    priority: 7,
    test: /rolldown.runtime|src[\\/](?:collections|diagnostics|time|calendars)[\\/][\w-]+\.ts$/,
  },
  { name: 'checks', priority: 6, test: /src[\\/]compose[\\/]check-fields\.ts$/ },
  { name: 'lite-series', priority: 5, test: /src[\\/]lite[\\/](?:expand|build)\.ts$/ },
  // Only this one holds Chevrotain.
  { name: 'parser', priority: 4, test: /src[\\/](?:validate|compose)[\\/][\w-]+\.ts$/ },
  // Only this one imports Luxon.
  { name: 'series', priority: 3, test: /src[\\/](?:expand|convert)[\\/][\w\\/-]+\.ts$/ },
  // The grammars of sentences are built as they load, so a bundler can leave them out only as a whole file.
  { name: 'describe', priority: 2, test: /src[\\/]text[\\/]describe\.ts$/ },
  { name: 'from-text', priority: 1, test: /src[\\/]text[\\/]from-text\.ts$/ },
];

const shared = {
  platform: 'neutral',
  target: 'es2022',
  logLevel: 'warn',
  checks: { pluginTimings: false },
  // Chevrotain is bundled as it is published. docs/design.md says why.
  deps: { onlyBundle: [/chevrotain/], neverBundle: [/^node:/, '#csv-parse'] },
  plugins: [keepPeerRequires],
  // The doc comments are in the declaration files. In the code they are only more for Node to read at each start.
  outputOptions: { codeSplitting: { groups }, comments: { jsdoc: false } },
};

export default defineConfig([
  {
    ...shared,
    format: 'esm',
    entry: { ...library, cli: 'src/cli/main.ts' },
  },
  { ...shared, format: 'cjs', entry: library, platform: 'node' },
  // csv-parse needs Node's Buffer, except in its browser build, which is an ES module alone. Jest's jsdom cannot require that.
  {
    format: 'cjs',
    entry: { 'csv-parse': createRequire(import.meta.url).resolve('csv-parse/browser/esm/sync') },
    deps: { onlyBundle: ['csv-parse'], alwaysBundle: [/csv-parse/] },
    dts: false,
    target: shared.target,
    logLevel: shared.logLevel,
  },
]);
