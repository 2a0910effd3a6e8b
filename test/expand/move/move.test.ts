import { expect, test } from 'vitest';
import { edit, expand, format, move, split } from '../../../src/index.js';
import { dates, refusal } from '../../support/helpers.js';

const moved = (lines, from, to, options?) => format(move(lines, from, to, options)).split('\n');
const series = (start, rule, ...more) => [`DTSTART:${start}`, `RRULE:${rule}`, ...more];
const allDay = (start, rule, ...more) => [`DTSTART;VALUE=DATE:${start}`, `RRULE:${rule}`, ...more];
const inNewYork = (start, rule, ...more) => [`DTSTART;TZID=America/New_York:${start}`, `RRULE:${rule}`, ...more];

test('a deleted week stays deleted, and the last is kept', () => {
  const mondays = series('20270301T090000Z', 'FREQ=WEEKLY;BYDAY=MO;UNTIL=20270322T090000Z', 'EXDATE:20270308T090000Z');
  expect(moved(mondays, '2027-03-15T09:00Z', '2027-03-16T09:00Z')).toEqual(
    series('20270302T090000Z', 'FREQ=WEEKLY;BYDAY=TU;UNTIL=20270323T090000Z', 'EXDATE:20270309T090000Z'),
  );
});

test('a drag over midnight deletes the same night', () => {
  const nights = series('20270301T230000', 'FREQ=DAILY;COUNT=3', 'EXDATE:20270302T230000');
  expect(dates(move(nights, '2027-03-01T23:00', '2027-03-02T01:00'))).toEqual([
    '2027-03-02T01:00:00',
    '2027-03-04T01:00:00',
  ]);
});

test.each([
  ['WEEKLY;BYDAY=MO,SU', '03-02T09:00', 'WEEKLY;BYDAY=TU,MO'],
  ['WEEKLY;INTERVAL=2;BYDAY=MO,WE', '03-02T09:00', 'WEEKLY;INTERVAL=2;BYDAY=TU,TH'],
  ['WEEKLY;INTERVAL=2;BYDAY=MO,SU', '03-02T09:00', 'WEEKLY;INTERVAL=2;BYDAY=TU,MO;WKST=TU'],
  ['WEEKLY;BYDAY=MO,SU;BYSETPOS=1', '02-28T09:00', 'WEEKLY;BYDAY=SU,SA;BYSETPOS=1;WKST=SU'],
  ['WEEKLY;BYDAY=MO,WE;TT_SKIP=WEEKEND', '03-02T09:00', 'WEEKLY;BYDAY=TU,TH;TT_SKIP=WEEKEND'],
  ['DAILY;BYHOUR=9,17', '03-01T17:00', 'DAILY;BYHOUR=17,1'],
  ['DAILY;BYHOUR=9;BYMINUTE=0,10', '03-01T08:45', 'DAILY;BYHOUR=8;BYMINUTE=45,55'],
  ['HOURLY;BYMINUTE=0,45', '03-01T09:20', 'HOURLY;BYMINUTE=20,5'],
  ['MINUTELY;INTERVAL=30;BYHOUR=9,10', '03-01T10:05', 'MINUTELY;INTERVAL=30;BYHOUR=10,11'],
  ['MONTHLY;BYMONTHDAY=1,15', '03-01T23:00', 'MONTHLY;BYMONTHDAY=1,15'],
  ['MONTHLY', '03-09T10:00', 'MONTHLY'],
  ['MONTHLY;BYMONTHDAY=1', '02-27T09:00', 'MONTHLY;BYMONTHDAY=27'],
  ['MONTHLY;BYDAY=1MO', '03-25T09:00', 'MONTHLY;BYDAY=4TH'],
  ['MONTHLY;BYDAY=1MO', '03-30T09:00', 'MONTHLY;BYDAY=-1TU'],
  ['MONTHLY;BYDAY=-5MO', '03-02T09:00', 'MONTHLY;BYDAY=-5TU'],
  ['MONTHLY;BYDAY=MO;BYSETPOS=1', '03-10T09:00', 'MONTHLY;BYDAY=WE;BYSETPOS=2'],
  ['MONTHLY;BYMONTH=3,9', '03-10T09:00', 'MONTHLY;BYMONTH=3,9'],
  ['YEARLY;BYMONTH=3;BYDAY=1MO', '04-14T09:00', 'YEARLY;BYMONTH=4;BYDAY=2WE'],
  ['YEARLY', '04-14T09:00', 'YEARLY'],
])('%s, dragged from Monday, March 1 at 09:00 to %s, is %s', (rule, to, expected) => {
  const start = `2027${to.replace(/[-:]/g, '')}00`;
  expect(moved(series('20270301T090000', `FREQ=${rule}`), '2027-03-01T09:00', `2027-${to}`)).toEqual(
    series(start, `FREQ=${expected}`),
  );
});

test.each([
  ['DAILY;BYHOUR=9;BYMINUTE=0,45', '03-01T09:20'],
  ['WEEKLY;BYHOUR=9,17', '03-01T17:00'],
  ['DAILY;INTERVAL=2;BYHOUR=9,17', '03-01T17:00'],
  ['HOURLY;INTERVAL=2;BYMINUTE=0,45', '03-01T09:20'],
  ['DAILY;BYMONTH=3', '03-02T09:00'],
  ['DAILY;TT_SKIP=WEEKEND', '03-02T09:00'],
  ['WEEKLY;TT_SKIP=HOLIDAY', '03-02T09:00'],
  ['MONTHLY;BYMONTHDAY=1,15', '03-02T09:00'],
  ['MONTHLY;BYDAY=MO', '03-02T09:00'],
  ['MONTHLY;BYDAY=MO,TU;BYSETPOS=1', '03-02T09:00'],
  ['MONTHLY;BYHOUR=9,17', '03-02T09:00'],
  ['MONTHLY;TT_WORKDAY=1', '03-02T09:00'],
  ['MONTHLY;BYMONTH=3,9', '04-01T09:00'],
  ['YEARLY;BYYEARDAY=60', '03-02T09:00'],
  ['YEARLY;BYDAY=9MO', '03-02T09:00'],
  ['DAILY;BYHOUR=9', '03-02'],
])('%s cannot be dragged from March 1 at 09:00 to %s', (rule, to) => {
  const drag = () =>
    move(`RRULE:FREQ=${rule}`, '2027-03-01T09:00', `2027-${to}`, { start: '2027-03-01T09:00', zone: 'Asia/Shanghai' });
  expect(refusal(drag).code).toBe('cannot-convert');
});

test.each([
  ['MONTHLY;COUNT=4', '03-30', 'MONTHLY;COUNT=4'],
  ['MONTHLY;UNTIL=20270401', '03-30', 'MONTHLY;UNTIL=20270430'],
  ['MONTHLY;COUNT=12', '03-30', 'MONTHLY;COUNT=12;BYMONTHDAY=28,29,30;BYSETPOS=-1'],
  ['MONTHLY', '03-31', 'MONTHLY;BYMONTHDAY=-1'],
  ['MONTHLY;INTERVAL=2', '03-30', 'MONTHLY;INTERVAL=2'],
  ['MONTHLY;RSCALE=GREGORIAN;SKIP=BACKWARD', '03-31', 'MONTHLY;RSCALE=GREGORIAN;SKIP=BACKWARD'],
])('no month is lost when %s is dragged to %s', (rule, to, expected) => {
  expect(moved(allDay('20270301', `FREQ=${rule}`), '2027-03-01', `2027-${to}`)[1]).toBe(`RRULE:FREQ=${expected}`);
});

test('a day that clamps can be dragged again, and February 29 comes every year', () => {
  const clamped = allDay('20270130', 'FREQ=MONTHLY;BYMONTHDAY=28,29,30;BYSETPOS=-1');
  expect(moved(clamped, '2027-02-28', '2027-02-10')).toEqual(allDay('20270110', 'FREQ=MONTHLY;BYMONTHDAY=10'));
  expect(dates(move(allDay('20270210', 'FREQ=YEARLY'), '2028-02-10', '2028-02-29'), {}, 2)).toEqual([
    '2027-02-28',
    '2028-02-29',
  ]);
});

test('the last of the month stays the last if the target is one', () => {
  const last = allDay('20270131', 'FREQ=MONTHLY;BYMONTHDAY=-1');
  expect(moved(last, '2027-03-31', '2027-04-30')).toEqual(allDay('20270228', 'FREQ=MONTHLY;BYMONTHDAY=-1'));
  expect(moved(last, '2027-03-31', '2027-03-20')).toEqual(allDay('20270120', 'FREQ=MONTHLY;BYMONTHDAY=20'));
});

test('a rule that skips months is refused where the dragged date would change its place', () => {
  expect(refusal(() => move(allDay('20270131', 'FREQ=MONTHLY'), '2027-03-31', '2027-03-15')).code).toBe(
    'cannot-convert',
  );
});

test('a lunar birthday takes the lunar day and month of its target', () => {
  const birthday = move('LUNAR:FREQ=YEARLY;BYMONTH=8;BYMONTHDAY=15', '2027-09-15', '2027-10-08', {
    start: '2026-09-25',
  });
  expect(format(birthday)).toBe('DTSTART;VALUE=DATE:20261018\nLUNAR:FREQ=YEARLY;BYMONTH=9;BYMONTHDAY=9');
});

test('listed dates and a forgetting curve move too', () => {
  const listed = move('ERULE:NAME=CUSTOM;BYDATE=20270301,20270331', '2027-03-01', '2027-03-02');
  expect(listed.rules[0].byDate).toEqual(['2027-03-02', '2027-04-01']);
  const curve = (start) => expand('ERULE:NAME=FORGETTINGCURVE', { start }).take(5).map(String);
  expect(dates(move('ERULE:NAME=FORGETTINGCURVE', '2027-03-01', '2027-03-04', { start: '2027-03-01' }), {}, 5)).toEqual(
    curve('2027-03-04'),
  );
});

test('on a monthly rule, exclusions follow by position and added dates move as far as the dragged one', () => {
  const lists = (added, excluded) => [`RDATE;VALUE=DATE:${added}`, `EXDATE;VALUE=DATE:${excluded}`];
  const firstMondays = allDay('20270301', 'FREQ=MONTHLY;BYDAY=1MO', ...lists('20270320', '20270405'));
  expect(moved(firstMondays, '2027-03-01', '2027-03-04')).toEqual(
    allDay('20270304', 'FREQ=MONTHLY;BYDAY=1TH', ...lists('20270323', '20270401')),
  );
  expect(refusal(() => move(firstMondays, '2027-03-20', '2027-03-21')).code).toBe('cannot-convert');
});

test('an exclusion never comes to remove what it did not', () => {
  const idle = allDay('20270301', 'FREQ=MONTHLY;BYDAY=1MO;COUNT=2', 'EXDATE;VALUE=DATE:20270329');
  expect(dates(move(idle, '2027-03-01', '2027-03-04'))).toEqual(['2027-03-04', '2027-04-01']);
  const added = allDay(
    '20270301',
    'FREQ=MONTHLY;BYDAY=1MO;COUNT=2',
    'RDATE;VALUE=DATE:20270329',
    'EXDATE;VALUE=DATE:20270405',
  );
  expect(dates(move(added, '2027-03-01', '2027-03-04'))).toEqual(['2027-03-04', '2027-04-01']);
});

test('a start that is off the pattern is left behind where it is in the way', () => {
  const early = series('20270301T000000', 'FREQ=MONTHLY;BYMONTHDAY=5;BYHOUR=9');
  expect(moved(early, '2027-04-05T09:00', '2027-04-05T08:00')).toEqual(
    series('20270305T080000', 'FREQ=MONTHLY;BYMONTHDAY=5;BYHOUR=8'),
  );
});

test('an included start that is off the pattern moves as an added date does, and stays the first', () => {
  const options = { includeStart: true };
  const early = allDay('20270302', 'FREQ=MONTHLY;BYDAY=2TU;COUNT=4', 'EXDATE;VALUE=DATE:20270511');
  expect(dates(move(early, '2027-04-13', '2027-04-14', options), options)).toEqual([
    '2027-03-03',
    '2027-03-10',
    '2027-04-14',
  ]);
  // The start would be in February, from which every second month would count.
  const late = allDay('20270310', 'FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=25');
  expect(refusal(() => move(late, '2027-03-25', '2027-03-05', options)).code).toBe('cannot-convert');
});

test('an occurrence that a DST gap moved is dragged from the time that its rule asked for', () => {
  const nightly = inNewYork('20270313T023000', 'FREQ=DAILY;COUNT=3');
  expect(moved(nightly, '2027-03-14T03:30', '2027-03-14T05:00')).toEqual(
    inNewYork('20270313T050000', 'FREQ=DAILY;COUNT=3'),
  );
  expect(moved(nightly, '2027-03-14T03:30', '2027-03-14T03:30')).toEqual(nightly);
});

test('the second pass of a repeated hour is no place for a rule', () => {
  const drag = () => move(inNewYork('20271106T090000', 'FREQ=DAILY'), '2027-11-07T09:00', '2027-11-07T01:30-05:00');
  expect(refusal(drag).code).toBe('cannot-convert');
});

test.each([
  ['UNTIL=20270331T235959', '03-02T10:00', 'UNTIL=20270331T235959'],
  ['UNTIL=20270331T235959', '03-05T09:00', 'UNTIL=20270402T090000'],
  ['UNTIL=20270329', '03-02T09:00', 'UNTIL=20270330'],
  ['UNTIL=20270329T090000', '03-01T08:00', 'UNTIL=20270329T080000'],
])('%s is %s after a drag only if it would end on another date', (until, to, expected) => {
  expect(moved(series('20270301T090000', `FREQ=WEEKLY;${until}`), '2027-03-01T09:00', `2027-${to}`)[1]).toBe(
    `RRULE:FREQ=WEEKLY;${expected}`,
  );
});

test('a rule that had ended before its first date gains none', () => {
  const ended = series('20270301T090000', 'FREQ=WEEKLY;BYDAY=FR;UNTIL=20270303T090000', 'RDATE:20270310T090000');
  expect(dates(move(ended, '2027-03-10T09:00', '2027-03-05T09:00'))).toEqual(['2027-03-05T09:00:00']);
});

test('an excluded day stays a day while its times stay together', () => {
  const twice = series('20270301T090000', 'FREQ=DAILY;BYHOUR=9,17', 'EXDATE;VALUE=DATE:20270302');
  expect(moved(twice, '2027-03-01T09:00', '2027-03-02T10:00')[2]).toBe('EXDATE;VALUE=DATE:20270303');
  expect(moved(twice, '2027-03-01T09:00', '2027-03-01T17:00')[2]).toBe('EXDATE:20270302T170000,20270303T010000');
});

test('a date makes a series all-day, and a time makes it timed', () => {
  const days = allDay('20270302', 'FREQ=DAILY;UNTIL=20270304', 'EXDATE;VALUE=DATE:20270303');
  const times = series('20270301T090000', 'FREQ=DAILY;UNTIL=20270303T090000', 'EXDATE:20270302T090000');
  expect(moved(times, '2027-03-01T09:00', '2027-03-02')).toEqual(days);
  expect(moved(days, '2027-03-02', '2027-03-01T09:00')).toEqual(times);
  expect(moved(days, new Date('2027-03-02'), new Date('2027-03-02'))).toEqual(days);
  expect(moved(days, '2027-03-02', '2027-03-02T09:00[Asia/Tokyo]')[0]).toBe('DTSTART;TZID=Asia/Tokyo:20270302T090000');
  expect(moved([...times, 'DURATION:PT1H'], '2027-03-01T09:00', '2027-03-02', { duration: 'P2D' })).toContain(
    'DURATION:P2D',
  );
});

test('the spelling stays, and so do the names of zones and the length', () => {
  const lines = (day, weekday) => [
    `DTSTART;TZID=W. Europe Standard Time:202703${day}T090000`,
    `DTEND;TZID=Europe/London:202703${day}T100000`,
    `rrule:byday=${weekday};freq=weekly;x-note=a`,
  ];
  expect(moved(lines('01', 'mo'), '2027-03-01T09:00', '2027-03-02T09:00')).toEqual(lines('02', 'TU'));
});

test('a flag gets the start and the exclusions of its options, and gives its zone to the start', () => {
  const [flag, options] = [
    'FREQ=DAILY;UNTIL=20270305;TZID=Asia/Tokyo',
    { start: '2027-03-01T09:00', exDates: ['2027-03-02T09:00'] },
  ];
  expect(moved(flag, '2027-03-01T09:00', '2027-03-01T10:00', options)).toEqual([
    'DTSTART;TZID=Asia/Tokyo:20270301T100000',
    'RRULE:FREQ=DAILY;UNTIL=20270305T145959Z',
    'EXDATE;TZID=Asia/Tokyo:20270302T100000',
  ]);
  expect(
    split(flag, '2027-03-03', options)
      .map((half) => format(half))
      .join(),
  ).not.toContain(';TZID=Asia/Tokyo\n');
});

test.each([
  ['no-such-occurrence', '2027-03-02T09:00', '2027-03-03T09:00', {}],
  ['no-such-occurrence', '2027-03-08T09:00', '2027-03-09T09:00', { exDates: ['2027-03-08'] }],
  ['invalid-date', '2027-03-08T09:00', '0001-01-02T09:00', {}],
  ['invalid-date', 'Monday', '2027-03-09T09:00', {}],
  ['invalid-argument', '2027-03-01T09:00', '2027-03-02T09:00', { roll: 'following' }],
])('%s: from %s to %s with %j', (code, from, to, options) => {
  expect(refusal(() => move(series('20270301T090000', 'FREQ=WEEKLY'), from, to, options)).code).toBe(code);
});

test("an added date past the rule's end moves as far as the dragged one, though it is on the pattern", () => {
  const once = allDay('20270301', 'FREQ=MONTHLY;BYDAY=1MO;COUNT=1', 'RDATE;VALUE=DATE:20270405');
  expect(dates(move(once, '2027-03-01', '2027-03-04'))).toEqual(['2027-03-04', '2027-04-08']);
});

test('a period that lands in a DST gap keeps the time that was asked for, in move as in edit', () => {
  const lines = inNewYork(
    '20270313T013000',
    'FREQ=DAILY',
    'RDATE;VALUE=PERIOD;TZID=America/New_York:20270314T013000/PT1H',
  );
  const period = 'RDATE;VALUE=PERIOD;TZID=America/New_York:20270314T023000/PT1H';
  expect(moved(lines, '2027-03-13T01:30', '2027-03-13T02:30')).toContain(period);
  expect(format(edit(lines, { start: '2027-03-13T02:30' }))).toContain(period);
});
