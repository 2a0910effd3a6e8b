import { expect, test } from 'vitest';
import { underMemoryCap } from '../support/capped.js';

test.each(['-PT15M', '20270601T000000Z'])(
  '700 daily events that repeat TRIGGER:%s 1,000 times are listed',
  (trigger) => {
    const listed = underMemoryCap(
      'ics',
      ({ alarmsBetween, readIcs }, given) => {
        const alarm = `BEGIN:VALARM\nTRIGGER:${given}\nREPEAT:1000\nDURATION:PT5M\nEND:VALARM`;
        const event = `BEGIN:VEVENT\nDTSTART:20270301T120000Z\nRRULE:FREQ=DAILY\n${alarm}\nEND:VEVENT\n`;
        const counts = {};
        for (const { at } of alarmsBetween(readIcs(event.repeat(700)).events, {
          from: '2027-06-01',
          to: '2027-06-01T00:15',
        }))
          counts[at.toJSON().slice(11, 16)] = (counts[at.toJSON().slice(11, 16)] ?? 0) + 1;
        return counts;
      },
      trigger,
      64,
    );
    // The repetitions go on for 83 hours, so those of three occurrences overlap at midnight.
    const each = trigger === '-PT15M' ? 2100 : 700;
    expect(listed).toEqual({ '00:00': each, '00:05': each, '00:10': each });
  },
);

test('more waiting ringings than the memory holds end in search-limit', () => {
  const code = underMemoryCap('ics', ({ alarmsBetween, readIcs }) => {
    const alarm = 'BEGIN:VALARM\nTRIGGER:PT0S\nREPEAT:1000\nDURATION:PT1H\nEND:VALARM';
    const event = `BEGIN:VEVENT\nDTSTART:20270301T120000Z\nRRULE:FREQ=MINUTELY\n${alarm}\nEND:VEVENT\n`;
    try {
      return alarmsBetween(readIcs(event.repeat(101)).events, { from: '2027-06-01' }).next();
    } catch (error) {
      return error.code;
    }
  });
  expect(code).toBe('search-limit');
});
