import { expect, test } from 'vitest';
import { eventSource } from '../../src/adapters/fullcalendar/index.js';
import { edit, format, move, split } from '../../src/index.js';
import { dates, refusal } from '../support/helpers.js';

const FREQUENCIES = ['YEARLY', 'MONTHLY', 'WEEKLY', 'DAILY'];

/** Easter Sunday at 09:00 from 2027 to 2030, but not in 2028. */
const easters = (parts, start = '20270328') => [
  `DTSTART;TZID=Europe/Oslo:${start}T090000`,
  `RRULE:FREQ=${parts};BYEASTER=0;UNTIL=20300421T070000Z`,
  'EXDATE;TZID=Europe/Oslo:20280416T090000',
];
const at = (time) => ['2027-03-28', '2029-04-01', '2030-04-21'].map((day) => `${day}T${time}:00+02:00`);

test.each(FREQUENCIES)('a %s rule on Easter takes a new time, with its exclusion and its end', (freq) => {
  for (const start of ['20270328', '20270101'])
    expect(dates(move(easters(freq, start), '2029-04-01T09:00', '2029-04-01T18:30'))).toEqual(at('18:30'));
  expect(dates(edit(easters(freq), { start: '2027-03-28T18:30' }))).toEqual(at('18:30'));
  expect(dates(edit(easters(freq), { byHour: [18] }))).toEqual(at('18:00'));
  expect(dates(move(easters(freq), '2029-04-01T09:00', '2029-04-01'))).toEqual([
    '2027-03-28',
    '2029-04-01',
    '2030-04-21',
  ]);
});

test.each([...FREQUENCIES, 'WEEKLY;BYDAY=SU', 'MONTHLY;BYDAY=1SU', 'YEARLY;BYMONTH=4'])(
  'a rule on Easter with FREQ=%s cannot be dragged to another day',
  (parts) => {
    for (const to of ['2029-04-02T09:00', '2029-04-08T09:00'])
      expect(refusal(() => move(easters(parts), '2029-04-01T09:00', to)).code).toBe('cannot-convert');
  },
);

test("a drag is refused if it takes some of Easter's times over midnight", () => {
  for (const parts of ['DAILY;BYHOUR=9,17', 'HOURLY'])
    expect(refusal(() => move(easters(parts), '2029-04-01T09:00', '2029-04-01T18:00')).code).toBe('cannot-convert');
});

test.each([...FREQUENCIES, 'YEARLY;INTERVAL=2', 'WEEKLY;INTERVAL=3', 'DAILY;INTERVAL=4'])(
  'the halves of a rule on Easter with FREQ=%s have its dates',
  (parts) => {
    const lines = ['DTSTART;VALUE=DATE:20270101', `RRULE:FREQ=${parts};BYEASTER=-2,1;COUNT=7`];
    const whole = dates(lines);
    const halves = split(lines, whole[3]);
    expect(halves.map((half) => dates(half))).toEqual([whole.slice(0, 3), whole.slice(3)]);
    expect(format(halves[1])).toContain(`RRULE:FREQ=${parts};BYEASTER=-2,1;COUNT=4`);
  },
);

test.each([
  ['a number', { freq: 'yearly', dtstart: '2027-01-01', byeaster: 0 }, ['2028-04-16']],
  ['a list', { freq: 'yearly', dtstart: '2027-01-01', byeaster: [-2, 1] }, ['2028-04-14', '2028-04-17']],
  ['text', 'DTSTART;VALUE=DATE:20270101\nRRULE:FREQ=YEARLY;BYEASTER=-2', ['2028-04-14']],
])('eventSource follows byeaster as %s', async (_, rrule, starts) => {
  const found = await eventSource([{ rrule }])({ startStr: '2028-01-01', endStr: '2029-01-01' });
  expect(found.map(({ start }) => start)).toEqual(starts);
});
