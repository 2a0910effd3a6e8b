import { longDate, numbered, weekdayName } from '../../phrasebook/intl-words.js';
import type { ClausePhrases, SetPhrases, TimePhrases } from '../../phrasebook/phrasebook.js';
import { hourSpan } from '../../phrasebook/pieces.js';
import { and, dayNumber, isFeminine, TAG, timesOver, UNITS } from './words.js';

/** The hours 0 and 1 are singular. */
const isSingular = (clock: string): boolean => Number.parseInt(clock) <= 1;
const atOne = (clock: string): string => `${isSingular(clock) ? 'à' : 'às'} ${clock}`;

/** At what times, and on which dates. */
export const times: TimePhrases = {
  atClocks: (clocks) => and(clocks.map(atOne)),
  clockRange: (from, to) => `${isSingular(from) ? 'da' : 'das'} ${from} ${atOne(to)}`,
  atHours: (hours) => `${and(hours.map((hour) => atOne(`${hour}h`)))} (com os minutos do horário de início)`,
  inHours: (hours) => `${hours.length === 1 ? 'na faixa' : 'nas faixas'} ${and(hours.map(hourSpan))}`,
  atMinutes: (minutes) => numbered(TAG, minutes, 'no minuto', 'nos minutos'),
  atSeconds: (seconds) => numbered(TAG, seconds, 'no segundo', 'nos segundos'),
  onTheHour: 'na hora cheia',
  date: (date, hasYear) => longDate(TAG, date, hasYear).replace(/^\d+/, dayNumber(date.day)),
  yearAt: 'last',
  onDates: (dates) => `em ${and(dates)}`,
  dateAt: (date, clock) => `${date} ${atOne(clock)}`,
  length: and,
};

/** What may follow a rule's pattern. */
export const clauses: ClausePhrases = {
  only: (days) => `apenas ${days}`,
  except: (months) => `exceto ${months}`,
  picking: (places, freq) => `mas apenas ${places} de cada ${UNITS[freq]}`,
  weekStart: (day) => `com a semana começando ${isFeminine(day) ? 'na' : 'no'} ${weekdayName(TAG, day)}`,
  asHabit: 'como hábito',
  neverComes: 'uma data que não existe',
  monthEnd: 'ou no último dia se o mês for mais curto',
  mends: {
    BACKWARD: 'antecipando a data se ela não existir',
    FORWARD: 'adiando a data se ela não existir',
    OMIT: 'ignorando a data se ela não existir',
  },
  kept: {
    allButWeekends: 'exceto nos fins de semana',
    allButHolidays: 'exceto nos feriados',
    workdays: 'apenas em dias úteis',
    daysOff: 'apenas em dias não úteis (fins de semana e feriados)',
  },
  curve: 'repetição espaçada (curva do esquecimento)',
  fromReview: (review) => `a partir da ${review}ª revisão`,
  starting: (time) => `a partir de ${time}`,
  count: (count) => `${timesOver(count)} no total`,
  until: (time) => `até ${time}`,
};

/** The parts of a set. */
export const sets: SetPhrases = {
  doesNotRepeat: 'não se repete',
  onStartDate: 'na data de início',
  once: (onDate) => `uma única vez, ${onDate}`,
  andRule: (rule) => `e ${rule}`,
  allStarting: (time) => `tudo a partir de ${time}`,
  also: (onDates) => `também ${onDates}`,
  leavingOut: (rule) => `exceção: ${rule}`,
  butNot: (onDates) => `exceto ${onDates}`,
  uncounted: 'as datas excluídas não contam',
  lasting: (length) => `duração: ${length}`,
};
