export { describe, type DescribeOptions } from './describe.js';
export { fromText, type FromTextOptions } from './from-text.js';
export type { Language, Locale } from './locales.js';
export type { EarlyTime } from './read/settle-times.js';
