import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The bytes of a browser bundle of some `names` from an `entry`, with their dependencies, minified and gzipped. `folder` finds the package. */
export function bundleSize(folder, entry, ...names) {
  const stdin = { contents: `export { ${names} } from '${entry}';`, resolveDir: folder };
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
