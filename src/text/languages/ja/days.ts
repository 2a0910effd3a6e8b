import type { ByMonth, Frequency } from '../../../syntax/ast.js';
import { weekdayName } from '../../phrasebook/intl-words.js';
import type { DayPhrases, MonthPhrases, Noun, PatternForm, PeriodPhrases } from '../../phrasebook/phrasebook.js';
import { countedMonth, isDayOfWeek, type OwnNoun } from '../../phrasebook/pieces.js';
import { and, counting, EACH, TAG } from './words.js';

/** Each unit as a length of time. */
const SPANS: Readonly<Record<Frequency, string>> = {
  SECONDLY: '秒',
  MINUTELY: '分',
  HOURLY: '時間',
  DAILY: '日',
  WEEKLY: '週間',
  MONTHLY: 'か月',
  YEARLY: '年',
};
const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: '日',
  workday: '営業日',
  weekday: '平日',
  weekendDay: '日',
  week: '週',
  occurrence: '回',
};

const nameOf = (noun: Noun): string => (isDayOfWeek(noun) ? weekdayName(TAG, noun) : NOUNS[noun]);

/** 第1月曜日, 最終金曜日, 100日目, 最初の平日. */
function onPlace(place: number, noun: Noun): string {
  const name = nameOf(noun);
  const takesPrefix = (isDayOfWeek(noun) && place <= 5) || noun === 'week' || noun === 'workday';
  if (place < -1) return `最後から${-place}番目の${name}`;
  if (place === -1) return takesPrefix || noun === 'day' ? `最終${name}` : `最後の${name}`;
  if (noun === 'day' || noun === 'occurrence') return `${place}${name}目`;
  if (takesPrefix) return `第${place}${name}`;
  return place === 1 ? `最初の${name}` : `${place}番目の${name}`;
}

/** 平日 alone would leave out holidays, and 最初の土日 would be a whole weekend. */
function onPlaces(places: readonly number[], noun: Noun): string {
  const phrase = and(places.map((place) => (noun === 'weekendDay' ? '土日にあたる' : '') + onPlace(place, noun)));
  return noun === 'weekday' ? `${phrase}（月～金）` : phrase;
}

/** 毎年100日目, 2週間ごとの月曜日, 3か月ごと、その月の1日. */
function withDays(period: string, someDays: string, form: PatternForm): string {
  if (form.period === 'each' && !form.isEveryWeekday) return period + someDays;
  return `${period}${form.period === 'several' && form.freq === 'WEEKLY' ? 'の' : '、'}${someDays}`;
}

function countedNames(some: readonly ByMonth[]): string {
  return and(some.map(countedMonth).map(({ number, isLeap }) => `${isLeap ? '閏' : ''}${number}月`));
}

/** How often. */
export const periods: PeriodPhrases = {
  every: (interval, freq) => (interval === 1 ? EACH[freq] : `${interval}${SPANS[freq]}ごと`),
  habit: (count, interval, freq) => `${interval}${SPANS[freq]}に${count}回`,
  everyKindOfDay: { workdays: '毎営業日', daysOff: 'すべての休日（週末と祝日）' },
  withDays,
  withTimes: (pattern, times) => `${pattern} ${times}`,
  inCalendar: (pattern, calendar) => `${calendar}で${pattern}`,
  calendars: {
    LUNAR: '旧暦（中国）',
    KOREAN: '旧暦（韓国）',
    VIETNAM: '旧暦（ベトナム）',
    SAUDI: 'サウジアラビア暦',
    HIJRI: 'ヒジュラ太陰暦',
    KUWAITI: 'クウェート暦',
    HEBCAL: 'ヘブライ暦',
    PERSIAN: 'イラン暦',
    SHAKA: 'サカ暦',
  },
};

/** On which days. */
export const days: DayPhrases = {
  everyWeekday: (weekdays) => `毎週${and(weekdays.map(nameOf))}`,
  onWeekdays: (weekdays) => and(weekdays.map(nameOf)),
  weekdayRange: (first, last) => `${nameOf(first)}～${nameOf(last)}`,
  onPlaces,
  onPlacesFromEnd: (places, noun) =>
    onPlaces(
      places.map((place) => -place),
      noun,
    ),
  onMonthDays: (numbers) => counting(numbers, '日'),
  monthDayRange: (first, last) => `${first}日～${last}日`,
  onLastDays: (count) => `最後の${count}日間`,
};

/** In which months. */
export const months: MonthPhrases = {
  // In a period of several months, 1日 alone could be one day long.
  isMonthAlwaysSaid: true,
  of: { month: (some) => `その月の${some}`, year: (some) => `その年の${some}`, everyMonth: (some) => `各月の${some}` },
  onDates: (month, numbers) => `${month}月${counting(numbers, '日')}`,
  inMonths: (some) => counting(some, '月'),
  monthRange: (first, last) => `${first}月～${last}月`,
  ofMonths: (someDays, some) => `${counting(some, '月')}の${someDays}`,
  inCountedMonths: countedNames,
  ofCountedMonths: (someDays, some, { areDates }) =>
    `${countedNames(some)}${areDates && some.length === 1 ? '' : 'の'}${someDays}`,
};
