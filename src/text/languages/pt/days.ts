import type { Weekday } from '../../../../grammar/keywords.js';
import type { ByMonth, Frequency } from '../../../syntax/ast.js';
import { amount, monthName, weekdayName } from '../../phrasebook/intl-words.js';
import type { DayPhrases, MonthPhrases, PeriodPhrases } from '../../phrasebook/phrasebook.js';
import { plainAndLeap } from '../../phrasebook/pieces.js';
import { and, dayNumber, isFeminine, onPlaces, TAG, timesOver, UNITS } from './words.js';

const EACH: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'a cada segundo',
  MINUTELY: 'a cada minuto',
  HOURLY: 'a cada hora',
  DAILY: 'todos os dias',
  WEEKLY: 'toda semana',
  MONTHLY: 'todo mês',
  YEARLY: 'todo ano',
};

const every = (interval: number, freq: Frequency): string =>
  interval === 1 ? EACH[freq] : `a cada ${amount(TAG, interval, freq)}`;
const monthNames = (some: readonly number[]): string => and(some.map((month) => monthName(TAG, month)));

const singular = (day: Weekday): string => weekdayName(TAG, day);
/** Both halves of a name take the plural. */
const plural = (day: Weekday): string => singular(day).replace(/-|$/g, 's$&');
/** Of several days, only the last keeps its "-feira". */
const withOneFeira = (names: string): string => names.replace(/-feiras?(?=.*-feira)/g, '');
/** `Intl` gives "Calendário Hebraico" the capitals of a title. */
const uncapitalized = (calendar: string): string =>
  calendar.replace(/^Calendário( Nacional)? \p{L}\p{Ll}+/u, (words) => words.toLowerCase());

/** "Às segundas e quartas-feiras e aos sábados": the days of each gender follow their own word. */
function byGender(
  weekdays: readonly Weekday[],
  feminine: string,
  masculine: string,
  name: (day: Weekday) => string,
): string {
  const after = (word: string, some: Weekday[]): string[] =>
    some.length > 0 ? [`${word} ${and(some.map(name))}`] : [];
  const weekend = weekdays.filter((day) => !isFeminine(day));
  return withOneFeira(and([...after(feminine, weekdays.filter(isFeminine)), ...after(masculine, weekend)]));
}

/** "No 2º e no 3º mês". "O 5º mês intercalar" would be the fifth of the leap months. */
function countedNames(article: string, some: readonly ByMonth[]): string {
  const { plain, leaps: leapNumbers } = plainAndLeap(some);
  const leaps = leapNumbers.map((number) => `${article} mês intercalar após o ${number}º mês`);
  return and(plain.length > 0 ? [`${and(plain.map((number) => `${article} ${number}º`))} mês`, ...leaps] : leaps);
}

/** How often. */
export const periods: PeriodPhrases = {
  every,
  habit: (count, interval, freq) =>
    `${timesOver(count)} ${interval === 1 ? `por ${UNITS[freq]}` : every(interval, freq)}`,
  everyKindOfDay: { workdays: 'todos os dias úteis', daysOff: 'todos os dias não úteis (fins de semana e feriados)' },
  withDays: (period, someDays) => `${period}, ${someDays}`,
  withTimes: (pattern, times) => `${pattern} ${times}`,
  inCalendar: (pattern, calendar) => `${pattern} (${uncapitalized(calendar)})`,
  calendars: {
    LUNAR: 'calendário lunar',
    KOREAN: 'calendário lunar coreano',
    VIETNAM: 'calendário lunar vietnamita',
    SAUDI: 'calendário saudita',
    HIJRI: 'calendário da Hégira',
    KUWAITI: 'calendário kuwaitiano',
    HEBCAL: 'calendário judaico',
    PERSIAN: 'calendário iraniano',
    SHAKA: 'calendário saka',
  },
};

/** On which days. */
export const days: DayPhrases = {
  everyWeekday: (weekdays) => byGender(weekdays, 'toda', 'todo', singular),
  onWeekdays: (weekdays) => byGender(weekdays, 'às', 'aos', plural),
  weekdayRange: (first, last) => withOneFeira(`de ${singular(first)} a ${singular(last)}`),
  onPlaces,
  onPlacesFromEnd: (places, noun) =>
    places.length === 1 && places[0] === 3 ? onPlaces([-3], noun) : `${onPlaces(places, noun)} a contar do fim`,
  onMonthDays: (numbers) => `${numbers.length === 1 ? 'no dia' : 'nos dias'} ${and(numbers.map(dayNumber))}`,
  monthDayRange: (first, last) => `do dia ${dayNumber(first)} ao dia ${last}`,
  onLastDays: (count) => `nos últimos ${count} dias`,
};

/** In which months. */
export const months: MonthPhrases = {
  of: {
    month: (some) => `${some} do mês`,
    year: (some) => `${some} do ano`,
    everyMonth: (some) => `${some} de cada mês`,
  },
  onDates: (month, numbers) => `em ${and(numbers.map(dayNumber))} de ${monthNames([month])}`,
  inMonths: (some) => `em ${monthNames(some)}`,
  monthRange: (first, last) => `de ${monthNames([first])} a ${monthNames([last])}`,
  ofMonths: (someDays, some) => `${someDays} de ${monthNames(some)}`,
  inCountedMonths: (some) => countedNames('no', some),
  ofCountedMonths: (someDays, some) => `${someDays} ${countedNames('do', some)}`,
};
