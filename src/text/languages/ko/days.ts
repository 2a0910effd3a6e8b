import type { ByMonth, Frequency } from '../../../syntax/ast.js';
import { amount, weekdayName } from '../../phrasebook/intl-words.js';
import type { DayPhrases, MonthPhrases, Noun, PeriodPhrases } from '../../phrasebook/phrasebook.js';
import { countedMonth, isDayOfWeek, type OwnNoun } from '../../phrasebook/pieces.js';
import { and, counting, EACH, TAG } from './words.js';

const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: '날',
  workday: '근무일',
  weekday: '평일(월~금)',
  weekendDay: '날',
  week: '주',
  occurrence: '일정',
};
/** The units of 주 3회 and the like. */
const RATES: Readonly<Partial<Record<Frequency, string>>> = {
  DAILY: '하루',
  WEEKLY: '주',
  MONTHLY: '월',
  YEARLY: '연',
};
const ORDINALS = ['첫', '두', '세', '네', '다섯'];

const nameOf = (noun: Noun): string => (isDayOfWeek(noun) ? weekdayName(TAG, noun) : NOUNS[noun]);

/** 첫 번째, 20번째, 마지막, 끝에서 두 번째. */
function ordinal(place: number): string {
  if (place < 0) return place === -1 ? '마지막' : `끝에서 ${ordinal(-place)}`;
  const native = ORDINALS[place - 1];
  return native ? `${native} 번째` : `${place}번째`;
}

/** 두 번째 주말 would be the second weekend, and not the second of the weekend days. */
function onPlaces(places: readonly number[], noun: Noun): string {
  return `${noun === 'weekendDay' ? '주말에 해당하는 ' : ''}${and(places.map(ordinal))} ${nameOf(noun)}`;
}

function monthNames(some: readonly ByMonth[]): string[] {
  return some.map(countedMonth).map(({ number, isLeap }) => `${isLeap ? '윤' : ''}${number}월`);
}

/** 5월 1일, but 1월·7월의 1일: in 1월 및 7월 1일, the day would be July's alone. */
function ofMonths(someDays: string, some: readonly ByMonth[]): string {
  return `${monthNames(some).join('·')}${some.length > 1 ? '의' : ''} ${someDays}`;
}

/** How often. */
export const periods: PeriodPhrases = {
  every: (interval, freq) => (interval === 1 ? EACH[freq] : `${amount(TAG, interval, freq)}마다`),
  habit: (count, interval, freq) =>
    `${(interval === 1 && RATES[freq]) || `${amount(TAG, interval, freq)}에`} ${count}회`,
  everyKindOfDay: { workdays: '근무일마다', daysOff: '휴일(주말 및 공휴일)마다' },
  withDays: (period, someDays) => `${period} ${someDays}`,
  withTimes: (pattern, times) => `${pattern} ${times}`,
  inCalendar: (pattern, calendar) => `${calendar} 기준 ${pattern}`,
  // `Intl` calls it 음력, which a reader would take for the Korean one.
  scales: { CHINESE: '중국력' },
  calendars: {
    LUNAR: '중국 음력',
    KOREAN: '한국 음력',
    VIETNAM: '베트남 음력',
    SAUDI: '사우디력',
    HIJRI: '히즈라 태음력',
    KUWAITI: '쿠웨이트력',
    HEBCAL: '유대력',
    PERSIAN: '이란력',
    SHAKA: '사카력',
  },
};

/** On which days. */
export const days: DayPhrases = {
  everyWeekday: (weekdays) => `매주 ${and(weekdays.map(nameOf))}`,
  onWeekdays: (weekdays) => and(weekdays.map(nameOf)),
  weekdayRange: (first, last) => `${nameOf(first)}~${nameOf(last)}`,
  onPlaces,
  onPlacesFromEnd: (places, noun) =>
    onPlaces(
      places.map((place) => -place),
      noun,
    ),
  onMonthDays: (numbers) => counting(numbers, '일'),
  monthDayRange: (first, last) => `${first}일~${last}일`,
  onLastDays: (count) => `마지막 ${count}일간`,
};

/** In which months. */
export const months: MonthPhrases = {
  // In a period of several months, 1일 alone could be one day long.
  isMonthAlwaysSaid: true,
  of: { month: (some) => `그달의 ${some}`, year: (some) => `그해의 ${some}`, everyMonth: (some) => `매월 ${some}` },
  onDates: (month, numbers) => `${month}월 ${counting(numbers, '일')}`,
  inMonths: (some) => counting(some, '월'),
  monthRange: (first, last) => `${first}월~${last}월`,
  ofMonths,
  inCountedMonths: (some) => and(monthNames(some)),
  ofCountedMonths: ofMonths,
};
