import type { Frequency } from '../../../syntax/ast.js';
import { isByMonths } from '../../../syntax/parts.js';
import { DAYS_OFF_GLOSS, UNITS } from '../../languages/en.js';
import { COUNTS_WORKDAYS, twoReadings } from '../advice.js';
import { after, before, maybe, nameIn, oneOf, optional, phrase, token, words } from '../combinators.js';
import { both, type Meaning } from '../meaning.js';
import { weekdaysMeaning } from '../parsed-days.js';
import { optionalGloss } from '../read-clauses.js';
import { EVERY, forward, monthName, number, partOfDay, plainDayList, speltNumber, unit, WORKDAY } from './terms.js';

/** For each unit that has a whole half, the finer unit and how many of it make one. */
const FINER: Partial<Record<Frequency, readonly [Frequency, number]>> = {
  MINUTELY: ['SECONDLY', 60],
  HOURLY: ['MINUTELY', 60],
  YEARLY: ['MONTHLY', 12],
};

/** A period such as an hour and a half, in the finer unit. */
function inFinerUnit(freq: Frequency, amount: number): Meaning | undefined {
  const [finer, size = 0] = FINER[freq] ?? [];
  return finer && Number.isInteger(amount * size) ? { freq: finer, interval: amount * size } : undefined;
}

const QUARTERLY: Meaning = { freq: 'MONTHLY', interval: 3, notes: { isQuarterly: true } };

const interval = oneOf(number, words('other|alternate', 2));
const period = oneOf<Meaning>(
  phrase([maybe(words('lunar', 'LUNAR')), unit], (prefix, freq) => ({ prefix, freq, interval: 1 })),
  words('fortnights?', { freq: 'WEEKLY', interval: 2 }),
  words('quarters?', QUARTERLY),
  words('decades?', { freq: 'YEARLY', interval: 10 }),
  phrase([partOfDay], (part) => ({ freq: 'DAILY', interval: 1, partOfDay: part })),
);
const times = (count: number, meaning: Meaning): Meaning => ({ ...meaning, interval: count * (meaning.interval ?? 1) });

/** The length of a period that is no whole number of one unit. */
const fraction = oneOf<Meaning>(
  phrase(['half[ -](?:an? )?', unit], (freq) => inFinerUnit(freq, 0.5)),
  words('quarter[ -](?:of an )?hour', { freq: 'MINUTELY', interval: 15 }),
  phrase([token('\\d{1,4}\\.\\d\\d?', Number), unit], (amount, freq) => inFinerUnit(freq, amount)),
  phrase([optional(number, 1), unit, 'and a half'], (whole, freq) => inFinerUnit(freq, whole + 0.5)),
  phrase([number, 'and a half', unit], (whole, freq) => inFinerUnit(freq, whole + 0.5)),
  phrase([number, 'hours?|hrs?', '(?:and)?', number, 'minutes?|mins?'], (hours, minutes) => ({
    freq: 'MINUTELY',
    interval: hours * 60 + minutes,
  })),
);

/** "Every 3 weeks", "every other day" and "every third month". */
export const every = oneOf<Meaning>(
  phrase([EVERY, optional(interval, 1), period], (count, rest) => times(count, rest)),
  after(EVERY, fraction),
  // "Every first day" and "every third week of the month" are places.
  phrase([EVERY, forward, period, '(?! ?of\\b)'], (n, rest) => {
    const { freq = 'DAILY' } = rest;
    const clashesWithMonths = `can be a step or a place in the month. Write "every ${n} ${UNITS[freq]}s", or name the days.`;
    const couldBePlace = freq === 'DAILY' || freq === 'WEEKLY';
    return n > 1 ? both(times(n, rest), couldBePlace ? { notes: { clashesWithMonths } } : {}) : undefined;
  }),
);

const adverb = oneOf<Meaning>(
  phrase(
    [
      nameIn<Frequency>({
        MINUTELY: 'minutely',
        HOURLY: 'hourly',
        DAILY: 'daily|everyday',
        WEEKLY: 'weekly',
        MONTHLY: 'monthly',
        YEARLY: 'yearly|annually|annual',
      }),
    ],
    (freq) => ({ freq, notes: { expectsOneDay: isByMonths(freq) } }),
  ),
  words('nightly', { freq: 'DAILY', partOfDay: 'night' }),
  words('half[ -]hourly', { freq: 'MINUTELY', interval: 30 }),
  words('fortnightly', { freq: 'WEEKLY', interval: 2 }),
  words('quarterly', QUARTERLY),
  words('semi[ -]?annual(?:ly)?|half[ -]yearly', { freq: 'MONTHLY', interval: 6 }),
  words('biennial(?:ly)?', { freq: 'YEARLY', interval: 2 }),
  words('triennial(?:ly)?', { freq: 'YEARLY', interval: 3 }),
);
const perPeriod = oneOf(every, adverb, after('an?|per|/', period), phrase(['in|per', number, period], times));
const timesEach = oneOf<Meaning>(
  token('(\\d{1,15}) ?times?', (_, count) => ({ timesEach: Number(count), notes: { inFigures: true } })),
  phrase([oneOf(before(speltNumber, 'times?'), before(number, 'x'))], (count) => ({ timesEach: count })),
  phrase([nameIn({ 1: 'once', 2: 'twice', 3: 'thrice' })], (count) => ({ timesEach: Number(count) })),
);

const eachOrInAll = (count: number): string =>
  `can count each day's times or the whole series. Give the times of day, or end with "${count} times in all".`;
const everyNth = oneOf(after(EVERY, interval), words('(?:on )?alternat(?:e|ing)', 2));
/** "Every other Friday" and "every 3 weekends". */
const everyNthWeek = phrase([everyNth, plainDayList], (n, list) =>
  both(weekdaysMeaning(list), { freq: 'WEEKLY', interval: n }),
);

/** The clauses that say how often. */
export const howOften = oneOf<Meaning>(
  words("does not repeat|doesn't repeat|do not repeat|no repeat|never(?: repeats?)?", { doesNotRepeat: true }),
  every,
  adverb,
  phrase(['on an?', adverb, 'basis'], (meaning) => meaning),
  phrase(['(?:on )?alternate', period], (rest) => times(2, rest)),
  phrase([timesEach, perPeriod], both),
  phrase([oneOf(every, adverb), 'once(?! only)'], (meaning) => ({ ...meaning, timesEach: 1 })),
  phrase([oneOf(before(number, 'times|x'), words('twice', 2)), `(?= ?${EVERY}\\b)`], (count) => ({
    refusal: eachOrInAll(count),
  })),
  words('twice', { refusal: eachOrInAll(2) }),
  words('on any days?|as a habit', { isHabit: true }),
  // In "once every Monday", the word counts nothing.
  words(`(?:once|(?:one|1) time)(?= (?:${EVERY}|on [a-z]+days)\\b)`, { notes: { repeats: true } }),
  words('(?:every )?(?:all )?7 days a week|seven days a week|every day of the (?:week|year|month)(?! \\d)', {
    freq: 'DAILY',
  }),
  words(`${EVERY} (?:1 |one )?${WORKDAY}`, { freq: 'DAILY', ttSkip: ['HOLIDAY', 'WEEKEND'] }),
  words(`${EVERY} (?:day off|non-?${WORKDAY})${optionalGloss(DAYS_OFF_GLOSS)}`, {
    freq: 'DAILY',
    ttSkip: ['OFFICIAL_WORKDAY'],
  }),
  phrase([everyNth, `${WORKDAY}s?|week[ -]?days?|weekend days?`], (n) =>
    n === 1 ? undefined : { refusal: COUNTS_WORKDAYS },
  ),
  everyNthWeek,
  phrase([`${EVERY} other`, monthName], (month) => ({ freq: 'YEARLY', interval: 2, byMonth: [month] })),
  words('bi-? ?weekly', { refusal: twoReadings('every 2 weeks', 'twice a week') }),
  words('bi-? ?monthly', { refusal: twoReadings('every 2 months', 'twice a month') }),
  words('bi-? ?(?:annual(?:ly)?|yearly)', { refusal: twoReadings('every 2 years', 'every 6 months') }),
  words('semi-? ?monthly|half[ -]monthly', { refusal: 'names no days. Write them, as in "every 1st and 16th".' }),
  words('semi-? ?weekly', {
    refusal: 'names no days. Write them, as in "every Monday and Thursday", or write "twice a week".',
  }),
);
