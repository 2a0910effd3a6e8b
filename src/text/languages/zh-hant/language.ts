import type { Language } from '../../locales.js';
import { sayingOf } from '../../phrasebook/saying-of.js';
import { clauses, sets, times } from './clauses.js';
import { days, months, periods } from './days.js';
import { marks, TAG } from './words.js';

/** Traditional Chinese, as it is written in Taiwan, for the `locale` option of `describe`. */
export const zhHant: Language = {
  tag: 'zh-Hant',
  saying: () => sayingOf({ tag: TAG, periods, days, months, times, clauses, sets, marks }),
};
