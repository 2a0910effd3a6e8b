import type { ByMonth, Frequency } from '../../../syntax/ast.js';
import type { DayPhrases, MonthPhrases, Noun, PatternForm, PeriodPhrases } from '../../phrasebook/phrasebook.js';
import { countedMonth, isDayOfWeek, type OwnNoun } from '../../phrasebook/pieces.js';
import { lunarDay, lunarMonth, numeral } from '../han.js';
import { and, counted, counting, dayName, UNITS } from './words.js';

/** Each noun with its measure word. */
const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: '天',
  workday: '個工作日',
  weekday: '個平日',
  weekendDay: '個適逢週末的日子',
  week: '週',
  occurrence: '次',
};

function onPlaces(places: readonly number[], noun: Noun): string {
  const name = isDayOfWeek(noun) ? `個${dayName(noun)}` : NOUNS[noun];
  const phrase = and(
    places.map((place) =>
      place === -1 ? `最後一${name}` : `${place < 0 ? '倒數' : ''}第${numeral(Math.abs(place))}${name}`,
    ),
  );
  // 平日 alone would leave out holidays.
  return noun === 'weekday' ? `${phrase}（週一至週五）` : phrase;
}

function every(interval: number, freq: Frequency): string {
  if (interval === 1) return `每${UNITS[freq]}`;
  return `每${interval === 2 ? '兩' : interval}${freq === 'MONTHLY' ? '個' : ''}${UNITS[freq]}`;
}

/** 每月15日, 每兩週的週一, 每3個月，當月的1日. After 每週, the 週 of a weekday is not said again. */
function withDays(period: string, someDays: string, form: PatternForm): string {
  const isWeekly = form.freq === 'WEEKLY';
  if (form.period === 'each' && isWeekly) return `每${someDays}`;
  if (form.period === 'each' && !form.isEveryWeekday) return period + someDays;
  return `${period}${form.period === 'several' && isWeekly ? '的' : '，'}${someDays}`;
}

function countedNames(some: readonly ByMonth[], isLunar: boolean): string {
  const nameOf = (number: number): string => (isLunar ? lunarMonth(number, '臘') : String(number));
  return and(some.map(countedMonth).map(({ number, isLeap }) => `${isLeap ? '閏' : ''}${nameOf(number)}月`));
}

/** How often. */
export const periods: PeriodPhrases = {
  every,
  // In figures, since 每週三次 begins as "every Wednesday".
  habit: (count, interval, freq) => `${every(interval, freq)}${count}次`,
  everyKindOfDay: { workdays: '每個工作日', daysOff: '每個非工作日（週末和國定假日）' },
  withDays,
  withTimes: (pattern, times) => `${pattern} ${times}`,
  inCalendar: (pattern, calendar) => calendar + pattern,
  // `Intl` calls it 農曆 too. It leaves out a missing 30th and `LUNAR` does not, so the two need different names.
  scales: { CHINESE: '夏曆' },
  calendars: {
    LUNAR: '農曆',
    KOREAN: '韓國農曆',
    VIETNAM: '越南農曆',
    SAUDI: '沙烏地曆',
    HIJRI: '回曆',
    KUWAITI: '科威特曆',
    HEBCAL: '猶太曆',
    PERSIAN: '伊朗曆',
    SHAKA: '塞迦曆',
  },
};

/** On which days. */
export const days: DayPhrases = {
  everyWeekday: (weekdays) => `每${and(weekdays.map(dayName))}`,
  onWeekdays: (weekdays) => and(weekdays.map(dayName)),
  weekdayRange: (first, last) => `${dayName(first)}至${dayName(last)}`,
  onPlaces,
  onPlacesFromEnd: (places, noun) =>
    onPlaces(
      places.map((place) => -place),
      noun,
    ),
  onMonthDays: (numbers, isLunar) => (isLunar ? and(numbers.map(lunarDay)) : counting(numbers, '日')),
  monthDayRange: (first, last) => `${first}日至${last}日`,
  onLastDays: (count) => `最後${counted(count, '天')}`,
};

/** In which months. */
export const months: MonthPhrases = {
  // In a period of several months, 1日 alone could be one day long.
  isMonthAlwaysSaid: true,
  of: { month: (some) => `當月的${some}`, year: (some) => `當年的${some}`, everyMonth: (some) => `各月的${some}` },
  onDates: (month, numbers) => `${month}月${counting(numbers, '日')}`,
  inMonths: (some) => counting(some, '月'),
  monthRange: (first, last) => `${first}月至${last}月`,
  ofMonths: (someDays, some) => `${counting(some, '月')}的${someDays}`,
  inCountedMonths: countedNames,
  ofCountedMonths: (someDays, some, { isLunar, areDates }) =>
    `${countedNames(some, isLunar)}${areDates && some.length === 1 ? '' : '的'}${someDays}`,
};
