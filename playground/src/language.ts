import { en, type Labels } from './labels/en.js';
import { zh } from './labels/zh.js';

const preferred = navigator.languages.find((tag) => /^(?:en|zh)(?:-|$)/i.test(tag));

/** The page's language: whichever of the two comes first among the browser's, or else English. */
export const locale = preferred?.toLowerCase().startsWith('zh') ? 'zh' : 'en';

/** The page's own words, in its language. */
export const labels: Labels = { en, zh }[locale];

/** Writes the fixed texts into the elements that name them. */
export function labelPage(): void {
  const texts = new Map(Object.entries(labels.page));
  function textOf(name = ''): string {
    const text = texts.get(name);
    if (text === undefined) throw new Error(`There is no label called ${name}.`);
    return text;
  }
  document.documentElement.lang = labels.tag;
  for (const node of document.querySelectorAll<HTMLElement>('[data-label]'))
    node.textContent = textOf(node.dataset.label);
  for (const node of document.querySelectorAll<HTMLElement>('[data-aria-label]'))
    node.setAttribute('aria-label', textOf(node.dataset.ariaLabel));
  for (const node of document.querySelectorAll<HTMLInputElement>('input[data-placeholder]'))
    node.placeholder = textOf(node.dataset.placeholder);
}
