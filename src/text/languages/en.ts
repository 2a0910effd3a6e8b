// English. It needs no `Intl`. `fromText` must read back whatever is said here, and takes its names from this file.
import type { CalendarPrefix, Weekday } from '../../../grammar/keywords.js';
import type { ByDay, ByMonth, Frequency } from '../../syntax/ast.js';
import { printClock } from '../say/display-time.js';
import type {
  ClausePhrases,
  DayPhrases,
  DaysForm,
  EasterPhrases,
  MonthPhrases,
  Noun,
  PatternForm,
  PeriodPhrases,
  Phrasebook,
  RulePieces,
  SetPhrases,
  TimePhrases,
} from '../say/phrasebook.js';
import { dayRuns, isMondayToFriday, isWeekend, weekdayRuns } from '../say/runs.js';
import type { NamedScale } from '../say/simplified-rule.js';
import { isDayOfWeek, type OwnNoun } from './shared-words.js';

/** Each frequency's unit. */
export const UNITS: Record<Frequency, string> = {
  SECONDLY: 'second',
  MINUTELY: 'minute',
  HOURLY: 'hour',
  DAILY: 'day',
  WEEKLY: 'week',
  MONTHLY: 'month',
  YEARLY: 'year',
};
/** The weekdays' names. */
export const DAYS: Record<Weekday, string> = {
  MO: 'Monday',
  TU: 'Tuesday',
  WE: 'Wednesday',
  TH: 'Thursday',
  FR: 'Friday',
  SA: 'Saturday',
  SU: 'Sunday',
};
/** The months' names. */
export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
/** The places from 1 that are written as words. */
export const ORDINALS =
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth'.split(
    ' ',
  );
/** The names of TickTick's calendars. */
export const PREFIXES: Record<CalendarPrefix, string> = {
  LUNAR: 'lunar',
  KOREAN: 'Korean lunar',
  VIETNAM: 'Vietnamese lunar',
  SAUDI: 'Saudi',
  HIJRI: 'Hijri',
  KUWAITI: 'Kuwaiti',
  HEBCAL: 'Jewish',
  PERSIAN: 'Persian',
  SHAKA: 'Shaka',
};
/** The names of the calendars that `RSCALE` takes. */
export const SCALES: Record<NamedScale, string> = {
  CHINESE: 'Chinese',
  DANGI: 'Dangi',
  HEBREW: 'Hebrew',
  ISLAMIC: 'Islamic',
  'ISLAMIC-CIVIL': 'civil Islamic',
  'ISLAMIC-TBLA': 'tabular Islamic',
  'ISLAMIC-UMALQURA': 'Umm al-Qura',
  'ISLAMIC-RGSA': 'sighted Islamic',
  PERSIAN: 'Solar Hijri',
  INDIAN: 'Indian national',
  ETHIOPIC: 'Ethiopic',
  COPTIC: 'Coptic',
};
/** What each value of `SKIP` does. */
export const MISSING_DATE = {
  BACKWARD: 'moving a missing date back',
  FORWARD: 'moving a missing date forward',
  OMIT: 'omitting a missing date',
};
/** What follows "non-working day", to say which days those are. */
export const DAYS_OFF_GLOSS = '(weekends and holidays)';
/** What follows "spaced repetition", to say which days it has. */
export const CURVE_GLOSS = '(reviews 1, 1, 2, 3 and 8 days apart, then every 15 days)';
/** What becomes of a day that a month lacks. */
export const MONTH_END = 'or the last day of a shorter month';
/** What is said of a date such as February 30, which would otherwise be refused as a slip. */
export const NO_SUCH_DAY = 'a date that never comes';

const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: 'day',
  workday: 'workday',
  weekday: 'weekday',
  weekendDay: 'weekend day',
  week: 'week',
  occurrence: 'of these',
};

/** Items as a list: "A, B and C". */
function and(items: readonly (string | number)[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  const earlier = items.slice(0, -1);
  // Items that hold commas, such as dates, would run together.
  const separator = earlier.some((item) => String(item).includes(',')) ? '; ' : ', ';
  return `${earlier.join(separator)} ${conjunction} ${items.at(-1)}`;
}

/** A number with its unit: "3 days". */
function counted(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

/** A place: "3rd" or "last". With `spelt`, a small one is a word. */
function nth(n: number, spelt = false): string {
  if (n < 0) return n === -1 ? 'last' : `${nth(-n, true)}-to-last`;
  const suffix = Math.floor(n / 10) % 10 === 1 ? 'th' : (['th', 'st', 'nd', 'rd'][n % 10] ?? 'th');
  return (spelt && n <= 5 ? ORDINALS[n - 1] : undefined) ?? `${n}${suffix}`;
}

/** A list of places: "the 1st and 15th". */
function nths(positions: readonly number[], spelt = false): string {
  return `the ${and(positions.map((n) => nth(n, spelt)))}`;
}

const plural = (list: readonly unknown[]): string => (list.length > 1 ? 's' : '');
const monthName = (month: number): string => MONTHS[month - 1] ?? '';

function every(interval: number, freq: Frequency): string {
  return `every ${interval === 1 ? UNITS[freq] : counted(interval, UNITS[freq])}`;
}

function habit(count: number, interval: number, freq: Frequency): string {
  const howOften = ['once', 'twice'][count - 1] ?? `${count} times`;
  return `${howOften} ${interval === 1 ? `${freq === 'HOURLY' ? 'an' : 'a'} ${UNITS[freq]}` : every(interval, freq)}`;
}

const EVERY_WEEK = every(1, 'WEEKLY');

/** "Every 2 weeks on weekdays", but "every weekday" and "every Monday in March". */
function withDays(period: string, someDays: string, { freq, main, limits }: PatternForm): string {
  // "3 days before Easter" takes no "on". After "every day" it would be all three of them.
  if (/^\d/.test(someDays)) return `${period}, ${freq === 'YEARLY' ? '' : 'if it is '}${someDays}`;
  const isPlainWeek = period === EVERY_WEEK && main === 'byDay' && limits.every((part) => part === 'byMonth');
  return isPlainWeek ? `every ${someDays.replace(/s$/, '')}` : `${period} on ${someDays}`;
}

/** "Every 2 lunar months", "every year of the Hebrew calendar". The period's last word is its unit. */
function inCalendar(period: string, calendar: string): string {
  return calendar === PREFIXES.LUNAR ? period.replace(/\w+$/, 'lunar $&') : `${period} of the ${calendar} calendar`;
}

/** How often. */
const periods: PeriodPhrases = {
  every,
  habit,
  everyKindOfDay: { workdays: 'every workday', daysOff: `every non-working day ${DAYS_OFF_GLOSS}` },
  withDays,
  inCalendar,
  calendars: PREFIXES,
  scale: (scale) => SCALES[scale],
};

/** "The first and third Monday". The days and the weeks of a year are in figures. */
function onPlaces(places: readonly number[], noun: Noun): string {
  return `${nths(places, noun !== 'day' && noun !== 'week')} ${isDayOfWeek(noun) ? DAYS[noun] : NOUNS[noun]}`;
}

/** Each weekday or run of them: "Monday to Thursday", "the last Friday". `each` stands before those that have no number. */
function weekdayItems(some: readonly ByDay[], each: string): string[] {
  return weekdayRuns(some).map(([{ weekday, ordinal }, last]) => {
    if (ordinal) return onPlaces([ordinal], weekday);
    return `${each}${DAYS[weekday]}${last ? ` to ${DAYS[last.weekday]}` : ''}`;
  });
}

/** Weekdays as a list, or by the word or the name that they share. */
function weekdayList(some: readonly ByDay[], each: string): string {
  if (isMondayToFriday(some)) return 'weekdays';
  if (isWeekend(some)) return 'weekends';
  const [first] = some;
  const isOneName = first && some.every(({ weekday, ordinal }) => ordinal && weekday === first.weekday);
  if (!isOneName) return and(weekdayItems(some, each));
  const places = some.map(({ ordinal = 0 }) => ordinal);
  return onPlaces(places, first.weekday);
}

/** What follows "if it is": "a Monday or the last Friday". */
function ifWeekdays(some: readonly ByDay[], period: 'month' | 'year'): string {
  if (isMondayToFriday(some)) return 'a weekday';
  const isCountedInYear = period === 'year' && some.some(({ ordinal }) => ordinal);
  return and(weekdayItems(some, 'a '), 'or') + (isCountedInYear ? ' of the year' : '');
}

function onPicked(places: readonly number[], among: readonly ByDay[]): string | undefined {
  // "The 15th and last weekday" would be taken for the 15th of the month.
  if (places.length > 1 && places.some((place) => place > 5)) return undefined;
  if (isMondayToFriday(among)) return onPlaces(places, 'weekday');
  return isWeekend(among) ? onPlaces(places, 'weekendDay') : undefined;
}

/** "The 1st and 15th". Beside a run, each item has its own "the". */
function onMonthDays(numbers: readonly number[]): string {
  const runs = dayRuns(numbers);
  const items = runs.map(([first, last]) => `the ${nth(first)}${last ? ` to the ${nth(last)}` : ''}`);
  return (runs.length < numbers.length ? and(items) : nths(numbers)) + (numbers.some((day) => day < 0) ? ' day' : '');
}

/** On which days, and in which months. */
const days: DayPhrases = {
  onWeekdays: (some) => weekdayList(some, ''),
  onOwnWeekdays: (some) => weekdayList(some, 'every '),
  ifWeekdays,
  onPlaces,
  onPicked,
  onMonthDays,
  onLastDays: (count) => `the last ${count} days`,
  onDates: (month, numbers) =>
    `${monthName(month)} ${and(dayRuns(numbers).map(([first, last]) => (last ? `${first} to ${last}` : first)))}`,
  inMonths: (runs) => and(runs.map(([first, last]) => monthName(first) + (last ? ` through ${monthName(last)}` : ''))),
};

/** "The 2nd and 3rd months", or with a leap month "month 5 and leap month 5". */
function inCountedMonths(some: readonly ByMonth[]): string {
  if (some.every((month) => typeof month === 'number')) return `${nths(some)} month${plural(some)}`;
  return and(some.map((month) => (typeof month === 'string' ? `leap month ${month.slice(0, -1)}` : `month ${month}`)));
}

/** "The first Monday of May", but "every Monday in May". */
function ofMonths(someDays: string, _months: unknown, { kind, monthList }: DaysForm): string {
  return `${someDays} ${kind === 'weekdays' ? 'in' : 'of'} ${monthList}`;
}

/** The days around Easter. */
const easter: EasterPhrases = {
  feasts: {
    goodFriday: 'Good Friday',
    easterSunday: 'Easter Sunday',
    easterMonday: 'Easter Monday',
    ascension: 'Ascension Day',
    pentecost: 'Pentecost',
  },
  before: (count) => `${count === 1 ? 'the day' : counted(count, 'day')} before Easter`,
  after: (count) => `${counted(count, 'day')} after Easter`,
  join: (phrases, isLimit) => and(phrases, isLimit ? 'or' : 'and'),
};

/** What those days are counted in. */
const months: MonthPhrases = {
  of: {
    month: (some) => `${some} of the month`,
    year: (some) => `${some} of the year`,
    everyMonth: (some) => `${some} of every month`,
  },
  ofMonths,
  inCountedMonths,
  ofCountedMonths: ofMonths,
};

function inHours(hours: readonly number[]): string {
  return `in the ${and(hours.map((hour) => printClock({ hour, minute: 0, second: 0 })))} hour${plural(hours)}`;
}

function atMinutes(minutes: readonly number[], isHourly: boolean): string {
  if (!isHourly) return `at minute${plural(minutes)} ${and(minutes)}`;
  return `at ${and(minutes)} minute${minutes.at(-1) === 1 ? '' : 's'} past the hour`;
}

function atSeconds(seconds: readonly number[], followsMinutes: boolean): string {
  const isSharp = followsMinutes && seconds.length === 1 && seconds[0] === 0;
  return isSharp ? 'sharp' : `at second${plural(seconds)} ${and(seconds)}`;
}

/** At what times, and on which dates. */
const times: TimePhrases = {
  atClocks: (clocks) => `at ${and(clocks)}`,
  clockRange: (from, to) => `from ${from} to ${to}`,
  sharp: (clocks) => `${clocks} sharp`,
  inSteps: (range, step) => `, ${step} ${range}`,
  atHours: inHours,
  inHours,
  atMinutes,
  atSeconds,
  onTheHour: 'on the hour',
  date: ({ year, month, day }, hasYear) =>
    `${monthName(month)} ${day}${hasYear ? `, ${String(year).padStart(4, '0')}` : ''}`,
  yearAt: 'last',
  onDates: (dates, isAfterNot) => `on ${and(dates, isAfterNot ? 'or' : 'and')}`,
  onDatesByYear: (years) => `on ${and(years.map((dates) => and(dates)))}`,
  dateAt: (date, clock) => `${date} at ${clock}`,
  length: (parts) => and(parts.map(([count, unit]) => counted(count, UNITS[unit]))) || 'no time',
};

/** "Every 2 days on Monday in March at 09:00". A phrase that needs a comma before it brings its own. */
function arrange({ pattern, limits, times: mainTimes, moreTimes }: RulePieces): string {
  let text = pattern;
  for (const piece of [...limits, mainTimes, ...moreTimes]) {
    if (piece) text += piece.startsWith(',') ? piece : ` ${piece}`;
  }
  return text;
}

/** Without "in all", "every day, 3 times" would be three times a day. */
function inAll(count: number): string {
  if (count === 1) return 'once only';
  return `${count === 2 ? 'twice' : `${count} times`} in all`;
}

/** What may follow a rule's pattern. */
const clauses: ClausePhrases = {
  arrange,
  only: (some, isSpan) => (isSpan ? `in ${some}` : `, if it is ${some}`),
  except: (some) => `except in ${some}`,
  picking: (places, freq) => `taking only ${places} in each ${UNITS[freq]}`,
  weekStart: (day) => `with weeks starting on ${DAYS[day]}`,
  asHabit: 'as a habit',
  onAnyDay: (freq) => (freq === 'WEEKLY' || freq === 'MONTHLY' ? 'on any day' : undefined),
  neverComes: NO_SUCH_DAY,
  monthEnd: MONTH_END,
  missingDate: MISSING_DATE,
  kept: {
    allButWeekends: 'except on weekends',
    allButHolidays: 'except on holidays',
    workdays: 'on workdays only',
    daysOff: `only on non-working days ${DAYS_OFF_GLOSS}`,
  },
  curve: `spaced repetition ${CURVE_GLOSS}`,
  fromReview: (review) => `from review ${review}`,
  starting: (time) => `starting ${time}`,
  count: inAll,
  until: (time) => `until ${time}`,
};

/** The parts of a set. */
const sets: SetPhrases = {
  doesNotRepeat: 'does not repeat',
  onStartDate: 'on the start date',
  once: (onDate) => `once, ${onDate}`,
  andRule: (rule) => `and ${rule}`,
  allStarting: (time) => `all starting ${time}`,
  also: (onDates) => `also ${onDates}`,
  leavingOut: (rule) => `leaving out ${rule}`,
  butNot: (onDates) => `but not ${onDates}`,
  andNot: (onDates) => `and not ${onDates}`,
  uncounted: 'excluded dates are not counted',
  lasting: (length) => `lasting ${length}`,
  period: (start, length) => `${start} for ${length}`,
};

/** The phrases of English. */
export const english: Phrasebook = {
  periods,
  days,
  easter,
  months,
  times,
  clauses,
  sets,
  marks: { comma: ', ', semicolon: '; ', withNote: (text, note) => `${text} ${note}` },
  style: { isAnyDayMain: true, isCalendarOfPeriod: true, isPeriodAlwaysSaid: true, yearIsSaid: 'always' },
};
