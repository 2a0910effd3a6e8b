import type { Weekday } from '../../../../grammar/keywords.js';
import type { ByMonth, Frequency } from '../../../syntax/ast.js';
import { amount, monthName, weekdayName } from '../../phrasebook/intl-words.js';
import { countedMonth } from '../../phrasebook/nouns.js';
import type { DayPhrases, MonthPhrases, PeriodPhrases } from '../../phrasebook/phrasebook.js';
import { and, EACH, onNoun, PER, TAG, timesOver } from './words.js';

const FIRST = ['ersten', 'zweiten', 'dritten', 'vierten', 'fünften'];
const LAST = ['letzten', 'vorletzten', 'drittletzten', 'viertletzten', 'fünftletzten'];

const ordinal = (place: number): string =>
  place > 0 ? (FIRST[place - 1] ?? `${place}.`) : (LAST[-place - 1] ?? `${-place}.-letzten`);
const names = (weekdays: readonly Weekday[]): string => and(weekdays.map((day) => weekdayName(TAG, day)));
const dotted = (numbers: readonly number[]): string => and(numbers.map((number) => `${number}.`));
const every = (interval: number, freq: Frequency): string =>
  interval === 1 ? EACH[freq] : `alle ${amount(TAG, interval, freq)}`;
const inMonths = (some: readonly number[]): string => `im ${and(some.map((month) => monthName(TAG, month)))}`;

function inCountedMonths(some: readonly ByMonth[]): string {
  return and(
    some.map(countedMonth).map(({ number, isLeap }) => `im ${isLeap ? 'Schaltmonat nach dem ' : ''}${number}. Monat`),
  );
}

/** How often. */
export const periods: PeriodPhrases = {
  every,
  habit: (count, interval, freq) => `${timesOver(count)} ${interval === 1 ? PER[freq] : every(interval, freq)}`,
  everyKindOfDay: { workdays: 'jeden Arbeitstag', daysOff: 'an jedem arbeitsfreien Tag (Wochenenden und Feiertage)' },
  withDays: (period, someDays) => `${period} ${someDays}`,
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
  onPlaces: (places, noun) => onNoun(places.map(ordinal), noun),
  onPlacesFromEnd: (places, noun) =>
    onNoun(
      places.map((place) => ordinal(-place)),
      noun,
    ),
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
  inMonths,
  monthRange: (first, last) => `von ${monthName(TAG, first)} bis ${monthName(TAG, last)}`,
  ofMonths: (someDays, some) => `${someDays} ${inMonths(some)}`,
  inCountedMonths,
  ofCountedMonths: (someDays, some, { isDate }) => `${someDays}${isDate ? ' Tag' : ''} ${inCountedMonths(some)}`,
};
