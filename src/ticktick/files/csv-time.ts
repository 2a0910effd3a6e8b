import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { readTime, twoDigits } from '../../time/time-text.js';
import { apiTime } from '../task/task.js';

/** Which comes first in a date such as 03/04/2026. */
export type DateOrder = 'day-first' | 'month-first';

const NUMERIC =
  /^(\d{1,4})[/.年-](\d\d?)[/.月-](\d{1,4})日?(?:[T, ]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([AP]M)? ?(Z|UTC|[+-][\d:]+)?)?$/i;

/** The order that a date proves by having a number over 12. */
export function provenOrder(text: string): DateOrder | undefined {
  const [, first, second] = /^(\d\d?)[/.-](\d\d?)[/.-]\d{4}/.exec(text) ?? [];
  return Number(first) > 12 ? 'day-first' : Number(second) > 12 ? 'month-first' : undefined;
}

/** A date that a spreadsheet respelt, in ISO form again. */
function respell(text: string, column: string, order: DateOrder | undefined): string {
  const [, a = '', b = '', c = '', hour, minute, second = '00', half, offset = ''] = NUMERIC.exec(text) ?? [];
  if (a.length !== 4 && c.length !== 4) return text;
  const settled = provenOrder(text) ?? order;
  if (a.length !== 4 && !settled && Number(a) !== Number(b)) {
    refuse(
      'ambiguous-date',
      `${column} is ${quote(text)}, which could have the day or the month first. Write it like 2026-03-04.`,
    );
  }
  const [year, month, day] = a.length === 4 ? [a, b, c] : settled === 'day-first' ? [c, b, a] : [c, a, b];
  const date = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  if (hour === undefined) return date;
  const hours = half && Number(hour) <= 12 ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return `${date}T${twoDigits(hours)}:${minute}:${second}${offset.replace(/UTC/i, 'Z')}`;
}

/** A backup's time in the API's form. A backup is written in UTC, so that holds for a time which has lost its offset. */
export function csvTime(text: string, column: string, order: DateOrder | undefined): string {
  const time = readTime(text) ?? readTime(respell(text, column, order));
  if (!time) refuse('invalid-date', `${column} is ${quote(text)}, which is not a time like 2026-03-19T01:00:00+0000.`);
  if (time.isDate) {
    refuse(
      'ambiguous-date',
      `${column} is ${quote(text)} with no time. A backup's dates are in UTC, so the local day is not known.`,
    );
  }
  return apiTime(time.wall - (time.offset ?? 0));
}
