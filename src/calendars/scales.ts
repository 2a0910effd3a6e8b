import type { CalendarPrefix, Rscale } from '../../grammar/keywords.js';
import { ALL_MONTHS, dayFromDate } from '../time/civil.js';
import { CalendarSystem } from './calendar-system.js';
import { chinese, INTL_CHINESE } from './chinese.js';
import { gregorian } from './gregorian.js';
import { intlSystem, type IntlCalendar } from './intl-system.js';

/** A calendar that a rule can name, and the largest numbers that mean something in it. */
export interface Scale {
  /** Absent where the calendar is valid in a rule but cannot be expanded. */
  readonly system: CalendarSystem | undefined;
  readonly months: number;
  /** The months that a leap month can follow. */
  readonly leapMonths: readonly number[];
  readonly monthDays: number;
  readonly yearDays: number;
  /** The months, by number, that never reach `monthDays`, with their greatest length. */
  readonly shortMonths?: Readonly<Record<number, number>>;
}

const SOLAR = { months: 12, leapMonths: [], monthDays: 31, yearDays: 366 };
const LUNAR = { ...SOLAR, monthDays: 30, yearDays: 355 };
const LUNISOLAR = { ...LUNAR, leapMonths: ALL_MONTHS, yearDays: 385 };

function fromIntl(id: string, epoch: number, meanYear: number, more?: Partial<IntlCalendar>): CalendarSystem {
  return new CalendarSystem(intlSystem({ id, epoch, meanYear, effort: 8000, ...more }));
}

function islamic(id: string, effort = 8000): Scale {
  return { ...LUNAR, system: fromIntl(id, dayFromDate(2000, 4, 6), 354.36707, { effort }) };
}

function alexandrian(id: string): Scale {
  return {
    ...SOLAR,
    months: 13,
    monthDays: 30,
    shortMonths: { 13: 6 },
    system: fromIntl(id, dayFromDate(2000, 9, 11), 365.25),
  };
}

/** The scale of a rule that names none. */
export const GREGORIAN: Scale = { ...SOLAR, system: gregorian };
const CHINESE: Scale = { ...LUNISOLAR, system: chinese };
const DANGI: Scale = { ...LUNISOLAR, system: new CalendarSystem(intlSystem({ ...INTL_CHINESE, id: 'dangi' })) };
const LATER_MONTHS_SHORT = { ...SOLAR, shortMonths: { 7: 30, 8: 30, 9: 30, 10: 30, 11: 30, 12: 30 } };
const PERSIAN: Scale = { ...LATER_MONTHS_SHORT, system: fromIntl('persian', dayFromDate(2000, 3, 20), 365.2424) };
const INDIAN: Scale = { ...LATER_MONTHS_SHORT, system: fromIntl('indian', dayFromDate(2000, 3, 21), 365.2425) };
const UMALQURA = islamic('islamic-umalqura');
const ISLAMIC_CIVIL = islamic('islamic-civil');
const ETHIOPIC = alexandrian('ethiopic');

/** The calendar of each `RSCALE`. Those that only renumber years are Gregorian. */
export const RSCALES = {
  GREGORIAN,
  GREGORY: GREGORIAN,
  ISO8601: GREGORIAN,
  BUDDHIST: GREGORIAN,
  JAPANESE: GREGORIAN,
  ROC: GREGORIAN,
  CHINESE,
  DANGI,
  HEBREW: {
    ...LUNISOLAR,
    leapMonths: [5],
    shortMonths: { 4: 29, 6: 29, 8: 29, 10: 29, 12: 29 },
    system: fromIntl('hebrew', dayFromDate(2000, 9, 30), 365.24682, { isLunisolar: true }),
  },
  ISLAMIC: islamic('islamic', 20_000),
  'ISLAMIC-CIVIL': ISLAMIC_CIVIL,
  ISLAMICC: ISLAMIC_CIVIL,
  'ISLAMIC-TBLA': islamic('islamic-tbla'),
  'ISLAMIC-UMALQURA': UMALQURA,
  'ISLAMIC-RGSA': islamic('islamic-rgsa', 20_000),
  PERSIAN,
  INDIAN,
  ETHIOPIC,
  ETHIOAA: ETHIOPIC,
  'ETHIOPIC-AMETE-ALEM': ETHIOPIC,
  COPTIC: alexandrian('coptic'),
} satisfies Record<Rscale, Scale>;

/** TickTick's calendar prefixes. Where the variant or the month numbering is unknown, there is no system. */
export const CALENDAR_PREFIXES = {
  LUNAR: CHINESE,
  KOREAN: DANGI,
  SAUDI: UMALQURA,
  PERSIAN,
  SHAKA: INDIAN,
  VIETNAM: { ...LUNISOLAR, system: undefined },
  HIJRI: { ...LUNAR, system: undefined },
  KUWAITI: { ...LUNAR, system: undefined },
  HEBCAL: { ...LUNISOLAR, months: 13, system: undefined },
} satisfies Record<CalendarPrefix, Scale>;

/** The calendar that a rule counts in. */
export function scaleOf(rule: { readonly prefix?: CalendarPrefix; readonly rscale?: Rscale }): Scale {
  if (rule.prefix) return CALENDAR_PREFIXES[rule.prefix];
  return rule.rscale ? RSCALES[rule.rscale] : GREGORIAN;
}
