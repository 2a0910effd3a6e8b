import type { Weekday } from '../../../../grammar/keywords.js';
import { MOVING_FEAST, twoReadings } from '../advice.js';
import { listOf, oneOf, phrase, words } from '../combinators.js';
import type { Meaning } from '../meaning.js';
import { easterFeast, fixedFeast, lunarFeast, weekdayBeside } from '../parsed-days.js';
import { AND, dayName, number, WEEK } from './terms.js';

function weekdayFeast(month: number, ordinal: number, weekday: Weekday): Meaning {
  return {
    byMonth: [month],
    byDay: [{ weekday, ordinal }],
    notes: { freq: 'YEARLY', isDate: true, isGregorian: true },
  };
}

const FEASTS: Record<string, Meaning> = {
  '春节|大年初一|农历新年': lunarFeast(1, 1),
  '元宵节?|上元节': lunarFeast(1, 15),
  龙抬头: lunarFeast(2, 2),
  上巳节: lunarFeast(3, 3),
  '端午节?|端阳节': lunarFeast(5, 5),
  '七夕节?|乞巧节': lunarFeast(7, 7),
  '中元节?': lunarFeast(7, 15),
  '中秋节?': lunarFeast(8, 15),
  '重阳节?': lunarFeast(9, 9),
  寒衣节: lunarFeast(10, 1),
  下元节: lunarFeast(10, 15),
  '腊八节?': lunarFeast(12, 8),
  北方小年: lunarFeast(12, 23),
  南方小年: lunarFeast(12, 24),
  '除夕|大年三十|大年夜': lunarFeast(12, -1),
  '元旦节?': fixedFeast(1, 1),
  情人节: fixedFeast(2, 14),
  '(?:三八)?妇女节': fixedFeast(3, 8),
  植树节: fixedFeast(3, 12),
  愚人节: fixedFeast(4, 1),
  '(?:五一)?劳动节|五一节?': fixedFeast(5, 1),
  '(?:五四)?青年节': fixedFeast(5, 4),
  '(?:六一)?儿童节': fixedFeast(6, 1),
  建党节: fixedFeast(7, 1),
  建军节: fixedFeast(8, 1),
  教师节: fixedFeast(9, 10),
  '国庆节?': fixedFeast(10, 1),
  '双十一|双11|光棍节': fixedFeast(11, 11),
  平安夜: fixedFeast(12, 24),
  '圣诞节?': fixedFeast(12, 25),
  母亲节: weekdayFeast(5, 2, 'SU'),
  父亲节: weekdayFeast(6, 3, 'SU'),
  感恩节: weekdayFeast(11, 4, 'TH'),
  小年: { refusal: twoReadings('农历腊月二十三', '农历腊月二十四') },
  // The solar terms follow the sun, and so move by a day between years.
  '清明节?|寒食节|立[春夏秋冬]|[春秋]分|[夏冬]至|雨水|惊蛰|谷雨|小满|芒种|[大小处]暑|[白寒]露|霜降|[大小][雪寒]': {
    refusal: MOVING_FEAST,
  },
};

/** The days around Western Easter that have names, each with its number of days after Easter Sunday. */
const EASTER_NAMES: Record<string, number> = {
  [`圣灰(?:节|日|${WEEK}三)`]: -46,
  '棕[枝榈]主日|圣枝主日': -7,
  '濯足节|圣周四': -3,
  '(?:耶稣|基督)?受难[日节]|圣周五': -2,
  圣周六: -1,
  [`(?:耶稣)?复活(?:节(?:主日|${WEEK}[日天])?|主日)`]: 0,
  [`复活节(?:${WEEK}一|的?[次翌]日)`]: 1,
  '(?:耶稣|基督)?升天[节日]': 39,
  '圣[灵神]降临[节日]|五旬节': 49,
};

/** Any of those names, for a hint. */
export const EASTER_NAME = `(?:${Object.keys(EASTER_NAMES).join('|')})`;

const easterName = oneOf(...Object.entries(EASTER_NAMES).map(([names, offset]) => words(names, offset)));
const direction = oneOf<1 | -1>(words('的?[之以]?后的?', 1), words('的?[之以]?前的?', -1));
/** 前3天 may be all three days, so only the first needs no 第. 后的一天 is any later day. */
const distance = oneOf(
  phrase(['第', number, '[天日]'], (days) => days),
  words('(?<!的 ?)[一1] ?[天日]', 1),
);
const easterDay = oneOf(
  easterName,
  phrase([easterName, direction, distance], (offset, sign, days) => offset + sign * days),
  phrase([easterName, direction, '第[一1]个|那个|首个', dayName], weekdayBeside),
);

/** Days that are counted from Easter: 耶稣受难日和复活节后第3天. */
export const easterDays = oneOf<Meaning>(
  phrase([listOf(easterDay, AND)], (offsets) => easterFeast(offsets)),
  phrase([easterName, direction, number, '[天日]'], (_offset, sign, days) => {
    if (days === 1) return undefined;
    const side = sign > 0 ? '后' : '前';
    return { refusal: `can be one day, or each of ${days} days. For the one, write ${side}第${days}天.` };
  }),
);

/** A day that has a name. */
export const feast = oneOf(...Object.entries(FEASTS).map(([names, meaning]) => words(names, meaning)), easterDays);
