import type { CalendarPrefix, Weekday } from '../../../../grammar/keywords.js';
import type { Frequency } from '../../../syntax/ast.js';
import type { NamedScale } from '../../say/saying.js';

/** Each frequency's unit. */
export const UNITS: Record<Frequency, string> = {
  SECONDLY: 'second',
  MINUTELY: 'minute',
  HOURLY: 'hour',
  DAILY: 'day',
  WEEKLY: 'week',
  MONTHLY: 'month',
  YEARLY: 'year',
};
/** The weekdays' names. */
export const DAYS: Record<Weekday, string> = {
  MO: 'Monday',
  TU: 'Tuesday',
  WE: 'Wednesday',
  TH: 'Thursday',
  FR: 'Friday',
  SA: 'Saturday',
  SU: 'Sunday',
};
/** The months' names. */
export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
/** The numbers from 1 that are written as words. */
export const CARDINALS =
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
/** The places from 1 that are written as words. */
export const ORDINALS =
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth'.split(
    ' ',
  );
/** The tens from 20. */
export const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
/** The names of TickTick's calendars. */
export const PREFIXES: Record<CalendarPrefix, string> = {
  LUNAR: 'lunar',
  KOREAN: 'Korean lunar',
  VIETNAM: 'Vietnamese lunar',
  SAUDI: 'Saudi',
  HIJRI: 'Hijri',
  KUWAITI: 'Kuwaiti',
  HEBCAL: 'Jewish',
  PERSIAN: 'Persian',
  SHAKA: 'Shaka',
};
/** The names of the calendars that `RSCALE` takes. */
export const SCALES: Record<NamedScale, string> = {
  CHINESE: 'Chinese',
  DANGI: 'Dangi',
  HEBREW: 'Hebrew',
  ISLAMIC: 'Islamic',
  'ISLAMIC-CIVIL': 'civil Islamic',
  'ISLAMIC-TBLA': 'tabular Islamic',
  'ISLAMIC-UMALQURA': 'Umm al-Qura',
  'ISLAMIC-RGSA': 'sighted Islamic',
  PERSIAN: 'Solar Hijri',
  INDIAN: 'Indian national',
  ETHIOPIC: 'Ethiopic',
  COPTIC: 'Coptic',
};
/** What each value of `SKIP` does. */
export const MENDS = {
  BACKWARD: 'moving a missing date back',
  FORWARD: 'moving a missing date forward',
  OMIT: 'omitting a missing date',
};
/** What follows "non-working day", to say which days those are. */
export const DAYS_OFF_GLOSS = '(weekends and holidays)';
/** What follows "spaced repetition", to say which days it has. */
export const CURVE_GLOSS = '(reviews 1, 1, 2, 3 and 8 days apart, then every 15 days)';
/** The days that a `TT_SKIP` keeps. */
export const KEPT = {
  allButWeekends: 'except on weekends',
  allButHolidays: 'except on holidays',
  workdays: 'on workdays only',
  daysOff: `only on non-working days ${DAYS_OFF_GLOSS}`,
};
/** What becomes of a day that a month lacks. */
export const MONTH_END = 'or the last day of a shorter month';
/** What is said of a date such as February 30, which would otherwise be refused as a slip. */
export const NO_SUCH_DAY = 'a date that never comes';
