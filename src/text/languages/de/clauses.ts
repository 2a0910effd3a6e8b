import { longDate, numbered, weekdayName } from '../../phrasebook/intl-words.js';
import type { ClausePhrases, SetPhrases, TimePhrases } from '../../phrasebook/phrasebook.js';
import { and, PER, TAG, timesOver } from './words.js';

/** At what times, and on which dates. */
export const times: TimePhrases = {
  atClocks: (clocks) => `um ${and(clocks)} Uhr`,
  clockRange: (from, to) => `von ${from} bis ${to} Uhr`,
  atHours: (hours) => `um ${and(hours)} Uhr (Minute wie beim Beginn)`,
  inHours: (hours) => `${numbered(TAG, hours, 'in der Stunde ab', 'in den Stunden ab')} Uhr`,
  atMinutes: (minutes) => numbered(TAG, minutes, 'zur Minute', 'zu den Minuten'),
  atSeconds: (seconds) => numbered(TAG, seconds, 'zur Sekunde', 'zu den Sekunden'),
  onTheHour: 'zur vollen Stunde',
  date: (date, hasYear) => longDate(TAG, date, hasYear),
  yearAt: 'last',
  onDates: (dates) => `am ${dates}`,
  dateAt: (date, clock) => `${date} um ${clock} Uhr`,
};

/** What may follow a rule's pattern. */
export const clauses: ClausePhrases = {
  only: (days) => `nur ${days}`,
  except: (months) => `außer ${months}`,
  picking: (places, freq) => `davon ${PER[freq]} nur ${places}`,
  weekStart: (day) => `Wochenbeginn am ${weekdayName(TAG, day)}`,
  asHabit: 'als Gewohnheit',
  neverComes: 'ein Datum, das es nicht gibt',
  monthEnd: 'in kürzeren Monaten am letzten Tag',
  mends: {
    BACKWARD: 'ein fehlendes Datum wird vorgezogen',
    FORWARD: 'ein fehlendes Datum wird nach hinten verschoben',
    OMIT: 'ein fehlendes Datum entfällt',
  },
  kept: {
    allButWeekends: 'außer am Wochenende',
    allButHolidays: 'außer an Feiertagen',
    workdays: 'nur an Arbeitstagen',
    daysOff: 'nur an arbeitsfreien Tagen (Wochenenden und Feiertage)',
  },
  curve: 'Wiederholung in wachsenden Abständen (Vergessenskurve)',
  fromReview: (review) => `ab der ${review}. Wiederholung`,
  starting: (time) => `ab dem ${time}`,
  count: (count) => (count === 1 ? 'nur einmal' : `insgesamt ${timesOver(count)}`),
  until: (time) => `bis zum ${time}`,
};

/** The parts of a set. */
export const sets: SetPhrases = {
  doesNotRepeat: 'keine Wiederholung',
  onStartDate: 'am Startdatum',
  once: (onDate) => `einmalig ${onDate}`,
  andRule: (rule) => `sowie ${rule}`,
  allStarting: (time) => `jeweils ab dem ${time}`,
  also: (onDates) => `außerdem ${onDates}`,
  leavingOut: (rule) => `ausgenommen: ${rule}`,
  butNot: (onDates) => `außer ${onDates}`,
  uncounted: 'ausgenommene Termine zählen nicht mit',
  lasting: (length) => `Dauer: ${length}`,
};
