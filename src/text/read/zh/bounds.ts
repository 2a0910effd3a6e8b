// The clauses that say when a series starts and ends, and lists of dates.
import { DIGITS } from '../../languages/han.js';
import { NO_SUCH_DATE, ROUGH_END } from '../advice.js';
import {
  after,
  alone,
  before,
  listOf,
  maybe,
  notBefore,
  oneOf,
  optional,
  phrase,
  token,
  words,
  type Parser,
} from '../combinators.js';
import { wholePeriod, type Meaning } from '../meaning.js';
import {
  daysAhead,
  hasYear,
  isNextOfKind,
  isoDateOf,
  isoDatesIn,
  type Amount,
  type CalendarDate,
  type DateExpression,
  type ParsedDateTime,
} from '../parsed-date.js';
import { AND, dayName, INCLUSIVE, laterName, number, TO, unit, WEEK } from './terms.js';
import { clock } from './times.js';

type Year = Pick<CalendarDate, 'year' | 'yearsAhead'>;

const year = oneOf<Year>(
  token('(\\d{1,4}) ?年', (_, digits) => ({ year: Number(digits) })),
  token('([〇零一二三四五六七八九]{4})年', (_, digits) => ({
    year: Number([...digits].map((digit) => Math.max(DIGITS.indexOf(digit), 0)).join('')),
  })),
  token('([今明后])年', (_, which) => ({ yearsAhead: '今明后'.indexOf(which) })),
);
const calendarDate = oneOf<CalendarDate>(
  phrase([optional(year, {}), number, '月', number, '[日号]'], (which, month, day) => ({
    kind: 'date',
    ...which,
    month,
    day,
  })),
  token('(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)', (_, inYear, month, day) => ({
    kind: 'date',
    year: Number(inYear),
    month: Number(month),
    day: Number(day),
  })),
);
// In 从3月1日周一到周五 the weekdays are those of the rule.
const loneWeekday = notBefore(dayName, after(`(?:${AND}|${TO})?`, laterName));
const dateAndWeekday = oneOf<CalendarDate>(
  calendarDate,
  phrase([calendarDate, oneOf(loneWeekday, after('\\(', before(dayName, '\\)')))], (day, weekday) => ({
    ...day,
    weekday,
  })),
  phrase([dayName, '\\(', calendarDate, '\\)'], (weekday, day) => ({ ...day, weekday })),
  phrase(['(?<=[从自到至] ?)', dayName, calendarDate], (weekday, day) => ({ ...day, weekday })),
);
const ahead = oneOf(words('本|这个?', 0), words('下个?', 1), words('下下个?', 2));

/** The first or the last day of a month or a year that is named: 3月, 下个月, 明年. */
const edgeOf = (day: 1 | -1): Parser<DateExpression> =>
  oneOf<DateExpression>(
    phrase([optional(year, {}), number, '月份?'], (which, month) => ({ kind: 'date', ...which, month, day })),
    phrase([ahead, '月'], (monthsAhead) => ({ kind: 'dayOfMonth', monthsAhead, day })),
    phrase([year], (which) => ({ kind: 'date', ...which, month: day === 1 ? 1 : 12, day })),
  );
const [firstDayOf, lastDayOf] = [edgeOf(1), edgeOf(-1)];

const amount = oneOf<Amount>(
  phrase([number, unit], (count, freq) => ({ count, unit: freq })),
  words('半年', { count: 6, unit: 'MONTHLY' }),
);
const date = oneOf<DateExpression>(
  dateAndWeekday,
  words('今[天日]|现在|即日', daysAhead(0)),
  words('明[天日]', daysAhead(1)),
  words('后天', daysAhead(2)),
  words('大后天', daysAhead(3)),
  phrase([amount, '[之以]?后'], (by) =>
    /^(?:DAI|WEEK|MONTH|YEAR)LY$/.test(by.unit) ? { kind: 'later', by } : undefined,
  ),
  phrase([maybe(ahead), dayName], (weeksAhead, weekday) => ({ kind: 'weekday', weekday, weeksAhead })),
  phrase([ahead, '月的?', number, '[日号]'], (monthsAhead, day) => ({ kind: 'dayOfMonth', monthsAhead, day })),
  phrase([firstDayOf, '[年月]?初'], (first) => first),
  phrase([lastDayOf, '[年月]?[底末]'], (last) => last),
  words('月[底末]', { kind: 'dayOfMonth', monthsAhead: 0, day: -1 }),
  words('年[底末]', { kind: 'date', yearsAhead: 0, month: 12, day: -1 }),
);
const dateTime = phrase(
  [date, maybe(clock), optional(words('\\(utc\\)|utc', true), false), INCLUSIVE],
  (day, at, isUtc): ParsedDateTime | undefined => (isUtc && !at ? undefined : { date: day, clock: at, isUtc }),
);
const roughStart = phrase(
  [
    oneOf<DateExpression>(
      firstDayOf,
      phrase([ahead, WEEK], (weeksAhead) => ({ kind: 'weekday', weekday: 'MO', weeksAhead })),
    ),
  ],
  (first): ParsedDateTime => ({ date: first, isRough: true }),
);
const dateWithoutYear = phrase([calendarDate], (each) => (isNextOfKind(each) ? each : undefined));
/** 2028年5月4日和6月11日. */
const datesOfYear = oneOf(
  alone(phrase([calendarDate], isoDateOf)),
  phrase([calendarDate, AND, listOf(dateWithoutYear, AND)], (first, later) =>
    isoDatesIn(first.year, [first, ...later]),
  ),
);

const UNTIL = '一?直[到至]|持续到|截[至止]到?|结束于';
const ENDS = '为?止|结束|截止';

/** The clauses that bound a series or list its dates. */
export const bounds = oneOf<Meaning>(
  phrase(['自?从|自', dateTime, '(?:开始|起)?'], (start) => ({ start })),
  phrase(['[从自]?', oneOf(dateTime, roughStart), '开始|起'], (start) => ({ start })),
  phrase(['从', number, '[日号](?:开始|起)'], (day) => ({ start: { date: { kind: 'dayOfMonth', day } } })),
  // 2027年每周一 lasts for that year, but 3月每周一 comes every March.
  phrase([year, maybe(before(number, '月份?')), '的?(?=每)'], (which, month) =>
    wholePeriod({ kind: 'date', ...which, month: month ?? 12, day: -1 }, month === undefined),
  ),
  phrase([ahead, '月的?(?=每)'], (monthsAhead) => wholePeriod({ kind: 'dayOfMonth', monthsAhead, day: -1 }, false)),
  phrase([UNTIL, dateTime, `(?:${ENDS})?`, INCLUSIVE], (until) => ({ until })),
  phrase(['[到至]?', dateTime, ENDS, INCLUSIVE], (until) => ({ until })),
  phrase(['[到至~]', dateTime], (until) =>
    until.date.kind === 'weekday' ? undefined : { until, notes: { mayEndRun: !hasYear(until.date) } },
  ),
  phrase([`${UNTIL}|[到至]`, lastDayOf], () => ({ refusal: ROUGH_END })),
  phrase(
    ['从?', dateAndWeekday, INCLUSIVE, '[到至~-]', dateAndWeekday, '(?:之间|期间)?', INCLUSIVE],
    (first, last) => ({
      start: { date: first },
      until: { date: last },
    }),
  ),
  phrase(['持续|连续|为期|坚持|一?共|总共|重复', amount], (length) => ({ length })),
  phrase(['(?:未来|接下来|今后)的?', amount, '[内里]?'], (length) => ({ length, notes: { fromToday: true } })),
  phrase(
    ['(?:[一总]?共计?|总计)(?:重复|执行)?|重复|执行|循环|持续|连续|(?<=, ?)', number, '次(?:后(?:结束|停止))?'],
    (count) => ({ count }),
  ),
  phrase([number, '次后(?:结束|停止)'], (count) => ({ count })),
  words('永远|永不结束|无限', { notes: { isEndless: true } }),
  phrase([listOf(datesOfYear, AND, datesOfYear, Infinity)], (years) => ({ kind: 'dates', byDate: years.flat() })),
  phrase([calendarDate], (each) => (hasYear(each) ? { refusal: NO_SUCH_DATE } : undefined)),
);
