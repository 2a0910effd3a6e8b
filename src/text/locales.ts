import { checkChoice, keysOf } from '../diagnostics/arguments.js';
import type { Language } from './language.js';
import { en } from './languages/en.js';
import { zh } from './languages/zh.js';

/** The languages. To add one, write its file and name it here. */
const LANGUAGES = { en, zh } satisfies Record<string, Language>;

/** `'en'` for English, `'zh'` for Simplified Chinese. */
export type Locale = keyof typeof LANGUAGES;

/** Every locale. */
export const LOCALES = keysOf(LANGUAGES);

/** The language of a locale option. */
export function languageOf(locale: unknown, fallback: Locale): Language {
  return LANGUAGES[checkChoice('locale', locale, LOCALES) ?? fallback];
}
