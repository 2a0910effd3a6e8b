import { longDate } from '../../phrasebook/intl-words.js';
import type { ClausePhrases, SetPhrases, TimePhrases } from '../../phrasebook/phrasebook.js';
import { numeral } from '../han.js';
import { and, counting, dayName, TAG, UNITS } from './words.js';

/** At what times, and on which dates. */
export const times: TimePhrases = {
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
  length: (amounts) => amounts.join('').replaceAll(' ', ''),
};

/** What may follow a rule's pattern. */
export const clauses: ClausePhrases = {
  only: (days) => `僅限${days}`,
  except: (months) => `${months}除外`,
  picking: (places, freq) => `每${UNITS[freq]}只取其中${places}`,
  weekStart: (day) => `一週從${dayName(day)}開始`,
  asHabit: '作為習慣',
  neverComes: '但這個日期不存在',
  monthEnd: '當月沒有這一天則改為最後一天',
  mends: { BACKWARD: '日期不存在時提前', FORWARD: '日期不存在時順延', OMIT: '日期不存在時略過' },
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
export const sets: SetPhrases = {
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
