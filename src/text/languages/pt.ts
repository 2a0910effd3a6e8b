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
const TAG = 'pt';

/** "A, B and C". */
function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** Each frequency's unit. */
const UNITS: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'segundo',
  MINUTELY: 'minuto',
  HOURLY: 'hora',
  DAILY: 'dia',
  WEEKLY: 'semana',
  MONTHLY: 'mês',
  YEARLY: 'ano',
};

const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: 'dia',
  workday: 'dia útil',
  weekday: 'dia de semana (seg. a sex.)',
  weekendDay: 'dia de fim de semana',
  week: 'semana',
  occurrence: 'ocorrência',
};
/** Without the last vowel, which shows the gender. */
const FIRST = ['primeir', 'segund', 'terceir', 'quart', 'quint'];
const LAST = ['últim', 'penúltim', 'antepenúltim'];

/** The days that end in -feira are feminine, but sábado and domingo are not. */
function isFeminine(noun: Noun): boolean {
  return isDayOfWeek(noun) ? noun !== 'SA' && noun !== 'SU' : noun === 'week' || noun === 'occurrence';
}

/** "Na última sexta-feira", but "no último domingo". A place from the end is -1, -2 or -3. */
function onPlaces(places: readonly number[], noun: Noun): string {
  const [vowel, sign] = isFeminine(noun) ? ['a', 'ª'] : ['o', 'º'];
  // Segunda, quarta and quinta are also days: "na segunda e na quarta sexta-feira" starts as "on Monday and Wednesday".
  const lastInWords = isDayOfWeek(noun) && isFeminine(noun) ? 1 : FIRST.length;
  const words = places.some((place) => place > lastInWords) ? [] : FIRST;
  const ordinals = places.map((place) => {
    const stem = place > 0 ? words[place - 1] : LAST[-place - 1];
    return `n${vowel} ${stem ? stem + vowel : `${place}${sign}`}`;
  });
  return `${and(ordinals)} ${isDayOfWeek(noun) ? weekdayName(TAG, noun) : NOUNS[noun]}`;
}

/** A day of a month. Only the first is an ordinal. */
function dayNumber(day: number): string {
  return day === 1 ? '1º' : String(day);
}

/** "Uma vez", "3 vezes". */
function timesOver(count: number): string {
  return count === 1 ? 'uma vez' : `${count} vezes`;
}

const EACH: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'a cada segundo',
  MINUTELY: 'a cada minuto',
  HOURLY: 'a cada hora',
  DAILY: 'todos os dias',
  WEEKLY: 'toda semana',
  MONTHLY: 'todo mês',
  YEARLY: 'todo ano',
};

const every = (interval: number, freq: Frequency): string =>
  interval === 1 ? EACH[freq] : `a cada ${amount(TAG, interval, freq)}`;
const monthNames = (some: readonly number[]): string => and(some.map((month) => monthName(TAG, month)));

const singular = (day: Weekday): string => weekdayName(TAG, day);
/** Both halves of a name take the plural. */
const plural = (day: Weekday): string => singular(day).replace(/-|$/g, 's$&');
/** Of several days, only the last keeps its "-feira". */
const withOneFeira = (names: string): string => names.replace(/-feiras?(?=.*-feira)/g, '');
/** `Intl` gives "Calendário Hebraico" the capitals of a title. */
const uncapitalized = (calendar: string): string =>
  calendar.replace(/^Calendário( Nacional)? \p{L}\p{Ll}+/u, (words) => words.toLowerCase());

/** "Às segundas e quartas-feiras e aos sábados": the days of each gender follow their own word. */
function byGender(
  weekdays: readonly Weekday[],
  feminine: string,
  masculine: string,
  name: (day: Weekday) => string,
): string {
  const after = (word: string, some: Weekday[]): string[] =>
    some.length > 0 ? [`${word} ${and(some.map(name))}`] : [];
  const weekend = weekdays.filter((day) => !isFeminine(day));
  return withOneFeira(and([...after(feminine, weekdays.filter(isFeminine)), ...after(masculine, weekend)]));
}

/** "No 2º e no 3º mês". "O 5º mês intercalar" would be the fifth of the leap months. */
function countedNames(article: string, some: readonly ByMonth[]): string {
  const { plain, leaps: leapNumbers } = plainAndLeap(some);
  const leaps = leapNumbers.map((number) => `${article} mês intercalar após o ${number}º mês`);
  return and(plain.length > 0 ? [`${and(plain.map((number) => `${article} ${number}º`))} mês`, ...leaps] : leaps);
}

/** How often. */
const periods: PeriodPhrases = {
  every,
  habit: (count, interval, freq) =>
    `${timesOver(count)} ${interval === 1 ? `por ${UNITS[freq]}` : every(interval, freq)}`,
  everyKindOfDay: { workdays: 'todos os dias úteis', daysOff: 'todos os dias não úteis (fins de semana e feriados)' },
  withDays: (period, someDays) => `${period}, ${someDays}`,
  inCalendar: (pattern, calendar) => `${pattern} (${uncapitalized(calendar)})`,
  scale: (scale) => calendarName(TAG, scale),
  calendars: {
    LUNAR: 'calendário lunar',
    KOREAN: 'calendário lunar coreano',
    VIETNAM: 'calendário lunar vietnamita',
    SAUDI: 'calendário saudita',
    HIJRI: 'calendário da Hégira',
    KUWAITI: 'calendário kuwaitiano',
    HEBCAL: 'calendário judaico',
    PERSIAN: 'calendário iraniano',
    SHAKA: 'calendário saka',
  },
};

/** On which days, and in which months. */
const items: ItemPhrases = {
  everyWeekday: (weekdays) => byGender(weekdays, 'toda', 'todo', singular),
  onWeekdays: (weekdays) => byGender(weekdays, 'às', 'aos', plural),
  weekdayRange: (first, last) => withOneFeira(`de ${singular(first)} a ${singular(last)}`),
  onPlaces,
  onPlacesFromEnd: (places, noun) =>
    places.length === 1 && places[0] === 3 ? onPlaces([-3], noun) : `${onPlaces(places, noun)} a contar do fim`,
  onMonthDays: (numbers) => `${numbers.length === 1 ? 'no dia' : 'nos dias'} ${and(numbers.map(dayNumber))}`,
  monthDayRange: (first, last) => `do dia ${dayNumber(first)} ao dia ${last}`,
  onLastDays: (count) => `nos últimos ${count} dias`,
  onDates: (month, numbers) => `em ${and(numbers.map(dayNumber))} de ${monthNames([month])}`,
  inMonths: (some) => `em ${monthNames(some)}`,
  monthRange: (first, last) => `de ${monthNames([first])} a ${monthNames([last])}`,
  join: and,
};

/** The days around Easter. Brazil keeps the Ascension on the Sunday after, so its weekday is said. */
const easter: EasterPhrases = {
  feasts: {
    goodFriday: 'na Sexta-feira Santa',
    easterSunday: 'no Domingo de Páscoa',
    easterMonday: 'na segunda-feira de Páscoa',
    ascension: 'na quinta-feira da Ascensão',
    pentecost: 'no Domingo de Pentecostes',
  },
  before: (count) => `${count === 1 ? 'um dia' : amount(TAG, count, 'DAILY')} antes da Páscoa`,
  after: (count) => `${amount(TAG, count, 'DAILY')} depois da Páscoa`,
  join: and,
};

/** What those days are counted in. */
const months: MonthPhrases = {
  of: {
    month: (some) => `${some} do mês`,
    year: (some) => `${some} do ano`,
    everyMonth: (some) => `${some} de cada mês`,
  },
  ofMonths: (someDays, some) => `${someDays} de ${monthNames(some)}`,
  inCountedMonths: (some) => countedNames('no', some),
  ofCountedMonths: (someDays, some) => `${someDays} ${countedNames('do', some)}`,
};

/** The hours 0 and 1 are singular. */
const isSingular = (clock: string): boolean => Number.parseInt(clock) <= 1;
const atOne = (clock: string): string => `${isSingular(clock) ? 'à' : 'às'} ${clock}`;

/** At what times, and on which dates. */
const times: TimePhrases = {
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
  length: (parts) => and(amounts(TAG, parts)),
};

/** What may follow a rule's pattern. */
const clauses: ClausePhrases = {
  only: (days) => `apenas ${days}`,
  except: (months) => `exceto ${months}`,
  picking: (places, freq) => `mas apenas ${places} de cada ${UNITS[freq]}`,
  weekStart: (day) => `com a semana começando ${isFeminine(day) ? 'na' : 'no'} ${weekdayName(TAG, day)}`,
  asHabit: 'como hábito',
  neverComes: 'uma data que não existe',
  monthEnd: 'ou no último dia se o mês for mais curto',
  missingDate: {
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
const sets: SetPhrases = {
  doesNotRepeat: 'não se repete',
  onStartDate: 'na data de início',
  once: (onDate) => `uma única vez, ${onDate}`,
  andRule: (rule) => `e ${rule}`,
  allStarting: (time) => `tudo a partir de ${time}`,
  also: (onDates) => `também ${onDates}`,
  leavingOut: (rule) => `exceção: ${rule}`,
  butNot: (onDates) => `exceto ${onDates}`,
  andNot: (onDates) => `e exceto ${onDates}`,
  uncounted: 'as datas excluídas não contam',
  lasting: (length) => `duração: ${length}`,
};

/** Portuguese, as it is written in Brazil, for the `locale` option of `describe`. */
export const pt: Language = {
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
