// Simplified Chinese. It needs no `Intl`. `fromText` must read back whatever is said here, and takes its names from this file.
import { WEEKDAYS, type CalendarPrefix, type Weekday } from '../../../grammar/keywords.js';
import type { ByDay, ByMonth, Frequency } from '../../syntax/ast.js';
import type {
  ClausePhrases,
  DayPhrases,
  DaysForm,
  EasterPhrases,
  MonthPhrases,
  Noun,
  PatternForm,
  PeriodPhrases,
  Phrasebook,
  SetPhrases,
  TimePhrases,
} from '../say/phrasebook.js';
import { dayRuns, weekdayRuns } from '../say/runs.js';
import type { NamedScale } from '../say/simplified-rule.js';
import { DAYS, lunarDay, lunarMonth, numeral } from './han.js';
import { countedMonth, isDayOfWeek, type OwnNoun } from './shared-words.js';

/** Each frequency's unit. */
export const UNITS: Record<Frequency, string> = {
  SECONDLY: '秒',
  MINUTELY: '分钟',
  HOURLY: '小时',
  DAILY: '天',
  WEEKLY: '周',
  MONTHLY: '月',
  YEARLY: '年',
};
/** The names of TickTick's calendars. */
export const PREFIXES: Record<CalendarPrefix, string> = {
  LUNAR: '农历',
  KOREAN: '韩国农历',
  VIETNAM: '越南农历',
  SAUDI: '沙特历',
  HIJRI: '希吉来历',
  KUWAITI: '科威特历',
  HEBCAL: '犹太历',
  PERSIAN: '波斯历',
  SHAKA: '塞迦历',
};
/** The names of the calendars that `RSCALE` takes. */
export const SCALES: Record<NamedScale, string> = {
  CHINESE: '夏历',
  DANGI: '檀纪历',
  HEBREW: '希伯来历',
  ISLAMIC: '伊斯兰历',
  'ISLAMIC-CIVIL': '伊斯兰民用历',
  'ISLAMIC-TBLA': '伊斯兰表格历',
  'ISLAMIC-UMALQURA': '乌姆库拉历',
  'ISLAMIC-RGSA': '伊斯兰观月历',
  PERSIAN: '伊朗历',
  INDIAN: '印度国定历',
  ETHIOPIC: '埃塞俄比亚历',
  COPTIC: '科普特历',
};
/** What each value of `SKIP` does. */
export const MISSING_DATE = { BACKWARD: '日期不存在时提前', FORWARD: '日期不存在时顺延', OMIT: '日期不存在时略过' };
/** What follows 休息日, to say which days those are. */
export const DAYS_OFF_GLOSS = '（周末和公共假日）';
/** What follows the name of the forgetting curve, to say which days it has. */
export const CURVE_GLOSS = '（依次间隔1、1、2、3、8天，之后每15天一次）';
/** What becomes of a day that a month lacks. */
export const MONTH_END = '当月没有这一天则取月末';
/** What is said of a date such as February 30, which would otherwise be refused as a slip. */
export const NO_SUCH_DAY = '这一天不存在';

/** Each noun with its measure word. */
const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: '天',
  workday: '个工作日',
  weekday: '天',
  weekendDay: '天',
  week: '周',
  occurrence: '个',
};

/** Items as a list: 甲、乙和丙. */
function and(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join('、')}和${items.at(-1)}`;
}

/** A number with its measure word: 两次, 五天, 12次. */
function counted(count: number, measure: string): string {
  return (count === 2 ? '两' : numeral(count)) + measure;
}

/** A place with its measure word: 第二个, 最后一天. */
function nth(n: number, measure: string): string {
  return n === -1 ? `最后一${measure}` : `${n < 0 ? '倒数' : ''}第${numeral(Math.abs(n))}${measure}`;
}

/** Numbers, each with its measure word: 15分和45分. */
function counting(numbers: readonly number[], measure: string): string {
  return and(numbers.map((number) => number + measure));
}

const dayName = (weekday: Weekday): string => `周${DAYS[WEEKDAYS.indexOf(weekday)]}`;

function every(interval: number, freq: Frequency): string {
  if (interval === 1) return `每${UNITS[freq]}`;
  return `每${interval === 2 ? '两' : interval}${freq === 'MONTHLY' ? '个' : ''}${UNITS[freq]}`;
}

/** 每月15日, 每周一, 每两周的周一, 每3个月，在当月的第一个周一. */
function withDays(period: string, someDays: string, form: PatternForm): string {
  if (form.period === 'habit' || someDays.startsWith('在当')) return `${period}，${someDays}`;
  if (form.period === 'several') return `${period}的${someDays}`;
  // Beside a day of the month, 每周一 would not show that the rule is weekly.
  if (form.freq === 'WEEKLY') return form.limits.includes('byMonthDay') ? `${period}的${someDays}` : `每${someDays}`;
  const isWeekdayOfYear = form.freq === 'YEARLY' && form.main === 'byDay' && !someDays.includes('月');
  return `${period}${isWeekdayOfYear || /^(?:每个|全年)/.test(someDays) ? '的' : ''}${someDays}`;
}

/** How often. */
const periods: PeriodPhrases = {
  every,
  habit: (count, interval, freq) => every(interval, freq) + counted(count, '次'),
  everyKindOfDay: { workdays: '每个法定工作日', daysOff: `每个休息日${DAYS_OFF_GLOSS}` },
  withDays,
  inCalendar: (pattern, calendar) => calendar + pattern,
  calendars: PREFIXES,
  scale: (scale) => SCALES[scale],
};

function onPlaces(places: readonly number[], noun: Noun): string {
  const name = isDayOfWeek(noun) ? `个${dayName(noun)}` : NOUNS[noun];
  return and(places.map((place) => nth(place, name)));
}

/** 周一至周四和最后一个周五. `each` stands before those that have no number. */
function weekdayList(some: readonly ByDay[], each: string): string {
  const items = weekdayRuns(some).map(([{ weekday, ordinal }, last]) => {
    if (ordinal) return onPlaces([ordinal], weekday);
    return each + dayName(weekday) + (last ? `至${dayName(last.weekday)}` : '');
  });
  return and(items);
}

function ifWeekdays(some: readonly ByDay[], period: 'month' | 'year'): string {
  if (some.every(({ ordinal }) => !ordinal)) return weekdayList(some, '');
  return (period === 'year' ? '全年' : '') + weekdayList(some, '每个');
}

function onMonthDays(numbers: readonly number[], isLunar: boolean): string {
  if (isLunar) return and(numbers.map((day) => (day < 0 ? nth(day, '天') : lunarDay(day))));
  return and(
    dayRuns(numbers).map(([first, last]) => (first < 0 ? nth(first, '天') : `${first}日${last ? `至${last}日` : ''}`)),
  );
}

/** On which days, and in which months. */
const days: DayPhrases = {
  onWeekdays: (some) => weekdayList(some, ''),
  onOwnWeekdays: (some) => weekdayList(some, '每个'),
  ifWeekdays,
  onPlaces,
  onPicked: (places, among) => `${weekdayList(among, '')}中的${onPlaces(places, 'day')}`,
  onMonthDays,
  onLastDays: (count) => `最后${counted(count, '天')}`,
  onDates: (month, numbers) => `${month}月${onMonthDays(numbers, false)}`,
  inMonths: (runs) => and(runs.map(([first, last]) => `${first}月${last ? `至${last}月` : ''}`)),
  inWeeks: (weeks, weekdays) => `${weeks}的${weekdays}`,
};

function inCountedMonths(some: readonly ByMonth[], isLunar: boolean): string {
  const nameOf = (number: number): string => (isLunar ? lunarMonth(number, '腊') : String(number));
  return and(some.map(countedMonth).map(({ number, isLeap }) => `${isLeap ? '闰' : ''}${nameOf(number)}月`));
}

/** 5月最后一天, but 5月的第二个周日 and 1月和7月的1日. */
function ofMonths(someDays: string, some: readonly ByMonth[], { kind, monthList }: DaysForm): string {
  return `${monthList}${kind === 'monthDays' && some.length === 1 ? '' : '的'}${someDays}`;
}

/** The days around Easter. Without 第, 前3天 could be all three days. */
const easter: EasterPhrases = {
  feasts: {
    goodFriday: '耶稣受难日',
    easterSunday: '复活节',
    easterMonday: '复活节星期一',
    ascension: '耶稣升天节',
    pentecost: '圣灵降临节',
  },
  before: (count) => (count === 1 ? '复活节前一天' : `复活节前第${count}天`),
  after: (count) => `复活节后第${count}天`,
  join: and,
};

/** What those days are counted in. */
const months: MonthPhrases = {
  of: { month: (some) => `每月${some}`, year: (some) => `全年${some}`, everyMonth: (some) => `各月的${some}` },
  ofOwn: { month: (some) => `在当月的${some}`, year: (some) => `在当年的${some}` },
  ofMonths,
  inCountedMonths,
  ofCountedMonths: ofMonths,
};

/** At what times, and on which dates. */
const times: TimePhrases = {
  atClocks: and,
  clockRange: (from, to) => `${from}至${to}`,
  sharp: (clocks) => `${clocks}整`,
  inSteps: (range, step) => `${range}${step}一次`,
  atHours: (hours) => `${counting(hours, '点')}（分钟同开始时间）`,
  inHours: (hours) => `逢${counting(hours, '时')}`,
  atMinutes: (minutes) => `逢${counting(minutes, '分')}`,
  atSeconds: (seconds) => `逢${counting(seconds, '秒')}`,
  onTheHour: '逢整点',
  date: ({ year, month, day }, hasYear) => `${hasYear ? `${year}年` : ''}${month}月${day}日`,
  yearAt: 'first',
  onDates: (dates) => and(dates),
  dateAt: (date, clock) => `${date} ${clock}`,
  length: (parts) => parts.map(([count, unit]) => count + UNITS[unit]).join('') || '0秒',
};

/** What may follow a rule's pattern. */
const clauses: ClausePhrases = {
  arrange: ({ pattern, times: mainTimes, limits, moreTimes }) =>
    [mainTimes ? `${pattern} ${mainTimes}` : pattern, ...limits, ...moreTimes].join('，'),
  only: (some) => `仅限${some}`,
  except: (some) => `${some}除外`,
  picking: (places, freq) => `每${UNITS[freq]}只取其中${places}`,
  weekStart: (day) => `一周从${dayName(day)}开始`,
  asHabit: '作为习惯',
  onAnyDay: () => '不限日期',
  neverComes: NO_SUCH_DAY,
  monthEnd: MONTH_END,
  missingDate: MISSING_DATE,
  // None is called 法定节假日, which the apps use both with and without the weekends.
  kept: {
    allButWeekends: '跳过周末',
    allButHolidays: '跳过公共假日',
    workdays: '仅限法定工作日',
    daysOff: `仅限休息日${DAYS_OFF_GLOSS}`,
  },
  curve: `按遗忘曲线复习${CURVE_GLOSS}`,
  fromReview: (review) => `从${nth(review, '次')}复习开始`,
  starting: (time) => `从${time}开始`,
  count: (count) => `共${counted(count, '次')}`,
  until: (time) => `直到${time}`,
};

/** The parts of a set. */
const sets: SetPhrases = {
  doesNotRepeat: '不重复',
  onStartDate: '开始当天',
  once: (onDate) => `仅一次：${onDate}`,
  andRule: (rule) => `以及${rule}`,
  allStarting: (time) => `均从${time}开始`,
  also: (onDates) => `另加${onDates}`,
  leavingOut: (rule) => `排除${rule}`,
  butNot: (onDates) => `排除${onDates}`,
  uncounted: '排除的日期不计入次数',
  lasting: (length) => `每次持续${length}`,
  period: (start, length) => `${start}（持续${length}）`,
};

/** The phrases of Simplified Chinese. */
export const chinese: Phrasebook = {
  periods,
  days,
  easter,
  months,
  times,
  clauses,
  sets,
  marks: { comma: '，', semicolon: '；', withNote: (text, note) => `${text}（${note}）` },
  style: { isPeriodAlwaysSaid: true, yearIsSaid: 'unlessAlone' },
};
