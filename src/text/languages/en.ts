import { WEEKDAYS, type CalendarPrefix, type Weekday } from '../../../grammar/keywords.js';
import { keysOf } from '../../diagnostics/arguments.js';
import { keptBy } from '../../engine/patterns/skip-pattern.js';
import type { ByDay, ByMonth, Frequency } from '../../syntax/ast.js';
import { clockFromSeconds, type Clock } from '../../time/civil.js';
import type { Length } from '../../time/duration.js';
import { listOf, nameIn, oneOf, optional, phrase, token, words, type Parser } from '../grammar.js';
import {
  clockOf,
  isMondayToFriday,
  isoDate,
  isoTime,
  joinWeekdays,
  MONDAY_TO_FRIDAY,
  printClock,
  timesMeaning,
  weekdayRange,
  WEEKEND_DAYS,
  type Language,
  type Meaning,
  type NamedScale,
  type SaidDays,
  type SetWording,
  type SpokenTime,
  type Wording,
} from '../language.js';
import { picksAmongWeekdays } from '../wording.js';

// Vocabulary

const UNITS: Record<Frequency, string> = {
  SECONDLY: 'second',
  MINUTELY: 'minute',
  HOURLY: 'hour',
  DAILY: 'day',
  WEEKLY: 'week',
  MONTHLY: 'month',
  YEARLY: 'year',
};
const DAYS: Record<Weekday, string> = {
  MO: 'Monday',
  TU: 'Tuesday',
  WE: 'Wednesday',
  TH: 'Thursday',
  FR: 'Friday',
  SA: 'Saturday',
  SU: 'Sunday',
};
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const CARDINALS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const PREFIXES: Record<CalendarPrefix, string> = {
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
const SCALES: Record<NamedScale, string> = {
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
const MENDS = {
  BACKWARD: 'moving a missing date back',
  FORWARD: 'moving a missing date forward',
  OMIT: 'omitting a missing date',
};
const KEPT = {
  allButWeekends: 'except on weekends',
  allButHolidays: 'except on holidays',
  workdays: 'on workdays only',
  daysOff: 'on days off only',
};
const MONTH_END = 'or the last day of a shorter month';

// Writing

function and(items: readonly (string | number)[], conjunction = 'and'): string {
  // Items that hold commas, such as dates, would run together.
  const separator = items.some((item) => String(item).includes(',')) ? '; ' : ', ';
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(separator)} ${conjunction} ${items.at(-1)}`;
}

function counted(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

function nth(n: number, spelt = false): string {
  if (n < 0) return n === -1 ? 'last' : `${nth(-n, true)}-to-last`;
  const suffix = Math.floor(n / 10) % 10 === 1 ? 'th' : (['th', 'st', 'nd', 'rd'][n % 10] ?? 'th');
  return (spelt && n <= 5 ? ORDINALS[n - 1] : undefined) ?? `${n}${suffix}`;
}

function nths(positions: readonly number[], spelt = false): string {
  return `the ${and(positions.map((n) => nth(n, spelt)))}`;
}

function sayWeekdays(days: readonly ByDay[], asCondition: boolean): string {
  if (isMondayToFriday(days)) return asCondition ? 'a weekday' : 'weekdays';
  const isMixed = days.some(({ ordinal }) => ordinal);
  const plain = (name: string): string => (asCondition ? `a ${name}` : isMixed ? `every ${name}` : name);
  return and(
    days.map(({ weekday, ordinal }) => (ordinal ? `the ${nth(ordinal, true)} ${DAYS[weekday]}` : plain(DAYS[weekday]))),
    asCondition ? 'or' : 'and',
  );
}

function sayMonths(months: readonly ByMonth[], isGregorian: boolean): string {
  return and(
    months.map((month) =>
      typeof month === 'string'
        ? `leap month ${month.slice(0, -1)}`
        : isGregorian
          ? (MONTHS[month - 1] ?? '')
          : `month ${month}`,
    ),
  );
}

function sayDays(rule: Wording): string {
  const { freq, byMonth, byWeekNo, byYearDay, byMonthDay, byDay, ttWorkday, isGregorian } = rule;
  const months = byMonth && sayMonths(byMonth, isGregorian);
  const isDate = freq === 'YEARLY' && isGregorian && byMonth?.length === 1 && byMonthDay?.every((day) => day > 0);
  const [weeks, yearDays] = [
    byWeekNo && ` in ${nths(byWeekNo)} week of the year`,
    byYearDay && `${nths(byYearDay)} day of the year`,
  ];
  let text = ttWorkday ? ` on the ${nth(ttWorkday, true)} workday` : '';
  if (byMonthDay) {
    const days = nths(byMonthDay) + (byMonthDay.some((day) => day < 0) ? ' day' : '');
    const scope = freq === 'YEARLY' ? ` of ${months ?? 'every month'}` : freq === 'MONTHLY' ? '' : ' of the month';
    text += isDate ? ` on ${months} ${and(byMonthDay)}` : ` on ${days}${scope}`;
  } else if (byYearDay) {
    text += ttWorkday ? '' : ` on ${yearDays}`;
  } else if (byDay) {
    text += ` on ${sayWeekdays(byDay, false)}`;
  }
  if (months && !(byMonthDay && freq === 'YEARLY'))
    text += ` ${freq === 'YEARLY' && !byYearDay && byDay?.some(({ ordinal }) => ordinal) ? 'of' : 'in'} ${months}`;
  text += weeks ?? '';
  if (byYearDay && (byMonthDay ?? ttWorkday)) text += `, if it is ${yearDays}`;
  if (!byDay || !(byMonthDay ?? byYearDay)) return text;
  const countsInYear = freq === 'YEARLY' && !byMonth && byDay.some(({ ordinal }) => ordinal);
  return `${text}, if it is ${sayWeekdays(byDay, true)}${countsInYear ? ' of the year' : ''}`;
}

function sayTimes({ clocks, byHour, byMinute, bySecond }: Wording): string {
  const at = (unit: string, values: readonly number[] | undefined): string =>
    values ? ` at ${unit}${values.length > 1 ? 's' : ''} ${and(values)}` : '';
  return clocks
    ? ` at ${and(clocks.map(printClock))}`
    : at('hour', byHour) + at('minute', byMinute) + at('second', bySecond);
}

function frequency(rule: Wording): string {
  const { freq, interval, prefix, rscale, ttTimes, bySetPos, byDay, skip, wkst } = rule;
  const unit = `${prefix === 'LUNAR' ? 'lunar ' : ''}${UNITS[freq]}`;
  const every = `every ${interval === 1 ? unit : counted(interval, unit)}`;
  const calendar = rscale ? SCALES[rscale] : prefix && prefix !== 'LUNAR' ? PREFIXES[prefix] : undefined;
  const head = ttTimes
    ? `${counted(ttTimes, 'time')} ${interval === 1 ? `${freq === 'HOURLY' ? 'an' : 'a'} ${unit}` : every}`
    : every;
  const isNthWeekday = bySetPos && isMondayToFriday(byDay) && picksAmongWeekdays(rule);
  const days = isNthWeekday
    ? ` on ${nths(bySetPos, true)} weekday${sayDays({ ...rule, byDay: undefined })}`
    : sayDays(rule);
  const pattern = `${head}${calendar ? ` of the ${calendar} calendar` : ''}${days}`;
  const isEveryWeekday = !bySetPos && /^every (?:day|week) on weekdays$/.test(pattern);
  return [
    (isEveryWeekday ? 'every weekday' : pattern) + sayTimes(rule),
    rule.takesMonthEnd && MONTH_END,
    skip && MENDS[skip],
    bySetPos && !isNthWeekday && `taking only ${nths(bySetPos, true)} of these in each ${UNITS[freq]}`,
    wkst && `with weeks starting on ${DAYS[wkst]}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function time({ year, month, day, clock, zone }: SpokenTime): string {
  return `${MONTHS[month - 1]} ${day}, ${String(year).padStart(4, '0')}${clock ? ` at ${printClock(clock)}` : ''}${zone ? ` ${zone}` : ''}`;
}

function length({ days, seconds }: Length): string {
  const amounts = { day: days, ...clockFromSeconds(seconds) };
  return and(Object.entries(amounts).flatMap(([unit, amount]) => (amount ? counted(amount, unit) : []))) || 'no time';
}

function set({ rules, exRules, start, length: lasting, dates, exDates, excludedAreUncounted }: SetWording): string {
  const once = start
    ? `${dates.length > 0 ? '' : 'once, '}on ${start}`
    : dates.length > 0
      ? 'on the start date'
      : 'does not repeat';
  const text = [
    (rules.join('; and ') || once) +
      (rules.length > 0 && start ? `${rules.length > 1 ? '; all' : ','} starting ${start}` : ''),
    dates.length > 0 && `also on ${and(dates)}`,
    ...exRules.map((rule) => `but not ${rule}`),
    exDates.length > 0 && `but not on ${and(exDates, 'or')}`,
    excludedAreUncounted && 'excluded dates are not counted',
    lasting && `lasting ${lasting}`,
  ]
    .filter(Boolean)
    .join('; ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

// Reading

const AND = '(?:,\\s*)?(?:and|&)|,|/';
const indexIn = (names: readonly string[]): Parser<number> => token(names.join('|'), (name) => names.indexOf(name) + 1);
const number = oneOf(token('\\d{1,15}', Number), indexIn(CARDINALS));
/** A number that is not the start of "5 times" or of a time of day. */
const bareNumber = token('\\d{1,4}(?!\\s*times?|:\\d|\\s*[ap]m|st|nd|rd|th)', Number);
const forward = oneOf(
  token('(\\d{1,3})(?:st|nd|rd|th)', (_, digits) => Number(digits)),
  indexIn(ORDINALS),
);
const ordinal = oneOf(
  forward,
  words('last|final', -1),
  phrase([forward, '(?:-|\\s*)(?:(?:to|from)(?:-|\\s*))?last'], (n) => -n),
);
const ordinals = listOf(
  phrase(['(?:the)?', ordinal], (n) => n),
  AND,
);
const unit = oneOf(...keysOf(UNITS).map((freq) => words(`${UNITS[freq]}s?`, freq)));
const dayName = oneOf(
  ...WEEKDAYS.map((day) =>
    words(`${DAYS[day].toLowerCase()}s?|${DAYS[day].slice(0, 3).toLowerCase()}(?:s|rs?)?\\.?`, day),
  ),
);
const monthName = oneOf(
  ...MONTHS.map((name, index) => words(`${name.toLowerCase()}|${name.slice(0, 3).toLowerCase()}t?\\.?`, index + 1)),
);
const month = oneOf<ByMonth>(
  monthName,
  phrase(['month', bareNumber], (n) => n),
  phrase(['leap month', bareNumber], (n) => `${n}L`),
);
const dayNumber = phrase([oneOf(bareNumber, forward)], (day) => (day <= 31 ? day : undefined));
const year = token('\\d{4}(?!\\s*times?)', Number);

const plainDays = oneOf<readonly ByDay[]>(
  phrase([dayName], (weekday) => [{ weekday }]),
  phrase([dayName, 'to|through|thru|-|–', dayName], weekdayRange),
  words('weekdays?', MONDAY_TO_FRIDAY),
  words('weekends?', WEEKEND_DAYS),
);
const numberedDays = phrase([ordinals, dayName], (places, weekday) =>
  places.map((place) => ({ weekday, ordinal: place })),
);
const anyDays = oneOf<SaidDays>(
  phrase(['every|a', plainDays], (days) => ({ days, isEvery: true })),
  phrase([oneOf(plainDays, numberedDays)], (days) => ({ days })),
);
const weekdays = phrase([listOf(anyDays, `${AND}|or`)], (list) => joinWeekdays(list));

const clock = oneOf<Clock & { hasHalf?: true }>(
  token('(\\d\\d?):(\\d\\d)(?::(\\d\\d))?', (_, hour, minute, second) =>
    clockOf(Number(hour), Number(minute), Number(second ?? 0)),
  ),
  token('(1[0-2]|0?[1-9])(?::(\\d\\d))?\\s*([ap])\\.?m\\.?', (_, hour, minute, half) => {
    const time = clockOf((Number(hour) % 12) + (half === 'p' ? 12 : 0), Number(minute ?? 0));
    return time && { ...time, hasHalf: true };
  }),
  token('noon|midnight', (word) => ({ hour: word === 'noon' ? 12 : 0, minute: 0, second: 0, hasHalf: true })),
);
/** In "2:00 and 4:00 pm" the first could be either half of the day. */
const mixesClocks = (clocks: readonly (Clock & { hasHalf?: true })[]): boolean =>
  clocks.some(({ hasHalf }) => hasHalf) && clocks.some(({ hasHalf, hour }) => !hasHalf && hour <= 12);
const date = oneOf(
  phrase([monthName, dayNumber, ',?', year], (m, d, y) => isoDate(y, m, d)),
  phrase(['(?:the)?', dayNumber, '(?:of)?', monthName, ',?', year], (d, m, y) => isoDate(y, m, d)),
  token('(\\d{4})-(\\d\\d)-(\\d\\d)', (_, y, m, d) => isoDate(Number(y), Number(m), Number(d))),
);
const dateTime = phrase(
  [
    date,
    optional(
      phrase(['at', clock], (at) => at),
      undefined,
    ),
    optional(words('utc', true), false),
  ],
  (day, at, isUtc) => (isUtc && !at ? undefined : isoTime(day, at, isUtc)),
);

const interval = optional(oneOf(number, words('other', 2)), 1);
const period = phrase([optional(words('lunar', 'LUNAR'), undefined), unit], (prefix, freq): Meaning => ({
  prefix,
  freq,
}));
const every = oneOf<Meaning>(
  // "Every second Tuesday" is neither each second nor clearly anything else.
  phrase(
    ['(?:every|each)(?! second (?:mon|tue|wed|thu|fri|sat|sun|week(?:day|end)))', interval, period],
    (n, rest) => ({ ...rest, interval: n }),
  ),
  phrase(['every', forward, period, '(?! of)'], (n, rest) => ({ ...rest, interval: n })),
);
const adverb = phrase(
  [
    nameIn<Frequency>({
      HOURLY: 'hourly',
      DAILY: 'daily|everyday',
      WEEKLY: 'weekly',
      MONTHLY: 'monthly',
      YEARLY: 'yearly|annually',
    }),
  ],
  (freq): Meaning => ({ freq }),
);
const perPeriod = oneOf(
  every,
  adverb,
  phrase(['an?|per', period], (rest) => rest),
);
const ofTheMonth = words('of (?:the |every |each )?month(?! \\d)', { implied: { freq: 'MONTHLY' } });
const inPeriod = (meaning: Meaning, scope: Meaning | undefined): Meaning => ({ ...meaning, ...scope });
const scope = optional(
  oneOf<Meaning>(
    ofTheMonth,
    phrase(['of', every], (meaning) => meaning),
    words('of (?:the|every|each) year', { implied: { freq: 'YEARLY' } }),
  ),
  undefined,
);
const EXCEPT = '(?:except|skip(?:ping)?|excluding|but not)(?: on| for)?';
const ON = '(?:on|if it is)?';
const yearly = { freq: 'YEARLY' } as const;

const clause = oneOf<Meaning>(
  words("does not repeat|doesn't repeat|no repeat|never", { doesNotRepeat: true }),
  every,
  phrase(['once', perPeriod], (meaning) => meaning),
  phrase(
    [
      oneOf(
        phrase([number, 'times?'], (n) => n),
        words('twice', 2),
        words('thrice', 3),
      ),
      perPeriod,
    ],
    (ttTimes, rest) => ({ ...rest, ttTimes }),
  ),
  adverb,
  words('fortnightly|every fortnight', { freq: 'WEEKLY', interval: 2 }),
  words('quarterly|every quarter', { freq: 'MONTHLY', interval: 3 }),
  words('every (?:work|working |business )\\s*day', { freq: 'DAILY', ttSkip: ['HOLIDAY', 'WEEKEND'] }),
  words('every day off', { freq: 'DAILY', ttSkip: ['OFFICIAL_WORKDAY'] }),
  phrase(['every other', listOf(dayName, AND)], (days) => ({
    freq: 'WEEKLY',
    interval: 2,
    byDay: days.map((weekday) => ({ weekday })),
  })),
  phrase([ON, weekdays, scope], (byDay, within) =>
    inPeriod({ byDay, implied: byDay.some((day) => day.ordinal) ? undefined : { freq: 'WEEKLY' } }, within),
  ),
  phrase([EXCEPT, listOf(dayName, `${AND}|or`)], (days) => ({ exceptDays: days })),
  phrase(['every', numberedDays, ofTheMonth], (byDay, within) => inPeriod({ byDay }, within)),
  phrase([ON, ordinals, 'weekdays?', scope], (bySetPos, within) =>
    inPeriod({ byDay: MONDAY_TO_FRIDAY, bySetPos }, within),
  ),
  phrase([ON, '(?:the)?', ordinal, '(?:work|working |business )\\s*day', scope], (n, within) =>
    n === 1 || n === -1 ? inPeriod({ ttWorkday: n }, within) : undefined,
  ),
  phrase([ON, ordinals, 'days? of (?:the|every|each) year'], (byYearDay) => ({ byYearDay, implied: yearly })),
  phrase([ON, ordinals, '(?:days?)?', scope], (byMonthDay, within) => inPeriod({ byMonthDay }, within)),
  phrase(['on days?', listOf(bareNumber, AND), scope], (byMonthDay, within) => inPeriod({ byMonthDay }, within)),
  phrase(['(?:on|every)?', monthName, listOf(dayNumber, AND)], (m, byMonthDay) => ({
    byMonth: [m],
    byMonthDay,
    implied: yearly,
  })),
  phrase(['(?:on|every)?', bareNumber, monthName], (d, m) => ({ byMonth: [m], byMonthDay: [d], implied: yearly })),
  phrase(['in|of|during|every', listOf(month, AND)], (byMonth) => ({ byMonth, implied: yearly })),
  phrase(['in|of', ordinals, 'weeks? of the year'], (byWeekNo) => ({ byWeekNo, implied: yearly })),
  phrase(['in weeks?', listOf(bareNumber, AND)], (byWeekNo) => ({ byWeekNo, implied: yearly })),
  phrase(['(?:at)?', listOf(clock, AND)], (clocks) => (mixesClocks(clocks) ? undefined : timesMeaning(clocks))),
  phrase(['(?:on |at )?(?:the )?end', ofTheMonth], (within) => inPeriod({ byMonthDay: [-1] }, within)),
  phrase(['every', ordinals, '(?:days?)?', ofTheMonth], (byMonthDay, within) => inPeriod({ byMonthDay }, within)),
  phrase(['(?:on|every)?', dayName, 'the', forward], (weekday, day) => ({
    byDay: [{ weekday }],
    byMonthDay: [day],
    implied: { freq: 'MONTHLY' },
  })),
  phrase(['at hours?', listOf(bareNumber, AND)], (byHour) => ({ byHour })),
  phrase(['at minutes?', listOf(bareNumber, AND)], (byMinute) => ({ byMinute })),
  phrase(['at seconds?', listOf(bareNumber, AND)], (bySecond) => ({ bySecond })),
  phrase(['taking only', ordinals, 'of these in each', unit], (bySetPos, freq) => ({ bySetPos, freq })),
  phrase(['(?:with )?weeks start(?:ing)?(?: on)?', dayName], (wkst) => ({ wkst })),
  phrase(['(?:of|in) the', nameIn(PREFIXES), 'calendar'], (prefix) => ({ prefix })),
  phrase(['(?:of|in) the', nameIn(SCALES), 'calendar'], (rscale) => ({ rscale })),
  phrase([nameIn(MENDS)], (skip) => ({ skip })),
  words(MONTH_END, { takesMonthEnd: true }),
  phrase(
    [EXCEPT, listOf(nameIn({ WEEKEND: 'weekends', HOLIDAY: 'holidays|public holidays' }), `${AND}|or`)],
    (ttSkip) => ({ ttSkip }),
  ),
  words('(?:only )?(?:on )?(?:work|working |business )\\s*days(?: only)?', {
    ttSkip: ['HOLIDAY', 'WEEKEND'],
    implied: { freq: 'DAILY' },
  }),
  words('(?:only )?(?:on )?days off(?: only)?', { ttSkip: ['OFFICIAL_WORKDAY'], implied: { freq: 'DAILY' } }),
  phrase(['(?:for)?', number, 'times?(?: in all)?|occurrences?'], (count) => ({ count })),
  phrase([nameIn({ 1: 'once', 2: 'twice' })], (count) => ({ count: Number(count) })),
  phrase(['until|till|through|to|ending(?: on)?', dateTime], (until) => ({ until })),
  phrase(['(?:starting|beginning)(?: on| from)?|from', dateTime], (start) => ({ start })),
  phrase(['(?:on)?', listOf(date, `${AND}|;`)], (byDate) => ({ kind: 'dates', byDate })),
  phrase(
    [
      '(?:on )?(?:the )?forgetting curve|spaced repetition',
      optional(
        phrase([',?\\s*from review', number], (n) => n),
        1,
      ),
    ],
    (n) => ({ kind: 'forgettingCurve', cycle: n - 1 }),
  ),
);

/** English. */
export const en: Language = {
  frequency,
  dates: (dates) => `on ${and(dates.map(time))}`,
  curve: (review) => `on the forgetting curve${review > 1 ? `, from review ${review}` : ''}`,
  rule: (pattern, { ttSkip, count }, until) =>
    [
      pattern,
      ttSkip && KEPT[keptBy(ttSkip)],
      count && (count === 1 ? 'once' : `${count} times${pattern.includes(' time') ? ' in all' : ''}`),
      until && `until ${time(until)}`,
    ]
      .filter(Boolean)
      .join(', '),
  everyDay: (kept) => (kept === 'workdays' ? 'every workday' : 'every day off'),
  time,
  length,
  period: (start, lasting) => `${start} for ${lasting}`,
  set,
  clause,
  filler: words('[,.;]|repeats?(?: |$)', true),
};
