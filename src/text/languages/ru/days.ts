import type { ByMonth, Frequency } from '../../../syntax/ast.js';
import { amount, monthName, pluralClass } from '../../phrasebook/intl-words.js';
import type { DayPhrases, MonthPhrases, PeriodPhrases } from '../../phrasebook/phrasebook.js';
import { countedMonth } from '../../phrasebook/pieces.js';
import { and, CASES, each, NOUNS, onPlaces, TAG, timesOver, UNITS } from './words.js';

/** After a number such as 21 the noun is singular, and "каждый" agrees with it. */
function every(interval: number, freq: Frequency): string {
  return pluralClass(TAG, interval) === 'one' ? each(UNITS[freq], interval) : `каждые ${amount(TAG, interval, freq)}`;
}

function habit(count: number, interval: number, freq: Frequency): string {
  return `${count === 1 ? 'раз' : timesOver(count)} ${interval === 1 ? `в ${UNITS[freq][0]}` : every(interval, freq)}`;
}

// `Intl` gives the genitive, and the other cases differ from it only in the ending: марта, в марте, по март.
const prepositional = (month: number): string => monthName(TAG, month).replace(/.$/, 'е');
const accusative = (month: number): string =>
  monthName(TAG, month).replace(/а$/, '').replace(/ая$/, 'ай').replace(/я$/, 'ь');

/** "8-м", "5-м (дополнительном)": the months of a calendar that counts them, with an ending for each. */
function countedNames(some: readonly ByMonth[], ending: string, leap: string): string {
  return and(some.map(countedMonth).map(({ number, isLeap }) => `${number}-${ending}${isLeap ? ` (${leap})` : ''}`));
}

/** How often. */
export const periods: PeriodPhrases = {
  every,
  habit,
  everyKindOfDay: { workdays: 'каждый рабочий день', daysOff: 'каждый нерабочий день (выходные и праздники)' },
  withDays: (period, someDays, { isEveryWeekday }) => `${period}${isEveryWeekday ? ',' : ''} ${someDays}`,
  withTimes: (pattern, times) => `${pattern} ${times}`,
  inCalendar: (pattern, calendar) => `${pattern} (${calendar})`,
  calendars: {
    LUNAR: 'китайский лунный календарь',
    KOREAN: 'корейский лунный календарь',
    VIETNAM: 'вьетнамский лунный календарь',
    SAUDI: 'саудовский календарь',
    HIJRI: 'календарь по хиджре',
    KUWAITI: 'кувейтский календарь',
    HEBCAL: 'иудейский календарь',
    PERSIAN: 'иранский календарь',
    SHAKA: 'календарь эры Сака',
  },
};

/** On which days. */
export const days: DayPhrases = {
  everyWeekday: (weekdays) => and(weekdays.map((day, index) => (index === 0 ? each(NOUNS[day]) : NOUNS[day][0]))),
  onWeekdays: (weekdays) => `по ${and(weekdays.map((day) => CASES[day][1]))}`,
  weekdayRange: (first, last) =>
    `${first === 'TU' || first === 'WE' ? 'со' : 'с'} ${CASES[first][0]} по ${NOUNS[last][0]}`,
  onPlaces,
  onPlacesFromEnd: (places, noun) => onPlaces(places, noun, ' с конца'),
  onMonthDays: (numbers) => `${and(numbers.map((day) => `${day}-го`))} числа`,
  monthDayRange: (first, last) => `${first === 2 ? 'со' : 'с'} ${first}-го по ${last}-е число`,
  onLastDays: (count) => `в последние ${amount(TAG, count, 'DAILY')}`,
};

/** In which months. */
export const months: MonthPhrases = {
  of: {
    month: (some) => `${some} месяца`,
    year: (some) => `${some} года`,
    everyMonth: (some) => `${some} каждого месяца`,
  },
  onDates: (month, numbers) => `${and(numbers)} ${monthName(TAG, month)}`,
  inMonths: (some) => `в ${and(some.map(prepositional))}`,
  monthRange: (first, last) => `с ${monthName(TAG, first)} по ${accusative(last)}`,
  ofMonths: (someDays, some) => `${someDays} ${and(some.map((month) => monthName(TAG, month)))}`,
  inCountedMonths: (some) =>
    `${some[0] === 2 || some[0] === '2L' ? 'во' : 'в'} ${countedNames(some, 'м', 'дополнительном')} месяце`,
  ofCountedMonths: (someDays, some) => `${someDays} ${countedNames(some, 'го', 'дополнительного')} месяца`,
};
