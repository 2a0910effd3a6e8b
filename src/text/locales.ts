import { checkChoice } from '../diagnostics/arguments.js';

/** Every locale. */
export const LOCALES = ['en', 'zh'] as const;

/** `'en'` for English, `'zh'` for Simplified Chinese. */
export type Locale = (typeof LOCALES)[number];

/** The locale that an option names. */
export function readLocale(locale: unknown, fallback: Locale): Locale {
  return checkChoice('locale', locale, LOCALES) ?? fallback;
}
