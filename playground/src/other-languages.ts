import { de, es, fr, ja, ko, pt, ru, zhHant } from 'repeatflag/locales';
import type { Language } from 'repeatflag/text';

/** The languages that a rule can be said in, besides the two that are always shown. */
export const LANGUAGES: readonly Language[] = [de, es, fr, pt, ru, ja, ko, zhHant];

/** A language as a choice in a list, under its own name for itself. */
export function optionOf({ tag }: Language): HTMLOptionElement {
  const option = new Option(new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag, tag);
  option.lang = tag;
  return option;
}

/** The tag of the one that the browser prefers, or an empty string if it prefers another. */
export function preferredTag(): string {
  const { language, script } = new Intl.Locale(navigator.language).maximize();
  return LANGUAGES.find(({ tag }) => tag === language || tag === `${language}-${script}`)?.tag ?? '';
}
