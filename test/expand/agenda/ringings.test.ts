import { expect, test, vi } from 'vitest';
import { Workspace } from '../../../src/engine/workspace.js';
import { alarmsBetween, readIcs } from '../../../src/ics/index.js';
import { vcalendar, vevent } from '../../support/calendars.js';
import { refusal } from '../../support/helpers.js';

// The real allowance takes seconds to use up, so each reading counts as a thousand. The series' own meters are left alone.
const { spend } = Workspace.prototype;
vi.spyOn(Workspace.prototype, 'spend').mockImplementation(function (effort) {
  spend.call(this, this.limit === 5_000_000 ? effort * 1000 : effort);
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
