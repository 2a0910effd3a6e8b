import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The files that a Markdown page links to, and that are not there. */
export function brokenLinks(page) {
  const links = readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]+)/g);
  return Array.from(links, ([, target]) => join(dirname(page), target)).filter((target) => !existsSync(target));
}
