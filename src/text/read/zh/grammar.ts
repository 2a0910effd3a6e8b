import { CURVE_GLOSS, MISSING_DATE, MONTH_END, NO_SUCH_DAY, PREFIXES, SCALES } from '../../languages/zh.js';
import * as advice from '../advice.js';
import { nameIn, oneOf, optional, phrase, words } from '../combinators.js';
import type { Meaning, Grammar } from '../meaning.js';
import { optionalGloss } from '../read-clauses.js';
import { bounds } from './bounds.js';
import { days, loneMonth } from './days.js';
import { EXCEPT, exceptions } from './exceptions.js';
import { EASTER_NAME } from './feasts.js';
import { howOften, REPEAT } from './how-often.js';
import { dayName, number, places, TO, unit } from './terms.js';
import { times } from './times.js';

const NUMBER = '[\\d一二三四五六七八九十]{1,3}';
/** Two days that share a month: 10月11日至14日. */
const DATE_RUN = `${NUMBER}月${NUMBER}[日号]? ?${TO} ?${NUMBER}[日号]`;
const DAILY = '(?:每[天日晚早]|天天)';

/** Words that show why a Chinese sentence could not be read. */
const hints: Grammar['hints'] = [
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

/** The traditional characters that rules are written with, each before its simplified form. */
const VARIANTS =
  '週周 個个 點点 號号 時时 鐘钟 禮礼 農农 曆历 歷历 陰阴 陽阳 後后 數数 兩两 複复 復复 覆复 節节 臘腊 閏闰 從从 開开 結结 續续 連连 間间 這这 為为 僅仅 過过 與与 雙双 國国 慶庆 親亲 聖圣 誕诞 勞劳 動动 兒儿 師师 婦妇 頭头 裡里 當当 總总 計计 於于 內内 來来 執执 環环 現现 穌稣 難难 靈灵 臨临 昇升 櫚榈';

const firstReview = phrase([',?从第', number, '次复习开始'], (review) => review);

/** The clauses for calendars, and for the parts that `describe` says and few people type. */
const rareParts = oneOf<Meaning>(
  phrase(['每', unit, '只取其中', places('个')], (freq, bySetPos) => ({ freq, bySetPos })),
  phrase(['一周从', dayName, '开始'], (wkst) => ({ wkst })),
  phrase([nameIn(PREFIXES)], (prefix) => ({ prefix })),
  words('阴历|旧历', { prefix: 'LUNAR' }),
  words('每个?(?:农历|阴历)月', { prefix: 'LUNAR', freq: 'MONTHLY' }),
  words('每(?:个|逢)?(?:农历|阴历)', { prefix: 'LUNAR', notes: { orMonthly: true } }),
  words('公历|阳历|新历', { notes: { isGregorian: true } }),
  phrase([nameIn(SCALES)], (rscale) => ({ rscale })),
  phrase([nameIn(MISSING_DATE)], (skip) => ({ skip })),
  // 每两个月，在当月的第一个周一 only names its own period again.
  words('(?<=个月(?:[^,]{1,16}次)?,在)当月的|(?<=年(?:[^,]{1,16}次)?,在)当年的', {}),
  words(MONTH_END, { takesMonthEnd: true }),
  words(NO_SUCH_DAY, { notes: { isCondition: true } }),
  phrase(
    [`按?(?:艾宾浩斯)?(?:遗忘曲线|记忆法)(?:复习)?${optionalGloss(CURVE_GLOSS)}`, optional(firstReview, 1)],
    (review) => ({
      kind: 'forgettingCurve',
      cycle: review - 1,
    }),
  ),
);

/** How Chinese is read. */
export const grammar: Grammar = {
  clause: oneOf(loneMonth, howOften, days, times, exceptions, bounds, rareParts),
  filler: words(`[,.;。()][,.;。() ]*|[的在于都]|但是?|(?:${REPEAT})(?![\\d一二三四五六七八九十两])`, true),
  variants: new Map(VARIANTS.split(' ').map((pair) => [pair.charAt(0), pair.charAt(1)])),
  hints,
  spellings: [],
  example: '每两周的周一上午9点',
};
