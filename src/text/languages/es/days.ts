import type { Weekday } from '../../../../grammar/keywords.js';
import type { ByMonth, Frequency } from '../../../syntax/ast.js';
import { amount, monthName, weekdayName } from '../../phrasebook/intl-words.js';
import { countedMonth } from '../../phrasebook/nouns.js';
import type { DayPhrases, MonthPhrases, PeriodPhrases } from '../../phrasebook/phrasebook.js';
import { and, onPlaces, TAG, timesOver, UNITS } from './words.js';

const every = (interval: number, freq: Frequency): string =>
  `cada ${interval === 1 ? UNITS[freq] : amount(TAG, interval, freq)}`;
/** Only sábado and domingo change in the plural. */
const plurals = (weekdays: readonly Weekday[]): string =>
  and(weekdays.map((day) => weekdayName(TAG, day).replace(/o$/, 'os')));
const monthNames = (some: readonly number[]): string => and(some.map((month) => monthName(TAG, month)));

/** "Mes 8", after an article. */
function countedNames(article: string, some: readonly ByMonth[]): string {
  return and(
    some.map(countedMonth).map(({ number, isLeap }) => `${article} mes ${number}${isLeap ? ' intercalar' : ''}`),
  );
}

/** How often. */
export const periods: PeriodPhrases = {
  every,
  habit: (count, interval, freq) =>
    `${timesOver(count)} ${interval === 1 ? `por ${UNITS[freq]}` : every(interval, freq)}`,
  everyKindOfDay: { workdays: 'cada día hábil', daysOff: 'cada día no laborable (fines de semana y festivos)' },
  withDays: (period, someDays) => `${period}, ${someDays}`,
  withTimes: (pattern, times) => `${pattern} ${times}`,
  inCalendar: (pattern, calendar) => `${pattern} (${calendar})`,
  calendars: {
    LUNAR: 'calendario lunar',
    KOREAN: 'calendario lunar coreano',
    VIETNAM: 'calendario lunar vietnamita',
    SAUDI: 'calendario saudí',
    HIJRI: 'calendario de la Hégira',
    KUWAITI: 'calendario kuwaití',
    HEBCAL: 'calendario judío',
    PERSIAN: 'calendario iraní',
    SHAKA: 'calendario saka',
  },
};

/** On which days. */
export const days: DayPhrases = {
  everyWeekday: (weekdays) => `todos los ${plurals(weekdays)}`,
  onWeekdays: (weekdays) => `los ${plurals(weekdays)}`,
  weekdayRange: (first, last) => `de ${weekdayName(TAG, first)} a ${weekdayName(TAG, last)}`,
  onPlaces,
  onPlacesFromEnd: (places, noun) => `${onPlaces(places, noun)} contando desde el final`,
  onMonthDays: (numbers) => `${numbers.length === 1 ? 'el día' : 'los días'} ${and(numbers)}`,
  monthDayRange: (first, last) => `del día ${first} al ${last}`,
  onLastDays: (count) => `los últimos ${count} días`,
};

/** In which months. */
export const months: MonthPhrases = {
  of: {
    month: (some) => `${some} del mes`,
    year: (some) => `${some} del año`,
    everyMonth: (some) => `${some} de cada mes`,
  },
  onDates: (month, numbers) => `${and(numbers.map((day) => `el ${day}`))} de ${monthNames([month])}`,
  inMonths: (some) => `en ${monthNames(some)}`,
  monthRange: (first, last) => `de ${monthNames([first])} a ${monthNames([last])}`,
  ofMonths: (someDays, some) => `${someDays} de ${monthNames(some)}`,
  inCountedMonths: (some) => countedNames('en el', some),
  ofCountedMonths: (someDays, some) => `${someDays} ${countedNames('del', some)}`,
};
