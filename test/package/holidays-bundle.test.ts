import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildSync, type Format } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'repeatflag-holidays-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** A project with the built package and some others in its node_modules. */
function projectWith(name: string, others: string[]): string {
  const modules = join(folder, name, 'node_modules');
  mkdirSync(modules, { recursive: true });
  for (const path of ['dist', 'package.json']) cpSync(path, join(modules, 'repeatflag', path), { recursive: true });
  for (const other of others) symlinkSync(resolve('node_modules', other), join(modules, other), 'junction');
  return join(folder, name);
}

const PROGRAM = `
  const february = (country) => {
    try {
      return countryCalendar(country).year(2026).holidays.filter((date) => date.startsWith('2026-02'))[0];
    } catch (error) {
      return error.code ?? error.message;
    }
  };
  console.log(['CN', 'US', 'KR'].map(february).join(' '));`;

const IMPORTS = {
  import: "import { countryCalendar } from 'repeatflag/holidays';",
  require: "const { countryCalendar } = require('repeatflag/holidays');",
};

/** Bundles the program for Node, and runs it in a folder that has no node_modules. */
function runBundled(project: string, firstLine: string, format: Format): string {
  const outfile = join(folder, format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
  const stdin = { contents: firstLine + PROGRAM, resolveDir: project };
  const { warnings } = buildSync({ stdin, outfile, format, bundle: true, platform: 'node', logLevel: 'silent' });
  expect(warnings).toEqual([]);
  const env = { ...process.env, NODE_PATH: '' };
  return execFileSync(process.execPath, [outfile], { cwd: folder, env, encoding: 'utf8' }).trim();
}

describe.each([
  ['import', 'esm'],
  ['import', 'cjs'],
  ['require', 'cjs'],
] as const)('a program that uses %s, bundled for Node as %s', (keyword, format) => {
  const name = `${keyword}-${format}`;

  test('has date-holidays inside it', () => {
    const project = projectWith(`${name}-with`, ['luxon', 'date-holidays']);
    expect(runBundled(project, IMPORTS[keyword], format)).toBe('2026-02-15 2026-02-16 2026-02-16');
  });

  test('needs no date-holidays for China, and asks for it for another country', () => {
    const project = projectWith(`${name}-without`, ['luxon']);
    expect(runBundled(project, IMPORTS[keyword], format)).toBe('2026-02-15 missing-peer missing-peer');
  });
});

test('a bundle finds the date-holidays inside a linked package', () => {
  expect(runBundled(resolve('.'), IMPORTS.import, 'esm')).toBe('2026-02-15 2026-02-16 2026-02-16');
});

test("none of date-holidays' data is in the package", () => {
  const holdsData = (path: string) => readFileSync(path, 'utf8').includes('Andorra la Vella');
  expect(holdsData('node_modules/date-holidays/src/data.js')).toBe(true);
  expect(readdirSync('dist').filter((name) => holdsData(join('dist', name)))).toEqual([]);
});
