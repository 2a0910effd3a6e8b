import { longDate, pluralClass } from '../../phrasebook/intl-words.js';
import type { ClausePhrases, SetPhrases, TimePhrases } from '../../phrasebook/phrasebook.js';
import { hourSpan } from '../../phrasebook/pieces.js';
import { and, each, NOUNS, TAG, timesOver, UNITS } from './words.js';

/** "В 1 минуту", "в 15 и 45 минут". The noun agrees with the last number. */
function atMarks(numbers: readonly number[], stem: string): string {
  const form = pluralClass(TAG, numbers.at(-1) ?? 0);
  return `в ${and(numbers)} ${stem}${form === 'one' ? 'у' : form === 'few' ? 'ы' : ''}`;
}

/** At what times, and on which dates. */
export const times: TimePhrases = {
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
  length: (amounts) => amounts.join(' '),
};

/** What may follow a rule's pattern. */
export const clauses: ClausePhrases = {
  only: (days) => `только ${days}`,
  except: (months) => `но не ${months}`,
  picking: (places, freq) => `из них только ${places} за ${each(UNITS[freq])}`,
  weekStart: (day) => `неделя начинается ${day === 'TU' ? 'во' : 'в'} ${NOUNS[day][0]}`,
  asHabit: 'в качестве привычки',
  neverComes: 'но такой даты не существует',
  monthEnd: 'а в более коротком месяце — в последний день',
  mends: {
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
export const sets: SetPhrases = {
  doesNotRepeat: 'не повторяется',
  onStartDate: 'в день начала',
  once: (onDate) => `один раз, ${onDate}`,
  andRule: (rule) => `а также ${rule}`,
  allStarting: (time) => `общее начало: ${time}`,
  also: (onDates) => `а также ${onDates}`,
  leavingOut: (rule) => `исключения: ${rule}`,
  butNot: (onDates) => `кроме ${onDates}`,
  uncounted: 'исключённые даты не входят в число повторений',
  lasting: (length) => `продолжительность: ${length}`,
};
