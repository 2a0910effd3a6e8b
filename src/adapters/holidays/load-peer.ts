import type Holidays from 'date-holidays';
import { refuse } from '../../diagnostics/error.js';

// The CommonJS build of date-holidays throws for every country that has a lunar New Year, so both ways load its ES module.

/**
 * The copy that a bundler took in. esbuild follows a `require` of a literal path, and lets it be missing inside a `try`,
 * which it does not allow for an `import`. The package's name would lead to the CommonJS build, so these paths go from
 * `dist/` to the two places where a peer is installed: inside this package, and beside it.
 */
function bundledPeer(): typeof Holidays | undefined {
  /* eslint-disable @typescript-eslint/no-require-imports */
  try {
    return require('../node_modules/date-holidays/src/index.js').default;
  } catch {
    // It may be in the other place.
  }
  try {
    return require('../../date-holidays/src/index.js').default;
  } catch {
    // An ES module that is not bundled has no `require` at all. Node's own search comes next, and reports any real fault.
    return undefined;
  }
  /* eslint-enable @typescript-eslint/no-require-imports */
}

/** The copy that Node finds from this file. */
function installedPeer(): typeof Holidays | undefined {
  let requirePeer: NodeJS.Require;
  let manifest: string;
  try {
    // A bundle in CommonJS format has an empty `import.meta`.
    requirePeer = process.getBuiltinModule('node:module').createRequire(import.meta.url ?? __filename);
    manifest = requirePeer.resolve('date-holidays/package.json');
  } catch {
    return undefined;
  }
  return requirePeer(manifest.replace(/package\.json$/, requirePeer(manifest).module)).default;
}

/** Loads the optional peer. It is called on first use, so that its absence can be explained and China does without it. */
export function loadPeer(): typeof Holidays {
  return (
    bundledPeer() ??
    installedPeer() ??
    refuse(
      'missing-peer',
      "Other countries' holidays need the package date-holidays. Install it with: npm install date-holidays",
    )
  );
}
