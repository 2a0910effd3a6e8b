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
import { amounts, calendarName, longDate, weekdayName } from './intl-words.js';
import { countedMonth, isDayOfWeek, type OwnNoun } from './shared-words.js';

/** The language's tag for `Intl`. */
const TAG = 'ja';

/** "A・B・C". A comma would run into those between clauses. */
function and(items: readonly (string | number)[]): string {
  return items.join('・');
}

/** Numbers, each with its counter: 1日・15日. */
function counting(numbers: readonly number[], counter: string): string {
  return and(numbers.map((number) => `${number}${counter}`));
}

/** "Every" and each unit. */
const EACH: Readonly<Record<Frequency, string>> = {
  SECONDLY: '毎秒',
  MINUTELY: '毎分',
  HOURLY: '毎時',
  DAILY: '毎日',
  WEEKLY: '毎週',
  MONTHLY: '毎月',
  YEARLY: '毎年',
};

/** How Japanese joins things. */
const marks: Punctuation = {
  comma: '、',
  semicolon: '。',
  withNote: (text, note) => `${text}（${note}）`,
};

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
const periods: PeriodPhrases = {
  every: (interval, freq) => (interval === 1 ? EACH[freq] : `${interval}${SPANS[freq]}ごと`),
  habit: (count, interval, freq) => `${interval}${SPANS[freq]}に${count}回`,
  everyKindOfDay: { workdays: '毎営業日', daysOff: 'すべての休日（週末と祝日）' },
  withDays,
  inCalendar: (pattern, calendar) => `${calendar}で${pattern}`,
  scale: (scale) => calendarName(TAG, scale),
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

/** On which days, and in which months. */
const items: ItemPhrases = {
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
  onDates: (month, numbers) => `${month}月${counting(numbers, '日')}`,
  inMonths: (some) => counting(some, '月'),
  monthRange: (first, last) => `${first}月～${last}月`,
  join: and,
};

/** The days around Easter. */
const easter: EasterPhrases = {
  feasts: {
    goodFriday: '聖金曜日',
    easterSunday: '復活祭',
    easterMonday: '復活祭の翌日',
    ascension: 'キリスト昇天祭',
    pentecost: '聖霊降臨祭',
  },
  before: (count) => (count === 1 ? '復活祭の前日' : `復活祭の${count}日前`),
  after: (count) => `復活祭の${count}日後`,
  join: and,
};

/** What those days are counted in. */
const months: MonthPhrases = {
  of: { month: (some) => `その月の${some}`, year: (some) => `その年の${some}`, everyMonth: (some) => `各月の${some}` },
  ofMonths: (someDays, some) => `${counting(some, '月')}の${someDays}`,
  inCountedMonths: countedNames,
  ofCountedMonths: (someDays, some, { areDates }) =>
    `${countedNames(some)}${areDates && some.length === 1 ? '' : 'の'}${someDays}`,
};

/** At what times, and on which dates. */
const times: TimePhrases = {
  atClocks: and,
  clockRange: (from, to) => `${from}～${to}`,
  atHours: (hours) => `${counting(hours, '時')}（分は開始時刻と同じ）`,
  inHours: (hours) => counting(hours, '時台'),
  atMinutes: (minutes) => `${counting(minutes, '分')}に`,
  atSeconds: (seconds) => `${counting(seconds, '秒')}に`,
  onTheHour: '0分に',
  date: (date, hasYear) => longDate(TAG, date, hasYear),
  yearAt: 'first',
  onDates: and,
  dateAt: (date, clock) => `${date} ${clock}`,
  length: (parts) => amounts(TAG, parts).join('').replaceAll(' ', ''),
};

/** What may follow a rule's pattern. Without ただし, 月曜日、祝日を除く would leave out Mondays too. */
const clauses: ClausePhrases = {
  only: (days) => `ただし${days}のみ`,
  except: (months) => `ただし${months}を除く`,
  picking: (places, freq) => `そのうち${EACH[freq]}${places}のみ`,
  weekStart: (day) => `週の始まりは${weekdayName(TAG, day)}`,
  asHabit: '習慣として',
  neverComes: 'ただしこの日付は存在しない',
  monthEnd: 'その日がない月は末日',
  missingDate: {
    BACKWARD: '存在しない日付は繰り上げ',
    FORWARD: '存在しない日付は繰り下げ',
    OMIT: '存在しない日付はスキップ',
  },
  kept: {
    allButWeekends: 'ただし週末を除く',
    allButHolidays: 'ただし祝日を除く',
    workdays: 'ただし営業日のみ',
    daysOff: 'ただし休日（週末と祝日）のみ',
  },
  curve: '忘却曲線に沿った間隔で復習',
  fromReview: (review) => `${review}回目の復習から`,
  starting: (time) => `${time}から`,
  count: (count) => `全${count}回`,
  until: (time) => `${time}まで`,
};

/** The parts of a set. */
const sets: SetPhrases = {
  doesNotRepeat: '繰り返しなし',
  onStartDate: '開始日',
  once: (onDate) => `${onDate}の1回のみ`,
  andRule: (rule) => `加えて${rule}`,
  allStarting: (time) => `いずれも${time}から`,
  also: (onDates) => `${onDates}を追加`,
  leavingOut: (rule) => `除外：${rule}`,
  butNot: (onDates) => `${onDates}を除く`,
  uncounted: '除外した日は回数に含めない',
  lasting: (length) => `所要時間：${length}`,
};

/** Japanese, for the `locale` option of `describe`. */
export const ja: Language = {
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
