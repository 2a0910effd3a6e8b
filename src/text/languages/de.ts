import type { Weekday } from '../../../grammar/keywords.js';
import type { ByMonth, Frequency } from '../../syntax/ast.js';
import type { Language } from '../locales.js';
import type {
  ClausePhrases,
  DaysForm,
  EasterPhrases,
  MonthPhrases,
  Noun,
  PeriodPhrases,
  SetPhrases,
  TimePhrases,
} from '../say/phrasebook.js';
import { gatheredLists, type ItemPhrases } from './gathered-lists.js';
import {
  amount,
  amounts,
  calendarName,
  listed,
  longDate,
  monthName,
  numbered,
  SPACED_MARKS,
  weekdayName,
} from './intl-words.js';
import { hourSpan, isDayOfWeek, plainAndLeap, type OwnNoun } from './shared-words.js';

/** The language's tag for `Intl`. */
const TAG = 'de';

/** "A, B and C". */
function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** "Every" and each unit, in the accusative. */
const EACH: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'jede Sekunde',
  MINUTELY: 'jede Minute',
  HOURLY: 'jede Stunde',
  DAILY: 'jeden Tag',
  WEEKLY: 'jede Woche',
  MONTHLY: 'jeden Monat',
  YEARLY: 'jedes Jahr',
};

/** "Per" and each unit. */
const PER: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'pro Sekunde',
  MINUTELY: 'pro Minute',
  HOURLY: 'pro Stunde',
  DAILY: 'pro Tag',
  WEEKLY: 'pro Woche',
  MONTHLY: 'pro Monat',
  YEARLY: 'pro Jahr',
};

/** "Of each" and each unit. */
const OF_EACH: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'jeder Sekunde',
  MINUTELY: 'jeder Minute',
  HOURLY: 'jeder Stunde',
  DAILY: 'jedes Tages',
  WEEKLY: 'jeder Woche',
  MONTHLY: 'jedes Monats',
  YEARLY: 'jedes Jahres',
};

// "Werktag" would include Saturday.
const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: 'Tag',
  workday: 'Arbeitstag',
  weekday: 'Wochentag (Mo–Fr)',
  weekendDay: 'Wochenendtag',
  week: 'Kalenderwoche',
  occurrence: 'Termin',
};

/** "Am ersten Montag", "in der 20. Woche". The ordinals are in the dative. */
function onNoun(ordinals: readonly string[], noun: Noun): string {
  const name = isDayOfWeek(noun) ? weekdayName(TAG, noun) : NOUNS[noun];
  return `${noun === 'week' ? 'in der' : 'am'} ${and(ordinals)} ${name}`;
}

/** "Einmal", "zweimal", "3-mal". */
function timesOver(count: number): string {
  return ['einmal', 'zweimal'][count - 1] ?? `${count}-mal`;
}

/** The ordinals that are written as words, without their ending. */
const STEMS = ['ers', 'zwei', 'drit', 'vier', 'fünf', 'sechs', 'sieb', 'ach', 'neun', 'zehn', 'elf', 'zwölf'];

/** "Letzten", "drittletzten". */
function fromEnd(place: number): string {
  if (place <= 2) return place === 1 ? 'letzten' : 'vorletzten';
  const stem = STEMS[place - 1];
  return stem ? `${stem}tletzten` : `${place}.-letzten`;
}

/** Those past the fifth are in digits, and so are any that share their list. */
function ordinals(places: readonly number[]): string[] {
  const isInDigits = places.some((place) => place > 5);
  return places.map((place) => {
    if (place < 0) return fromEnd(-place);
    return isInDigits ? `${place}.` : `${STEMS[place - 1]}ten`;
  });
}

const names = (weekdays: readonly Weekday[]): string => and(weekdays.map((day) => weekdayName(TAG, day)));
const dotted = (numbers: readonly number[]): string => and(numbers.map((number) => `${number}.`));
const every = (interval: number, freq: Frequency): string =>
  interval === 1 ? EACH[freq] : `alle ${amount(TAG, interval, freq)}`;
const monthNames = (some: readonly number[]): string => and(some.map((month) => monthName(TAG, month)));

/** "Am letzten Tag im Mai", but "vom 1. bis zum 5. Mai" and "am 1. der Monate Mai und Juli". */
function ofMonths(someDays: string, some: readonly number[], { areDates }: DaysForm): string {
  if (!areDates) return `${someDays} im ${monthNames(some)}`;
  return `${someDays} ${some.length === 1 ? '' : 'der Monate '}${monthNames(some)}`;
}

/** "Im 2. und 3. Monat", or with the genitive's ending "des 8. Monats". */
function countedNames(article: string, ending: string, some: readonly ByMonth[]): string {
  const { plain, leaps: leapNumbers } = plainAndLeap(some);
  const leaps = leapNumbers.map((number) => `${article} Schaltmonat${ending} nach dem ${number}. Monat`);
  return and(plain.length > 0 ? [`${article} ${dotted(plain)} Monat${ending}`, ...leaps] : leaps);
}

/** How often. */
const periods: PeriodPhrases = {
  every,
  habit: (count, interval, freq) => `${timesOver(count)} ${interval === 1 ? PER[freq] : every(interval, freq)}`,
  everyKindOfDay: { workdays: 'jeden Arbeitstag', daysOff: 'an jedem arbeitsfreien Tag (Wochenenden und Feiertage)' },
  withDays: (period, someDays, { isEveryWeekday }) =>
    `${period}${isEveryWeekday || /^\d/.test(someDays) ? ',' : ''} ${someDays}`,
  inCalendar: (pattern, calendar) => `${pattern} (${calendar})`,
  scale: (scale) => calendarName(TAG, scale),
  calendars: {
    LUNAR: 'Mondkalender',
    KOREAN: 'koreanischer Mondkalender',
    VIETNAM: 'vietnamesischer Mondkalender',
    SAUDI: 'saudischer Kalender',
    HIJRI: 'Hidschra-Kalender',
    KUWAITI: 'kuwaitischer Kalender',
    HEBCAL: 'jüdischer Kalender',
    PERSIAN: 'iranischer Kalender',
    SHAKA: 'Saka-Kalender',
  },
};

/** On which days, and in which months. */
const items: ItemPhrases = {
  everyWeekday: (weekdays) => `jeden ${names(weekdays)}`,
  onWeekdays: (weekdays) => `am ${names(weekdays)}`,
  weekdayRange: (first, last) => `von ${names([first])} bis ${names([last])}`,
  onPlaces: (places, noun) => onNoun(ordinals(places), noun),
  onPlacesFromEnd: (places, noun) => onNoun(places.map(fromEnd), noun),
  onMonthDays: (numbers) => `am ${dotted(numbers)}`,
  monthDayRange: (first, last) => `vom ${first}. bis zum ${last}.`,
  onLastDays: (count) => `an den letzten ${count} Tagen`,
  onDates: (month, numbers) => `am ${dotted(numbers)} ${monthName(TAG, month)}`,
  inMonths: (some) => `im ${monthNames(some)}`,
  monthRange: (first, last) => `von ${monthName(TAG, first)} bis ${monthName(TAG, last)}`,
  join: and,
};

/** The days around Easter. */
const easter: EasterPhrases = {
  feasts: {
    goodFriday: 'am Karfreitag',
    easterSunday: 'am Ostersonntag',
    easterMonday: 'am Ostermontag',
    ascension: 'an Christi Himmelfahrt',
    pentecost: 'am Pfingstsonntag',
  },
  before: (count) => `${count === 1 ? 'einen Tag' : amount(TAG, count, 'DAILY')} vor Ostersonntag`,
  after: (count) => `${amount(TAG, count, 'DAILY')} nach Ostersonntag`,
  join: and,
};

/** What those days are counted in. */
const months: MonthPhrases = {
  of: {
    month: (some) => `${some} des Monats`,
    year: (some) => `${some} des Jahres`,
    everyMonth: (some) => `${some} jedes Monats`,
  },
  ofMonths,
  inCountedMonths: (some) => countedNames('im', '', some),
  ofCountedMonths: (someDays, some, { areDates }) =>
    `${someDays}${areDates ? ' Tag' : ''} ${countedNames('des', 's', some)}`,
};

/** At what times, and on which dates. */
const times: TimePhrases = {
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
  length: (parts) => and(amounts(TAG, parts)),
};

/** What may follow a rule's pattern. */
const clauses: ClausePhrases = {
  only: (days) => `nur ${days}`,
  except: (months) => `außer ${months}`,
  picking: (places, freq) => `aber nur ${places} ${OF_EACH[freq]}`,
  weekStart: (day) => `Wochenbeginn am ${weekdayName(TAG, day)}`,
  asHabit: 'als Gewohnheit',
  neverComes: 'doch dieses Datum gibt es nicht',
  monthEnd: 'in kürzeren Monaten am letzten Tag',
  missingDate: {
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
const sets: SetPhrases = {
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

/** German, for the `locale` option of `describe`. */
export const de: Language = {
  tag: TAG,
  phrasebook: () => ({
    periods,
    days: gatheredLists(items, months),
    easter,
    months,
    times,
    clauses,
    sets,
    marks: SPACED_MARKS,
  }),
};
