import type { Weekday } from '../../../../grammar/keywords.js';
import type { ByMonth, Frequency } from '../../../syntax/ast.js';
import { amount, monthName, weekdayName } from '../../phrasebook/intl-words.js';
import type { DayPhrases, DaysForm, MonthPhrases, PeriodPhrases } from '../../phrasebook/phrasebook.js';
import { plainAndLeap } from '../../phrasebook/pieces.js';
import { and, EACH, onNoun, PER, TAG, timesOver } from './words.js';

/** The ordinals that are written as words, without their ending. */
const STEMS = ['ers', 'zwei', 'drit', 'vier', 'fünf', 'sechs', 'sieb', 'ach', 'neun', 'zehn', 'elf', 'zwölf'];

/** "Letzten", "drittletzten". */
function fromEnd(place: number): string {
  if (place <= 2) return place === 1 ? 'letzten' : 'vorletzten';
  const stem = STEMS[place - 1];
  return stem ? `${stem}tletzten` : `${place}.-letzten`;
}

/** Those past the fifth are in digits, and so are any that share their list. */
function ordinals(places: readonly number[]): string[] {
  const isInDigits = places.some((place) => place > 5);
  return places.map((place) => {
    if (place < 0) return fromEnd(-place);
    return isInDigits ? `${place}.` : `${STEMS[place - 1]}ten`;
  });
}

const names = (weekdays: readonly Weekday[]): string => and(weekdays.map((day) => weekdayName(TAG, day)));
const dotted = (numbers: readonly number[]): string => and(numbers.map((number) => `${number}.`));
const every = (interval: number, freq: Frequency): string =>
  interval === 1 ? EACH[freq] : `alle ${amount(TAG, interval, freq)}`;
const monthNames = (some: readonly number[]): string => and(some.map((month) => monthName(TAG, month)));

/** "Am letzten Tag im Mai", but "vom 1. bis zum 5. Mai" and "am 1. der Monate Mai und Juli". */
function ofMonths(someDays: string, some: readonly number[], { areDates }: DaysForm): string {
  if (!areDates) return `${someDays} im ${monthNames(some)}`;
  return `${someDays} ${some.length === 1 ? '' : 'der Monate '}${monthNames(some)}`;
}

/** "Im 2. und 3. Monat", or with the genitive's ending "des 8. Monats". */
function countedNames(article: string, ending: string, some: readonly ByMonth[]): string {
  const { plain, leaps: leapNumbers } = plainAndLeap(some);
  const leaps = leapNumbers.map((number) => `${article} Schaltmonat${ending} nach dem ${number}. Monat`);
  return and(plain.length > 0 ? [`${article} ${dotted(plain)} Monat${ending}`, ...leaps] : leaps);
}

/** How often. */
export const periods: PeriodPhrases = {
  every,
  habit: (count, interval, freq) => `${timesOver(count)} ${interval === 1 ? PER[freq] : every(interval, freq)}`,
  everyKindOfDay: { workdays: 'jeden Arbeitstag', daysOff: 'an jedem arbeitsfreien Tag (Wochenenden und Feiertage)' },
  withDays: (period, someDays, { isEveryWeekday }) => `${period}${isEveryWeekday ? ',' : ''} ${someDays}`,
  withTimes: (pattern, times) => `${pattern} ${times}`,
  inCalendar: (pattern, calendar) => `${pattern} (${calendar})`,
  calendars: {
    LUNAR: 'Mondkalender',
    KOREAN: 'koreanischer Mondkalender',
    VIETNAM: 'vietnamesischer Mondkalender',
    SAUDI: 'saudischer Kalender',
    HIJRI: 'Hidschra-Kalender',
    KUWAITI: 'kuwaitischer Kalender',
    HEBCAL: 'jüdischer Kalender',
    PERSIAN: 'iranischer Kalender',
    SHAKA: 'Saka-Kalender',
  },
};

/** On which days. */
export const days: DayPhrases = {
  everyWeekday: (weekdays) => `jeden ${names(weekdays)}`,
  onWeekdays: (weekdays) => `am ${names(weekdays)}`,
  weekdayRange: (first, last) => `von ${names([first])} bis ${names([last])}`,
  onPlaces: (places, noun) => onNoun(ordinals(places), noun),
  onPlacesFromEnd: (places, noun) => onNoun(places.map(fromEnd), noun),
  onMonthDays: (numbers) => `am ${dotted(numbers)}`,
  monthDayRange: (first, last) => `vom ${first}. bis zum ${last}.`,
  onLastDays: (count) => `an den letzten ${count} Tagen`,
};

/** In which months. */
export const months: MonthPhrases = {
  of: {
    month: (some) => `${some} des Monats`,
    year: (some) => `${some} des Jahres`,
    everyMonth: (some) => `${some} jedes Monats`,
  },
  onDates: (month, numbers) => `am ${dotted(numbers)} ${monthName(TAG, month)}`,
  inMonths: (some) => `im ${monthNames(some)}`,
  monthRange: (first, last) => `von ${monthName(TAG, first)} bis ${monthName(TAG, last)}`,
  ofMonths,
  inCountedMonths: (some) => countedNames('im', '', some),
  ofCountedMonths: (someDays, some, { areDates }) =>
    `${someDays}${areDates ? ' Tag' : ''} ${countedNames('des', 's', some)}`,
};
