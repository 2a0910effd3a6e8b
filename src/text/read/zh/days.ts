// The clauses that pick days of a week, a month, a quarter or a year.
import { NEEDS_TWO_RULES, PLACE_OF_WEEK, PLACE_OF_WEEKEND, twoReadings } from '../advice.js';
import { after, before, listOf, oneOf, optional, phrase, token, valuesOf, words } from '../combinators.js';
import { both, type Meaning } from '../meaning.js';
import { datesMeaning, lunarFeast, workdayMeaning } from '../parsed-days.js';
import { easterDays, feast } from './feasts.js';
import { monthDays, months } from './month-days.js';
import { AND, EACH, number, places, WEEK, weekdays } from './terms.js';

const yearly = { freq: 'YEARLY' } as const;

const dateItem = oneOf<Meaning>(
  before(feast, '(?:当天|那天)?'),
  phrase([months, '的?', monthDays], (inMonths, days) => {
    const prefix = inMonths.notes?.prefix ?? days.notes?.prefix;
    const isDate = !days.notes?.countsDays;
    return both(both(inMonths, days), { notes: { prefix, isDate } });
  }),
  phrase(['大年', monthDays], ({ byMonthDay, notes }) => notes?.prefix && { ...lunarFeast(1, 1), byMonthDay }),
);

/** Days of the year: 3月5日和9月5日, 端午节. */
export const daysOfYear = phrase([listOf(dateItem, AND)], (list): Meaning | undefined => {
  const [first] = list;
  const refused = list.find(({ refusal }) => refusal);
  if (refused || !first || list.length === 1) return refused ?? first;
  const prefix = list.find(({ notes }) => notes?.prefix)?.notes?.prefix;
  const mixesCalendars = prefix && list.some(({ notes }) => !notes?.prefix && !notes?.needsLunar);
  if (mixesCalendars || list.some(({ byDay, byEaster }) => byDay ?? byEaster)) return { refusal: NEEDS_TWO_RULES };
  const dates = datesMeaning(list.map(({ byMonth = [], byMonthDay = [] }) => ({ months: byMonth, days: byMonthDay })));
  return both(dates, { notes: { ...first.notes, prefix, needsLunar: list.some(({ notes }) => notes?.needsLunar) } });
});

const workdayPlaces = before(oneOf<readonly number[]>(places('个'), words('首个', [1])), '(?:法定)?工作日');
const workdays = phrase([valuesOf(workdayPlaces, AND)], (all) => workdayMeaning(all));

/** What 仅限 can narrow a rule to. */
const limit = oneOf<Meaning>(
  weekdays,
  phrase(['全年', weekdays], (days) => both(days, { notes: { within: 'year' } })),
  phrase(['全年', places('天')], (byYearDay) => ({ byYearDay, notes: yearly })),
  phrase(['全年', places('周')], (byWeekNo) => ({ byWeekNo, notes: yearly })),
  months,
  phrase(['各月的?', monthDays], (days) => both(days, { notes: { freq: 'MONTHLY' } })),
);
const limitToDays = phrase(['每月', monthDays], (days) => both(days, { notes: { freq: 'MONTHLY' } }));

/** 每3月1日 can be March 1, or the 1st of every third month. Nobody steps by 5 months, or says 12 for a year. */
function monthOrStep(month: number, isJoined: boolean, meaning: Meaning): Meaning | undefined {
  const isUsualStep = [2, 3, 4, 6].includes(month);
  if (month > 12 || (!isJoined && (isUsualStep || month === 1))) return undefined;
  if (isJoined && !isUsualStep) return both(meaning, { byMonth: [month], notes: { ...yearly, repeats: true } });
  return { refusal: twoReadings(`每年${month}月…`, `每${month}个月…`) };
}

/** The same doubt about 每12月 alone. It must be tried before the clauses that take it for a step. */
export const loneMonth = phrase(['每', number, '月$'], (month) => monthOrStep(month, false, {}));

const monthOfQuarter = oneOf<readonly number[]>(
  phrase([places('个'), '月'], (all) => (all.every((place) => Math.abs(place) <= 3 && place !== 0) ? all : undefined)),
  words('首月', [1]),
  words('末月', [-1]),
);
const QUARTER = '每个?季度?的?';
const quarterly = { freq: 'MONTHLY', interval: 3, notes: { within: 'quarter' } } as const;

/** The clauses that pick days. */
export const days = oneOf<Meaning>(
  // Markets are held 逢五: on the 5th, the 15th and the 25th.
  words('每?逢(?!十[一二三四五六七八九]|[二三]十)[一二三四五六七八九十](?:[、和]?逢?[一二三四五六七八九十])*', {
    refusal: 'can be one day, or each day that ends in that digit. List the days, as in 初五、十五、廿五.',
  }),
  limit,
  phrase(['仅限?|只在?|且是', oneOf(limit, limitToDays, easterDays)], (meaning) =>
    both(meaning, { notes: { isCondition: true } }),
  ),
  monthDays,
  daysOfYear,
  workdays,
  phrase([EACH, monthDays, '(?<!日)|(?<=[逢个到].{2,40})'], (meaning) =>
    both(meaning, { notes: { orMonthly: true, repeats: true } }),
  ),
  phrase(['每逢|每到|每个|逢', oneOf(daysOfYear, months)], (meaning) => both(meaning, { notes: { repeats: true } })),
  phrase(
    ['每', oneOf(feast, after('(?=[正冬腊元])', oneOf(daysOfYear, months)), before(months, '(?<=份)'))],
    (meaning) => both(meaning, { notes: { repeats: true } }),
  ),
  phrase(
    ['每(?!两)', number, '月', optional(words('的|(?=第|最后|倒数|月)', false), true), oneOf(monthDays, weekdays)],
    (month, isJoined, meaning) => monthOrStep(month, isJoined && !meaning.byDay, meaning),
  ),
  phrase(['每年的?', places('周')], (byWeekNo) => ({ byWeekNo, freq: 'YEARLY' })),
  phrase([weekdays, '(?:之|当)?中的?', places('[天个]')], ({ byDay }, bySetPos) => ({
    byDay,
    bySetPos,
    notes: { picksDays: true },
  })),
  words('(?:年|(?<=年))[底末](?:最后一天)?', { byYearDay: [-1], notes: { ...yearly, isDate: true } }),
  words('(?:年|(?<=年))初(?![\\d一二三四五六七八九十])', { byYearDay: [1], notes: { ...yearly, isDate: true } }),
  token(`${QUARTER}(?:季度?)?([初末底])(?!月)(?:最后一天)?`, (_, edge) => ({
    ...quarterly,
    byMonthDay: [edge === '初' ? 1 : -1],
  })),
  words('每半年的?[底末](?:最后一天)?', { freq: 'MONTHLY', byMonth: [6, 12], byMonthDay: [-1] }),
  words('每半年的?初', { freq: 'MONTHLY', byMonth: [1, 7], byMonthDay: [1] }),
  phrase([QUARTER, monthOfQuarter], (all) => ({
    freq: 'MONTHLY',
    byMonth: [0, 3, 6, 9].flatMap((passed) => all.map((place) => passed + (place > 0 ? place : 4 + place))),
  })),
  phrase([places('个'), '周末'], () => ({ refusal: PLACE_OF_WEEKEND })),
  phrase([places(`个?${WEEK}`)], () => ({ refusal: PLACE_OF_WEEK })),
);
