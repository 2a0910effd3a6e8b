import { longDate, numbered, weekdayName } from '../../phrasebook/intl-words.js';
import type { ClausePhrases, SetPhrases, TimePhrases } from '../../phrasebook/phrasebook.js';
import { hourSpan } from '../../phrasebook/pieces.js';
import { and, TAG, timesOver, UNITS } from './words.js';

/** One o'clock is singular. */
const withArticle = (clock: string | number): string =>
  `${Number.parseInt(String(clock)) === 1 ? 'la' : 'las'} ${clock}`;
const at = (clocks: readonly (string | number)[]): string => and(clocks.map((clock) => `a ${withArticle(clock)}`));

/** At what times, and on which dates. */
export const times: TimePhrases = {
  atClocks: at,
  clockRange: (from, to) => `de ${from} a ${to}`,
  atHours: (hours) => `${at(hours)} h (con los minutos de la hora de inicio)`,
  inHours: (hours) => `${hours.length === 1 ? 'en la franja' : 'en las franjas'} ${and(hours.map(hourSpan))}`,
  atMinutes: (minutes) => numbered(TAG, minutes, 'en el minuto', 'en los minutos'),
  atSeconds: (seconds) => numbered(TAG, seconds, 'en el segundo', 'en los segundos'),
  onTheHour: 'en punto',
  date: (date, hasYear) => longDate(TAG, date, hasYear),
  yearAt: 'last',
  onDates: (dates) => and(dates.map((date) => `el ${date}`)),
  dateAt: (date, clock) => `${date} ${at([clock])}`,
  length: and,
};

/** What may follow a rule's pattern. */
export const clauses: ClausePhrases = {
  only: (days) => `solo ${days}`,
  except: (months) => `excepto ${months}`,
  picking: (places, freq) => `pero solo ${places} de cada ${UNITS[freq]}`,
  weekStart: (day) => `con semanas que empiezan en ${weekdayName(TAG, day)}`,
  asHabit: 'como hábito',
  neverComes: 'una fecha que no existe',
  monthEnd: 'o el último día si el mes es más corto',
  mends: {
    BACKWARD: 'adelantando la fecha si no existe',
    FORWARD: 'posponiendo la fecha si no existe',
    OMIT: 'omitiendo la fecha si no existe',
  },
  kept: {
    allButWeekends: 'excepto los fines de semana',
    allButHolidays: 'excepto los festivos',
    workdays: 'solo en días hábiles',
    daysOff: 'solo en días no hábiles (fines de semana y festivos)',
  },
  curve: 'repaso espaciado (curva del olvido)',
  fromReview: (review) => `a partir del repaso ${review}`,
  starting: (time) => `a partir del ${time}`,
  count: (count) => `${timesOver(count)} en total`,
  until: (time) => `hasta el ${time}`,
};

/** The parts of a set. */
export const sets: SetPhrases = {
  doesNotRepeat: 'no se repite',
  onStartDate: 'en la fecha de inicio',
  once: (onDate) => `una sola vez, ${onDate}`,
  andRule: (rule) => `y ${rule}`,
  allStarting: (time) => `todo ello a partir del ${time}`,
  also: (onDates) => `también ${onDates}`,
  leavingOut: (rule) => `exclusión: ${rule}`,
  butNot: (onDates) => `excepto ${onDates}`,
  uncounted: 'las fechas excluidas no cuentan',
  lasting: (length) => `duración: ${length}`,
};
