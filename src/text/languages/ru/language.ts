import type { Language } from '../../locales.js';
import { sayingOf } from '../../phrasebook/saying-of.js';
import { clauses, sets, times } from './clauses.js';
import { days, months, periods } from './days.js';
import { marks, TAG } from './words.js';

/** Russian, for the `locale` option of `describe`. */
export const ru: Language = {
  tag: 'ru',
  saying: () => sayingOf({ tag: TAG, periods, days, months, times, clauses, sets, marks }),
};
