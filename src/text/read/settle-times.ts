import type { Span } from '../../diagnostics/diagnostic.js';
import type { Frequency } from '../../syntax/ast.js';
import { isSubDaily, picksDays } from '../../syntax/parts.js';
import { clockTimeOf, type ClockTime } from '../../time/civil.js';
import { LENGTH_OF_EACH } from './advice.js';
import type { Meaning } from './meaning.js';
import { inPartOfDay, lacksHalfOfDay, OUTSIDE_PART, secondsOf, type ParsedClock } from './parsed-clock.js';
import { numberRange } from './parsed-days.js';
import type { Clause } from './read-clauses.js';
import type { Sentence } from './sentence.js';

/** The seconds in each unit that is shorter than a day. */
export const UNIT_SECONDS: Partial<Record<Frequency, number>> = { SECONDLY: 1, MINUTELY: 60, HOURLY: 3600 };

/** Why "at 3" is refused. */
export const EITHER_HALF =
  'can be before or after noon. Write am or pm with each time, or use the 24-hour clock, as in 15:00.';

/** Adds the parts for some times of day, if one rule can hold them: 09:00 and 17:30 would bring 09:30 and 17:00 along. */
function addClocks(sentence: Sentence, clause: Clause, clocks: readonly ClockTime[], advice: string): void {
  const distinct = (unit: keyof ClockTime): number[] => [...new Set(clocks.map((clock) => clock[unit]))];
  const [byHour, byMinute, bySecond] = [distinct('hour'), distinct('minute'), distinct('second')];
  if (byHour.length * byMinute.length * bySecond.length !== new Set(clocks.map(secondsOf)).size) {
    sentence.unknown(
      clause,
      `gives times that no one rule holds, since a rule has the same minutes in each of its hours. ${advice}`,
    );
  }
  sentence.add(clause, { byHour, byMinute, bySecond: clocks.some(({ second }) => second > 0) ? bySecond : undefined });
}

/** The times on the 24-hour clock, by the part of the day if the sentence names one. */
function placeClocks(sentence: Sentence, clause: Clause, clocks: readonly ParsedClock[]): readonly ParsedClock[] {
  const { partOfDay } = sentence.said;
  if (!partOfDay) return lacksHalfOfDay(clocks) ? sentence.unknown(clause, EITHER_HALF) : clocks;
  // "Every night at 1am" is clear, and "Friday night at 1am" is not.
  const takesSmallHours =
    partOfDay === 'night' && !picksDays(sentence.said, 'byMonth', 'byWeekNo', 'byYearDay', 'ttWorkday');
  return clocks.map((clock) => {
    if (takesSmallHours && clock.form === 'exact' && clock.hour < 6) return clock;
    return inPartOfDay(clock, partOfDay) ?? sentence.unknown(clause, OUTSIDE_PART);
  });
}

/** The ends of a window in seconds. In "from 9 to 5" the end is in the afternoon. */
function placeWindow(sentence: Sentence, clause: Clause, [from, to]: readonly [ParsedClock, ParsedClock]): number[] {
  if (sentence.said.partOfDay) return placeClocks(sentence, clause, [from, to]).map(secondsOf);
  // In "from 2 to 8pm" the 2 could be either.
  const couldBeLater = from.form !== 'exact' && to.form === 'exact' && from.hour > 0 && from.hour + 12 <= to.hour;
  if (couldBeLater || lacksHalfOfDay([from])) sentence.unknown(clause, EITHER_HALF);
  const isAfterNoon = to.form === 'bare' && to.hour < from.hour && from.hour <= 12;
  return [secondsOf(from), secondsOf(to) + (isAfterNoon ? 12 * 3600 : 0)];
}

/** Turns "every 2 hours from 9am to 5pm" into times of day, which begin afresh on each day of the rule. */
function settleWindow(
  sentence: Sentence,
  clause: Clause,
  window: readonly [ParsedClock, ParsedClock],
  step: Clause,
): void {
  const { said } = sentence;
  const { freq = 'HOURLY', interval = 1, timesEach = 1 } = step.meaning;
  const [from = 0, to = 0] = placeWindow(sentence, clause, window);
  if (to <= from)
    sentence.unknown(
      clause,
      'does not end later on the same day. Use the 24-hour clock, with a sentence for each side of midnight.',
    );
  if (interval < 1 || timesEach > 1) sentence.unclear(step, 'gives no step. Write one such as "every 30 minutes".');
  const saysDays = sentence.clauses.some(
    ({ meaning }) => meaning !== step.meaning && (meaning.freq ?? meaning.notes?.freq),
  );
  if (clause.meaning.notes?.needsDays && clause.start < step.start && !saysDays)
    sentence.unknown(clause, 'does not say on which days. Add 每天, or name them.');

  // "From 09:00 to 16:59" is whole hours, which only limit the steps.
  const isWholeHours = from % 3600 === 0 && to % 3600 === 59 * 60;
  const isEveryDay = (said.freq ?? 'DAILY') === 'DAILY' && (said.interval ?? 1) === 1;
  if (isWholeHours && isEveryDay) {
    const [first, last] = [from / 3600, Math.floor(to / 3600)];
    [said.freq, said.interval] = [freq, interval];
    return sentence.add(clause, { byHour: numberRange(first, last) ?? [first] });
  }
  const seconds = interval * (UNIT_SECONDS[freq] ?? 1);
  const count = Math.floor((to - from) / seconds) + 1;
  const clocks = Array.from({ length: count }, (_, index) => clockTimeOf(from + index * seconds));
  addClocks(sentence, clause, clocks, 'Cover whole hours, as in "every 30 minutes from 9:00 to 16:30".');
}

/** In "every hour for 8 hours every day" the steps begin afresh each day, where the rule would run on or stop for good. */
function checkRestart(sentence: Sentence): void {
  const { freq, length, byDay } = sentence.said;
  const saysDays = byDay !== undefined || sentence.clauses.some(({ meaning }) => meaning.freq === 'DAILY');
  const bound = isSubDaily(length?.unit) ? sentence.giving('length') : sentence.noting('needsHours');
  if (isSubDaily(freq) && saysDays && bound) {
    sentence.unclear(
      bound,
      'may hold for each day or for the whole series. Give the hours, as in "every 2 hours from 9am to 5pm".',
    );
  }
}

/** Turns the times of day, as they were said, into a rule's parts. `step` is the step of a window, if there is one. */
export function settleTimes(sentence: Sentence, step: Clause | undefined): void {
  const { clocks, window, partOfDay, freq } = sentence.said;
  const [clocksClause, windowClause] = [sentence.giving('clocks'), sentence.giving('window')];
  checkRestart(sentence);
  if (window && windowClause) {
    settleWindow(sentence, windowClause, window, step ?? sentence.unknown(windowClause, LENGTH_OF_EACH));
  }
  if (clocks && clocksClause) {
    if (isSubDaily(freq) || step) {
      sentence.unclear(
        clocksClause,
        'can be the first time or the only one. Write "starting at" before it, or write "every day".',
      );
    }
    addClocks(sentence, clocksClause, placeClocks(sentence, clocksClause, clocks), 'Write a sentence for each time.');
  }
  if (partOfDay && !clocks && !window) {
    sentence.unknown(sentence.giving('partOfDay'), 'gives no hour. Add one, as in "at 7pm" (晚上7点).');
  }
}

/** A time before 06:00 that was said with no am, pm or part of the day. Its span is that of its clause. */
export interface EarlyTime extends Span {
  /** The hour as it was read, from 0 to 5. */
  readonly hour: number;
  readonly minute: number;
}

/** From this hour on, a time in figures is as likely to mean what it says as not. */
const FIRST_USUAL_HOUR = 6;

/** The times of a clause that nothing else in the sentence moves to another half of the day. */
function unmovedClocks({ clocks = [], window, start, until }: Meaning, hasPartOfDay: boolean): ParsedClock[] {
  const ofBounds = [start, until].flatMap((bound) => bound?.clock ?? []);
  if (hasPartOfDay) return ofBounds;
  // The 5 of "from 9 to 5" is read as 17:00.
  const ofWindow = window?.filter(({ hour }) => hour >= window[0].hour) ?? [];
  return [...clocks, ...ofWindow, ...ofBounds];
}

/** The times that were read on the 24-hour clock, though their writer may have meant the afternoon. */
export function earlyTimesIn({ clauses, said }: Sentence): EarlyTime[] {
  return clauses.flatMap(({ meaning, start, end }) =>
    unmovedClocks(meaning, said.partOfDay !== undefined)
      .filter(({ hour, form, isInferred }) => hour < FIRST_USUAL_HOUR && (form !== 'exact' || isInferred))
      .map(({ hour, minute }) => ({ hour, minute, start, end })),
  );
}
