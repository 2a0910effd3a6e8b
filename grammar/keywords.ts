// The fixed words of the language. They are read in any letter case.

/** The values of `FREQ`, from the finest. */
export const FREQUENCIES = ['SECONDLY', 'MINUTELY', 'HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;

/** The weekdays in RFC 5545's spelling. A weekday's number is its index here. */
export const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'] as const;

/** The values of `RSCALE`: CLDR's calendars and their aliases. */
export const RSCALE_NAMES = [
  'GREGORIAN',
  'GREGORY',
  'ISO8601',
  'BUDDHIST',
  'JAPANESE',
  'ROC',
  'CHINESE',
  'DANGI',
  'HEBREW',
  'ISLAMIC',
  'ISLAMIC-CIVIL',
  'ISLAMICC',
  'ISLAMIC-TBLA',
  'ISLAMIC-UMALQURA',
  'ISLAMIC-RGSA',
  'PERSIAN',
  'INDIAN',
  'ETHIOPIC',
  'ETHIOAA',
  'ETHIOPIC-AMETE-ALEM',
  'COPTIC',
] as const;

/** TickTick's calendar prefixes, which stand in the place of `RRULE`. */
export const CALENDAR_PREFIX_NAMES = [
  'LUNAR',
  'KOREAN',
  'SAUDI',
  'PERSIAN',
  'SHAKA',
  'VIETNAM',
  'HIJRI',
  'KUWAITI',
  'HEBCAL',
] as const;

/** A weekday in RFC 5545's spelling. */
export type Weekday = (typeof WEEKDAYS)[number];

/** A value of `RSCALE`. */
export type Rscale = (typeof RSCALE_NAMES)[number];

/** One of TickTick's calendar prefixes, such as `LUNAR`. */
export type CalendarPrefix = (typeof CALENDAR_PREFIX_NAMES)[number];

const [LOWER_A, LOWER_Z] = [97, 122];

/** Every word of a rule is asked this. On such short texts a loop is quicker than a regular expression. */
function hasLowerCase(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= LOWER_A && code <= LOWER_Z) return true;
  }
  return false;
}

/** Upper case for ASCII letters alone, so that `ſ` and `ı` cannot pass for S and I. */
export function asciiUpper(text: string): string {
  return hasLowerCase(text) ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : text;
}
