// Installs the package as users would, from `npm pack` and from a git URL, and runs it outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { brokenLinks } from './broken-links.js';
import { bundleSize } from './bundle-size.js';
import { checkRuntimes } from './runtimes/check.js';

// This catches an accident, such as a language or a peer that gets into the bundle. It is no target to squeeze under.
const LARGEST_BUNDLES = { repeatflag: 120_000, 'repeatflag/lite': 50_000 };

const folder = mkdtempSync(join(tmpdir(), 'repeatflag-install-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] }).trim();
const FIRST = "String(expand('LUNAR:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=1', { start: '2027-01-01' }).at(0))";

function install(name, source) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', source);
  assert.equal(
    run(project, 'node', '--input-type=module', '-e', `import { expand } from 'repeatflag'; console.log(${FIRST})`),
    '2027-02-06',
  );
  assert.equal(
    run(project, 'node', '-e', `const { expand } = require('repeatflag'); console.log(${FIRST})`),
    '2027-02-06',
  );
  assert.equal(run(project, 'npx', '--no', 'repeatflag', 'describe', 'FREQ=DAILY'), 'Every day');
  return project;
}

function checkWithoutPeers(project) {
  run(
    project,
    'node',
    '-e',
    "for (const entry of ['lite', 'ticktick', 'ics', 'text', 'locales', 'holidays', 'fullcalendar', 'microsoft']) require(`repeatflag/${entry}`)",
  );
  const { status, stderr } = spawnSync('npx', ['--no', 'repeatflag', 'expand', 'FREQ=DAILY', '--calendar', 'US'], {
    cwd: project,
    encoding: 'utf8',
  });
  assert.equal(status, 1);
  assert.match(stderr, /npm install date-holidays/);
}

function checkTypes(project) {
  const code =
    "import { expand } from 'repeatflag';\nimport { readTasks } from 'repeatflag/ticktick';\nexport const year: number | undefined = expand('').at(readTasks('').tasks.length)?.toDateTime().year;";
  for (const name of ['use.mts', 'use.cts']) writeFileSync(join(project, name), code);
  // A value of one build fits the other's types, and so does one that a mapped type has been over, as Vue's `ref` does.
  writeFileSync(join(project, 'made.cts'), "import { expand } from 'repeatflag';\nexport const series = expand('');");
  const mixed = [
    "import { agenda, type Occurrence } from 'repeatflag';",
    "import { series } from './made.cjs';",
    'declare const mapped: { [Key in keyof Occurrence]: Occurrence[Key] };',
    'export const values: (Occurrence | undefined)[] = [series.at(0), mapped];',
    'agenda([[1, series]]);',
  ];
  writeFileSync(join(project, 'mixed.mts'), mixed.join('\n'));
  const options = ['--noEmit', '--strict', '--module', 'node16'];
  run(project, resolve('node_modules/.bin/tsc'), ...options, 'use.mts', 'use.cts', 'mixed.mts');
}

function checkBrowserBundle(project) {
  const contents = `import { expand } from 'repeatflag'; import 'repeatflag/ticktick'; globalThis.first = ${FIRST};`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    platform: 'browser',
    write: false,
    logLevel: 'error',
  });
  const scope = {};
  runInNewContext(outputFiles[0].text, scope);
  assert.equal(scope.first, '2027-02-06');
}

function checkManual(project) {
  const root = join(project, 'node_modules/repeatflag');
  const pages = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.md'));
  assert.ok(pages.includes('README.md') && pages.includes(join('docs', 'api.md')));
  assert.deepEqual(
    pages.flatMap((page) => brokenLinks(join(root, page))),
    [],
  );
}

function checkSize(project) {
  for (const [entry, largest] of Object.entries(LARGEST_BUNDLES)) {
    const size = bundleSize(project, entry, 'expand');
    console.log(`A browser bundle of expand from ${entry} is ${size} bytes, minified and gzipped.`);
    assert.ok(size < largest, `That is over the limit of ${largest}.`);
  }
}

try {
  run('.', 'npm', 'pack', '--pack-destination', folder);
  const packed = install('packed', join(folder, readdirSync(folder)[0]));
  for (const check of [checkWithoutPeers, checkTypes, checkBrowserBundle, checkManual, checkSize]) check(packed);
  await checkRuntimes(packed);
  install('cloned', `git+${pathToFileURL('.')}`);
  console.log('The package installs and runs from a tarball and from git, and runs in Jest with jsdom and in QuickJS.');
} finally {
  rmSync(folder, { recursive: true });
}
