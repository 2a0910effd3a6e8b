import type { ByMonth, Frequency } from '../../../syntax/ast.js';
import { isByMonths } from '../../../syntax/parts.js';
import { amount, monthName, weekdayName } from '../../phrasebook/intl-words.js';
import type { DayPhrases, DaysForm, MonthPhrases, PeriodPhrases } from '../../phrasebook/phrasebook.js';
import { plainAndLeap } from '../../phrasebook/pieces.js';
import { and, dayNumber, inDigits, onPlaces, TAG, timesOver, UNITS } from './words.js';

function every(interval: number, freq: Frequency): string {
  const isMasculine = freq === 'DAILY' || isByMonths(freq);
  const units = interval === 1 ? UNITS[freq].replace(/s?$/, 's') : amount(TAG, interval, freq);
  return `${isMasculine ? 'tous' : 'toutes'} les ${units}`;
}

/** "De mars", but "d’avril". */
const ofMonth = (month: number): string => `de ${monthName(TAG, month)}`.replace(/^de (?=[ao])/, 'd’');
const monthNames = (some: readonly number[]): string => and(some.map((month) => monthName(TAG, month)));
const onDays = (numbers: readonly number[]): string => and(numbers.map((day) => `le ${dayNumber(day)}`));

/** "Le dernier jour de mai", but "du 1er au 5 mai" and "le 1er des mois de mai et de juillet". */
function ofMonths(someDays: string, some: readonly number[], { areDates }: DaysForm): string {
  const names = and(some.map(ofMonth));
  if (!areDates) return `${someDays} ${names}`;
  return some.length === 1 ? `${someDays} ${monthNames(some)}` : `${someDays} des mois ${names}`;
}

/** "Au 2e et au 3e mois". "Le 5e mois intercalaire" would be the fifth of the leap months. */
function countedNames(article: string, some: readonly ByMonth[]): string {
  const { plain, leaps: leapNumbers } = plainAndLeap(some);
  const leaps = leapNumbers.map((number) => `${article} mois intercalaire qui suit le ${inDigits(number)} mois`);
  return and(
    plain.length > 0 ? [`${and(plain.map((number) => `${article} ${inDigits(number)}`))} mois`, ...leaps] : leaps,
  );
}

/** How often. */
export const periods: PeriodPhrases = {
  every,
  habit: (count, interval, freq) =>
    `${timesOver(count)} ${interval === 1 ? `par ${UNITS[freq]}` : every(interval, freq)}`,
  everyKindOfDay: {
    workdays: 'tous les jours ouvrés',
    daysOff: 'tous les jours non ouvrés (week-ends et jours fériés)',
  },
  withDays: (period, someDays) => `${period}, ${someDays}`,
  withTimes: (pattern, times) => `${pattern} ${times}`,
  inCalendar: (pattern, calendar) => `${pattern} (${calendar})`,
  calendars: {
    LUNAR: 'calendrier lunaire',
    KOREAN: 'calendrier lunaire coréen',
    VIETNAM: 'calendrier lunaire vietnamien',
    SAUDI: 'calendrier saoudien',
    HIJRI: 'calendrier de l’Hégire',
    KUWAITI: 'calendrier koweïtien',
    HEBCAL: 'calendrier juif',
    PERSIAN: 'calendrier iranien',
    SHAKA: 'calendrier saka',
  },
};

/** On which days. */
export const days: DayPhrases = {
  everyWeekday: (weekdays) => `tous les ${and(weekdays.map((day) => `${weekdayName(TAG, day)}s`))}`,
  onWeekdays: (weekdays) => and(weekdays.map((day) => `le ${weekdayName(TAG, day)}`)),
  weekdayRange: (first, last) => `du ${weekdayName(TAG, first)} au ${weekdayName(TAG, last)}`,
  onPlaces,
  onPlacesFromEnd: (places, noun) => `${onPlaces(places, noun)} en partant de la fin`,
  onMonthDays: onDays,
  monthDayRange: (first, last) => `du ${dayNumber(first)} au ${last}`,
  onLastDays: (count) => `les ${count} derniers jours`,
};

/** In which months. */
export const months: MonthPhrases = {
  of: {
    month: (some) => `${some} du mois`,
    year: (some) => `${some} de l’année`,
    everyMonth: (some) => `${some} de chaque mois`,
  },
  onDates: (month, numbers) => `${onDays(numbers)} ${monthName(TAG, month)}`,
  inMonths: (some) => `en ${monthNames(some)}`,
  monthRange: (first, last) => `${ofMonth(first)} à ${monthName(TAG, last)}`,
  ofMonths,
  inCountedMonths: (some) => countedNames('au', some),
  ofCountedMonths: (someDays, some) => `${someDays} ${countedNames('du', some)}`,
};
