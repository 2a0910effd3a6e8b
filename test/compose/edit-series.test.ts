import fc from 'fast-check';
import { expect, test } from 'vitest';
import { china, edit, expand, format, formatLines } from '../../src/index.js';
import { asGiven, sets } from '../support/arbitraries.js';
import { easternAs } from '../support/definitions.js';
import { dates, refusal } from '../support/helpers.js';

const edited = (lines, changes) => formatLines(edit(lines, changes));
const meeting = [
  'DTSTART;TZID=Europe/Berlin:20270301T090000',
  'DTEND;TZID=Europe/Berlin:20270301T094500',
  'RRULE:FREQ=WEEKLY;UNTIL=20270329T070000Z',
  'RDATE;TZID=Europe/Berlin:20270303T090000,20270304T140000',
  'EXDATE:20270308T080000Z',
];

test('a new time of day takes the end, the exclusions, the added dates at the old time and UNTIL along', () => {
  expect(edited(meeting, { start: '2027-03-01T10:30' })).toEqual([
    'DTSTART;TZID=Europe/Berlin:20270301T103000',
    'DTEND;TZID=Europe/Berlin:20270301T111500',
    'RRULE:FREQ=WEEKLY;UNTIL=20270329T083000Z',
    'RDATE;TZID=Europe/Berlin:20270304T140000',
    'RDATE;TZID=Europe/Berlin:20270303T103000',
    'EXDATE;TZID=Europe/Berlin:20270308T103000',
  ]);
});

test('a new zone keeps the wall time, and an added date at another time keeps its instant', () => {
  expect(dates(edit(meeting, { zone: 'America/New_York' }))).toEqual([
    '2027-03-01T09:00:00-05:00',
    '2027-03-03T09:00:00-05:00',
    '2027-03-04T08:00:00-05:00',
    '2027-03-15T09:00:00-04:00',
    '2027-03-22T09:00:00-04:00',
    '2027-03-29T09:00:00-04:00',
  ]);
  expect(dates(edit(meeting, { zone: null })).slice(2, 4)).toEqual(['2027-03-04T14:00:00', '2027-03-15T09:00:00']);
});

test("a start that is an instant is placed in the series' zone, and a new day alone moves nothing else", () => {
  expect(edited(meeting, { start: new Date('2027-03-15T08:00Z') })).toEqual([
    'DTSTART;TZID=Europe/Berlin:20270315T090000',
    'DTEND;TZID=Europe/Berlin:20270315T094500',
    ...meeting.slice(2),
  ]);
});

test('a meeting that was moved to the new time stays', () => {
  const lines = [
    'DTSTART:20270301T090000',
    'RRULE:FREQ=DAILY;COUNT=2',
    'EXDATE:20270302T090000',
    'RDATE:20270302T100000',
  ];
  expect(dates(edit(lines, { start: '2027-03-01T10:00' }))).toEqual(['2027-03-01T10:00:00', '2027-03-02T10:00:00']);
});

test('BYHOUR keeps its hours from the start, and takes the exclusions along when it changes itself', () => {
  const lines = [
    'DTSTART:20270301T090000',
    'RRULE:FREQ=DAILY;BYHOUR=9,17;UNTIL=20270302T090000',
    'EXDATE:20270301T170000',
  ];
  expect(dates(edit(lines, { start: '2027-03-01T08:30' }))).toEqual(['2027-03-01T09:30:00', '2027-03-02T09:30:00']);
  expect(dates(edit(lines, { byHour: [11, 12] }))).toEqual(['2027-03-01T11:00:00', '2027-03-02T11:00:00']);
});

test('an hourly series moves as a whole', () => {
  const lines = ['DTSTART:20270301T200000', 'RRULE:FREQ=HOURLY;UNTIL=20270301T230000', 'EXDATE:20270301T210000'];
  expect(dates(edit(lines, { start: '2027-03-01T21:30' })).map((date) => date.slice(8, 16))).toEqual([
    '01T21:30',
    '01T23:30',
    '02T00:30',
  ]);
});

const hours = (rule) => dates(rule).map((date) => date.slice(8, 16));

test.each([
  ['HOURLY;INTERVAL=2', '2027-03-02T00:00', ['02T00:00', '02T04:00', '02T06:00']],
  ['HOURLY;INTERVAL=2', '2027-03-01T22:15', ['01T22:15', '02T02:15', '02T04:15']],
  ['HOURLY;INTERVAL=2', '2027-03-01T01:00', ['01T01:00', '01T05:00', '01T07:00']],
  ['MINUTELY;INTERVAL=120', '2027-03-02T00:10', ['02T00:10', '02T04:10', '02T06:10']],
  ['SECONDLY;INTERVAL=7200', '2027-03-02T22:00', ['02T22:00', '03T02:00', '03T04:00']],
])('%s from 23:00 keeps its dates when it starts at %s', (rule, start, kept) => {
  const lines = ['DTSTART:20270301T230000', `RRULE:FREQ=${rule};UNTIL=20270302T050000`, 'EXDATE:20270302T010000'];
  expect(hours(edit(lines, { start }))).toEqual(kept);
});

test('an hourly series that starts days later keeps its end, and its exclusions stay on its steps', () => {
  const lines = (interval, until, exDate) => [
    'DTSTART:20270301T230000',
    `RRULE:FREQ=HOURLY;INTERVAL=${interval};UNTIL=202703${until}0000`,
    `EXDATE:202703${exDate}0000`,
  ];
  const later = { start: '2027-03-04T00:00' };
  expect(hours(edit(lines(2, '04T03', '04T01'), later))).toEqual(['04T00:00', '04T04:00']);
  expect(hours(edit(lines(5, '04T11', '04T06'), later))).toEqual(['04T00:00', '04T10:00']);
});

test.each([
  ['HOURLY', '10', { byMinute: [30] }, ['01T09:30', '01T11:30']],
  ['HOURLY;BYMINUTE=0', '10', { byMinute: [15, 45] }, ['01T09:15', '01T09:45', '01T11:15', '01T11:45']],
  ['HOURLY;BYMINUTE=0,30', '10', { byMinute: [10, 40] }, ['01T09:10', '01T09:40', '01T10:40', '01T11:10']],
  ['HOURLY;BYHOUR=9,11', '09', { byHour: [10, 12] }, ['01T12:00']],
  ['HOURLY;BYHOUR=9,11,13', '09', { byHour: [10, 11, 13], byMinute: [5] }, ['01T11:05']],
  ['HOURLY', '10', { byHour: [10, 11] }, ['01T11:00']],
  ['HOURLY;BYHOUR=9,11', '09', { freq: 'daily', byHour: [10, 12] }, ['01T12:00']],
  ['MINUTELY;INTERVAL=60', '10', { bySecond: [20] }, ['01T09:00', '01T11:00']],
])('%s without %s:00 takes its exclusion and its end along to %j', (rule, deleted, changes, kept) => {
  const lines = [
    'DTSTART:20270301T090000',
    `RRULE:FREQ=${rule};UNTIL=20270301T110000`,
    `EXDATE:20270301T${deleted}0000`,
  ];
  expect(hours(edit(lines, changes))).toEqual(kept);
});

test.each([
  ['COUNT=0;BYHOUR=9', { count: 3, byHour: [10] }, 'COUNT=3;BYHOUR=10', '1000'],
  ['COUNT=0', { count: 3, byMinute: [30] }, 'COUNT=3;BYMINUTE=30', '0930'],
  ['BYHOUR=9,25;COUNT=3', { byHour: [10] }, 'BYHOUR=10;COUNT=3', '1000'],
  ['BYHOUR=x;COUNT=3', { byHour: [10] }, 'BYHOUR=10;COUNT=3', '1000'],
  ['BYHOUR=9;BYHOUR=9;COUNT=3', { byHour: [10] }, 'BYHOUR=10;COUNT=3', '1000'],
  ['BYMINUTE=60;COUNT=3', { byMinute: null, byHour: [7] }, 'COUNT=3;BYHOUR=7', '0700'],
])('a call that repairs %s with %j takes the exclusion along', (parts, changes, repaired, time) => {
  const lines = (rule, excluded) => [
    'DTSTART:20270301T090000',
    `RRULE:FREQ=DAILY;${rule}`,
    `EXDATE:20270302T${excluded}00`,
  ];
  expect(edited(lines(parts, '0900'), changes)).toEqual(lines(repaired, time));
});

test('an exclusion that a DST gap had moved is found', () => {
  const lines = [
    'DTSTART;TZID=America/New_York:20270313T023000',
    'RRULE:FREQ=DAILY;COUNT=3',
    'EXDATE:20270314T073000Z',
  ];
  expect(dates(edit(lines, { start: '2027-03-13T09:00' }))).toEqual([
    '2027-03-13T09:00:00-05:00',
    '2027-03-15T09:00:00-04:00',
  ]);
});

test('a series becomes all-day, and timed again', () => {
  expect(refusal(() => edit(meeting, { start: '2027-03-01' })).code).toBe('invalid-duration');
  const allDay = edit(meeting, { start: '2027-03-01', duration: null });
  const days = ['01', '03', '04', '15', '22', '29'].map((day) => `2027-03-${day}`);
  expect(dates(allDay, { profile: 'rfc5545' })).toEqual(days);
  const timed = edit(allDay, { start: '2027-03-01T23:00', zone: 'Asia/Tokyo' });
  expect(dates(timed, { profile: 'rfc5545' })).toEqual(days.map((day) => `${day}T23:00:00+09:00`));
});

test('the length and the lists are replaced or removed', () => {
  expect(edited(meeting, { duration: 'PT2H', dates: null, exDates: ['2027-03-15', '2027-03-22T09:00'] })).toEqual([
    meeting[0],
    'DURATION:PT2H',
    meeting[2],
    'EXDATE;TZID=Europe/Berlin:20270315T090000,20270322T090000',
  ]);
  expect(edited(meeting.slice(0, 3), { start: null })).toEqual(['DURATION:PT45M', meeting[2]]);
});

test('a flag that is given a start becomes lines of RFC 5545', () => {
  expect(edited('FREQ=DAILY;UNTIL=20270305;TZID=Asia/Tokyo', { start: '2027-03-01T09:00' })).toEqual([
    'DTSTART;TZID=Asia/Tokyo:20270301T090000',
    'RRULE:FREQ=DAILY;UNTIL=20270305T145959Z',
  ]);
  expect(edited('', { start: '2027-03-01' })).toEqual(['DTSTART;VALUE=DATE:20270301']);
  expect(refusal(() => edit('FREQ=DAILY', { zone: 'Asia/Tokyo' })).code).toBe('missing-start');
  expect(refusal(() => edit('FREQ=DAILY', { exdates: [] })).message).toContain('exDates');
});

test("a text's own zone stays while it is used", () => {
  const lines = [...easternAs('Ours'), 'DTSTART;TZID=Ours:20270701T090000'];
  expect(dates(format(edit(lines, { start: '2027-07-01T10:00' })))).toEqual(['2027-07-01T10:00:00-04:00']);
  expect(edited(lines, { zone: 'UTC' })).toEqual(['DTSTART:20270701T090000Z']);
});

test('a series that is moved to another time and zone keeps its days', () => {
  const places = fc.constantFrom('UTC', 'Pacific/Auckland', 'America/Los_Angeles', null, undefined);
  const times = fc.constantFrom('00:00:00', '02:30:00', '13:15:00', '23:59:59');
  fc.assert(
    fc.property(sets({ subDaily: false }), places, times, ({ set, end }, zone, time) => {
      const oncePerDay = (rule) => ({
        ...rule,
        byHour: undefined,
        byMinute: undefined,
        bySecond: undefined,
        bySetPos: undefined,
      });
      // These two zones move a time, or a whole day, into the next.
      fc.pre(set.start.length > 10 && !/Nuuk|Apia/.test(set.zone));
      const dated = { ...set, dates: set.dates?.filter((date) => typeof date === 'string') };
      const whole = asGiven({ ...dated, rules: set.rules.map(oncePerDay), exRules: set.exRules?.map(oncePerDay) });
      const moved = edit(whole, { start: `${set.start.slice(0, 10)}T${time}`, zone });
      const days = (rule) =>
        Array.from(expand(rule, { calendar: china }).iterate({ to: end }), (each) => String(each).slice(0, 10));
      expect(days(moved)).toEqual(days(whole));
    }),
    { maxSkipsPerRun: 1 },
  );
});

test.each([
  ['9,17', '01T09', [8, 9, 17], ['01T08', '01T17', '02T08', '02T09']],
  ['9,17', '01T17', [7, 17], ['01T07', '02T07']],
  ['9,17', '01T09', [17, 20], ['01T17', '02T17', '02T20']],
  ['9', '01T09', [10, 14], ['02T10', '02T14']],
])(
  'from BYHOUR=%s without %s to %j, the deleted meeting stays deleted and the last one stays',
  (hours, deleted, byHour, kept) => {
    const lines = [
      'DTSTART:20270301T000000',
      `RRULE:FREQ=DAILY;BYHOUR=${hours};UNTIL=20270302T090000`,
      `EXDATE:202703${deleted}0000`,
    ];
    expect(dates(edit(lines, { byHour })).map((date) => date.slice(8, 13))).toEqual(kept);
  },
);

test('an all-day series that is given a zone has its UTC midnights read in that zone', () => {
  const lines = ['DTSTART;VALUE=DATE:20270301', 'RRULE:FREQ=DAILY;UNTIL=20270302T230000Z', 'EXDATE:20270301T230000Z'];
  expect(dates(edit(lines, { zone: 'Europe/Berlin' }))).toEqual(['2027-03-01', '2027-03-03']);
});

test('a series that becomes all-day loses its time parts, and no day to an exclusion that removed nothing', () => {
  const lines = ['DTSTART:20270301T090000', 'RRULE:FREQ=DAILY;BYHOUR=9;COUNT=2', 'EXDATE:20270302T100000'];
  expect(edited(lines, { start: '2027-03-01' })).toEqual(['DTSTART;VALUE=DATE:20270301', 'RRULE:FREQ=DAILY;COUNT=2']);
  expect(refusal(() => edit(meeting, { start: '2027-03-01' })).message).toContain('PT45M');
});

test.each([
  ['DAILY', '0305T235959', { start: '2027-03-01T08:00' }, '0305T235959'],
  ['DAILY', '0305T120000', { start: '2027-03-01T10:00' }, '0305T130000'],
  ['DAILY', '0305T230000', { start: '2027-03-01T12:00' }, '0305T235959'],
  ['DAILY', '0305T010000', { start: '2027-03-01T05:00' }, '0304T235959'],
  ['DAILY', '0305T080000', { byHour: [7] }, '0305T065959'],
  ['DAILY', '0305T080000', { byHour: [0] }, '0304T235959'],
  ['DAILY;BYHOUR=9,10', '0305T103000', { byHour: [11, 12, 13] }, '0305T130000'],
  ['HOURLY;INTERVAL=2', '0301T140000', { start: '2027-03-01T09:30' }, '0301T143000'],
  ['HOURLY;BYMINUTE=0', '0301T125000', { byMinute: [20] }, '0301T125000'],
  ['HOURLY;BYMINUTE=50', '0301T124000', { byMinute: [20] }, '0301T121959'],
  ['HOURLY', '0301T080000', { start: '2027-03-01T10:00' }, '0301T090000'],
])('%s until %s, with %j, keeps its last date and gains none: %s', (rule, until, changes, expected) => {
  const [, line] = edited(['DTSTART:20270301T090000', `RRULE:FREQ=${rule};UNTIL=2027${until}`], changes);
  expect(/UNTIL=2027(\w+)/.exec(line)[1]).toBe(expected);
});

test.each([
  ['HOURLY;BYMINUTE=15,30', '1030', { byMinute: [30, 45] }, '1030'],
  ['HOURLY', '1015', { start: '2027-03-01T09:45' }, '1045'],
  ['HOURLY;BYMINUTE=15', '1015', { start: '2027-03-01T10:45' }, '1115'],
  ['HOURLY;INTERVAL=5;BYHOUR=9,14', '1415', { start: '2027-02-28T23:15' }, '1415'],
  ['HOURLY;INTERVAL=2', '1115', { start: '2027-03-02T09:15' }, '1115'],
])('%s from 09:15 without %s, with %j, is without %s', (rule, excluded, changes, expected) => {
  const lines = ['DTSTART:20270301T091500', `RRULE:FREQ=${rule}`, `EXDATE:20270305T${excluded}00`];
  expect(edited(lines, changes)[2]).toBe(`EXDATE:20270305T${expected}00`);
});

test('an hourly rule whose times stay keeps the spelling of its exclusions', () => {
  const lines = ['DTSTART;TZID=Asia/Tokyo:20270301T090000', 'RRULE:FREQ=HOURLY', 'EXDATE:20270302T000000Z'];
  expect(edited(lines, { count: 90 })[2]).toBe(lines[2]);
});
