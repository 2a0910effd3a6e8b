import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

function importsOf(file) {
  const names = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
  return names.filter((name) => /^\..*\.js$/.test(name)).map((name) => join(dirname(file), name.replace(/js$/, 'ts')));
}

/** Each ring of imports that can be reached from some files. */
function cyclesFrom(files, importsOf) {
  const cycles = [];
  const done = new Set();
  function visit(file, path) {
    if (path.includes(file)) cycles.push(path.slice(path.indexOf(file)));
    else if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...path, file]);
    done.add(file);
  }
  for (const file of files) visit(file, []);
  return cycles;
}

test('no file imports itself by way of others, even for a type', () => {
  expect(cyclesFrom(['a'], (file) => ({ a: ['b'], b: ['c'], c: ['b'] })[file])).toEqual([['b', 'c']]);
  expect(importsOf('src/diagnostics/diagnostic.ts')).toContain('src/diagnostics/codes.ts');

  const files = ['src', 'grammar'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  const sources = files.filter((file) => file.endsWith('.ts'));
  expect(cyclesFrom(sources, importsOf)).toEqual([]);
});

test('each folder of tests has the name of the folder that it tests', () => {
  const folders = readdirSync('test', { recursive: true })
    .filter((name) => name.endsWith('.test.ts'))
    .map(dirname);
  const strays = new Set(folders.filter((folder) => !existsSync(join('src', folder))));
  expect([...strays].sort()).toEqual(['browser', 'docs', 'grammar', 'package']);
});
