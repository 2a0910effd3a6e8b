import { refuse } from '../diagnostics/error.js';
import { escapeControls } from '../diagnostics/quote.js';

/** Parses JSON, or refuses the file. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse(
      'invalid-file',
      `The file is not valid JSON: ${escapeControls(error instanceof Error ? error.message : '')}`,
    );
  }
}
