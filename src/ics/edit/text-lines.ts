import { warning, type Finding } from '../../diagnostics/finding.js';
import { withoutParameters } from '../../syntax/content-lines.js';
import { propertyOf, unescapeText } from '../read/file-lines.js';
import { escapeText } from '../write-lines.js';
import type { Block } from './block.js';
import type { Changes } from './changes.js';

/** These describe the old value, or another form of it. */
const OF_OLD_VALUE = ['ALTREP', 'ENCODING', 'CHARSET'];

/** The properties in which programs keep a richer form of a text, and which they may show in its place. */
const RICHER_FORMS: Readonly<Record<string, string[]>> = {
  DESCRIPTION: ['X-ALT-DESC', 'STYLED-DESCRIPTION'],
  LOCATION: ['X-APPLE-STRUCTURED-LOCATION', 'GEO'],
};

/** Gives a property a new text, or removes it. Says whether that changed anything. */
function writeText(block: Block, name: string, text: string | null): boolean {
  const lines = block.named(name).filter((line) => propertyOf(line));
  const [line] = lines;
  const old = line && propertyOf(line)?.value;
  if (text === (old === undefined ? null : unescapeText(old))) return false;
  if (text === null) {
    block.remove(lines);
  } else if (line && old !== undefined) {
    const head = line.text.slice(0, line.text.length - old.length);
    block.replace(line, withoutParameters(head, OF_OLD_VALUE) + escapeText(text));
  } else {
    block.add([`${name}:${escapeText(text)}`]);
  }
  return true;
}

/** Writes an event's new texts. Warns of each property that still says what one of them did. */
export function writeTexts(block: Block, texts: Changes['texts']): Finding[] {
  const changed = [...texts].filter(([name, text]) => writeText(block, name, text));
  return changed.flatMap(([name]) =>
    block
      .named(...(RICHER_FORMS[name] ?? []))
      .map((line) =>
        warning(
          'not-carried-over',
          `The event also has ${line.name}, which is left as it was. Some programs show it in the place of ${name}.`,
        ),
      ),
  );
}
