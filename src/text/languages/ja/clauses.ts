import { longDate, weekdayName } from '../../phrasebook/intl-words.js';
import type { ClausePhrases, SetPhrases, TimePhrases } from '../../phrasebook/phrasebook.js';
import { and, counting, EACH, TAG } from './words.js';

/** At what times, and on which dates. */
export const times: TimePhrases = {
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
  length: (amounts) => amounts.join('').replaceAll(' ', ''),
};

/** What may follow a rule's pattern. Without ただし, 月曜日、祝日を除く would leave out Mondays too. */
export const clauses: ClausePhrases = {
  only: (days) => `ただし${days}のみ`,
  except: (months) => `ただし${months}を除く`,
  picking: (places, freq) => `そのうち${EACH[freq]}${places}のみ`,
  weekStart: (day) => `週の始まりは${weekdayName(TAG, day)}`,
  asHabit: '習慣として',
  neverComes: 'ただしこの日付は存在しない',
  monthEnd: 'その日がない月は末日',
  mends: {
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
export const sets: SetPhrases = {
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
