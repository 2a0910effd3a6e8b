import { refuse } from '../diagnostics/error.js';
import { alternatives, quote } from '../diagnostics/quote.js';

/** Every locale. */
export const LOCALES = ['en', 'zh'] as const;

/** `'en'` for English, `'zh'` for Simplified Chinese. */
export type Locale = (typeof LOCALES)[number];

/** A language and any subtags, as in `zh-Hans-CN`, or as POSIX writes them: `en_GB.UTF-8`. */
const TAG = /^([a-z]{2})(?:[-_][a-z\d]{1,8}){0,12}(?:\.[\w-]+)?$/i;

/** The locale that an option names. Only the language of a tag counts, so `en-GB` is `en`. */
export function readLocale(tag: unknown, fallback: Locale): Locale {
  if (tag === undefined) return fallback;
  const language = typeof tag === 'string' ? TAG.exec(tag)?.[1]?.toLowerCase() : undefined;
  const locale = LOCALES.find((each) => each === language);
  if (locale) return locale;
  const choices = alternatives(LOCALES.map(quote));
  return refuse('invalid-argument', `locale must be ${choices}, or a tag such as "zh-CN", not ${quote(tag)}.`);
}
