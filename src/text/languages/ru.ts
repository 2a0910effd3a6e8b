import type { Weekday } from '../../../grammar/keywords.js';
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
import { amount, amounts, calendarName, listed, longDate, monthName, pluralClass } from './intl-words.js';
import { countedMonth, hourSpan } from './shared-words.js';

/** The language's tag for `Intl`. */
const TAG = 'ru';

/** "A, B and C". */
function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** A noun in the accusative, and its gender. */
type Accusative = readonly [word: string, gender: 'masculine' | 'feminine' | 'neuter'];

/** Each frequency's unit. */
const UNITS: Readonly<Record<Frequency, Accusative>> = {
  SECONDLY: ['секунду', 'feminine'],
  MINUTELY: ['минуту', 'feminine'],
  HOURLY: ['час', 'masculine'],
  DAILY: ['день', 'masculine'],
  WEEKLY: ['неделю', 'feminine'],
  MONTHLY: ['месяц', 'masculine'],
  YEARLY: ['год', 'masculine'],
};

/** What places are counted among. `Intl` has the weekdays only in the nominative. */
const NOUNS: Readonly<Record<Noun, Accusative>> = {
  MO: ['понедельник', 'masculine'],
  TU: ['вторник', 'masculine'],
  WE: ['среду', 'feminine'],
  TH: ['четверг', 'masculine'],
  FR: ['пятницу', 'feminine'],
  SA: ['субботу', 'feminine'],
  SU: ['воскресенье', 'neuter'],
  day: ['день', 'masculine'],
  workday: ['рабочий день', 'masculine'],
  weekday: ['будний день', 'masculine'],
  weekendDay: ['выходной день (сб или вс)', 'masculine'],
  week: ['неделю', 'feminine'],
  occurrence: ['повторение', 'neuter'],
};

/** Each weekday in the genitive, and in the dative plural. */
const CASES: Readonly<Record<Weekday, readonly [genitive: string, dativePlural: string]>> = {
  MO: ['понедельника', 'понедельникам'],
  TU: ['вторника', 'вторникам'],
  WE: ['среды', 'средам'],
  TH: ['четверга', 'четвергам'],
  FR: ['пятницы', 'пятницам'],
  SA: ['субботы', 'субботам'],
  SU: ['воскресенья', 'воскресеньям'],
};

const EACH = { masculine: 'каждый', feminine: 'каждую', neuter: 'каждое' };

/** "Каждый день", "каждую 21 неделю". */
function each([word, gender]: Accusative, count = 1): string {
  return `${EACH[gender]} ${count === 1 ? '' : `${count} `}${word}`;
}

/** The places 1 to 5, the last and the one before it. */
const ORDINALS = {
  masculine: ['первый', 'второй', 'третий', 'четвёртый', 'пятый', 'предпоследний', 'последний'],
  feminine: ['первую', 'вторую', 'третью', 'четвёртую', 'пятую', 'предпоследнюю', 'последнюю'],
  neuter: ['первое', 'второе', 'третье', 'четвёртое', 'пятое', 'предпоследнее', 'последнее'],
};
const ENDINGS = { masculine: 'й', feminine: 'ю', neuter: 'е' };

/** "В последнюю пятницу", "во второй вторник". An `origin` follows each ordinal: "в третью с конца среду". */
function onPlaces(places: readonly number[], noun: Noun, origin = ''): string {
  const [word, gender] = NOUNS[noun];
  const ordinals = places.map((place) =>
    place > 5 ? `${place}-${ENDINGS[gender]}` : (ORDINALS[gender].at(place > 0 ? place - 1 : place) ?? ''),
  );
  const phrase = `${and(ordinals.map((ordinal) => ordinal + origin))} ${word}`;
  // Occurrences are picked, and nothing happens "on" them.
  return noun === 'occurrence' ? phrase : `${places[0] === 2 ? 'во' : 'в'} ${phrase}`;
}

/** "1 раз", "2 раза", "5 раз". */
function timesOver(count: number): string {
  return `${count} ${pluralClass(TAG, count) === 'few' ? 'раза' : 'раз'}`;
}

/** Joins phrases that may be lists themselves: "с понедельника по среду, а также по пятницам и субботам". */
function phrases(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')}, а также ${items.at(-1)}` : items.join('');
}

/** How Russian joins things. */
const marks: Punctuation = {
  comma: ', ',
  semicolon: '; ',
  withNote: (text, note) => `${text} (${note})`,
};

/** After a number such as 21 the noun is singular, and "каждый" agrees with it. */
function every(interval: number, freq: Frequency): string {
  return pluralClass(TAG, interval) === 'one' ? each(UNITS[freq], interval) : `каждые ${amount(TAG, interval, freq)}`;
}

function habit(count: number, interval: number, freq: Frequency): string {
  return `${count === 1 ? 'раз' : timesOver(count)} ${interval === 1 ? `в ${UNITS[freq][0]}` : every(interval, freq)}`;
}

// `Intl` gives the genitive, and the other cases differ from it only in the ending: марта, в марте, по март.
const prepositional = (month: number): string => monthName(TAG, month).replace(/.$/, 'е');
const accusative = (month: number): string =>
  monthName(TAG, month).replace(/а$/, '').replace(/ая$/, 'ай').replace(/я$/, 'ь');

/** "8-м", "5-м (дополнительном)": the months of a calendar that counts them, with an ending for each. */
function countedNames(some: readonly ByMonth[], ending: string, leap: string): string {
  return and(some.map(countedMonth).map(({ number, isLeap }) => `${number}-${ending}${isLeap ? ` (${leap})` : ''}`));
}

/** How often. */
const periods: PeriodPhrases = {
  every,
  habit,
  everyKindOfDay: { workdays: 'каждый рабочий день', daysOff: 'каждый нерабочий день (выходные и праздники)' },
  withDays: (period, someDays, { isEveryWeekday }) => `${period}${isEveryWeekday ? ',' : ''} ${someDays}`,
  inCalendar: (pattern, calendar) => `${pattern} (${calendar})`,
  scale: (scale) => calendarName(TAG, scale),
  calendars: {
    LUNAR: 'китайский лунный календарь',
    KOREAN: 'корейский лунный календарь',
    VIETNAM: 'вьетнамский лунный календарь',
    SAUDI: 'саудовский календарь',
    HIJRI: 'календарь по хиджре',
    KUWAITI: 'кувейтский календарь',
    HEBCAL: 'иудейский календарь',
    PERSIAN: 'иранский календарь',
    SHAKA: 'календарь эры Сака',
  },
};

/** On which days, and in which months. */
const items: ItemPhrases = {
  everyWeekday: (weekdays) => and(weekdays.map((day, index) => (index === 0 ? each(NOUNS[day]) : NOUNS[day][0]))),
  onWeekdays: (weekdays) => `по ${and(weekdays.map((day) => CASES[day][1]))}`,
  weekdayRange: (first, last) =>
    `${first === 'TU' || first === 'WE' ? 'со' : 'с'} ${CASES[first][0]} по ${NOUNS[last][0]}`,
  onPlaces,
  onPlacesFromEnd: (places, noun) => onPlaces(places, noun, ' с конца'),
  onMonthDays: (numbers) => `${and(numbers.map((day) => `${day}-го`))} числа`,
  monthDayRange: (first, last) => `${first === 2 ? 'со' : 'с'} ${first}-го по ${last}-е число`,
  onLastDays: (count) => `в последние ${amount(TAG, count, 'DAILY')}`,
  onDates: (month, numbers) => `${and(numbers)} ${monthName(TAG, month)}`,
  inMonths: (some) => `в ${and(some.map(prepositional))}`,
  monthRange: (first, last) => `с ${monthName(TAG, first)} по ${accusative(last)}`,
  join: phrases,
};

/** The days around Easter. Without "католический", each would be the Orthodox one. */
const easter: EasterPhrases = {
  feasts: {
    goodFriday: 'в католическую Страстную пятницу',
    easterSunday: 'в католическую Пасху',
    easterMonday: 'в понедельник после католической Пасхи',
    ascension: 'в католическое Вознесение',
    pentecost: 'в католическую Пятидесятницу',
  },
  before: (count) => `за ${amount(TAG, count, 'DAILY')} до католической Пасхи`,
  after: (count) => `через ${amount(TAG, count, 'DAILY')} после католической Пасхи`,
  join: and,
};

/** What those days are counted in. */
const months: MonthPhrases = {
  of: {
    month: (some) => `${some} месяца`,
    year: (some) => `${some} года`,
    everyMonth: (some) => `${some} каждого месяца`,
  },
  ofMonths: (someDays, some) => `${someDays} ${and(some.map((month) => monthName(TAG, month)))}`,
  inCountedMonths: (some) =>
    `${some[0] === 2 || some[0] === '2L' ? 'во' : 'в'} ${countedNames(some, 'м', 'дополнительном')} месяце`,
  ofCountedMonths: (someDays, some) => `${someDays} ${countedNames(some, 'го', 'дополнительного')} месяца`,
};

/** "В 1 минуту", "в 15 и 45 минут". The noun agrees with the last number. */
function atMarks(numbers: readonly number[], stem: string): string {
  const form = pluralClass(TAG, numbers.at(-1) ?? 0);
  return `в ${and(numbers)} ${stem}${form === 'one' ? 'у' : form === 'few' ? 'ы' : ''}`;
}

/** At what times, and on which dates. */
const times: TimePhrases = {
  atClocks: (clocks) => `в ${and(clocks)}`,
  clockRange: (from, to) => `с ${from} до ${to}`,
  atHours: (hours) => `в ${and(hours)} ч (минуты — по времени начала)`,
  inHours: (hours) => `в ${hours.length === 1 ? 'интервале' : 'интервалах'} ${and(hours.map(hourSpan))}`,
  atMinutes: (minutes) => atMarks(minutes, 'минут'),
  atSeconds: (seconds) => atMarks(seconds, 'секунд'),
  onTheHour: 'в 00 минут',
  date: (date, hasYear) => longDate(TAG, date, hasYear),
  yearAt: 'last',
  onDates: and,
  dateAt: (date, clock) => `${date}, ${clock}`,
  length: (parts) => amounts(TAG, parts).join(' '),
};

/** What may follow a rule's pattern. */
const clauses: ClausePhrases = {
  only: (days) => `только ${days}`,
  except: (months) => `но не ${months}`,
  picking: (places, freq) => `из них только ${places} за ${each(UNITS[freq])}`,
  weekStart: (day) => `неделя начинается ${day === 'TU' ? 'во' : 'в'} ${NOUNS[day][0]}`,
  asHabit: 'в качестве привычки',
  neverComes: 'но такой даты не существует',
  monthEnd: 'а в более коротком месяце — в последний день',
  missingDate: {
    BACKWARD: 'несуществующая дата переносится на более раннюю',
    FORWARD: 'несуществующая дата переносится на более позднюю',
    OMIT: 'несуществующая дата пропускается',
  },
  kept: {
    allButWeekends: 'кроме выходных',
    allButHolidays: 'кроме праздников',
    workdays: 'только в рабочие дни',
    daysOff: 'только в нерабочие дни (выходные и праздники)',
  },
  curve: 'интервальное повторение (кривая забывания)',
  fromReview: (review) => `начиная с повторения № ${review}`,
  starting: (time) => `начиная ${time.startsWith('2 ') ? 'со' : 'с'} ${time}`,
  count: (count) => `всего ${timesOver(count)}`,
  until: (time) => `до ${time} включительно`,
};

/** The parts of a set. */
const sets: SetPhrases = {
  doesNotRepeat: 'не повторяется',
  onStartDate: 'в день начала',
  once: (onDate) => `один раз, ${onDate}`,
  andRule: (rule) => `а также ${rule}`,
  allStarting: (time) => `общее начало: ${time}`,
  also: (onDates) => `а также ${onDates}`,
  leavingOut: (rule) => `исключения: ${rule}`,
  butNot: (onDates) => `кроме ${onDates}`,
  andNot: (onDates) => `а также кроме ${onDates}`,
  uncounted: 'исключённые даты не входят в число повторений',
  lasting: (length) => `продолжительность: ${length}`,
};

/** Russian, for the `locale` option of `describe`. */
export const ru: Language = {
  tag: TAG,
  phrasebook: () => ({ periods, days: gatheredLists(items, months), easter, months, times, clauses, sets, marks }),
};
