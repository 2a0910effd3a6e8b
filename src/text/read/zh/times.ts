// The clauses that give times of day.
import { before, listOf, maybe, nameIn, oneOf, optional, phrase, token, words, type Parser } from '../combinators.js';
import type { Meaning } from '../meaning.js';
import { clockOf, inHalfOfDay, inPartOfDay, OUTSIDE_PART, type PartOfDay, type ParsedClock } from '../parsed-clock.js';
import { AND, HALF_OF_DAY, number, TO } from './terms.js';

const partOfDay = nameIn<PartOfDay>({
  dawn: '凌晨',
  morning: '早[上晨间]?|清晨',
  forenoon: '上午',
  midday: '中午|正午',
  afternoon: '下午|午后',
  evening: '傍晚|晚[上间]?|夜[里间晚]?|深夜',
});
const minutes = oneOf(
  words('半', 30),
  words('整|钟', 0),
  words('[一1]刻', 15),
  words('[三3]刻', 45),
  phrase(['[零过]?', number, '分(?!钟)'], (minute) => minute),
  // Without 分 the minutes must follow at once, and be the end of the time.
  phrase(['(?<! )(?=\\d\\d|.?十)', number, '(?! ?[点时号日月次个分天周年:])'], (minute) => minute),
);
const figures = oneOf(
  token('(\\d\\d?):(\\d\\d)(?::(\\d\\d))?', (_, hour, minute, second) =>
    clockOf('figures', Number(hour), Number(minute), Number(second ?? 0)),
  ),
  phrase(
    [
      oneOf(number, words('[零〇]', 0)),
      '[点时]',
      optional(minutes, 0),
      optional(before(number, '秒'), 0),
      '(?:(?<=分)整)?',
    ],
    (hour, minute, second) => clockOf('figures', hour, minute, second),
  ),
);

const half = token(HALF_OF_DAY, (_, letter) => (letter === 'p' ? 'afternoon' : 'morning'));
/** A number that only its AM or PM makes a time: 8pm, 8.30pm. */
const bareFigures = token('(\\d\\d?)(?:\\.(\\d\\d))?', (_, hour, minute) =>
  clockOf('figures', Number(hour), Number(minute ?? 0)),
);
/** A time in figures, which may have AM or PM on either side. */
const plainClock = oneOf(
  figures,
  phrase([oneOf(figures, bareFigures), half], (at, which) => inHalfOfDay(at, which)),
  phrase([half, figures], (which, at) => inHalfOfDay(at, which)),
);

interface ClockInPart {
  readonly clock: ParsedClock;
  readonly part: PartOfDay | undefined;
}
const clockInPart = phrase([maybe(partOfDay), plainClock], (part, at): ClockInPart => ({ clock: at, part }));

/** In 下午2点和4点 both are in the afternoon. A list that then runs backwards, as 上午9点和3点 would, is unclear. */
function placeAll(said: readonly ClockInPart[]): ParsedClock[] | undefined {
  const placed: ParsedClock[] = [];
  let part: PartOfDay | undefined;
  for (const each of said) {
    // An hour past 12 needs no part of the day: 上午9点和15点.
    part = each.part ?? (each.clock.hour > 12 ? undefined : part);
    // The dawn of 凌晨2点和8点 runs on into the morning.
    if (part === 'dawn' && !each.part && each.clock.hour > 6 && each.clock.hour < 12) part = 'morning';
    const next = part ? inPartOfDay(each.clock, part) : each.clock;
    if (!next || (part !== each.part && next.hour < (placed.at(-1)?.hour ?? 0))) return undefined;
    placed.push(next);
  }
  // Beside a time that has its part of the day, one with none is on the 24-hour clock.
  if (!said.some((each) => each.part)) return placed;
  return placed.map((each) => (each.form === 'exact' ? each : { ...each, form: 'exact', isInferred: true }));
}

/** A time of day. */
export const clock = phrase([clockInPart], (said) => placeAll([said])?.[0]);

const valuesIn = (name: string): Parser<number[]> =>
  listOf(
    phrase(['第?', number, name], (value) => value),
    AND,
  );

/** The clauses that give times of day. */
export const times = oneOf<Meaning>(
  phrase([listOf(clockInPart, `${AND}|(?=[早晚上中下凌傍])`)], (said) => {
    const clocks = placeAll(said);
    return clocks ? { clocks } : { refusal: OUTSIDE_PART };
  }),
  phrase(
    [
      '从?',
      oneOf(
        clockInPart,
        phrase([maybe(partOfDay), number], (part, hour) => {
          const at = clockOf('figures', hour);
          return at && { clock: at, part };
        }),
      ),
      `(?:开始)?${TO}`,
      clockInPart,
      '(?:之间|期间|为?止|结束)?',
    ],
    (first, last) => {
      const [from, to] = placeAll([first, last]) ?? [];
      return from && to ? { window: [from, to], notes: { needsDays: true } } : { refusal: OUTSIDE_PART };
    },
  ),
  words('(?<=:\\d\\d)整', { bySecond: [0] }),
  phrase([partOfDay], (part) => ({ partOfDay: part })),
  phrase(['每个?', partOfDay], (part) => ({ freq: 'DAILY', partOfDay: part })),
  phrase(['每个?(?=[早晚])', listOf(clockInPart, AND)], (said) => {
    const clocks = placeAll(said);
    return clocks ? { clocks, freq: 'DAILY' } : { refusal: OUTSIDE_PART };
  }),
  phrase(['逢', valuesIn('时')], (byHour) => ({ byHour })),
  phrase([valuesIn('点'), '\\(分钟同开始时间\\)'], (byHour) => ({ byHour })),
  phrase(['逢|(?<=小时的? ?)', valuesIn('分钟?')], (byMinute) => ({ byMinute })),
  phrase(['逢|(?<=分钟的? ?)', valuesIn('秒')], (bySecond) => ({ bySecond })),
  words('(?:每个?|每?逢)?整点', { freq: 'HOURLY', byMinute: [0] }),
  words('(?<=小时的? ?)半点', { byMinute: [30] }),
);
