import { longDate } from '../../phrasebook/intl-words.js';
import type { ClausePhrases, SetPhrases, TimePhrases } from '../../phrasebook/phrasebook.js';
import { and, each, NOUNS, TAG, timesOver, UNITS } from './words.js';

/** At what times, and on which dates. */
export const times: TimePhrases = {
  atClocks: (clocks) => `в ${and(clocks)}`,
  clockRange: (from, to) => `с ${from} до ${to}`,
  atHours: (hours) => `в ${and(hours)} ч (минуты как у времени начала)`,
  inHours: (hours) => `в течение часа после ${and(hours)} ч`,
  atMinutes: (minutes) => `в ${and(minutes)} мин`,
  atSeconds: (seconds) => `в ${and(seconds)} с`,
  onTheHour: 'в начале часа',
  date: (date, hasYear) => longDate(TAG, date, hasYear),
  yearAt: 'last',
  onDates: (dates) => dates,
  dateAt: (date, clock) => `${date} в ${clock}`,
};

/** What may follow a rule's pattern. */
export const clauses: ClausePhrases = {
  only: (days) => `только ${days}`,
  except: (months) => `но не ${months}`,
  picking: (places, freq) => `из них ${each(UNITS[freq])} только ${places}`,
  weekStart: (day) => `неделя начинается ${day === 'TU' ? 'во' : 'в'} ${NOUNS[day][0]}`,
  asHabit: 'как привычка',
  neverComes: 'такой даты не существует',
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
  starting: (time) => `начиная с ${time}`,
  count: (count) => (count === 1 ? 'только один раз' : `всего ${timesOver(count)}`),
  until: (time) => `до ${time} включительно`,
};

/** The parts of a set. */
export const sets: SetPhrases = {
  doesNotRepeat: 'не повторяется',
  onStartDate: 'в день начала',
  once: (onDate) => `один раз, ${onDate}`,
  andRule: (rule) => `и ${rule}`,
  allStarting: (time) => `всё начиная с ${time}`,
  also: (onDates) => `а также ${onDates}`,
  leavingOut: (rule) => `исключения: ${rule}`,
  butNot: (onDates) => `кроме ${onDates}`,
  uncounted: 'исключённые даты не учитываются',
  lasting: (length) => `продолжительность: ${length}`,
};
