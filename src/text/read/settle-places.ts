// A "place" is a day's rank in a period: the 15th, the last Friday, the first workday.
import type { ByMonth } from '../../syntax/ast.js';
import { countsWeekdays, picksDays } from '../../syntax/parts.js';
import { twoReadings } from './advice.js';
import type { Meaning } from './meaning.js';
import type { Clause } from './read-clauses.js';
import type { Sentence } from './sentence.js';

/** The places that a rule names, and the furthest of them that every month has. */
function placesOf({ ttWorkday, byMonthDay, bySetPos, byDay }: Meaning): [places: readonly number[], most: number] {
  if (ttWorkday) return [[ttWorkday], 1];
  if (byMonthDay) return [byMonthDay, 30];
  if (bySetPos) return [bySetPos, 4 * (byDay?.length ?? 1)];
  return [byDay?.map(({ ordinal = 0 }) => ordinal) ?? [], 4];
}

/** Counts a quarter's places in its first month, or in its last if they are counted from the end. */
function settleQuarter(sentence: Sentence, clause: Clause): void {
  const { said } = sentence;
  const [places, most] = placesOf(said);
  if (places.length === 0) return;
  const isThirdMonth = said.freq === 'MONTHLY' && said.interval === 3 && !said.prefix && !said.rscale;
  const fromStart = places.every((place) => place > 0 && place <= most);
  const fromEnd = places.every((place) => place < 0 && place >= -most);
  // 每季度15号 does not say of which month, as "the 15th of every quarter" does.
  const lacksMonth =
    clause !== sentence.giving('byMonthDay') &&
    !sentence.noting('countsDays') &&
    said.byMonthDay?.some((day) => day > 1);
  if (!isThirdMonth || said.byMonth || fromStart === fromEnd || lacksMonth) {
    sentence.unknown(
      clause,
      'does not say in which of its months the day is. Name the months, as in "the 15th of February, May, August and November".',
    );
  }
  said.interval = 1;
  said.byMonth = fromStart ? [1, 4, 7, 10] : [3, 6, 9, 12];
}

/** "Quarterly in January, April, July and October" names its own steps. From a start in December it would meet none of them. */
function dropNamedStep(sentence: Sentence): void {
  const { said } = sentence;
  const { freq, interval = 1, byMonth = [] } = said;
  const isOneStepApart = new Set(byMonth.map((month) => Number(month) % interval)).size === 1;
  if (freq === 'MONTHLY' && isOneStepApart && byMonth.length * interval === 12) said.interval = 1;
}

/** Makes a yearly rule monthly in some months, for the parts that only a monthly rule counts by month. */
function countByMonth(sentence: Sentence, clause: Clause | undefined, months: readonly ByMonth[]): void {
  const { said } = sentence;
  const years = said.interval ?? 1;
  if (years !== 1)
    sentence.unclear(
      clause,
      `cannot be counted every ${years} years. Write "every ${years * 12} months", and start in the right month.`,
    );
  said.freq = 'MONTHLY';
  said.byMonth = months;
}

function settleWorkday(sentence: Sentence, place: 1 | -1): void {
  const { said } = sentence;
  const clause = sentence.giving('ttWorkday');
  if (said.byMonthDay ?? said.byDay) {
    sentence.unclear(clause, 'cannot go with other days in one rule. Write a sentence for each.');
  }
  if (said.freq === 'YEARLY') {
    if (!said.byMonth && (sentence.suggests('MONTHLY') || said.prefix || said.rscale)) {
      sentence.unclear(clause, 'does not say in which month. Name one, or write "every month" alone.');
    }
    countByMonth(sentence, clause, said.byMonth ?? [place === 1 ? 1 : 12]);
  }
  if (said.freq !== 'MONTHLY') {
    const day = place === 1 ? 'Monday' : 'Friday';
    sentence.unclear(clause, {
      text: `has a rule only in a month. For a week, write "every ${day}"`,
      advice: { roll: place === 1 ? 'following' : 'preceding' },
    });
  }
  // The app writes the month's first or last day beside TT_WORKDAY.
  said.byMonthDay = [place];
}

/** `BYSETPOS` counts each time of day, so the last weekday at 09:00 and 17:00 is the last two of the month. */
function settlePickedDays(sentence: Sentence, clause: Clause): void {
  const { said } = sentence;
  const { freq, byMonth, byHour, byMinute, bySecond } = said;
  const isTooFine = freq !== 'WEEKLY' && freq !== 'MONTHLY' && freq !== 'YEARLY';
  // `BYSETPOS` would count only the days that the other part lets through.
  const hasOtherDays = picksDays(said, 'byDay', 'byMonth', 'byWeekNo');
  if (isTooFine || (freq === 'WEEKLY' && sentence.suggests('MONTHLY')) || said.exceptDays || hasOtherDays) {
    sentence.unclear(
      clause,
      'must be counted in a week, a month or a year, with no other days. Write it like "the last weekday of every month".',
    );
  }
  if (freq === 'YEARLY' && byMonth && byMonth.length > 1) countByMonth(sentence, clause, byMonth);
  const times = (byHour?.length ?? 1) * (byMinute?.length ?? 1) * (bySecond?.length ?? 1);
  if (times > 366) sentence.unclear(clause, 'has too many times of day for one rule. Give fewer.');
  said.bySetPos = said.bySetPos?.flatMap((place) =>
    Array.from({ length: times }, (_, index) => (place > 0 ? (place - 1) * times + 1 : place * times) + index),
  );
}

/** Refuses a weekday's place that the words count in one period and the rule would count in another. */
function checkScope(sentence: Sentence): void {
  const { freq, byMonth } = sentence.said;
  const clause = sentence.giving('byDay');
  const { byDay, notes } = clause?.meaning ?? {};
  const isNumbered = byDay?.some(({ ordinal }) => ordinal) === true;
  if (isNumbered && !countsWeekdays(sentence.said)) {
    sentence.unclear(clause, 'needs a month or a year to be counted in. Add "of every month" (每月).');
  }
  if (!isNumbered && !notes?.picksDays) return;
  const counted = freq === 'YEARLY' && !byMonth ? 'year' : 'month';
  if (
    counted === 'month' &&
    byDay?.some(({ ordinal = 0 }) => Math.abs(ordinal) > 5) &&
    !sentence.noting('isCondition')
  ) {
    sentence.unclear(
      clause,
      'counts past the five of each weekday that a month can have. A day of the month and a weekday need a sentence each.',
    );
  }
  if (notes?.within && notes.within !== 'quarter' && notes.within !== counted) {
    sentence.unclear(clause, `is counted in the ${notes.within}, and the rest counts in the ${counted}. Keep to one.`);
  }
}

/** Puts each place in the period that the words count it in. */
export function settlePlaces(sentence: Sentence): void {
  const { said } = sentence;
  const quarter = sentence.clauses.find(({ meaning }) => meaning.notes?.within === 'quarter');
  const quarterly = sentence.noting('isQuarterly');
  if (quarter) settleQuarter(sentence, quarter);
  if (quarter ?? quarterly) dropNamedStep(sentence);
  if (
    quarterly &&
    !quarter &&
    (said.ttWorkday || sentence.noting('countsDays') || said.byMonthDay?.some((day) => day < 0))
  ) {
    sentence.unclear(quarterly, twoReadings('… of every quarter', '… of every 3 months'));
  }
  const isInYear = said.freq === 'YEARLY' && !said.byMonth && !said.byWeekNo && !sentence.suggests('MONTHLY');
  if (isInYear && sentence.noting('countsDays') && !said.byYearDay) {
    [said.byYearDay, said.byMonthDay] = [said.byMonthDay, undefined];
  }
  checkScope(sentence);
  const picked = sentence.noting('picksDays');
  if (picked) settlePickedDays(sentence, picked);
  if (said.ttWorkday) settleWorkday(sentence, said.ttWorkday);
}
