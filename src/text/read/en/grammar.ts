import {
  CURVE_GLOSS,
  DAYS,
  MISSING_DATE,
  MONTH_END,
  MONTHS,
  NO_SUCH_DAY,
  PREFIXES,
  SCALES,
  UNITS,
} from '../../languages/en.js';
import * as advice from '../advice.js';
import { after, nameIn, oneOf, optional, phrase, words } from '../combinators.js';
import type { Meaning, Grammar } from '../meaning.js';
import { optionalGloss } from '../read-clauses.js';
import { bounds } from './bounds.js';
import { EXCEPT, exceptions } from './exceptions.js';
import { EASTER_NAME } from './feasts.js';
import { howOften } from './how-often.js';
import { monthsAndDates } from './months.js';
import { places } from './places.js';
import { dayName, number, ordinals, TO, unit, WEEKDAY, WORKDAY } from './terms.js';
import { times } from './times.js';

const hint = (words: string, reason: advice.Refusal): [RegExp, advice.Refusal] => [
  new RegExp(`\\b(?:${words})(?![a-z])`),
  reason,
];

const MONTH = `(?:${MONTHS.map((name) => name.slice(0, 3).toLowerCase()).join('|')})[a-z]{0,6}\\.?`;
const DAY = '\\d\\d?(?:st|nd|rd|th)?(?![\\d:]| ?[ap]m)';
const TWO_DAYS = `${DAY} ?(?:${TO}|until|till|and|&) ?(?:the )?${DAY}`;
/** Two days that share a month's name: "March 3-7" or "3 to 7 March". */
const DATE_RUN = `(?:${MONTH} (?:the )?${TWO_DAYS}(?! (?:of )?${MONTH})|(?<!${MONTH} )${TWO_DAYS} (?:of )?${MONTH})`;
const DAILY = '(?:daily|nightly|(?:every|each) ?(?:day|night|morning|afternoon|evening))';
/** What makes one day of "before Easter": "2 days", "the Friday". */
const COUNTED = `(?:(?<!(?:every|the|for) )\\b(?!the|every)\\w{1,9} (?:day|week)s?|the (?:day|${WEEKDAY}))`;

/** Words that show why an English sentence could not be read. */
const hints: Grammar['hints'] = [
  hint(
    'when (?:done|complete|completed|finished)|(?:after|from|on|upon|since) (?:the )?(?:last )?(?:completion|completing|completed|done)|ev(?:ery)?!|^after \\w+ (?:hour|day|week|month|year)s?',
    advice.FROM_COMPLETION,
  ),
  hint(
    `(?:nearest|closest|next|following|previous|preceding|prior) (?:${WORKDAY}|weekday)|(?:${WORKDAY}|weekday)s? (?:nearest|closest|before|after|on or (?:before|after))`,
    advice.MOVES_TO_WORKDAY,
  ),
  hint(
    '(?:a )?(?:few|couple(?: of)?|several)|sometimes|occasionally|often|regularly|periodically|now and then|once in a while|about|around|roughly|approximately|or so|(?:middle|mid|early|late)(?!-autumn)|\\d+ ?(?:-|to|or) ?\\d+ (?:minutes|hours|days|weeks|months|years|times)',
    advice.VAGUE,
  ),
  hint(
    `(?:orthodox|greek|eastern|coptic|julian) ${EASTER_NAME}|${EASTER_NAME},? \\(?orthodox|pascha`,
    advice.ORTHODOX_EASTER,
  ),
  hint(
    `(?:${TO}|until|till|from|since|starting|ending|between|during|next|this|(?<!${COUNTED} )(?:before|after))(?: on| at)? ${EASTER_NAME}|${EASTER_NAME} (?:week|holidays?|break|season|\\d{4})|holy week|lent`,
    advice.NO_EASTER_DAY,
  ),
  hint('spring(?! festival)|summer|(?<!mid-)autumn|fall|winter|season', advice.SEASON),
  hint(
    "thanksgiving|(?:mother|father)'?s day|labou?r day|ramadan|passover|hanukkah|diwali|birthday|payday|(?:full|new) moon",
    advice.MOVING_FEAST,
  ),
  hint('(?:\\d+|one|two|three|four|five|six) days (?:a|per|each|every) (?:week|month|year)', advice.DAYS_UNNAMED),
  hint('(?:2[4-9]|[3-9]\\d):\\d\\d|\\d\\d?:[6-9]\\d|(?:1[3-9]|2\\d|0)(?::\\d\\d)? ?[ap]m', advice.NO_SUCH_TIME),
  hint(
    `(?:odd|even|uneven)(?:[ -]numbered)?[ -](?:iso |calendar )?(?:week(?:s|ends?)?|${WEEKDAY}s?)|weeks? (?:number |numbers )?(?:is |are )?(?:odd|even)`,
    advice.ODD_OR_EVEN_WEEKS,
  ),
  hint('odd|even', advice.ODD_OR_EVEN),
  hint('[ecmp][sd]t|gmt|cet|cest|bst|jst|utc', advice.NAMES_ZONE),
  hint(
    '\\d\\d?[/.]\\d\\d?[/.]\\d{2,4}|\\d\\d?/\\d\\d?',
    'can have its month or its day first. Write the month by name, as in "March 4".',
  ),
  hint(
    `(?<!every )(?:days?|[a-z]+day) (?:before|after|following)(?! ${EASTER_NAME})`,
    'counts from another day, which a rule does only from Easter. Give the days that it can fall on, as in "the 2nd to the 8th of every month, if it is a Tuesday".',
  ),
  hint(`${DATE_RUN}(?:(?<=${DAILY}.{0,80})|(?=.{0,80}${DAILY}))`, advice.RUN_OF_DATES),
  hint('exclusive(?! of)|(?:not |non-?)inclusive|not included', advice.EXCLUSIVE_BOUND),
  hint(`(?:before|after)(?! ${EASTER_NAME})`, advice.OPEN_BOUND),
  hint(`(?:${EXCEPT}|unless)(?: [^ ,.;]{1,20}){1,3}`, advice.EXCEPTS_DATES),
  hint(
    '^(?:once(?: on \\w+)?|today|tonight|tomorrow|yesterday|(?:next|this) [a-z]+|in \\w+ (?:minute|hour|day|week|month|year)s?)',
    advice.ONE_OFF,
  ),
  hint('or', 'leaves a choice, and a rule has none. Write "and" for both, or keep one.'),
  hint(
    'and (?:on |every |each )?(?:the \\w+|\\d+(?:st|nd|rd|th)|(?:mon|tues|wednes|thurs|fri|satur|sun|week)(?:day|end)s?)|and (?:every|each) \\w+',
    advice.NEEDS_TWO_RULES,
  ),
];

/** The clauses for the parts that `describe` says and few people type. */
const rareParts = oneOf<Meaning>(
  phrase(['taking only', ordinals, 'of these in each', unit], (bySetPos, freq) => ({ bySetPos, freq })),
  phrase(['(?:with )?weeks start(?:ing)?(?: on)?', dayName], (wkst) => ({ wkst })),
  phrase(['(?:of|in) the', nameIn(PREFIXES), 'calendar'], (prefix) => ({ prefix })),
  phrase(['(?:of|in) the', nameIn(SCALES), 'calendar'], (rscale) => ({ rscale })),
  phrase([nameIn(MISSING_DATE)], (skip) => ({ skip })),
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
export const grammar: Grammar = {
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
