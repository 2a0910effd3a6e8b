import { WEEKDAYS, type Weekday } from '../../../grammar/keywords.js';
import type { ByMonth, Frequency } from '../../syntax/ast.js';
import type { Language } from '../locales.js';
import type {
  ClausePhrases,
  EasterPhrases,
  MonthPhrases,
  Noun,
  PatternForm,
  PeriodPhrases,
  Punctuation,
  SetPhrases,
  TimePhrases,
} from '../say/phrasebook.js';
import { gatheredLists, type ItemPhrases } from './gathered-lists.js';
import { DAYS, lunarDay, lunarMonth, numeral } from './han.js';
import { amounts, calendarName, listed, longDate } from './intl-words.js';
import { countedMonth, isDayOfWeek, type OwnNoun } from './shared-words.js';

/** The language's tag for `Intl`. */
const TAG = 'zh-Hant';

/** 甲、乙和丙. */
function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** Numbers, each with its measure word: 1日和15日. */
function counting(numbers: readonly number[], measure: string): string {
  return and(numbers.map((number) => `${number}${measure}`));
}

/** A small amount in characters, with its measure word: 兩次, 五天, 12次. */
function counted(count: number, measure: string): string {
  return (count === 2 ? '兩' : numeral(count)) + measure;
}

/** Each frequency's unit. */
const UNITS: Readonly<Record<Frequency, string>> = {
  SECONDLY: '秒',
  MINUTELY: '分鐘',
  HOURLY: '小時',
  DAILY: '天',
  WEEKLY: '週',
  MONTHLY: '月',
  YEARLY: '年',
};

/** 週一. `Intl` has the longer 星期一, which does not join with 每. */
function dayName(weekday: Weekday): string {
  return `週${DAYS[WEEKDAYS.indexOf(weekday)]}`;
}

/** How Traditional Chinese joins things. */
const marks: Punctuation = {
  comma: '，',
  semicolon: '；',
  withNote: (text, note) => `${text}（${note}）`,
};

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
const periods: PeriodPhrases = {
  every,
  // In figures, since 每週三次 begins as "every Wednesday".
  habit: (count, interval, freq) => `${every(interval, freq)}${count}次`,
  everyKindOfDay: { workdays: '每個工作日', daysOff: '每個非工作日（週末和國定假日）' },
  withDays,
  inCalendar: (pattern, calendar) => calendar + pattern,
  // `Intl` calls it 農曆 too. It leaves out a missing 30th and `LUNAR` does not, so the two need different names.
  scale: (scale) => (scale === 'CHINESE' ? '夏曆' : calendarName(TAG, scale)),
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

/** On which days, and in which months. */
const items: ItemPhrases = {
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
  onDates: (month, numbers) => `${month}月${counting(numbers, '日')}`,
  inMonths: (some) => counting(some, '月'),
  monthRange: (first, last) => `${first}月至${last}月`,
  join: (items) => items.join('以及'),
};

/** The days around Easter. */
const easter: EasterPhrases = {
  feasts: {
    goodFriday: '耶穌受難日',
    easterSunday: '復活節',
    easterMonday: '復活節星期一',
    ascension: '耶穌升天節',
    pentecost: '聖靈降臨節',
  },
  before: (count) => (count === 1 ? '復活節前一天' : `復活節前第${count}天`),
  after: (count) => `復活節後第${count}天`,
  join: and,
};

/** What those days are counted in. */
const months: MonthPhrases = {
  of: { month: (some) => `當月的${some}`, year: (some) => `當年的${some}`, everyMonth: (some) => `各月的${some}` },
  ofMonths: (someDays, some) => `${counting(some, '月')}的${someDays}`,
  inCountedMonths: countedNames,
  ofCountedMonths: (someDays, some, { isLunar, areDates }) =>
    `${countedNames(some, isLunar)}${areDates && some.length === 1 ? '' : '的'}${someDays}`,
};

/** At what times, and on which dates. */
const times: TimePhrases = {
  atClocks: and,
  clockRange: (from, to) => `${from}至${to}`,
  atHours: (hours) => `${counting(hours, '點')}（分鐘同開始時間）`,
  inHours: (hours) => `在${counting(hours, '點')}的時段`,
  atMinutes: (minutes) => `在${counting(minutes, '分')}時`,
  atSeconds: (seconds) => `在${counting(seconds, '秒')}時`,
  onTheHour: '在整點時',
  date: (date, hasYear) => longDate(TAG, date, hasYear),
  yearAt: 'first',
  onDates: and,
  dateAt: (date, clock) => `${date} ${clock}`,
  length: (parts) => amounts(TAG, parts).join('').replaceAll(' ', ''),
};

/** What may follow a rule's pattern. */
const clauses: ClausePhrases = {
  only: (days) => `僅限${days}`,
  except: (months) => `${months}除外`,
  picking: (places, freq) => `每${UNITS[freq]}只取其中${places}`,
  weekStart: (day) => `一週從${dayName(day)}開始`,
  asHabit: '作為習慣',
  neverComes: '但這個日期不存在',
  monthEnd: '當月沒有這一天則改為最後一天',
  missingDate: { BACKWARD: '日期不存在時提前', FORWARD: '日期不存在時順延', OMIT: '日期不存在時略過' },
  kept: {
    allButWeekends: '週末除外',
    allButHolidays: '國定假日除外',
    workdays: '僅限工作日',
    daysOff: '僅限非工作日（週末和國定假日）',
  },
  curve: '依遺忘曲線間隔複習',
  fromReview: (review) => `從第${numeral(review)}次複習開始`,
  starting: (time) => `從${time}開始`,
  count: (count) => `共${count}次`,
  until: (time) => `直到${time}`,
};

/** The parts of a set. */
const sets: SetPhrases = {
  doesNotRepeat: '不重複',
  onStartDate: '開始當天',
  once: (onDate) => `僅一次：${onDate}`,
  andRule: (rule) => `以及${rule}`,
  allStarting: (time) => `均從${time}開始`,
  also: (onDates) => `另加${onDates}`,
  leavingOut: (rule) => `排除${rule}`,
  butNot: (onDates) => `排除${onDates}`,
  uncounted: '排除的日期不計入次數',
  lasting: (length) => `時間長度：${length}`,
};

/** Traditional Chinese, as it is written in Taiwan, for the `locale` option of `describe`. */
export const zhHant: Language = {
  tag: TAG,
  phrasebook: () => ({
    periods,
    days: gatheredLists(items, months),
    easter,
    months,
    times,
    clauses,
    sets,
    marks,
    // In a period of several months, 1日 alone could be one day long.
    style: { isMonthAlwaysSaid: true },
  }),
};
