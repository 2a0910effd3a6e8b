import { nameIn, oneOf, optional, phrase, words } from '../../../read/grammar.js';
import type { Meaning, Understanding } from '../../../read/meaning.js';
import { optionalGloss } from '../../../read/read-clauses.js';
import { CURVE_GLOSS, MENDS, MONTH_END, NO_SUCH_DAY, PREFIXES, SCALES } from '../../zh.js';
import { bounds } from './bounds.js';
import { days, loneMonth } from './days.js';
import { exceptions } from './exceptions.js';
import { hints } from './hints.js';
import { howOften, REPEAT } from './how-often.js';
import { dayName, number, places, unit } from './terms.js';
import { times } from './times.js';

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
  phrase([nameIn(MENDS)], (skip) => ({ skip })),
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
export const understanding: Understanding = {
  clause: oneOf(loneMonth, howOften, days, times, exceptions, bounds, rareParts),
  filler: words(`[,.;。()][,.;。() ]*|[的在于都]|但是?|(?:${REPEAT})(?![\\d一二三四五六七八九十两])`, true),
  variants: new Map(VARIANTS.split(' ').map((pair) => [pair.charAt(0), pair.charAt(1)])),
  hints,
  spellings: [],
  example: '每两周的周一上午9点',
};
