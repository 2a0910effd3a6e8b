import type { Weekday } from '../../../../../grammar/keywords.js';
import { MOVING_FEAST, twoReadings } from '../../../read/advice.js';
import { oneOf, words } from '../../../read/grammar.js';
import type { Meaning } from '../../../read/meaning.js';
import { fixedFeast, lunarFeast } from '../../../read/said-days.js';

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
  小年: { doubt: twoReadings('农历腊月二十三', '农历腊月二十四') },
  // The solar terms follow the sun, and so move by a day between years.
  '清明节?|寒食节|复活节|立[春夏秋冬]|[春秋]分|[夏冬]至|雨水|惊蛰|谷雨|小满|芒种|[大小处]暑|[白寒]露|霜降|[大小][雪寒]':
    { doubt: MOVING_FEAST },
};

/** A day that has a name. */
export const feast = oneOf(...Object.entries(FEASTS).map(([names, meaning]) => words(names, meaning)));
