import { WEEKDAYS, type Weekday } from '../../../../grammar/keywords.js';
import type { ByDay, ByMonth, Frequency } from '../../../syntax/ast.js';
import type { Clock } from '../../../time/civil.js';
import { listOf, nameIn, oneOf, optional, phrase, token, words, type Parser } from '../../grammar.js';
import {
  clockOf,
  isoDate,
  isoTime,
  joinWeekdays,
  MONDAY_TO_FRIDAY,
  timesMeaning,
  weekdayRange,
  WEEKEND_DAYS,
  type Meaning,
  type SaidDays,
  type Understanding,
} from '../../language.js';
import { DAYS, DIGITS, LUNAR_DAYS, MENDS, MONTH_END, PREFIXES, SCALES } from './vocabulary.js';

const AND = '[、和及与,]|以及';
const digit = (character: string | undefined, fallback: number): number =>
  character ? DIGITS.indexOf(character) : fallback;
const number = oneOf(
  token('\\d{1,15}', Number),
  words('两', 2),
  token('([二三四五六七八九])?十([一二三四五六七八九])?', (_, tens, ones) => digit(tens, 1) * 10 + digit(ones, 0)),
  token('[一二三四五六七八九]', (character) => digit(character, 0)),
);
const place = oneOf(
  phrase(['第', number], (n) => n),
  phrase(['倒数第', number], (n) => -n),
  words('最后[一1]', -1),
);
const places = (measure: string): Parser<number[]> =>
  listOf(
    phrase([place, measure], (n) => n),
    AND,
  );
const unit = nameIn<Frequency>({
  SECONDLY: '秒钟?',
  MINUTELY: '分钟',
  HOURLY: '个?小时|个?钟头',
  DAILY: '天|日',
  WEEKLY: '周|个?星期|个?礼拜',
  MONTHLY: '个?月',
  YEARLY: '年',
});
const weekdayOf = (character = ''): Weekday | undefined => WEEKDAYS[character === '天' ? 6 : DAYS.indexOf(character)];
const dayName = token('(?:周|星期|礼拜)([一二三四五六日天])', (_, character) => weekdayOf(character));
/** The later days of "周一、三、五", unless the character starts another word. */
const bareDay = token('[一二三四五六日天](?![十次月号点个共期]|周从)', weekdayOf);
const laterDay = oneOf(dayName, bareDay);
const plainDays = oneOf<readonly ByDay[]>(
  phrase([dayName], (weekday) => [{ weekday }]),
  phrase([dayName, '[至到~-]', laterDay], weekdayRange),
  words('周末|双休日', WEEKEND_DAYS),
);
const anyDays = oneOf<SaidDays>(
  phrase(['每个?|每逢', plainDays], (days) => ({ days, isEvery: true })),
  phrase([plainDays], (days) => ({ days })),
  phrase([places('个'), dayName], (all, weekday) => ({ days: all.map((ordinal) => ({ weekday, ordinal })) })),
);
const laterDays = oneOf(
  anyDays,
  phrase([bareDay], (weekday) => ({ days: [{ weekday }] })),
);
const weekdays = phrase([listOf(anyDays, `(?:${AND})?`, laterDays)], (list) => joinWeekdays(list));

interface Named<T> {
  readonly value: T;
  /** Whether only the lunar calendar has such a name. */
  readonly isLunar?: boolean;
  /** Whether it is a lunar day's name that people also use for a Gregorian day. */
  readonly mayBeLunar?: boolean;
}
const lunarIf = (names: readonly Named<unknown>[]): Meaning['implied'] =>
  names.some(({ isLunar }) => isLunar)
    ? { prefix: 'LUNAR' }
    : { needsLunar: names.some(({ mayBeLunar }) => mayBeLunar) };
const monthNumber = oneOf<Named<number>>(
  phrase([number, '月份?'], (value) => ({ value })),
  token('([正冬腊])月', (_, name) => ({ value: name === '正' ? 1 : name === '冬' ? 11 : 12, isLunar: true })),
);
const month = oneOf<Named<ByMonth>>(
  monthNumber,
  phrase(['闰', monthNumber], ({ value }) => ({ value: `${value}L`, isLunar: true })),
);
const monthDay = oneOf<Named<number>>(
  phrase([number, '[日号]'], (value) => ({ value })),
  phrase([place, '[天日]'], (value) => ({ value })),
  words('月末|月底', { value: -1 }),
  oneOf(
    ...LUNAR_DAYS.map((name, index) =>
      words(name, { value: index + 1, isLunar: /[初廿]/.test(name), mayBeLunar: true }),
    ),
  ),
);
const monthDays = phrase([listOf(monthDay, AND)], (days): Meaning => ({
  byMonthDay: days.map(({ value }) => value),
  implied: lunarIf(days),
}));

interface SaidClock extends Clock {
  readonly half: string | undefined;
}
const halfOfDay = optional(token('凌晨|早上?|上午|中午|下午|傍晚|晚上?', String), undefined);
const minutes = optional(
  oneOf(
    words('半', 30),
    words('整', 0),
    phrase([number, '分'], (n) => n),
  ),
  0,
);
const digitalClock = token('(\\d\\d?):(\\d\\d)(?::(\\d\\d))?', (_, hour, minute, second) =>
  clockOf(Number(hour), Number(minute), Number(second ?? 0)),
);
const saidClock = phrase(
  [
    halfOfDay,
    oneOf(
      digitalClock,
      phrase([number, '点', minutes], (hour, minute) => clockOf(hour, minute)),
    ),
  ],
  (half, time): SaidClock => ({ ...time, half }),
);

/** A time on the 24-hour clock. "晚上12点" and "晚上1点" belong to the next day, and are not guessed at. */
function settleClock({ hour, minute, second }: Clock, half = ''): Clock | undefined {
  if ((half.startsWith('晚') && (hour === 12 || hour < 5)) || (half === '凌晨' && hour === 12)) return undefined;
  const isAfterNoon = /下午|晚/.test(half) || (half === '中午' && hour < 3);
  return clockOf(isAfterNoon && hour < 12 ? hour + 12 : hour, minute, second);
}

const clock = phrase([saidClock], (time) => settleClock(time, time.half));
/** In "下午2点和4点" both are in the afternoon. A list that then runs backwards, as "上午9点和3点" would, is unclear. */
const clocks = phrase([listOf(saidClock, AND)], (said) => {
  const settled: Clock[] = [];
  let half: string | undefined;
  for (const time of said) {
    const next = settleClock(time, (half = time.half ?? half));
    if (!next || (half !== time.half && next.hour < (settled.at(-1)?.hour ?? 0))) return undefined;
    settled.push(next);
  }
  return settled;
});

const date = oneOf(
  phrase([token('\\d{1,4}', Number), '年', number, '月', number, '[日号]'], (y, m, d) => isoDate(y, m, d)),
  token('(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)', (_, y, m, d) => isoDate(Number(y), Number(m), Number(d))),
);
const dateTime = phrase(
  [date, optional(clock, undefined), optional(words('\\(utc\\)|utc', true), false)],
  (day, at, isUtc) => (isUtc && !at ? undefined : isoTime(day, at, isUtc)),
);

const every = oneOf<Meaning>(
  phrase(['每', optional(number, 1), unit], (interval, freq) => ({ freq, interval })),
  // "每隔一天" is every other day to all; with larger numbers people disagree, so those are not read.
  phrase(['每?隔[一1]?', unit], (freq) =>
    /^(?:DAI|WEEK|MONTH|YEAR)LY$/.test(freq) ? { freq, interval: 2 } : undefined,
  ),
  // "每季度最后一天" counts within the quarter, which no rule does, so no day may follow these two.
  words('每个?季度(?=$|[,.。]|一次)', { freq: 'MONTHLY', interval: 3 }),
  words('每半年(?=$|[,.。]|一次)', { freq: 'MONTHLY', interval: 6 }),
  words('每半个?小时', { freq: 'MINUTELY', interval: 30 }),
);
const skippedName = nameIn({ WEEKEND: '周末|双休日', HOLIDAY: '法定节假日|节假日' });
const ONLY = '(?:仅限)?';
const yearly = { freq: 'YEARLY' } as const;
const valuesIn = (name: string): Parser<number[]> =>
  listOf(
    phrase([number, name], (n) => n),
    AND,
  );

const clause = oneOf<Meaning>(
  words('不重复|从不', { doesNotRepeat: true }),
  phrase([every, '一次'], (meaning) => meaning),
  phrase([every, number, '次'], (meaning, ttTimes) => ({ ...meaning, ttTimes })),
  every,
  phrase(['每?隔', weekdays], (byDay) => ({ freq: 'WEEKLY', interval: 2, byDay })),
  phrase(['每', number, weekdays], (interval, byDay) => ({ freq: 'WEEKLY', interval, byDay })),
  words('每个?法定工作日', { freq: 'DAILY', ttSkip: ['HOLIDAY', 'WEEKEND'] }),
  words('每个?(?:休息日|法定节假日)', { freq: 'DAILY', ttSkip: ['OFFICIAL_WORKDAY'] }),
  words('(?:每个?)?工作日', { byDay: MONDAY_TO_FRIDAY, implied: { freq: 'WEEKLY' } }),
  phrase([ONLY, '(?:全年)?', weekdays], (byDay) => ({
    byDay,
    implied: byDay.some(({ ordinal }) => ordinal) ? undefined : { freq: 'WEEKLY' },
  })),
  phrase([place, '个(?:法定)?工作日'], (n) => (n === 1 || n === -1 ? { ttWorkday: n } : undefined)),
  phrase([ONLY, '全年', places('天')], (byYearDay) => ({ byYearDay, implied: yearly })),
  phrase(['每年的?', places('天')], (byYearDay) => ({ byYearDay, freq: 'YEARLY' })),
  phrase([ONLY, '全年', places('周')], (byWeekNo) => ({ byWeekNo, implied: yearly })),
  phrase(['每年的?', places('周')], (byWeekNo) => ({ byWeekNo, freq: 'YEARLY' })),
  words('除夕', { prefix: 'LUNAR', byMonth: [12], byMonthDay: [-1], implied: yearly }),
  phrase([number, '[日号]?[至到~-]', number, '[日号]'], (first, last) =>
    first < last && last <= 31
      ? { byMonthDay: Array.from({ length: last - first + 1 }, (_, index) => first + index) }
      : undefined,
  ),
  phrase([ONLY, listOf(month, AND)], (months) => ({
    byMonth: months.map(({ value }) => value),
    implied: { ...yearly, ...lunarIf(months) },
  })),
  monthDays,
  phrase(['仅限每月|各月的?', monthDays], (days) => ({ ...days, implied: { freq: 'MONTHLY', ...days.implied } })),
  words('每个?月[末底]', { freq: 'MONTHLY', byMonthDay: [-1] }),
  phrase([clocks], (all) => timesMeaning(all)),
  phrase(['每(?=[早晚])', clocks], (all) => {
    const times = timesMeaning(all);
    return times && { ...times, freq: 'DAILY' };
  }),
  phrase([listOf(skippedName, AND), '除外'], (ttSkip) => ({ ttSkip })),
  phrase(['逢', valuesIn('时')], (byHour) => ({ byHour })),
  phrase(['逢', valuesIn('分')], (byMinute) => ({ byMinute })),
  phrase(['逢', valuesIn('秒')], (bySecond) => ({ bySecond })),
  phrase(['每', unit, '只取其中', places('个')], (freq, bySetPos) => ({ freq, bySetPos })),
  phrase(['一周从', dayName, '开始'], (wkst) => ({ wkst })),
  phrase([nameIn(PREFIXES)], (prefix) => ({ prefix })),
  words('阴历', { prefix: 'LUNAR' }),
  phrase([nameIn(SCALES)], (rscale) => ({ rscale })),
  phrase([nameIn(MENDS)], (skip) => ({ skip })),
  words(MONTH_END, { takesMonthEnd: true }),
  phrase(['跳过|除了?|不含', listOf(skippedName, AND), '(?:以?外)?'], (ttSkip) => ({ ttSkip })),
  phrase(['跳过|除了?|不含', listOf(dayName, AND, laterDay), '(?:以?外)?'], (days) => ({ exceptDays: days })),
  words('(?:仅限?)?法定工作日', { ttSkip: ['HOLIDAY', 'WEEKEND'], implied: { freq: 'DAILY' } }),
  words('仅限?休息日', { ttSkip: ['OFFICIAL_WORKDAY'], implied: { freq: 'DAILY' } }),
  phrase(['一?共|重复', number, '次'], (count) => ({ count })),
  phrase(['直到|直至|截至|截止到?|[到至]', dateTime, '(?:为?止|结束)?'], (until) => ({ until })),
  phrase(['[从自]', dateTime, '(?:开始|起)?'], (start) => ({ start })),
  token('从([今明])天(?:开始|起)', (_, day) => ({ startsIn: day === '今' ? 0 : 1 })),
  phrase([listOf(date, AND)], (byDate) => ({ kind: 'dates', byDate })),
  phrase(
    [
      '按?(?:艾宾浩斯)?(?:遗忘曲线|记忆法)',
      optional(
        phrase([',?从第', number, '次复习开始'], (n) => n),
        1,
      ),
    ],
    (n) => ({ kind: 'forgettingCurve', cycle: n - 1 }),
  ),
);

/** How Simplified Chinese is read. */
export const understanding: Understanding = {
  clause,
  filler: words('[,.;。的在]|重复(?![\\d一二三四五六七八九十两])', true),
};
