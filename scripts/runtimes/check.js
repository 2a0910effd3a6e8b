// Runs the installed package where there is less than Node has.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { getQuickJS } from 'quickjs-emscripten';

const require = createRequire(import.meta.url);

/** QuickJS has these, but they are newer than ES2022, and so may be missing elsewhere. */
const REMOVE_NEWER = `
  for (const name of ['toSorted', 'toReversed', 'toSpliced', 'with', 'findLast', 'findLastIndex']) delete Array.prototype[name];
  for (const name of ['isWellFormed', 'toWellFormed']) delete String.prototype[name];
  for (const name of ['union', 'intersection', 'difference']) delete Set.prototype[name];
  delete Object.groupBy;
  delete Map.groupBy;
  delete globalThis.Iterator;`;

function checkJest(project, expected) {
  const test = `test('the probe', () => {
    expect(typeof document).toBe('object');
    expect(JSON.parse(require('./probe.cjs'))).toEqual(${JSON.stringify(expected)});
  });
  test('the entries that need a peer or Intl', () => {
    expect(require('repeatflag/holidays').countryCalendar('US').year(2027).holidays).toContain('2027-07-05');
    expect(require('repeatflag/rrule').toRRule('FREQ=DAILY', { start: '2027-03-01' }).toText()).toBe('every day');
    expect(require('repeatflag/text').describe('FREQ=DAILY', { locale: require('repeatflag/locales').de })).toBe('Jeden Tag');
  });`;
  writeFileSync(join(project, 'probe.test.js'), test);
  const config = {
    rootDir: project,
    testEnvironment: require.resolve('jest-environment-jsdom'),
    cache: false,
    // The project has no peers, so it borrows ours.
    modulePaths: [resolve('node_modules')],
  };
  execFileSync(process.execPath, [require.resolve('jest/bin/jest'), '--config', JSON.stringify(config)], {
    cwd: project,
    stdio: 'pipe',
  });
}

/** QuickJS has no Intl, TextDecoder or Buffer. */
async function checkQuickJs(project, expected) {
  const [bundle] = buildSync({
    entryPoints: [join(project, 'probe.cjs')],
    bundle: true,
    platform: 'neutral',
    mainFields: ['module', 'main'],
    format: 'iife',
    globalName: 'answers',
    write: false,
    logLevel: 'error',
  }).outputFiles;
  const { anywhere, zoned } = JSON.parse((await getQuickJS()).evalCode(`${REMOVE_NEWER}\n${bundle.text}\nanswers`));
  assert.deepEqual(anywhere, expected.anywhere);
  assert.deepEqual(new Set(Object.values(zoned)), new Set(['Threw unsupported-runtime']));
}

/** Checks that a project which has the package installed gets Node's answers from Jest's jsdom and from QuickJS. */
export async function checkRuntimes(project) {
  copyFileSync(new URL('probe.cjs', import.meta.url), join(project, 'probe.cjs'));
  const inNode = require(join(project, 'probe.cjs'));
  assert.doesNotMatch(inNode, /Threw/);
  checkJest(project, JSON.parse(inNode));
  await checkQuickJs(project, JSON.parse(inNode));
}
