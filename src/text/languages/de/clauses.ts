import { longDate, numbered, weekdayName } from '../../phrasebook/intl-words.js';
import type { ClausePhrases, SetPhrases, TimePhrases } from '../../phrasebook/phrasebook.js';
import { hourSpan } from '../../phrasebook/pieces.js';
import { and, OF_EACH, TAG, timesOver } from './words.js';

/** At what times, and on which dates. */
export const times: TimePhrases = {
  atClocks: (clocks) => `um ${and(clocks)} Uhr`,
  clockRange: (from, to) => `von ${from} bis ${to} Uhr`,
  atHours: (hours) => `um ${and(hours)} Uhr (Minuten wie bei der Startzeit)`,
  inHours: (hours) => `${hours.length === 1 ? 'im Zeitraum' : 'in den Zeiträumen'} ${and(hours.map(hourSpan))} Uhr`,
  atMinutes: (minutes) => numbered(TAG, minutes, 'zur Minute', 'zu den Minuten'),
  atSeconds: (seconds) => numbered(TAG, seconds, 'zur Sekunde', 'zu den Sekunden'),
  onTheHour: 'zur vollen Stunde',
  date: (date, hasYear) => longDate(TAG, date, hasYear),
  yearAt: 'last',
  onDates: (dates) => `am ${and(dates)}`,
  dateAt: (date, clock) => `${date} um ${clock} Uhr`,
  length: and,
};

/** What may follow a rule's pattern. */
export const clauses: ClausePhrases = {
  only: (days) => `nur ${days}`,
  except: (months) => `außer ${months}`,
  picking: (places, freq) => `aber nur ${places} ${OF_EACH[freq]}`,
  weekStart: (day) => `Wochenbeginn am ${weekdayName(TAG, day)}`,
  asHabit: 'als Gewohnheit',
  neverComes: 'doch dieses Datum gibt es nicht',
  monthEnd: 'in kürzeren Monaten am letzten Tag',
  mends: {
    BACKWARD: 'wobei ein nicht vorhandenes Datum vorgezogen wird',
    FORWARD: 'wobei ein nicht vorhandenes Datum auf später verschoben wird',
    OMIT: 'wobei ein nicht vorhandenes Datum entfällt',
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
  count: (count) => `insgesamt ${timesOver(count)}`,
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
  butNot: (onDates) => `entfällt ${onDates}`,
  uncounted: 'ausgenommene Termine zählen nicht mit',
  lasting: (length) => `Dauer: ${length}`,
};
