import { expect, test } from 'vitest';
import { readIcs } from '../../../src/ics/index.js';
import { reported, shown, vcalendar, vevent } from '../../support/calendars.js';
import { dates } from '../../support/helpers.js';

const one = (...lines) => vcalendar(vevent(...lines));
const JUNE_7 = 'DTSTART;VALUE=DATE:20270607';

test.each(['DTSTART;VALUE=DATE:19900609', 'DTSTART;TZID=Asia/Tokyo:19900609T010000'])(
  "a yearly rule with only its start's own month day is once a year, from %s",
  (start) => {
    const text = one(start, 'RRULE:FREQ=YEARLY;BYMONTHDAY=9');
    expect([shown(text), reported(text)]).toEqual([[expect.stringMatching(/^06-09/)], ['warning every-month 5']]);
    const [{ recurrence, series }] = readIcs(text).events;
    expect(dates(recurrence)).toEqual(series.take(10).map(String));
  },
);

test.each([
  ['BYMONTHDAY=10', 12],
  ['BYMONTHDAY=9,10', 24],
  ['BYMONTHDAY=9;BYMONTH=6,7', 2],
  ['BYMONTHDAY=9;BYDAY=FR', 2],
])('the yearly %s is read as RFC 5545 has it', (parts, count) => {
  expect(shown(one('DTSTART;VALUE=DATE:19900609', `RRULE:FREQ=YEARLY;${parts}`))).toHaveLength(count);
});

test.each(['America/Chicago', 'Asia/Tokyo', 'Nowhere'])(
  'beside a floating start, an end in %s is its wall time',
  (zone) => {
    const text = one('DTSTART:20270309T090000', `DTEND;TZID=${zone}:20270309T100000`);
    expect(shown(text)).toEqual(['03-09T09:00 1h']);
    expect(shown(text, { zone: 'Europe/Paris' })).toEqual(['03-09T09:00+01:00 1h']);
  },
);

test('so is it beside a start that floats because nothing defines its zone', () => {
  expect(shown(one('DTSTART;TZID=Ours:20270309T090000', 'DTEND;TZID=Asia/Tokyo:20270309T100000'))).toEqual([
    '03-09T09:00 1h',
  ]);
});

test.each([
  ['T230000Z', '06-09'],
  ['T183000Z', '06-09'],
  ['T120000Z', '06-09'],
  ['T113000Z', '06-08'],
  ['T235959Z', '06-08'],
  ['T221500Z', '06-08'],
  ['T000000Z', '06-08'],
])('on an all-day series with no zone, June 8 %s names %s in each kind of line', (time, day) => {
  const utc = `20270608${time}`;
  const daily = [JUNE_7, 'RRULE:FREQ=DAILY;COUNT=3'];
  const others = ['06-07', '06-08', '06-09'].filter((each) => each !== day);
  for (const zone of [undefined, 'UTC', 'America/Denver']) {
    expect(shown(one(JUNE_7, `RRULE:FREQ=DAILY;UNTIL=${utc}`), { zone }).at(-1)).toBe(day);
    expect(shown(one(JUNE_7, `RDATE:${utc}`), { zone })).toEqual(['06-07', day]);
    for (const value of [`:${utc}`, `;TZID=UTC:${utc.slice(0, -1)}`]) {
      expect(shown(one(...daily, `EXDATE${value}`), { zone })).toEqual(others);
      const cancelled = vevent('UID:a', `RECURRENCE-ID${value}`, 'STATUS:CANCELLED');
      expect(shown(vcalendar(vevent('UID:a', ...daily), cancelled), { zone })).toEqual(others);
    }
  }
});

test('an all-day series that names its zone goes by that alone', () => {
  const text = one(
    'DTSTART;TZID=Europe/London;VALUE=DATE:20270607',
    'RRULE:FREQ=DAILY;COUNT=4',
    'EXDATE:20270607T120000Z,20270608T230000Z',
  );
  expect(shown(text)).toEqual(['06-08', '06-10']);
});

test('a list with a date that cannot be read is not rewritten without it', () => {
  expect(reported(one(JUNE_7, 'RRULE:FREQ=DAILY', 'EXDATE:20270608T220000Z,soon'))).toContain('error invalid-date 6');
});

test('for expand too, TZID=UTC is a UTC time', () => {
  const lines = [JUNE_7, 'RRULE:FREQ=DAILY;COUNT=3', 'EXDATE;TZID=UTC:20270607T220000'];
  expect(dates(lines, { zone: 'Europe/Berlin' })).toEqual(['2027-06-07', '2027-06-09']);
});

test('an UNTIL on the last evening of 9999 stays within the calendar', () => {
  expect(shown(one(JUNE_7, 'RRULE:FREQ=YEARLY;UNTIL=99991231T230000Z'))).toEqual(['06-07']);
});
