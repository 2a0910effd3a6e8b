import type { CalendarPrefix } from '../../../../grammar/keywords.js';
import type { Frequency } from '../../../syntax/ast.js';
import { ALL_MONTHS } from '../../../time/civil.js';
import type { NamedScale } from '../../say/saying.js';
import { lunarDay, lunarMonth } from '../han.js';

/** Each frequency's unit. */
export const UNITS: Record<Frequency, string> = {
  SECONDLY: '秒',
  MINUTELY: '分钟',
  HOURLY: '小时',
  DAILY: '天',
  WEEKLY: '周',
  MONTHLY: '月',
  YEARLY: '年',
};
/** The lunar months' names, without 月. */
export const LUNAR_MONTHS = ALL_MONTHS.map((month) => lunarMonth(month, '腊'));
/** The lunar days' names, from 初一 to 三十. */
export const LUNAR_DAYS = Array.from({ length: 30 }, (_, index) => lunarDay(index + 1));
/** The names of TickTick's calendars. */
export const PREFIXES: Record<CalendarPrefix, string> = {
  LUNAR: '农历',
  KOREAN: '韩国农历',
  VIETNAM: '越南农历',
  SAUDI: '沙特历',
  HIJRI: '希吉来历',
  KUWAITI: '科威特历',
  HEBCAL: '犹太历',
  PERSIAN: '波斯历',
  SHAKA: '塞迦历',
};
/** The names of the calendars that `RSCALE` takes. */
export const SCALES: Record<NamedScale, string> = {
  CHINESE: '夏历',
  DANGI: '檀纪历',
  HEBREW: '希伯来历',
  ISLAMIC: '伊斯兰历',
  'ISLAMIC-CIVIL': '伊斯兰民用历',
  'ISLAMIC-TBLA': '伊斯兰表格历',
  'ISLAMIC-UMALQURA': '乌姆库拉历',
  'ISLAMIC-RGSA': '伊斯兰观月历',
  PERSIAN: '伊朗历',
  INDIAN: '印度国定历',
  ETHIOPIC: '埃塞俄比亚历',
  COPTIC: '科普特历',
};
/** What each value of `SKIP` does. */
export const MENDS = { BACKWARD: '日期不存在时提前', FORWARD: '日期不存在时顺延', OMIT: '日期不存在时略过' };
/** What follows 休息日, to say which days those are. */
export const DAYS_OFF_GLOSS = '（周末和公共假日）';
/** What follows the name of the forgetting curve, to say which days it has. */
export const CURVE_GLOSS = '（依次间隔1、1、2、3、8天，之后每15天一次）';
/** The days that a `TT_SKIP` keeps. None is called 法定节假日, which the apps use both with and without the weekends. */
export const KEPT = {
  allButWeekends: '跳过周末',
  allButHolidays: '跳过公共假日',
  workdays: '仅限法定工作日',
  daysOff: `仅限休息日${DAYS_OFF_GLOSS}`,
};
/** What becomes of a day that a month lacks. */
export const MONTH_END = '当月没有这一天则取月末';
/** What is said of a date such as February 30, which would otherwise be refused as a slip. */
export const NO_SUCH_DAY = '这一天不存在';
