import { agenda } from '../../../expand/agenda/agenda.js';
import type { BaseSeries } from '../../../expand/series/base-series.js';
import { frameOf } from '../../../expand/series/frame.js';
import { Occurrence } from '../../../expand/series/occurrence.js';
import { factsOf } from '../../../expand/series/series-facts.js';
import { DAY, END_DAY, FIRST_DAY, type Day } from '../../../time/civil.js';
import { UTC, type Zone } from '../../../time/zone.js';
import { HOUR, type View } from './view.js';

/** When one occurrence is drawn. */
export interface EventTimes {
  readonly start: Occurrence;
  readonly end: Occurrence | undefined;
  /** It can be true of a start that is an instant, whose date is left to FullCalendar. */
  readonly allDay: boolean;
  readonly provisional: boolean;
}

/** Gives the times of one event that overlap a view. */
export type Timetable = (view: View) => Iterable<EventTimes>;

/** A day as an all-day time. */
export function dateAt(day: Day): Occurrence {
  return Occurrence.at(day * DAY, frameOf({ allDay: true, zone: UTC, hasZone: false }));
}

/** An instant as a time in a zone. Without a zone, a wall time as a floating time. */
export function timeAt(seconds: number, zone: Zone | undefined): Occurrence {
  return Occurrence.at(seconds, frameOf({ allDay: false, zone: zone ?? UTC, hasZone: zone !== undefined }));
}

/** The seconds from one of a view's bounds to a time. A date or a floating time is drawn as it is written, in every zone. */
function secondsAfter(bound: 'from' | 'to', view: View, time: Occurrence): number {
  const onWallClock = time.allDay || !time.frame.hasZone;
  return onWallClock ? time.wall - view.walls[bound] : time.epochMilliseconds / 1000 - view.instants[bound];
}

/** Whether FullCalendar draws any part of an occurrence in a view. By default it gives a day or an hour to one with no length. */
export function isInView({ start, end, allDay }: EventTimes, view: View): boolean {
  if (secondsAfter('to', view, start) >= 0) return false;
  const begins = secondsAfter('from', view, start);
  const ends = end ? secondsAfter('from', view, end) : begins;
  return (ends > begins ? ends : begins + (allDay ? DAY : HOUR)) > 0;
}

/** The occurrences of a series that overlap a view, once that is widened by some seconds at each end. */
export function* occurrencesNear(series: BaseSeries, view: View, before = 0, after = 0): Generator<Occurrence> {
  const { allDay, hasZone, zone } = factsOf(series).anchor;
  const onWallClock = allDay || !hasZone;
  const bounds = onWallClock ? view.walls : view.instants;
  const epochMilliseconds = (seconds: number): number => (onWallClock ? zone.toInstant(seconds) : seconds) * 1000;
  // No time argument can be outside the years 1 to 9999, and no series needs a bound there.
  const from = bounds.from - before > FIRST_DAY * DAY ? epochMilliseconds(bounds.from - before) : undefined;
  const to = bounds.to + after < END_DAY * DAY ? epochMilliseconds(bounds.to + after) : undefined;
  // Left alone, the agenda would name the series in an error as its first entry.
  const onError = (error: unknown): never => {
    throw error;
  };
  for (const { occurrence } of agenda([[undefined, series]], { from, to, onError })) yield occurrence;
}

/** The timetable of a series that has its own lengths, as a task or an event of a calendar file does. */
export function timetableOfSeries(series: BaseSeries): Timetable {
  return function* (view) {
    for (const start of occurrencesNear(series, view))
      yield { start, end: start.end, allDay: start.allDay, provisional: start.provisional };
  };
}
