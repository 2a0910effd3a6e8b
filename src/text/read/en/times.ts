// The clauses that give times of day.
import { after, before, listOf, maybe, oneOf, phrase, token, words } from '../combinators.js';
import type { Meaning } from '../meaning.js';
import { clockOf, inPartOfDay, type ParsedClock } from '../parsed-clock.js';
import { AND, bareNumber, EVERY, inclusive, number, partOfDay, speltNumber, TO } from './terms.js';

const inHalf = (hour: number, half: string): number => (hour % 12) + (half === 'p' ? 12 : 0);

/** A time that cannot be taken for any other number. */
const markedClock = oneOf<ParsedClock>(
  token('(\\d\\d?):(\\d\\d)(?::(\\d\\d))?', (_, hour, minute, second) =>
    clockOf('figures', Number(hour), Number(minute), Number(second ?? 0)),
  ),
  token(
    '(1[0-2]|0?[1-9])(?:[:.](\\d\\d)(?::(\\d\\d))?)?(?: ?([ap])\\.?m\\.?|([ap]))',
    (_, hour, minute, second, half, shortHalf) =>
      clockOf('exact', inHalf(Number(hour), half ?? shortHalf), Number(minute ?? 0), Number(second ?? 0)),
  ),
  phrase([speltNumber, token('([ap])\\.?m\\.?', (_, half) => half)], (hour, half) =>
    hour <= 12 ? clockOf('exact', inHalf(hour, half)) : undefined,
  ),
  token('(?:12 )?(noon|midday|midnight)', (_, word) => clockOf('exact', word === 'midnight' ? 0 : 12)),
  phrase([number, "o'? ?clock"], (hour) => clockOf('bare', hour)),
);
/** A number that is a time only after a word such as "at". */
const bareClock = oneOf<ParsedClock>(
  token('0\\d(?![:.]\\d)', (hour) => clockOf('figures', Number(hour))),
  token('(\\d\\d?)\\.(\\d\\d)', (_, hour, minute) => clockOf('bare', Number(hour), Number(minute))),
  phrase([oneOf(bareNumber, before(speltNumber, '(?! ?times?)'))], (hour) => clockOf('bare', hour)),
);
const pastHour = phrase(
  [oneOf(words('half past', 30), words('(?:a )?quarter past', 15)), oneOf(markedClock, bareClock)],
  (minute, hour) => (hour.minute === 0 ? { ...hour, minute } : undefined),
);
const plainClock = oneOf(markedClock, bareClock, pastHour);
const clockInPart = phrase([plainClock, 'in the|at', partOfDay], inPartOfDay);

/** A time of day after a word such as "at". */
export const clock = oneOf(plainClock, clockInPart);
/** A time of day that needs no word before it. */
const clearClock = oneOf(markedClock, clockInPart);

const laterClock = oneOf(clock, after('at', clock));
const wholeHour = token('(\\d\\d?):00', (_, hour) => Number(hour));
const numbers = listOf(bareNumber, AND);
const minutesPast = oneOf<readonly number[]>(
  before(listOf(number, AND), '(?:minutes? |mins? )?(?:past|after)(?: the hour)?'),
  listOf(
    token(':(\\d\\d)', (_, minute) => Number(minute)),
    AND,
  ),
  words('half past(?: the hour)?', [30]),
  words('(?:a )?quarter past(?: the hour)?', [15]),
);

/** The clauses that give times of day. */
export const times = oneOf<Meaning>(
  phrase([oneOf(after('at|@', listOf(clock, AND, laterClock)), listOf(clearClock, AND, laterClock))], (clocks) => ({
    clocks,
  })),
  phrase([`${EVERY}(?= (?:noon|midday|midnight))`, markedClock], (at) => ({ freq: 'DAILY', clocks: [at] })),
  words('sharp', { bySecond: [0] }),
  phrase(['(?:in the|at|on)?', partOfDay, maybe(words('(?<=s)', true))], (part, isPlural) => ({
    partOfDay: part,
    notes: isPlural && { freq: 'DAILY', repeats: true },
  })),
  phrase(['from|at', clock, `${TO}|until|till`, inclusive(clock)], (from, to) => ({ window: [from, to] })),
  phrase(['between', clock, 'and|-', inclusive(clock)], (from, to) => ({ window: [from, to] })),
  phrase([clearClock, TO, inclusive(clock)], (from, to) => ({ window: [from, to] })),
  phrase([clock, TO, inclusive(clearClock)], (from, to) => ({ window: [from, to] })),
  phrase(['in the', listOf(wholeHour, AND), 'hours?'], (byHour) => ({ byHour })),
  phrase(['at hours?', numbers], (byHour) => ({ byHour })),
  phrase(['at minutes?', numbers], (byMinute) => ({ byMinute })),
  phrase(['at seconds?', numbers], (bySecond) => ({ bySecond })),
  phrase(['at', minutesPast], (byMinute) => ({ freq: 'HOURLY', byMinute })),
  words('on the hour', { freq: 'HOURLY', byMinute: [0] }),
  words('on the half[ -]hour', { freq: 'HOURLY', byMinute: [30] }),
);
