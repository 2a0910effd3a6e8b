import { expect, test, vi } from 'vitest';
import { alarmsBetween, readIcs } from '../../src/ics/index.js';
import { vcalendar, vevent } from '../support/calendars.js';
import { refusal } from '../support/helpers.js';

// The real allowance takes seconds to use up. Here it is 5,000 occurrences; meters with the default limit keep theirs.
vi.mock('../../src/engine/workspace.js', async (importOriginal) => {
  const { Workspace } = await importOriginal();
  return {
    Workspace: class extends Workspace {
      constructor(limit) {
        super(limit && limit / 1000);
      }
    },
  };
});

function eventsOf(rule) {
  const alarm = ['BEGIN:VALARM', 'TRIGGER:-PT5M', 'END:VALARM'];
  return readIcs(vcalendar(vevent('DTSTART:20270301T090000Z', rule, ...alarm))).events;
}

test('each ringing gets a new allowance', () => {
  expect([...alarmsBetween(eventsOf('RRULE:FREQ=HOURLY;COUNT=6000'))]).toHaveLength(6000);
});

test('too much reading before one ringing stops the whole list, even with onError', () => {
  const onError = vi.fn();
  expect(refusal(() => alarmsBetween(eventsOf('RRULE:FREQ=SECONDLY'), { onError }).next())).toMatchObject({
    code: 'search-limit',
    message: expect.stringContaining('next alarm'),
  });
  expect(onError).not.toHaveBeenCalled();
});
