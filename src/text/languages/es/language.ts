import type { Language } from '../../locales.js';
import { spacedMarks } from '../../phrasebook/intl-words.js';
import { sayingOf } from '../../phrasebook/saying-of.js';
import { clauses, sets, times } from './clauses.js';
import { days, months, periods } from './days.js';
import { TAG } from './words.js';

/** Spanish, for the `locale` option of `describe`. */
export const es: Language = {
  tag: 'es',
  saying: () => sayingOf({ tag: TAG, periods, days, months, times, clauses, sets, marks: spacedMarks(TAG) }),
};
