import { isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { alternatives, quote } from '../diagnostics/quote.js';
import type { Phrasebook } from './say/phrasebook.js';

/** The languages that are built in, and are read as well as said. */
export const LOCALES = ['en', 'zh'] as const;

/** `'en'` for English, `'zh'` for Simplified Chinese. */
export type Locale = (typeof LOCALES)[number];

/** The exports of `repeatflag/locales`. Only their names are here, so that a bundle holds only those that it imports. */
export const IMPORTED = ['de', 'es', 'fr', 'ja', 'ko', 'pt', 'ru', 'zhHant'] as const;

/** A language of `repeatflag/locales`, in which `describe` can say a rule. */
export interface Language {
  /** Its BCP 47 tag, as for the `lang` of an element. */
  readonly tag: string;
  /** @internal */
  readonly phrasebook: () => Phrasebook;
}

/** Whether a `locale` option is a language of `repeatflag/locales`, of either build of this version: ES modules or CommonJS. */
export function isLanguage(locale: unknown): locale is Language {
  return isRecord(locale) && typeof locale.phrasebook === 'function';
}

const checkedTags = new Set<string>();

/** Refuses a runtime that lacks a language. Its `Intl` would otherwise answer in the host's. */
export function checkRuntimeHas(tag: string): void {
  if (checkedTags.has(tag)) return;
  const services: ({ supportedLocalesOf(tag: string): string[] } | undefined)[] =
    typeof Intl === 'object'
      ? [Intl.DateTimeFormat, Intl.DisplayNames, Intl.ListFormat, Intl.NumberFormat, Intl.PluralRules]
      : [undefined];
  if (services.every((service) => service?.supportedLocalesOf(tag).length === 1)) return void checkedTags.add(tag);
  const needed = 'DateTimeFormat, DisplayNames, ListFormat, NumberFormat and PluralRules';
  refuse(
    'unsupported-runtime',
    `This runtime's Intl lacks the language ${quote(tag)}. Load polyfills of ${needed} that have it.`,
  );
}

/** A language and any subtags, as in `zh-Hans-CN`, or as POSIX writes them: `en_GB.UTF-8`. */
const TAG = /^([a-z]{2})(?:[-_][a-z\d]{1,8}){0,12}(?:\.[\w-]+)?$/i;
const TRADITIONAL = /^zh(?:Hant$|[-_](?:Hant|TW|HK|MO)(?![a-z]))/i;

function languageOf(tag: unknown): string | undefined {
  return typeof tag === 'string' ? TAG.exec(tag)?.[1]?.toLowerCase() : undefined;
}

/** The built-in language that a tag names, if any. Only its language counts, so `en-GB` is `en`. */
export function builtInFor(tag: unknown): Locale | undefined {
  return LOCALES.find((locale) => locale === languageOf(tag));
}

/** The export of `repeatflag/locales` that serves a tag best, if any does. */
export function importFor(tag: unknown): (typeof IMPORTED)[number] | undefined {
  if (typeof tag === 'string' && TRADITIONAL.test(tag)) return 'zhHant';
  return IMPORTED.find((name) => name === languageOf(tag));
}

/** The built-in language that an option names. `otherwise` ends the refusal of any other. */
export function readLocale(tag: unknown, fallback: Locale, otherwise: string): Locale {
  if (tag === undefined) return fallback;
  const given = quote(isLanguage(tag) ? tag.tag : tag);
  const choices = alternatives(LOCALES.map(quote));
  return (
    builtInFor(tag) ??
    refuse('invalid-argument', `locale must be ${choices}, or a tag such as "zh-CN", not ${given}. ${otherwise}`)
  );
}
