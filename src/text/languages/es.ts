import type { Weekday } from '../../../grammar/keywords.js';
import type { ByMonth, Frequency } from '../../syntax/ast.js';
import type { Language } from '../locales.js';
import type {
  ClausePhrases,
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
const TAG = 'es';

/** "A, B and C". */
function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** Each frequency's unit. */
const UNITS: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'segundo',
  MINUTELY: 'minuto',
  HOURLY: 'hora',
  DAILY: 'día',
  WEEKLY: 'semana',
  MONTHLY: 'mes',
  YEARLY: 'año',
};

const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: 'día',
  workday: 'día hábil',
  weekday: 'día entre semana',
  weekendDay: 'día de fin de semana',
  week: 'semana',
  occurrence: 'repetición',
};
/** As they stand before a masculine noun. */
const MASCULINE = ['primer', 'segundo', 'tercer', 'cuarto', 'quinto'];
const FEMININE = ['primera', 'segunda', 'tercera', 'cuarta', 'quinta'];
/** Without the last vowel, which shows the gender. */
const LAST = ['últim', 'penúltim', 'antepenúltim'];

function ordinal(place: number, isFeminine: boolean, isInDigits: boolean): string {
  if (place < 0) return `${LAST[-place - 1]}${isFeminine ? 'a' : 'o'}`;
  if (!isInDigits) return `${(isFeminine ? FEMININE : MASCULINE)[place - 1]}`;
  if (isFeminine) return `${place}.ª`;
  // "Vigésimo primer" and "decimotercer" lose their vowel too, but "undécimo" does not.
  return [1, 3].includes(place % 10) && place % 100 !== 11 ? `${place}.er` : `${place}.º`;
}

/** "El primer y el tercer lunes", "en la última semana". A place from the end is -1, -2 or -3. */
function onPlaces(places: readonly number[], noun: Noun): string {
  const isFeminine = noun === 'week' || noun === 'occurrence';
  const isInDigits = places.some((place) => place > 5);
  const ordinals = places.map((place) => `${isFeminine ? 'la' : 'el'} ${ordinal(place, isFeminine, isInDigits)}`);
  return `${noun === 'week' ? 'en ' : ''}${and(ordinals)} ${isDayOfWeek(noun) ? weekdayName(TAG, noun) : NOUNS[noun]}`;
}

/** "Una vez", "3 veces". */
function timesOver(count: number): string {
  return count === 1 ? 'una vez' : `${count} veces`;
}

const every = (interval: number, freq: Frequency): string =>
  `cada ${interval === 1 ? UNITS[freq] : amount(TAG, interval, freq)}`;
/** Only sábado and domingo change in the plural. */
const plurals = (weekdays: readonly Weekday[]): string =>
  and(weekdays.map((day) => weekdayName(TAG, day).replace(/o$/, 'os')));
const monthNames = (some: readonly number[]): string => and(some.map((month) => monthName(TAG, month)));

/** "En el mes 8", "en los meses 2 y 3". `one` and `several` end in their article. */
function countedNames(one: string, several: string, some: readonly ByMonth[]): string {
  const { plain, leaps: leapNumbers } = plainAndLeap(some);
  const leaps = leapNumbers.map((number) => `${one} mes intercalar que sigue al mes ${number}`);
  return and(plain.length > 0 ? [numbered(TAG, plain, `${one} mes`, `${several} meses`), ...leaps] : leaps);
}

/** How often. */
const periods: PeriodPhrases = {
  every,
  habit: (count, interval, freq) =>
    `${timesOver(count)} ${interval === 1 ? `por ${UNITS[freq]}` : every(interval, freq)}`,
  everyKindOfDay: { workdays: 'cada día hábil', daysOff: 'cada día no hábil (fines de semana y festivos)' },
  withDays: (period, someDays) => `${period}, ${someDays}`,
  inCalendar: (pattern, calendar) => `${pattern} (${calendar})`,
  scale: (scale) => calendarName(TAG, scale),
  calendars: {
    LUNAR: 'calendario lunar',
    KOREAN: 'calendario lunar coreano',
    VIETNAM: 'calendario lunar vietnamita',
    SAUDI: 'calendario saudí',
    HIJRI: 'calendario de la Hégira',
    KUWAITI: 'calendario kuwaití',
    HEBCAL: 'calendario judío',
    PERSIAN: 'calendario iraní',
    SHAKA: 'calendario saka',
  },
};

/** On which days, and in which months. */
const items: ItemPhrases = {
  everyWeekday: (weekdays) => `todos los ${plurals(weekdays)}`,
  onWeekdays: (weekdays) => `los ${plurals(weekdays)}`,
  weekdayRange: (first, last) => `de ${weekdayName(TAG, first)} a ${weekdayName(TAG, last)}`,
  onPlaces,
  onPlacesFromEnd: (places, noun) =>
    places.length === 1 && places[0] === 3 ? onPlaces([-3], noun) : `${onPlaces(places, noun)} contando desde el final`,
  onMonthDays: (numbers) => `${numbers.length === 1 ? 'el día' : 'los días'} ${and(numbers)}`,
  monthDayRange: (first, last) => `del día ${first} al ${last}`,
  onLastDays: (count) => `los últimos ${count} días`,
  onDates: (month, numbers) => `${and(numbers.map((day) => `el ${day}`))} de ${monthNames([month])}`,
  inMonths: (some) => `en ${monthNames(some)}`,
  monthRange: (first, last) => `de ${monthNames([first])} a ${monthNames([last])}`,
  join: and,
};

/** The days around Easter. Many countries keep the Ascension on the Sunday after, so its weekday is said. */
const easter: EasterPhrases = {
  feasts: {
    goodFriday: 'el Viernes Santo',
    easterSunday: 'el Domingo de Pascua',
    easterMonday: 'el Lunes de Pascua',
    ascension: 'el jueves de la Ascensión',
    pentecost: 'el Domingo de Pentecostés',
  },
  before: (count) => `${count === 1 ? 'un día' : amount(TAG, count, 'DAILY')} antes del Domingo de Pascua`,
  after: (count) => `${amount(TAG, count, 'DAILY')} después del Domingo de Pascua`,
  join: and,
};

/** What those days are counted in. */
const months: MonthPhrases = {
  of: {
    month: (some) => `${some} del mes`,
    year: (some) => `${some} del año`,
    everyMonth: (some) => `${some} de cada mes`,
  },
  ofMonths: (someDays, some) => `${someDays} de ${monthNames(some)}`,
  inCountedMonths: (some) => countedNames('en el', 'en los', some),
  ofCountedMonths: (someDays, some) => `${someDays} ${countedNames('del', 'de los', some)}`,
};

/** One o'clock is singular. */
const withArticle = (clock: string | number): string =>
  `${Number.parseInt(String(clock)) === 1 ? 'la' : 'las'} ${clock}`;
const at = (clocks: readonly (string | number)[]): string => and(clocks.map((clock) => `a ${withArticle(clock)}`));

/** At what times, and on which dates. */
const times: TimePhrases = {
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
  length: (parts) => and(amounts(TAG, parts)),
};

/** What may follow a rule's pattern. */
const clauses: ClausePhrases = {
  only: (days) => `solo ${days}`,
  except: (months) => `excepto ${months}`,
  picking: (places, freq) => `pero solo ${places} de cada ${UNITS[freq]}`,
  weekStart: (day) => `con semanas que empiezan en ${weekdayName(TAG, day)}`,
  asHabit: 'como hábito',
  neverComes: 'una fecha que no existe',
  monthEnd: 'o el último día si el mes es más corto',
  missingDate: {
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
const sets: SetPhrases = {
  doesNotRepeat: 'no se repite',
  onStartDate: 'en la fecha de inicio',
  once: (onDate) => `una sola vez, ${onDate}`,
  andRule: (rule) => `y ${rule}`,
  allStarting: (time) => `todo ello a partir del ${time}`,
  also: (onDates) => `también ${onDates}`,
  leavingOut: (rule) => `exclusión: ${rule}`,
  butNot: (onDates) => `excepto ${onDates}`,
  andNot: (onDates) => `y excepto ${onDates}`,
  uncounted: 'las fechas excluidas no cuentan',
  lasting: (length) => `duración: ${length}`,
};

/** Spanish, for the `locale` option of `describe`. */
export const es: Language = {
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
