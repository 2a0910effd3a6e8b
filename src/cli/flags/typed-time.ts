import { refuse } from '../../diagnostics/error.js';
import { alternatives, quote } from '../../diagnostics/quote.js';
import { DAY, dayOfWall } from '../../time/civil.js';
import { fixedZone } from '../../time/find-zone.js';
import { readMoment } from '../../time/moment.js';
import { printDay, printWall, readOffset, readTime, twoDigits } from '../../time/time-text.js';
import type { Zone } from '../../time/zone.js';

/** Gives the wall time now: in the zone that is passed, or else in the one that the command works in. */
type WallNow = (zone?: Zone) => number;

const DAYS_FROM_TODAY = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
  ['昨天', -1],
  ['今天', 0],
  ['明天', 1],
]);
const DAY_WORD = new RegExp(`^(${[...DAYS_FROM_TODAY.keys()].join('|')})(.*)$`);
const YEAR_FIRST = /^(\d{4})(?:([-/.])(\d\d?)\2(\d\d?)(?!\d)|年(\d\d?)月(\d\d?)[日号])(.*)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})(?!\d)/;
const TIME_OF_DAY = /^(?:t| at | ?)(\d\d?)(?::(\d\d)(:\d\d)?)? ?(am|pm)? ?(z|[+-][\d:]+)?$/;

const ADVICE = 'Write it like 2026-03-19, 2026/3/19, "2026-03-19 9:00", 2026-03-19T09:00+08:00, today or tomorrow.';

function isoDate(year: string, month: string, day: string): string {
  return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
}

/** The ISO form of what follows a date: `T21:30` for ` 9:30pm`, and nothing for nothing. */
function isoTimeOfDay(text: string): string | undefined {
  if (text === '') return '';
  const [, hours, minutes, seconds = '', half, offset = ''] = TIME_OF_DAY.exec(text) ?? [];
  // A number alone could be an hour of either half of the day.
  if (hours === undefined || (minutes === undefined && half === undefined)) return undefined;
  let hour = Number(hours);
  if (half !== undefined) {
    if (hour < 1 || hour > 12) return undefined;
    hour = (hour % 12) + (half === 'pm' ? 12 : 0);
  }
  return `T${twoDigits(hour)}:${minutes ?? '00'}${seconds}${offset.toUpperCase()}`;
}

/** The date that a text begins with, and the text after it. */
function splitDate(text: string, wallNow: WallNow): { date: string; rest: string } | undefined {
  const [, word = '', afterWord = ''] = DAY_WORD.exec(text) ?? [];
  const days = DAYS_FROM_TODAY.get(word);
  if (days !== undefined) {
    // In "tomorrow 7:00+08:00", the day is also the one at that offset.
    const offset = readOffset(TIME_OF_DAY.exec(afterWord)?.[5] ?? '');
    const now = wallNow(offset === undefined ? undefined : fixedZone(offset));
    return { date: printDay(dayOfWall(now + days * DAY)), rest: afterWord };
  }
  const [, year, , month, day, chineseMonth = '', chineseDay = '', rest = ''] = YEAR_FIRST.exec(text) ?? [];
  return year === undefined ? undefined : { date: isoDate(year, month ?? chineseMonth, day ?? chineseDay), rest };
}

/** Refuses a date such as 5/1/2026, which is in January in London and in May in New York. */
function refuseYearLast(flag: string, text: string): void {
  const [, first = '', , second = '', year] = YEAR_LAST.exec(text) ?? [];
  if (year === undefined) return;
  const readings = new Set([isoDate(year, second, first), isoDate(year, first, second)]);
  const real = [...readings].filter((date) => readTime(date) !== undefined);
  if (real.length === 0) return;
  const reason = 'but countries differ on whether the day or the month comes first';
  refuse('invalid-date', `${flag} is ${quote(text)}, ${reason}. Put the year first: ${alternatives(real)}.`);
}

/**
 * A time as a person types it, in a form that the library reads. `wallNow` is asked only for a word such as `today`, and
 * `flag` names the culprit in an error.
 */
export function readTypedTime(flag: string, typed: string, wallNow: WallNow): string {
  if (readTime(typed.trim())) return typed;
  // The library explains what is wrong with a zone in brackets.
  if (typed.includes('[')) {
    readMoment(typed, flag);
    return typed;
  }
  // NFKC gives the digits and the punctuation of a Chinese keyboard their ASCII forms.
  const text = typed.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
  if (text === 'now') return printWall(wallNow()).slice(0, 16);
  refuseYearLast(flag, text);
  const parts = splitDate(text, wallNow);
  const timeOfDay = parts && isoTimeOfDay(parts.rest);
  if (parts && timeOfDay !== undefined && readTime(parts.date + timeOfDay)) return parts.date + timeOfDay;
  return refuse(
    'invalid-date',
    `${flag} is ${quote(typed)}, which is not a real date or time, or not in a form that is read here. ${ADVICE}`,
  );
}
