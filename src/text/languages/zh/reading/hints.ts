import * as advice from '../../../read/advice.js';
import type { Understanding } from '../../../read/meaning.js';
import { EXCEPT } from './exceptions.js';
import { EASTER_NAME } from './feasts.js';
import { TO } from './terms.js';

const NUMBER = '[\\d一二三四五六七八九十]{1,3}';
/** Two days that share a month: 10月11日至14日. */
const DATE_RUN = `${NUMBER}月${NUMBER}[日号]? ?${TO} ?${NUMBER}[日号]`;
const DAILY = '(?:每[天日晚早]|天天)';

/** Words that show why a Chinese sentence could not be read. */
export const hints: Understanding['hints'] = [
  [/完成(?:之?后|以后|日期?|时间)/, advice.FROM_COMPLETION],
  [/最接近|最近的|顺延|提前|推迟|(?<!最)[前后下上]的?第?(?:\d{1,4}|[一两二三])个工作日/, advice.MOVES_TO_WORKDAY],
  [
    /几[天周个次年]|左右|大约|大概|偶尔|经常|有时|定期|[上中下]旬|[月年]中(?![秋元午])|半个?月|两三|三四[天次]|\d{1,4}[-~到至]\d{1,4}[天次]/,
    advice.VAGUE,
  ],
  [/[春夏秋冬][天季]|[寒暑]假/, advice.SEASON],
  [/东正教|正教会?的?复活/, advice.ORTHODOX_EASTER],
  [
    new RegExp(
      `(?:[从自到至]|[今明]年)${EASTER_NAME}|${EASTER_NAME}(?:假期?|期间|那?一?周(?![一日天])|[之以]?[前后](?!的?(?:第|[一1][天日])))`,
    ),
    advice.NO_EASTER_DAY,
  ],
  [/生日|纪念日|发薪日/, advice.MOVING_FEAST],
  [/(?:单双|[单双]数?|[奇偶]数?)的?(?:周|星期|礼拜)/, advice.ODD_OR_EVEN_WEEKS],
  [/[单双][日号数月]|[奇偶]数/, advice.ODD_OR_EVEN],
  [/(?:2[4-9]|[3-9]\d)[点:]|二十[四五]点/, advice.NO_SUCH_TIME],
  [/(?:1[3-9]|2[0-3])(?:[点:]\d{0,2})? ?a\.?m/, advice.NO_SUCH_TIME],
  [/北京时间|utc|gmt/, advice.NAMES_ZONE],
  [
    new RegExp(`(?<!最|${EASTER_NAME}的?[之以]?)[前后]的?第?(?:\\d{1,4}|[一两二三四五六七])(?:天|周|个周)`),
    'counts from another day, which a rule does only from Easter. Give the month and the day that it falls on.',
  ],
  [new RegExp(`${DATE_RUN}(?:(?<=${DAILY}.{0,40})|(?=.{0,40}${DAILY}))`), advice.RUN_OF_DATES],
  [/不包?[含括](?:当[天日]|(?=\)))/, advice.EXCLUSIVE_BOUND],
  [/[之以][前后]|(?<=[日号])[前后]/, advice.OPEN_BOUND],
  [new RegExp(`(?:${EXCEPT})[^,。]{1,12}|[^,。]{1,6}除外`), advice.EXCEPTS_DATES],
  [/^(?:[今明后昨][天年晚早]|[下本这上]个?(?:周|星期|礼拜|月))[一二三四五六日天]?/, advice.ONE_OFF],
  [/或者?/, 'leaves a choice, and a rule has none. Write 和 for both, or keep one.'],
  [/[和及与]每?(?:个?[周月年].{0,3}|\d{1,4}[日号])|[和及与](?:最后|倒数|第)/, advice.NEEDS_TWO_RULES],
];
