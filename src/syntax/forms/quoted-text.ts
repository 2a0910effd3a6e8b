import type { InputText } from '../read/input-text.js';
import { replacing } from '../read/reporter.js';
import type { ProducerForm } from './form.js';

/** A quote, or a bracket and a quote, and then the start of a rule or a line. */
const OPENING = /^\s*(?:\[\s*)?["']\s*[\w-]+[:;=]/;

/** The text that a JSON string or a list of them holds. Other quotes are just taken off. */
function contentOf(text: string): string | undefined {
  try {
    const lines: unknown[] = [JSON.parse(text)].flat();
    return lines.every((line) => typeof line === 'string') ? lines.join('\n') : undefined;
  } catch {
    return /^(["'])([^]*)\1$/.exec(text)?.[2];
  }
}

/** A rule that is still in the quotes of the JSON or the program that it was copied from. */
export function quotedText({ normal, unfolded }: InputText): ProducerForm | undefined {
  const content = OPENING.test(normal) ? contentOf(unfolded.trim()) : undefined;
  if (content === undefined) return undefined;
  const whole = { start: 0, end: normal.length };
  const message = 'The rule is still in quotes, as JSON has it. Parse the JSON first, or remove the quotes.';
  return { covers: whole, at: whole, message, fix: replacing(whole, content) };
}
