import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The bytes of a browser bundle of `expand` alone, with its dependencies, minified and gzipped. `folder` finds the package. */
export function expandBundleSize(folder) {
  const stdin = { contents: "export { expand } from 'repeatflag';", resolveDir: folder };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
