import { longDate, numbered, weekdayName } from '../../phrasebook/intl-words.js';
import type { ClausePhrases, SetPhrases, TimePhrases } from '../../phrasebook/phrasebook.js';
import { and, TAG, timesOver, UNITS } from './words.js';

/** One o'clock is singular. */
const withArticle = (clock: string | number): string =>
  `${Number.parseInt(String(clock)) === 1 ? 'la' : 'las'} ${clock}`;
const at = (clocks: readonly (string | number)[]): string => and(clocks.map((clock) => `a ${withArticle(clock)}`));

/** At what times, and on which dates. */
export const times: TimePhrases = {
  atClocks: at,
  clockRange: (from, to) => `de ${from} a ${to}`,
  atHours: (hours) => `${at(hours)} h (en el mismo minuto que el inicio)`,
  inHours: (hours) => numbered(TAG, hours, 'durante la hora', 'durante las horas'),
  atMinutes: (minutes) => numbered(TAG, minutes, 'en el minuto', 'en los minutos'),
  atSeconds: (seconds) => numbered(TAG, seconds, 'en el segundo', 'en los segundos'),
  onTheHour: 'en punto',
  date: (date, hasYear) => longDate(TAG, date, hasYear),
  yearAt: 'last',
  onDates: (dates) => `el ${dates}`,
  dateAt: (date, clock) => `${date} ${at([clock])}`,
};

/** What may follow a rule's pattern. */
export const clauses: ClausePhrases = {
  only: (days) => `solo ${days}`,
  except: (months) => `excepto ${months}`,
  picking: (places, freq) => `tomando en cada ${UNITS[freq]} solo ${places}`,
  weekStart: (day) => `con semanas que empiezan en ${weekdayName(TAG, day)}`,
  asHabit: 'como hábito',
  neverComes: 'una fecha que no existe',
  monthEnd: 'o el último día si el mes es más corto',
  mends: {
    BACKWARD: 'si la fecha no existe, se adelanta',
    FORWARD: 'si la fecha no existe, se pospone',
    OMIT: 'si la fecha no existe, se omite',
  },
  kept: {
    allButWeekends: 'excepto los fines de semana',
    allButHolidays: 'excepto los festivos',
    workdays: 'solo en días hábiles',
    daysOff: 'solo en días no laborables (fines de semana y festivos)',
  },
  curve: 'repaso espaciado (curva del olvido)',
  fromReview: (review) => `a partir del repaso ${review}`,
  starting: (time) => `a partir del ${time}`,
  count: (count) => (count === 1 ? 'una sola vez' : `${timesOver(count)} en total`),
  until: (time) => `hasta el ${time}`,
};

/** The parts of a set. */
export const sets: SetPhrases = {
  doesNotRepeat: 'no se repite',
  onStartDate: 'en la fecha de inicio',
  once: (onDate) => `una sola vez, ${onDate}`,
  andRule: (rule) => `y ${rule}`,
  allStarting: (time) => `todo a partir del ${time}`,
  also: (onDates) => `también ${onDates}`,
  leavingOut: (rule) => `se excluye: ${rule}`,
  butNot: (onDates) => `excepto ${onDates}`,
  uncounted: 'las fechas excluidas no cuentan',
  lasting: (length) => `duración: ${length}`,
};
