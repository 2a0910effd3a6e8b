import type { Weekday } from '../../../../grammar/keywords.js';
import type { ByMonth, Frequency } from '../../../syntax/ast.js';
import { amount, monthName, weekdayName } from '../../phrasebook/intl-words.js';
import { countedMonth } from '../../phrasebook/nouns.js';
import type { DayPhrases, MonthPhrases, PeriodPhrases } from '../../phrasebook/phrasebook.js';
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

/** "Às segundas-feiras", "aos sábados". Both halves of a name take the plural. */
function onEach(day: Weekday): string {
  return `${isFeminine(day) ? 'às' : 'aos'} ${weekdayName(TAG, day).replace(/-|$/g, 's$&')}`;
}

/** "8º mês", after an article. */
function countedNames(article: string, some: readonly ByMonth[]): string {
  return and(
    some.map(countedMonth).map(({ number, isLeap }) => `${article} ${number}º mês${isLeap ? ' intercalar' : ''}`),
  );
}

/** How often. */
export const periods: PeriodPhrases = {
  every,
  habit: (count, interval, freq) =>
    `${timesOver(count)} ${interval === 1 ? `por ${UNITS[freq]}` : every(interval, freq)}`,
  everyKindOfDay: { workdays: 'todos os dias úteis', daysOff: 'todos os dias não úteis (fins de semana e feriados)' },
  withDays: (period, someDays) => `${period}, ${someDays}`,
  withTimes: (pattern, times) => `${pattern} ${times}`,
  inCalendar: (pattern, calendar) => `${pattern} (${calendar})`,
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
  everyWeekday: (weekdays) =>
    and(weekdays.map((day) => `${isFeminine(day) ? 'toda' : 'todo'} ${weekdayName(TAG, day)}`)),
  onWeekdays: (weekdays) => and(weekdays.map(onEach)),
  weekdayRange: (first, last) => `de ${weekdayName(TAG, first)} a ${weekdayName(TAG, last)}`,
  onPlaces,
  onPlacesFromEnd: (places, noun) => `${onPlaces(places, noun)} a contar do fim`,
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
