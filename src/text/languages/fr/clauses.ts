import { longDate, numbered, weekdayName } from '../../phrasebook/intl-words.js';
import type { ClausePhrases, SetPhrases, TimePhrases } from '../../phrasebook/phrasebook.js';
import { hourSpan } from '../../phrasebook/pieces.js';
import { and, dayNumber, TAG, timesOver, UNITS } from './words.js';

const hoursOf = (hours: readonly number[]): string => and(hours.map((hour) => `${hour}\u00a0h`));

/** At what times, and on which dates. */
export const times: TimePhrases = {
  atClocks: (clocks) => `à ${and(clocks)}`,
  clockRange: (from, to) => `de ${from} à ${to}`,
  atHours: (hours) => `à ${hoursOf(hours)} (mêmes minutes que l’heure de début)`,
  inHours: (hours) => `${hours.length === 1 ? 'dans la plage' : 'dans les plages'} ${and(hours.map(hourSpan))}`,
  atMinutes: (minutes) => numbered(TAG, minutes, 'à la minute', 'aux minutes'),
  atSeconds: (seconds) => numbered(TAG, seconds, 'à la seconde', 'aux secondes'),
  onTheHour: 'à l’heure pile',
  date: (date, hasYear) => longDate(TAG, date, hasYear).replace(/^\d+/, dayNumber(date.day)),
  yearAt: 'last',
  onDates: (dates) => and(dates.map((date) => `le ${date}`)),
  dateAt: (date, clock) => `${date} à ${clock}`,
  length: and,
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
  starting: (time) => `à partir du ${time}`,
  count: (count) => `${timesOver(count)} au total`,
  until: (time) => `jusqu’au ${time}`,
};

/** The parts of a set. */
export const sets: SetPhrases = {
  doesNotRepeat: 'ne se répète pas',
  onStartDate: 'à la date de début',
  once: (onDate) => `une seule fois, ${onDate}`,
  andRule: (rule) => `et ${rule}`,
  allStarting: (time) => `le tout à partir du ${time}`,
  also: (onDates) => `également ${onDates}`,
  leavingOut: (rule) => `exclusion\u00a0: ${rule}`,
  butNot: (onDates) => `sauf ${onDates}`,
  uncounted: 'les dates exclues ne comptent pas',
  lasting: (length) => `durée\u00a0: ${length}`,
};
