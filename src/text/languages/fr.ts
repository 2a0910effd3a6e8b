import type { ByMonth, Frequency } from '../../syntax/ast.js';
import { isByMonths } from '../../syntax/parts.js';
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
const TAG = 'fr';

/** "A, B and C". */
function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** Each frequency's unit, as it stands after "par" or "chaque". */
const UNITS: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'seconde',
  MINUTELY: 'minute',
  HOURLY: 'heure',
  DAILY: 'jour',
  WEEKLY: 'semaine',
  MONTHLY: 'mois',
  YEARLY: 'an',
};

const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: 'jour',
  workday: 'jour ouvré',
  weekday: 'jour de semaine (lun.–ven.)',
  weekendDay: 'jour de week-end',
  week: 'semaine',
  occurrence: 'occurrence',
};
const ORDINALS = ['deuxième', 'troisième', 'quatrième', 'cinquième'];

/** "1er", "1re", "8e". */
function inDigits(place: number, isFeminine = false): string {
  if (place > 1) return `${place}e`;
  return isFeminine ? '1re' : '1er';
}

/** "Le premier", "la dernière", "l’avant-dernier". */
function ordinal(place: number, isFeminine: boolean, isInDigits: boolean): string {
  const [article, first, last] = isFeminine ? ['la', 'première', 'dernière'] : ['le', 'premier', 'dernier'];
  if (place < 0) return place === -1 ? `${article} ${last}` : `l’avant-${last}`;
  return `${article} ${isInDigits ? inDigits(place, isFeminine) : (ORDINALS[place - 2] ?? first)}`;
}

/** "Le premier et le troisième lundi". */
function onPlaces(places: readonly number[], noun: Noun): string {
  const isInDigits = places.some((place) => place > 5);
  const ordinals = places.map((place) => ordinal(place, noun === 'week' || noun === 'occurrence', isInDigits));
  return `${and(ordinals)} ${isDayOfWeek(noun) ? weekdayName(TAG, noun) : NOUNS[noun]}`;
}

/** A day of a month. Only the first is an ordinal. */
function dayNumber(day: number): string {
  return day === 1 ? '1er' : String(day);
}

/** "Une fois", "3 fois". */
function timesOver(count: number): string {
  return `${count === 1 ? 'une' : count} fois`;
}

function every(interval: number, freq: Frequency): string {
  const isMasculine = freq === 'DAILY' || isByMonths(freq);
  const units = interval === 1 ? UNITS[freq].replace(/s?$/, 's') : amount(TAG, interval, freq);
  return `${isMasculine ? 'tous' : 'toutes'} les ${units}`;
}

/** "De mars", but "d’avril". */
const ofMonth = (month: number): string => `de ${monthName(TAG, month)}`.replace(/^de (?=[ao])/, 'd’');
const monthNames = (some: readonly number[]): string => and(some.map((month) => monthName(TAG, month)));
const onDays = (numbers: readonly number[]): string => and(numbers.map((day) => `le ${dayNumber(day)}`));

/** "Le dernier jour de mai", but "du 1er au 5 mai" and "le 1er des mois de mai et de juillet". */
function ofMonths(someDays: string, some: readonly number[], { areDates }: DaysForm): string {
  const names = and(some.map(ofMonth));
  if (!areDates) return `${someDays} ${names}`;
  return some.length === 1 ? `${someDays} ${monthNames(some)}` : `${someDays} des mois ${names}`;
}

/** "Au 2e et au 3e mois". "Le 5e mois intercalaire" would be the fifth of the leap months. */
function countedNames(article: string, some: readonly ByMonth[]): string {
  const { plain, leaps: leapNumbers } = plainAndLeap(some);
  const leaps = leapNumbers.map((number) => `${article} mois intercalaire qui suit le ${inDigits(number)} mois`);
  return and(
    plain.length > 0 ? [`${and(plain.map((number) => `${article} ${inDigits(number)}`))} mois`, ...leaps] : leaps,
  );
}

/** How often. */
const periods: PeriodPhrases = {
  every,
  habit: (count, interval, freq) =>
    `${timesOver(count)} ${interval === 1 ? `par ${UNITS[freq]}` : every(interval, freq)}`,
  everyKindOfDay: {
    workdays: 'tous les jours ouvrés',
    daysOff: 'tous les jours non ouvrés (week-ends et jours fériés)',
  },
  withDays: (period, someDays) => `${period}, ${someDays}`,
  inCalendar: (pattern, calendar) => `${pattern} (${calendar})`,
  scale: (scale) => calendarName(TAG, scale),
  calendars: {
    LUNAR: 'calendrier lunaire',
    KOREAN: 'calendrier lunaire coréen',
    VIETNAM: 'calendrier lunaire vietnamien',
    SAUDI: 'calendrier saoudien',
    HIJRI: 'calendrier de l’Hégire',
    KUWAITI: 'calendrier koweïtien',
    HEBCAL: 'calendrier juif',
    PERSIAN: 'calendrier iranien',
    SHAKA: 'calendrier saka',
  },
};

/** On which days, and in which months. */
const items: ItemPhrases = {
  everyWeekday: (weekdays) => `tous les ${and(weekdays.map((day) => `${weekdayName(TAG, day)}s`))}`,
  onWeekdays: (weekdays) => and(weekdays.map((day) => `le ${weekdayName(TAG, day)}`)),
  weekdayRange: (first, last) => `du ${weekdayName(TAG, first)} au ${weekdayName(TAG, last)}`,
  onPlaces,
  onPlacesFromEnd: (places, noun) => `${onPlaces(places, noun)} en partant de la fin`,
  onMonthDays: onDays,
  monthDayRange: (first, last) => `du ${dayNumber(first)} au ${last}`,
  onLastDays: (count) => `les ${count} derniers jours`,
  onDates: (month, numbers) => `${onDays(numbers)} ${monthName(TAG, month)}`,
  inMonths: (some) => `en ${monthNames(some)}`,
  monthRange: (first, last) => `${ofMonth(first)} à ${monthName(TAG, last)}`,
  join: and,
};

/** The days around Easter. */
const easter: EasterPhrases = {
  feasts: {
    goodFriday: 'le Vendredi saint',
    easterSunday: 'le dimanche de Pâques',
    easterMonday: 'le lundi de Pâques',
    ascension: 'le jeudi de l’Ascension',
    pentecost: 'le dimanche de Pentecôte',
  },
  before: (count) => (count === 1 ? 'la veille de Pâques' : `${amount(TAG, count, 'DAILY')} avant Pâques`),
  after: (count) => `${amount(TAG, count, 'DAILY')} après Pâques`,
  join: and,
};

/** What those days are counted in. */
const months: MonthPhrases = {
  of: {
    month: (some) => `${some} du mois`,
    year: (some) => `${some} de l’année`,
    everyMonth: (some) => `${some} de chaque mois`,
  },
  ofMonths,
  inCountedMonths: (some) => countedNames('au', some),
  ofCountedMonths: (someDays, some) => `${someDays} ${countedNames('du', some)}`,
};

const hoursOf = (hours: readonly number[]): string => and(hours.map((hour) => `${hour}\u00a0h`));

/** At what times, and on which dates. */
const times: TimePhrases = {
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
  length: (parts) => and(amounts(TAG, parts)),
};

/** What may follow a rule's pattern. */
const clauses: ClausePhrases = {
  only: (days) => `uniquement ${days}`,
  except: (months) => `sauf ${months}`,
  picking: (places, freq) => `en ne gardant que ${places} de chaque ${freq === 'YEARLY' ? 'année' : UNITS[freq]}`,
  weekStart: (day) => `la semaine commençant le ${weekdayName(TAG, day)}`,
  asHabit: 'en tant qu’habitude',
  neverComes: 'une date qui n’existe pas',
  monthEnd: 'ou le dernier jour si le mois est plus court',
  missingDate: {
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
const sets: SetPhrases = {
  doesNotRepeat: 'ne se répète pas',
  onStartDate: 'à la date de début',
  once: (onDate) => `une seule fois, ${onDate}`,
  andRule: (rule) => `et ${rule}`,
  allStarting: (time) => `le tout à partir du ${time}`,
  also: (onDates) => `également ${onDates}`,
  leavingOut: (rule) => `exclusion\u00a0: ${rule}`,
  butNot: (onDates) => `sauf ${onDates}`,
  andNot: (onDates) => `et sauf ${onDates}`,
  uncounted: 'les dates exclues ne comptent pas',
  lasting: (length) => `durée\u00a0: ${length}`,
};

/** French, for the `locale` option of `describe`. */
export const fr: Language = {
  tag: TAG,
  phrasebook: () => ({
    periods,
    days: gatheredLists(items, months),
    easter,
    months,
    times,
    clauses,
    sets,
    marks: { ...SPACED_MARKS, semicolon: '\u00a0; ' },
  }),
};
