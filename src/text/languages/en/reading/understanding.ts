import { after, nameIn, oneOf, optional, phrase, words } from '../../../read/grammar.js';
import type { Meaning, Understanding } from '../../../read/meaning.js';
import { optionalGloss } from '../../../read/read-clauses.js';
import { CURVE_GLOSS, DAYS, MENDS, MONTHS, MONTH_END, NO_SUCH_DAY, PREFIXES, SCALES, UNITS } from '../../en.js';
import { bounds } from './bounds.js';
import { exceptions } from './exceptions.js';
import { hints } from './hints.js';
import { howOften } from './how-often.js';
import { monthsAndDates } from './months.js';
import { places } from './places.js';
import { dayName, number, ordinals, unit } from './terms.js';
import { times } from './times.js';

/** The clauses for the parts that `describe` says and few people type. */
const rareParts = oneOf<Meaning>(
  phrase(['taking only', ordinals, 'of these in each', unit], (bySetPos, freq) => ({ bySetPos, freq })),
  phrase(['(?:with )?weeks start(?:ing)?(?: on)?', dayName], (wkst) => ({ wkst })),
  phrase(['(?:of|in) the', nameIn(PREFIXES), 'calendar'], (prefix) => ({ prefix })),
  phrase(['(?:of|in) the', nameIn(SCALES), 'calendar'], (rscale) => ({ rscale })),
  phrase([nameIn(MENDS)], (skip) => ({ skip })),
  words(MONTH_END, { takesMonthEnd: true }),
  words(NO_SUCH_DAY, { notes: { isCondition: true } }),
  phrase(
    [
      `(?:on )?(?:the )?forgetting curve|spaced repetition${optionalGloss(CURVE_GLOSS)}`,
      optional(after(',? ?from review', number), 1),
    ],
    (review) => ({
      kind: 'forgettingCurve',
      cycle: review - 1,
    }),
  ),
);

/** How English is read. */
export const understanding: Understanding = {
  clause: oneOf(bounds, howOften, places, monthsAndDates, times, exceptions, rareParts),
  filler: words(
    '[,.;()][,.;() ]*|repeat(?:s|ing|ed)?|recur(?:s|ring)?|occurs|and(?= (?:ending|ends?|until|starting|stopping))',
    true,
  ),
  variants: new Map(),
  hints,
  spellings: [
    ...Object.values(DAYS),
    ...MONTHS,
    ...Object.values(UNITS),
    ...'every other daily weekly monthly yearly weekday weekend workday quarter until starting except tomorrow'.split(
      ' ',
    ),
  ],
  example: 'every 2 weeks on Monday at 9am',
};
