import type { Span } from '../../diagnostics/diagnostic.js';
import type { Meaning } from './meaning.js';
import type { SaidClockTime } from './said-clock.js';
import type { Sentence } from './sentence.js';

/** A time before 06:00 that was said with no am, pm or part of the day. Its span is that of its clause. */
export interface EarlyTime extends Span {
  /** The hour as it was read, from 0 to 5. */
  readonly hour: number;
  readonly minute: number;
}

/** From this hour on, a time in figures is as likely to mean what it says as not. */
const FIRST_USUAL_HOUR = 6;

/** The times of a clause that nothing else in the sentence moves to another half of the day. */
function unmovedClocks({ clocks = [], window, start, until }: Meaning, hasPartOfDay: boolean): SaidClockTime[] {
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
