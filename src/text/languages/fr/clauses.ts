import { longDate, numbered, weekdayName } from '../../phrasebook/intl-words.js';
import type { ClausePhrases, SetPhrases, TimePhrases } from '../../phrasebook/phrasebook.js';
import { and, dayNumber, TAG, timesOver, UNITS } from './words.js';

const hoursOf = (hours: readonly number[]): string => and(hours.map((hour) => `${hour}\u00a0h`));
/** A date has its own article, so that each of a list does. "De le" is "du", and "à le" is "au". */
const contracted = (article: 'du' | 'au', time: string): string => time.replace(/^le/, article);

/** "09:00–09:59". */
function hourSpan(hour: number): string {
  const digits = String(hour).padStart(2, '0');
  return `${digits}:00–${digits}:59`;
}

/** At what times, and on which dates. */
export const times: TimePhrases = {
  atClocks: (clocks) => `à ${and(clocks)}`,
  clockRange: (from, to) => `de ${from} à ${to}`,
  atHours: (hours) => `à ${hoursOf(hours)} (mêmes minutes que l’heure de début)`,
  inHours: (hours) => `${hours.length === 1 ? 'dans la plage' : 'dans les plages'} ${and(hours.map(hourSpan))}`,
  atMinutes: (minutes) => numbered(TAG, minutes, 'à la minute', 'aux minutes'),
  atSeconds: (seconds) => numbered(TAG, seconds, 'à la seconde', 'aux secondes'),
  onTheHour: 'à l’heure pile',
  date: (date, hasYear) => longDate(TAG, date, hasYear).replace(/^\d+/, `le ${dayNumber(date.day)}`),
  yearAt: 'last',
  onDates: (dates) => dates,
  dateAt: (date, clock) => `${date} à ${clock}`,
};

/** What may follow a rule's pattern. */
export const clauses: ClausePhrases = {
  only: (days) => `uniquement ${days}`,
  except: (months) => `sauf ${months}`,
  picking: (places, freq) => `en ne gardant que ${places} de chaque ${freq === 'YEARLY' ? 'année' : UNITS[freq]}`,
  weekStart: (day) => `la semaine commençant le ${weekdayName(TAG, day)}`,
  asHabit: 'en tant qu’habitude',
  neverComes: 'une date qui n’existe pas',
  monthEnd: 'ou le dernier jour si le mois est plus court',
  mends: {
    BACKWARD: 'une date inexistante étant avancée',
    FORWARD: 'une date inexistante étant reportée',
    OMIT: 'une date inexistante étant ignorée',
  },
  kept: {
    allButWeekends: 'sauf le week-end',
    allButHolidays: 'sauf les jours fériés',
    workdays: 'uniquement les jours ouvrés',
    daysOff: 'uniquement les jours non ouvrés (week-ends et jours fériés)',
  },
  curve: 'répétition espacée (courbe de l’oubli)',
  fromReview: (review) => `à partir de la ${review}e révision`,
  starting: (time) => `à partir ${contracted('du', time)}`,
  count: (count) => `${timesOver(count)} au total`,
  until: (time) => `jusqu’${contracted('au', time)}`,
};

/** The parts of a set. */
export const sets: SetPhrases = {
  doesNotRepeat: 'ne se répète pas',
  onStartDate: 'à la date de début',
  once: (onDate) => `une seule fois, ${onDate}`,
  andRule: (rule) => `et ${rule}`,
  allStarting: (time) => `le tout à partir ${contracted('du', time)}`,
  also: (onDates) => `également ${onDates}`,
  leavingOut: (rule) => `exclusion\u00a0: ${rule}`,
  butNot: (onDates) => `sauf ${onDates}`,
  uncounted: 'les dates exclues ne comptent pas',
  lasting: (length) => `durée\u00a0: ${length}`,
};
