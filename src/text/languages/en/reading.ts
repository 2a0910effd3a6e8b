import { WEEKDAYS } from '../../../../grammar/keywords.js';
import { keysOf } from '../../../diagnostics/arguments.js';
import type { ByDay, ByMonth, Frequency } from '../../../syntax/ast.js';
import type { Clock } from '../../../time/civil.js';
import { listOf, nameIn, oneOf, optional, phrase, token, words, type Parser } from '../../grammar.js';
import {
  clockOf,
  isoDate,
  isoTime,
  joinWeekdays,
  MONDAY_TO_FRIDAY,
  timesMeaning,
  weekdayRange,
  WEEKEND_DAYS,
  type Meaning,
  type SaidDays,
  type Understanding,
} from '../../language.js';
import { CARDINALS, DAYS, MENDS, MONTH_END, MONTHS, ORDINALS, PREFIXES, SCALES, UNITS } from './vocabulary.js';

const AND = '(?:,\\s*)?(?:and|&)|,|/';
const indexIn = (names: readonly string[]): Parser<number> => token(names.join('|'), (name) => names.indexOf(name) + 1);
const number = oneOf(token('\\d{1,15}', Number), indexIn(CARDINALS));
/** A number that is not the start of "5 times" or of a time of day. */
const bareNumber = token('\\d{1,4}(?!\\s*times?|:\\d|\\s*[ap]m|st|nd|rd|th)', Number);
const forward = oneOf(
  token('(\\d{1,3})(?:st|nd|rd|th)', (_, digits) => Number(digits)),
  indexIn(ORDINALS),
);
const ordinal = oneOf(
  forward,
  words('last|final', -1),
  phrase([forward, '(?:-|\\s*)(?:(?:to|from)(?:-|\\s*))?last'], (n) => -n),
);
const ordinals = listOf(
  phrase(['(?:the)?', ordinal], (n) => n),
  AND,
);
const unit = oneOf(...keysOf(UNITS).map((freq) => words(`${UNITS[freq]}s?`, freq)));
const dayName = oneOf(
  ...WEEKDAYS.map((day) =>
    words(`${DAYS[day].toLowerCase()}s?|${DAYS[day].slice(0, 3).toLowerCase()}(?:s|rs?)?\\.?`, day),
  ),
);
const monthName = oneOf(
  ...MONTHS.map((name, index) => words(`${name.toLowerCase()}|${name.slice(0, 3).toLowerCase()}t?\\.?`, index + 1)),
);
const month = oneOf<ByMonth>(
  monthName,
  phrase(['month', bareNumber], (n) => n),
  phrase(['leap month', bareNumber], (n) => `${n}L`),
);
const dayNumber = phrase([oneOf(bareNumber, forward)], (day) => (day <= 31 ? day : undefined));
const year = token('\\d{4}(?!\\s*times?)', Number);

const plainDays = oneOf<readonly ByDay[]>(
  phrase([dayName], (weekday) => [{ weekday }]),
  phrase([dayName, 'to|through|thru|-|–', dayName], weekdayRange),
  words('weekdays?', MONDAY_TO_FRIDAY),
  words('weekends?', WEEKEND_DAYS),
);
const numberedDays = phrase([ordinals, dayName], (places, weekday) =>
  places.map((place) => ({ weekday, ordinal: place })),
);
const anyDays = oneOf<SaidDays>(
  phrase(['every|a', plainDays], (days) => ({ days, isEvery: true })),
  phrase([oneOf(plainDays, numberedDays)], (days) => ({ days })),
);
const weekdays = phrase([listOf(anyDays, `${AND}|or`)], (list) => joinWeekdays(list));

const clock = oneOf<Clock & { hasHalf?: true }>(
  token('(\\d\\d?):(\\d\\d)(?::(\\d\\d))?', (_, hour, minute, second) =>
    clockOf(Number(hour), Number(minute), Number(second ?? 0)),
  ),
  token('(1[0-2]|0?[1-9])(?::(\\d\\d))?\\s*([ap])\\.?m\\.?', (_, hour, minute, half) => {
    const time = clockOf((Number(hour) % 12) + (half === 'p' ? 12 : 0), Number(minute ?? 0));
    return time && { ...time, hasHalf: true };
  }),
  token('noon|midnight', (word) => ({ hour: word === 'noon' ? 12 : 0, minute: 0, second: 0, hasHalf: true })),
);
/** In "2:00 and 4:00 pm" the first could be either half of the day. */
const mixesClocks = (clocks: readonly (Clock & { hasHalf?: true })[]): boolean =>
  clocks.some(({ hasHalf }) => hasHalf) && clocks.some(({ hasHalf, hour }) => !hasHalf && hour <= 12);
const date = oneOf(
  phrase([monthName, dayNumber, ',?', year], (m, d, y) => isoDate(y, m, d)),
  phrase(['(?:the)?', dayNumber, '(?:of)?', monthName, ',?', year], (d, m, y) => isoDate(y, m, d)),
  token('(\\d{4})-(\\d\\d)-(\\d\\d)', (_, y, m, d) => isoDate(Number(y), Number(m), Number(d))),
);
const dateTime = phrase(
  [
    date,
    optional(
      phrase(['at', clock], (at) => at),
      undefined,
    ),
    optional(words('utc', true), false),
  ],
  (day, at, isUtc) => (isUtc && !at ? undefined : isoTime(day, at, isUtc)),
);

const interval = optional(oneOf(number, words('other', 2)), 1);
const period = phrase([optional(words('lunar', 'LUNAR'), undefined), unit], (prefix, freq): Meaning => ({
  prefix,
  freq,
}));
const every = oneOf<Meaning>(
  // "Every second Tuesday" is neither each second nor clearly anything else.
  phrase(
    ['(?:every|each)(?! second (?:mon|tue|wed|thu|fri|sat|sun|week(?:day|end)))', interval, period],
    (n, rest) => ({ ...rest, interval: n }),
  ),
  phrase(['every', forward, period, '(?! of)'], (n, rest) => ({ ...rest, interval: n })),
);
const adverb = phrase(
  [
    nameIn<Frequency>({
      HOURLY: 'hourly',
      DAILY: 'daily|everyday',
      WEEKLY: 'weekly',
      MONTHLY: 'monthly',
      YEARLY: 'yearly|annually',
    }),
  ],
  (freq): Meaning => ({ freq }),
);
const perPeriod = oneOf(
  every,
  adverb,
  phrase(['an?|per', period], (rest) => rest),
);
const ofTheMonth = words('of (?:the |every |each )?month(?! \\d)', { implied: { freq: 'MONTHLY' } });
const inPeriod = (meaning: Meaning, scope: Meaning | undefined): Meaning => ({ ...meaning, ...scope });
const scope = optional(
  oneOf<Meaning>(
    ofTheMonth,
    phrase(['of', every], (meaning) => meaning),
    words('of (?:the|every|each) year', { implied: { freq: 'YEARLY' } }),
  ),
  undefined,
);
const EXCEPT = '(?:except|skip(?:ping)?|excluding|but not)(?: on| for)?';
const ON = '(?:on|if it is)?';
const yearly = { freq: 'YEARLY' } as const;

const clause = oneOf<Meaning>(
  words("does not repeat|doesn't repeat|no repeat|never", { doesNotRepeat: true }),
  every,
  phrase(['once', perPeriod], (meaning) => meaning),
  phrase(
    [
      oneOf(
        phrase([number, 'times?'], (n) => n),
        words('twice', 2),
        words('thrice', 3),
      ),
      perPeriod,
    ],
    (ttTimes, rest) => ({ ...rest, ttTimes }),
  ),
  adverb,
  words('fortnightly|every fortnight', { freq: 'WEEKLY', interval: 2 }),
  words('quarterly|every quarter', { freq: 'MONTHLY', interval: 3 }),
  words('every (?:work|working |business )\\s*day', { freq: 'DAILY', ttSkip: ['HOLIDAY', 'WEEKEND'] }),
  words('every day off', { freq: 'DAILY', ttSkip: ['OFFICIAL_WORKDAY'] }),
  phrase(['every other', listOf(dayName, AND)], (days) => ({
    freq: 'WEEKLY',
    interval: 2,
    byDay: days.map((weekday) => ({ weekday })),
  })),
  phrase([ON, weekdays, scope], (byDay, within) =>
    inPeriod({ byDay, implied: byDay.some((day) => day.ordinal) ? undefined : { freq: 'WEEKLY' } }, within),
  ),
  phrase([EXCEPT, listOf(dayName, `${AND}|or`)], (days) => ({ exceptDays: days })),
  phrase(['every', numberedDays, ofTheMonth], (byDay, within) => inPeriod({ byDay }, within)),
  phrase([ON, ordinals, 'weekdays?', scope], (bySetPos, within) =>
    inPeriod({ byDay: MONDAY_TO_FRIDAY, bySetPos }, within),
  ),
  phrase([ON, '(?:the)?', ordinal, '(?:work|working |business )\\s*day', scope], (n, within) =>
    n === 1 || n === -1 ? inPeriod({ ttWorkday: n }, within) : undefined,
  ),
  phrase([ON, ordinals, 'days? of (?:the|every|each) year'], (byYearDay) => ({ byYearDay, implied: yearly })),
  phrase([ON, ordinals, '(?:days?)?', scope], (byMonthDay, within) => inPeriod({ byMonthDay }, within)),
  phrase(['on days?', listOf(bareNumber, AND), scope], (byMonthDay, within) => inPeriod({ byMonthDay }, within)),
  phrase(['(?:on|every)?', monthName, listOf(dayNumber, AND)], (m, byMonthDay) => ({
    byMonth: [m],
    byMonthDay,
    implied: yearly,
  })),
  phrase(['(?:on|every)?', bareNumber, monthName], (d, m) => ({ byMonth: [m], byMonthDay: [d], implied: yearly })),
  phrase(['in|of|during|every', listOf(month, AND)], (byMonth) => ({ byMonth, implied: yearly })),
  phrase(['in|of', ordinals, 'weeks? of the year'], (byWeekNo) => ({ byWeekNo, implied: yearly })),
  phrase(['in weeks?', listOf(bareNumber, AND)], (byWeekNo) => ({ byWeekNo, implied: yearly })),
  phrase(['(?:at)?', listOf(clock, AND)], (clocks) => (mixesClocks(clocks) ? undefined : timesMeaning(clocks))),
  phrase(['(?:on |at )?(?:the )?end', ofTheMonth], (within) => inPeriod({ byMonthDay: [-1] }, within)),
  phrase(['every', ordinals, '(?:days?)?', ofTheMonth], (byMonthDay, within) => inPeriod({ byMonthDay }, within)),
  phrase(['(?:on|every)?', dayName, 'the', forward], (weekday, day) => ({
    byDay: [{ weekday }],
    byMonthDay: [day],
    implied: { freq: 'MONTHLY' },
  })),
  phrase(['at hours?', listOf(bareNumber, AND)], (byHour) => ({ byHour })),
  phrase(['at minutes?', listOf(bareNumber, AND)], (byMinute) => ({ byMinute })),
  phrase(['at seconds?', listOf(bareNumber, AND)], (bySecond) => ({ bySecond })),
  phrase(['taking only', ordinals, 'of these in each', unit], (bySetPos, freq) => ({ bySetPos, freq })),
  phrase(['(?:with )?weeks start(?:ing)?(?: on)?', dayName], (wkst) => ({ wkst })),
  phrase(['(?:of|in) the', nameIn(PREFIXES), 'calendar'], (prefix) => ({ prefix })),
  phrase(['(?:of|in) the', nameIn(SCALES), 'calendar'], (rscale) => ({ rscale })),
  phrase([nameIn(MENDS)], (skip) => ({ skip })),
  words(MONTH_END, { takesMonthEnd: true }),
  phrase(
    [EXCEPT, listOf(nameIn({ WEEKEND: 'weekends', HOLIDAY: 'holidays|public holidays' }), `${AND}|or`)],
    (ttSkip) => ({ ttSkip }),
  ),
  words('(?:only )?(?:on )?(?:work|working |business )\\s*days(?: only)?', {
    ttSkip: ['HOLIDAY', 'WEEKEND'],
    implied: { freq: 'DAILY' },
  }),
  words('(?:only )?(?:on )?days off(?: only)?', { ttSkip: ['OFFICIAL_WORKDAY'], implied: { freq: 'DAILY' } }),
  phrase(['(?:for)?', number, 'times?(?: in all)?|occurrences?'], (count) => ({ count })),
  phrase([nameIn({ 1: 'once', 2: 'twice' })], (count) => ({ count: Number(count) })),
  phrase(['until|till|through|to|ending(?: on)?', dateTime], (until) => ({ until })),
  phrase(['(?:starting|beginning)(?: on| from)?|from', dateTime], (start) => ({ start })),
  token('(?:starting|from) (today|tomorrow)', (_, day) => ({ startsIn: day === 'today' ? 0 : 1 })),
  phrase(['(?:on)?', listOf(date, `${AND}|;`)], (byDate) => ({ kind: 'dates', byDate })),
  phrase(
    [
      '(?:on )?(?:the )?forgetting curve|spaced repetition',
      optional(
        phrase([',?\\s*from review', number], (n) => n),
        1,
      ),
    ],
    (n) => ({ kind: 'forgettingCurve', cycle: n - 1 }),
  ),
);

/** How English is read. */
export const understanding: Understanding = { clause, filler: words('[,.;]|repeats?(?: |$)', true) };
