import type { ByMonth, Frequency } from '../../syntax/ast.js';
import type { Language } from '../locales.js';
import type {
  ClausePhrases,
  EasterPhrases,
  MonthPhrases,
  Noun,
  PeriodPhrases,
  Punctuation,
  SetPhrases,
  TimePhrases,
} from '../say/phrasebook.js';
import { gatheredLists, type ItemPhrases } from './gathered-lists.js';
import { amount, amounts, calendarName, listed, longDate, weekdayName } from './intl-words.js';
import { countedMonth, isDayOfWeek, type OwnNoun } from './shared-words.js';

/** The language's tag for `Intl`. */
const TAG = 'ko';

/** "A, B 및 C". */
function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** Numbers, each with its counter: 1일 및 15일. */
function counting(numbers: readonly number[], counter: string): string {
  return and(numbers.map((number) => `${number}${counter}`));
}

/** "Every" and each unit. */
const EACH: Readonly<Record<Frequency, string>> = {
  SECONDLY: '매초',
  MINUTELY: '매분',
  HOURLY: '매시간',
  DAILY: '매일',
  WEEKLY: '매주',
  MONTHLY: '매월',
  YEARLY: '매년',
};

/** How Korean joins things. A bracket follows its word with no space, and there is no semicolon. */
const marks: Punctuation = {
  comma: ', ',
  semicolon: '. ',
  withNote: (text, note) => `${text}(${note})`,
};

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
const periods: PeriodPhrases = {
  every: (interval, freq) => (interval === 1 ? EACH[freq] : `${amount(TAG, interval, freq)}마다`),
  habit: (count, interval, freq) =>
    `${(interval === 1 && RATES[freq]) || `${amount(TAG, interval, freq)}에`} ${count}회`,
  everyKindOfDay: { workdays: '근무일마다', daysOff: '휴일(주말 및 공휴일)마다' },
  withDays: (period, someDays) => `${period} ${someDays}`,
  inCalendar: (pattern, calendar) => `${calendar} 기준 ${pattern}`,
  // `Intl` calls it 음력, which a reader would take for the Korean one.
  scale: (scale) => (scale === 'CHINESE' ? '중국력' : calendarName(TAG, scale)),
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

/** On which days, and in which months. */
const items: ItemPhrases = {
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
  onDates: (month, numbers) => `${month}월 ${counting(numbers, '일')}`,
  inMonths: (some) => counting(some, '월'),
  monthRange: (first, last) => `${first}월~${last}월`,
  join: (items) => items.join(', '),
};

/** The days around Easter. */
const easter: EasterPhrases = {
  feasts: {
    goodFriday: '성금요일',
    easterSunday: '부활절',
    easterMonday: '부활절 다음 날',
    ascension: '예수 승천일',
    pentecost: '성령 강림절',
  },
  before: (count) => (count === 1 ? '부활절 전날' : `부활절 ${count}일 전`),
  after: (count) => `부활절 ${count}일 후`,
  join: and,
};

/** What those days are counted in. */
const months: MonthPhrases = {
  of: { month: (some) => `그달의 ${some}`, year: (some) => `그해의 ${some}`, everyMonth: (some) => `매월 ${some}` },
  ofMonths,
  inCountedMonths: (some) => and(monthNames(some)),
  ofCountedMonths: ofMonths,
};

/** At what times, and on which dates. */
const times: TimePhrases = {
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
  length: (parts) => amounts(TAG, parts).join(' '),
};

/** What may follow a rule's pattern. Without 단, 월요일, 공휴일 제외 would leave out Mondays too. */
const clauses: ClausePhrases = {
  only: (days) => `${days}에만`,
  except: (months) => `단 ${months}은 제외`,
  picking: (places, freq) => `그중 ${EACH[freq]} ${places}만`,
  weekStart: (day) => `한 주는 ${weekdayName(TAG, day)}에 시작`,
  asHabit: '습관 목표',
  neverComes: '존재하지 않는 날짜',
  monthEnd: '해당 날짜가 없는 달은 말일',
  missingDate: { BACKWARD: '없는 날짜는 앞당김', FORWARD: '없는 날짜는 뒤로 미룸', OMIT: '없는 날짜는 건너뜀' },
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
const sets: SetPhrases = {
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

/** Korean, for the `locale` option of `describe`. */
export const ko: Language = {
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
    // In a period of several months, 1일 alone could be one day long.
    style: { isMonthAlwaysSaid: true },
  }),
};
