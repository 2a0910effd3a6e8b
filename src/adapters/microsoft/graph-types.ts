/** A day of the week, as Graph names it. */
export type GraphDay = 'monday' | 'tuesday' | 'wednesday' | 'thursday' | 'friday' | 'saturday' | 'sunday';

/** Graph's `recurrencePattern`. It has only the fields that count for its `type`. */
export interface GraphPattern {
  readonly type: 'daily' | 'weekly' | 'absoluteMonthly' | 'relativeMonthly' | 'absoluteYearly' | 'relativeYearly';
  readonly interval: number;
  readonly month?: number;
  readonly dayOfMonth?: number;
  readonly daysOfWeek?: GraphDay[];
  readonly firstDayOfWeek?: GraphDay;
  readonly index?: 'first' | 'second' | 'third' | 'fourth' | 'last';
}

/** Graph's `recurrenceRange`. */
export interface GraphRange {
  readonly type: 'noEnd' | 'numbered' | 'endDate';
  readonly startDate: string;
  readonly endDate?: string;
  readonly numberOfOccurrences?: number;
  readonly recurrenceTimeZone: string;
}

/** Graph's `dateTimeTimeZone`. */
export interface GraphTime {
  readonly dateTime: string;
  readonly timeZone: string;
}

/** An event, a To Do task or a `patternedRecurrence`, as JSON. Its fields are checked as they are read, and others are ignored. */
export interface GraphInput {
  readonly start?: object | null | undefined;
  readonly end?: object | null | undefined;
  readonly isAllDay?: boolean | null | undefined;
  readonly originalStartTimeZone?: string | null | undefined;
  readonly cancelledOccurrences?: readonly string[] | null | undefined;
  readonly dueDateTime?: object | null | undefined;
  readonly recurrence?: object | null | undefined;
  readonly pattern?: object | null | undefined;
  readonly range?: object | null | undefined;
}
