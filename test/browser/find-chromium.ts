import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The Chromium that `CHROMIUM` names, or else the one on the `PATH`. */
export function findChromium() {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM to its path.');
  return found;
}
