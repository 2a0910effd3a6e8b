import type { Frequency } from '../../../syntax/ast.js';
import { isSubDaily } from '../../../syntax/parts.js';
import { DAYS_OFF_GLOSS, UNITS } from '../../languages/zh.js';
import { COUNTS_WORKDAYS, DAYS_UNNAMED, twoReadings } from '../advice.js';
import { after, oneOf, optional, phrase, token, words } from '../combinators.js';
import { both, type Meaning } from '../meaning.js';
import { optionalGloss } from '../read-clauses.js';
import { EACH, number, speltNumber, unit, WEEK, weekdays } from './terms.js';

/** The verbs that add nothing to a rule. */
export const REPEAT = '重复|循环|执行|进行';
const APART = '每?间?隔';
const WORKDAYS = '个?(?:法定)?(?:工作日|休息日)';

/** Periods that nobody counts in two ways, with or without 隔. */
const fraction = oneOf<Meaning>(
  words('半个?(?:小时|钟头)', { freq: 'MINUTELY', interval: 30 }),
  words('半分钟', { freq: 'SECONDLY', interval: 30 }),
  words('一?刻钟', { freq: 'MINUTELY', interval: 15 }),
  words('半年', { freq: 'MONTHLY', interval: 6, notes: { within: 'quarter' } }),
  phrase([number, '个半(?:小时|钟头)|个?小时半'], (hours) => ({ freq: 'MINUTELY', interval: hours * 60 + 30 })),
  token('(\\d{1,4})\\.5 ?个?小时', (_, hours) => ({ freq: 'MINUTELY', interval: Number(hours) * 60 + 30 })),
  phrase([number, '个?小时', number, '分钟'], (hours, minutes) => ({
    freq: 'MINUTELY',
    interval: hours * 60 + minutes,
  })),
  phrase([number, '年半'], (years) => ({ freq: 'MONTHLY', interval: years * 12 + 6 })),
);
const counted = oneOf<Meaning>(
  phrase([number, unit], (interval, freq) => ({ freq, interval })),
  phrase([number, '个?季度'], (count) => ({ freq: 'MONTHLY', interval: count * 3, notes: { within: 'quarter' } })),
  fraction,
);

/** 每隔一天 is every other day to all, and 每隔两小时 every two hours. About 每隔两天 people disagree. */
function apart(count: number | undefined, freq: Frequency): Meaning | undefined {
  if (isSubDaily(freq)) return count === undefined ? undefined : { freq, interval: count };
  if (count === undefined || count === 1) return { freq, interval: 2 };
  const say = (interval: number): string => `每${interval}${freq === 'MONTHLY' ? '个' : ''}${UNITS[freq]}`;
  return { refusal: twoReadings(say(count), say(count + 1)) };
}

const every = oneOf<Meaning>(
  phrase(['每', unit], (freq) => ({ freq, interval: 1 })),
  after('每过?', counted),
  phrase([`${APART}|每`, number, '分'], (interval) => ({ freq: 'MINUTELY', interval })),
  words('每个?季度?', { freq: 'MONTHLY', interval: 3, notes: { within: 'quarter' } }),
  words('每个?双周', { freq: 'WEEKLY', interval: 2 }),
  phrase([APART, optional(number, undefined), unit], (count, freq) => apart(count, freq)),
  after(APART, fraction),
  words('天天', { freq: 'DAILY' }),
  words('月月', { freq: 'MONTHLY' }),
  words('年年', { freq: 'YEARLY' }),
  phrase(['按', unit], (freq) => ({ freq })),
);
const period = oneOf(every, counted);
const ONCE = `(?:${REPEAT})? ?[一1] ?次`;

/** The clauses that say how often. */
export const howOften = oneOf<Meaning>(
  words('不重复|从不|永不', { doesNotRepeat: true }),
  // `describe` has written a weekly habit with a goal of 1 in just these ways.
  token('每(两)?周1次', (_, two) => ({
    freq: 'WEEKLY',
    interval: two ? 2 : 1,
    timesEach: 1,
    notes: { inFigures: true },
  })),
  phrase([period, ONCE], (meaning) => ({ ...meaning, timesEach: 1 })),
  phrase([period, token('\\d{1,15}', Number), '次'], (meaning, timesEach) =>
    both(meaning, { timesEach, notes: { inFigures: true } }),
  ),
  phrase([period, speltNumber, '次'], (meaning, timesEach) => ({ ...meaning, timesEach })),
  phrase([every, REPEAT, number, '次'], (_, count) => ({
    refusal: `can be ${count} times in each period or in all. Leave the verb out for the first, or write 共${count}次.`,
  })),
  every,
  // After the days, as in 每月15号重复一次, the words count nothing.
  words(`各?${ONCE}`, {}),
  words('不限日期|作为习惯', { isHabit: true }),
  phrase([`每一?个?${WEEK}`, number, '天'], () => ({ refusal: DAYS_UNNAMED })),
  phrase([APART, optional(number, 1), WORKDAYS], () => ({ refusal: COUNTS_WORKDAYS })),
  phrase(['每', number, WORKDAYS], (count) => (count === 1 ? undefined : { refusal: COUNTS_WORKDAYS })),
  phrase(['每周一共', number, '次'], (count) => ({ refusal: twoReadings(`每周${count}次`, `每周一，共${count}次`) })),
  phrase([`${APART}(?:[一1]个?)?|每个?双`, `(?=${WEEK})`, weekdays], (days) =>
    both(days, { freq: 'WEEKLY', interval: 2 }),
  ),
  phrase(['每', number, `个?(?=${WEEK})`, weekdays], (interval, days) => both(days, { freq: 'WEEKLY', interval })),
  words(`(?:${EACH})法定工作日`, { freq: 'DAILY', ttSkip: ['HOLIDAY', 'WEEKEND'] }),
  words(`(?:${EACH})(?:休息日${optionalGloss(DAYS_OFF_GLOSS)}|法定节假日|非工作日)`, {
    freq: 'DAILY',
    ttSkip: ['OFFICIAL_WORKDAY'],
  }),
);
