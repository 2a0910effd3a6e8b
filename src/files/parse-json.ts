import { refuse } from '../diagnostics/error.js';
import { escapeControls } from '../diagnostics/quote.js';

/** `JSON.parse` takes any depth, and about 100 bytes for each level. */
const DEEPEST = 1_000_000;

/** Refuses JSON that is nested so deep that parsing it could use up the memory. */
export function checkJsonDepth(text: string): void {
  if (text.length <= DEEPEST) return;
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') isInString = !isInString;
    else if (isInString) index += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
    if (depth > DEEPEST) refuse('invalid-file', 'The JSON nests its values more than a million deep.');
  }
}

/** Parses JSON, or refuses the file. */
export function parseJson(text: string): unknown {
  checkJsonDepth(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse(
      'invalid-file',
      `The file is not valid JSON: ${escapeControls(error instanceof Error ? error.message : '')}`,
    );
  }
}
