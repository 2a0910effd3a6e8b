import type { Language } from '../../locales.js';
import { sayingOf } from '../../phrasebook/saying-of.js';
import { clauses, sets, times } from './clauses.js';
import { days, months, periods } from './days.js';
import { marks, TAG } from './words.js';

/** Korean, for the `locale` option of `describe`. */
export const ko: Language = {
  tag: 'ko',
  saying: () => sayingOf({ tag: TAG, periods, days, months, times, clauses, sets, marks }),
};
