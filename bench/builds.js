// The builds that the benchmark can run: this checkout's, and that of an earlier commit. Each is known by its folder.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The folder of this checkout. */
export const OURS = '.';

/** Imports one of a build's entries, such as `index` or `ics`. */
export function importEntry(build, name) {
  return import(pathToFileURL(resolve(build, 'dist', `${name}.js`)).href);
}
