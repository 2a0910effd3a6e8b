// The clauses that leave days out.
import { DAYS_OFF_GLOSS } from '../../languages/zh.js';
import { EXCEPTS_DATES } from '../advice.js';
import { listOf, oneOf, optional, phrase, words, type Parser } from '../combinators.js';
import type { Meaning } from '../meaning.js';
import { exceptedPlaces, exceptionsMeaning } from '../parsed-days.js';
import { optionalGloss } from '../read-clauses.js';
import { daysOfYear } from './days.js';
import { monthDays, months } from './month-days.js';
import { dayNames, numberedDays } from './terms.js';

/** The words that bring in an exception. */
export const EXCEPT = '跳过|排除|除[了去]?(?!夕)|不含|不包[括含]';

const excepted = oneOf<Meaning>(
  words('周末|双休日', { ttSkip: ['WEEKEND'] }),
  words('(?:法定)?节假日|(?:法定|公共)假日', { ttSkip: ['HOLIDAY'] }),
  words('法定工作日', { ttSkip: ['OFFICIAL_WORKDAY'] }),
  phrase([dayNames], (exceptDays) => ({ exceptDays })),
  phrase([months], ({ byMonth, notes }) => (notes?.prefix ? { refusal: EXCEPTS_DATES } : { exceptMonths: byMonth })),
  phrase([monthDays], ({ byMonthDay, notes }) =>
    notes?.prefix || notes?.needsLunar ? undefined : { exceptMonthDays: byMonthDay },
  ),
  phrase([optional(words('(?:每个?|当)月的?', true), false), numberedDays], (isInMonth, days) =>
    exceptedPlaces(days, isInMonth),
  ),
  phrase([daysOfYear], () => ({ refusal: EXCEPTS_DATES })),
);
const listWithComma = (comma: string): Parser<Meaning> =>
  phrase([listOf(excepted, `以及|[、和及与或]|${comma}`)], (list) => exceptionsMeaning(list));
// Where no word closes the list, most commas do: 跳过周末，周一到周四 and 周一，节假日除外 are two clauses each.
const COMMA_BEFORE_SKIP = ',(?=周末|双休日|法定节假日|节假日|公共假日)';

/** The clauses that leave days out. */
export const exceptions = oneOf<Meaning>(
  phrase([EXCEPT, listWithComma(','), '[以之]?外'], (meaning) => meaning),
  // Taken as a clause of its own, the 周一 of 每天除了节假日，周一 would leave only Mondays.
  phrase(
    [`(?<=每[天日],?)(?:${EXCEPT})|除[了去]?(?!夕)`, listWithComma(COMMA_BEFORE_SKIP), ',', excepted, '(?=$|[,.;。])'],
    () => ({
      refusal: 'may or may not leave out what follows the comma. Join the exceptions with 和, or end them with 以外.',
    }),
  ),
  phrase([EXCEPT, listWithComma(COMMA_BEFORE_SKIP)], (meaning) => ({ ...meaning, notes: { openSide: 'after' } })),
  phrase([listWithComma(`(?<=周末|双休日|假日)${COMMA_BEFORE_SKIP}`), '除外'], (meaning) => ({
    ...meaning,
    notes: { openSide: 'before' },
  })),
  phrase([months, '的?', numberedDays, '除外'], () => ({ refusal: EXCEPTS_DATES })),
  words('(?:仅限?)?法定工作日', { ttSkip: ['HOLIDAY', 'WEEKEND'], notes: { freq: 'DAILY' } }),
  words(`仅限?(?:休息日${optionalGloss(DAYS_OFF_GLOSS)}|法定节假日)`, {
    ttSkip: ['OFFICIAL_WORKDAY'],
    notes: { freq: 'DAILY' },
  }),
);
