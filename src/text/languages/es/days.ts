import type { Weekday } from '../../../../grammar/keywords.js';
import type { ByMonth, Frequency } from '../../../syntax/ast.js';
import { amount, monthName, numbered, weekdayName } from '../../phrasebook/intl-words.js';
import type { DayPhrases, MonthPhrases, PeriodPhrases } from '../../phrasebook/phrasebook.js';
import { plainAndLeap } from '../../phrasebook/pieces.js';
import { and, onPlaces, TAG, timesOver, UNITS } from './words.js';

const every = (interval: number, freq: Frequency): string =>
  `cada ${interval === 1 ? UNITS[freq] : amount(TAG, interval, freq)}`;
/** Only sábado and domingo change in the plural. */
const plurals = (weekdays: readonly Weekday[]): string =>
  and(weekdays.map((day) => weekdayName(TAG, day).replace(/o$/, 'os')));
const monthNames = (some: readonly number[]): string => and(some.map((month) => monthName(TAG, month)));

/** "En el mes 8", "en los meses 2 y 3". `one` and `several` end in their article. */
function countedNames(one: string, several: string, some: readonly ByMonth[]): string {
  const { plain, leaps: leapNumbers } = plainAndLeap(some);
  const leaps = leapNumbers.map((number) => `${one} mes intercalar que sigue al mes ${number}`);
  return and(plain.length > 0 ? [numbered(TAG, plain, `${one} mes`, `${several} meses`), ...leaps] : leaps);
}

/** How often. */
export const periods: PeriodPhrases = {
  every,
  habit: (count, interval, freq) =>
    `${timesOver(count)} ${interval === 1 ? `por ${UNITS[freq]}` : every(interval, freq)}`,
  everyKindOfDay: { workdays: 'cada día hábil', daysOff: 'cada día no hábil (fines de semana y festivos)' },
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
  onPlacesFromEnd: (places, noun) =>
    places.length === 1 && places[0] === 3 ? onPlaces([-3], noun) : `${onPlaces(places, noun)} contando desde el final`,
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
  inCountedMonths: (some) => countedNames('en el', 'en los', some),
  ofCountedMonths: (someDays, some) => `${someDays} ${countedNames('del', 'de los', some)}`,
};
