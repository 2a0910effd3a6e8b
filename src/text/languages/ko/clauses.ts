import { longDate, weekdayName } from '../../phrasebook/intl-words.js';
import type { ClausePhrases, SetPhrases, TimePhrases } from '../../phrasebook/phrasebook.js';
import { and, counting, EACH, TAG } from './words.js';

/** At what times, and on which dates. */
export const times: TimePhrases = {
  atClocks: and,
  clockRange: (from, to) => `${from}~${to}`,
  atHours: (hours) => `${counting(hours, '시')}(분은 시작 시각과 동일)`,
  inHours: (hours) => `${counting(hours, '시대')}에`,
  atMinutes: (minutes) => `${counting(minutes, '분')}에`,
  atSeconds: (seconds) => `${counting(seconds, '초')}에`,
  onTheHour: '정각에',
  date: (date, hasYear) => longDate(TAG, date, hasYear),
  yearAt: 'first',
  onDates: and,
  dateAt: (date, clock) => `${date} ${clock}`,
  length: (amounts) => amounts.join(' '),
};

/** What may follow a rule's pattern. Without 단, 월요일, 공휴일 제외 would leave out Mondays too. */
export const clauses: ClausePhrases = {
  only: (days) => `${days}에만`,
  except: (months) => `단 ${months}은 제외`,
  picking: (places, freq) => `그중 ${EACH[freq]} ${places}만`,
  weekStart: (day) => `한 주는 ${weekdayName(TAG, day)}에 시작`,
  asHabit: '습관 목표',
  neverComes: '존재하지 않는 날짜',
  monthEnd: '해당 날짜가 없는 달은 말일',
  mends: { BACKWARD: '없는 날짜는 앞당김', FORWARD: '없는 날짜는 뒤로 미룸', OMIT: '없는 날짜는 건너뜀' },
  kept: {
    allButWeekends: '단 주말은 제외',
    allButHolidays: '단 공휴일은 제외',
    workdays: '근무일에만',
    daysOff: '휴일(주말 및 공휴일)에만',
  },
  curve: '망각 곡선에 따른 간격으로 복습',
  fromReview: (review) => `${review}회차 복습부터`,
  starting: (time) => `${time}부터`,
  count: (count) => `총 ${count}회`,
  until: (time) => `${time}까지`,
};

/** The parts of a set. */
export const sets: SetPhrases = {
  doesNotRepeat: '반복 안 함',
  onStartDate: '시작일',
  once: (onDate) => `${onDate}에 한 번`,
  andRule: (rule) => `추가로 ${rule}`,
  allStarting: (time) => `모두 ${time}부터`,
  also: (onDates) => `${onDates} 추가`,
  leavingOut: (rule) => `제외: ${rule}`,
  butNot: (onDates) => `${onDates} 제외`,
  uncounted: '제외된 날짜는 횟수에 포함하지 않음',
  lasting: (length) => `소요 시간: ${length}`,
};
