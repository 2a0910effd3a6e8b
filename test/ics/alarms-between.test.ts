import { expect, test } from 'vitest';
import { alarmsBetween, readIcs } from '../../src/ics/index.js';
import { reported, vcalendar, vevent } from '../support/calendars.js';
import { refusal } from '../support/helpers.js';

const valarm = (...lines) => ['BEGIN:VALARM', ...lines, 'END:VALARM'];
const BERLIN = 'DTSTART;TZID=Europe/Berlin:20270328T090000';
const withAlarm = (dates, ...lines) => vcalendar(vevent('UID:a', ...[dates].flat(), ...valarm(...lines)));
const ringing = (text, options?) => [...alarmsBetween(readIcs(text).events, options)];
const times = (text, options?) => ringing(text, options).map(({ at }) => at.toJSON().slice(5, 16));

test('an event has its alarms as plain data', () => {
  const lines = [
    'ACTION:email',
    'TRIGGER;RELATED=end:-pt15m',
    'REPEAT:2',
    'DURATION:PT5M',
    'DESCRIPTION:Go\\, now',
    'SUMMARY:Hi',
  ];
  const [{ alarms, description }] = readIcs(withAlarm(BERLIN, ...lines)).events;
  const properties = [{ name: 'SUMMARY', parameters: {}, value: 'Hi' }];
  expect(alarms).toEqual([
    {
      action: 'EMAIL',
      trigger: '-PT15M',
      related: 'END',
      repeat: 2,
      duration: 'PT5M',
      description: 'Go, now',
      properties,
    },
  ]);
  expect([description, readIcs(vcalendar(vevent(BERLIN))).events[0].alarms]).toEqual([undefined, []]);
});

test.each([
  ['a day before is a calendar day', BERLIN, ['TRIGGER:-P1D'], ['03-27T08:00']],
  ['24 hours before are elapsed time', BERLIN, ['TRIGGER:-PT24H'], ['03-27T07:00']],
  ['from the end', [BERLIN, 'DURATION:PT2H'], ['TRIGGER;RELATED=END:-PT5M'], ['03-28T08:55']],
  ['from the end of what has no length', BERLIN, ['TRIGGER;RELATED=END:+PT5M'], ['03-28T07:05']],
  ['repeated', BERLIN, ['TRIGGER:-PT10M', 'REPEAT:2', 'DURATION:PT5M'], ['03-28T06:50', '03-28T06:55', '03-28T07:00']],
  [
    'repeated by calendar days',
    BERLIN,
    ['TRIGGER:-P1D', 'REPEAT:2', 'DURATION:P1D'],
    ['03-27T08:00', '03-28T07:00', '03-29T07:00'],
  ],
  ['all day, where hours are wall time', 'DTSTART;VALUE=DATE:20270328', ['TRIGGER:PT9H'], ['03-28T13:00']],
  ['all day, from the end', 'DTSTART;VALUE=DATE:20270328', ['TRIGGER;RELATED=END:-PT1H'], ['03-29T03:00']],
  ['floating, for the viewer', 'DTSTART:20270328T090000', ['TRIGGER:PT0S'], ['03-28T13:00']],
  ["Android's seconds", BERLIN, ['TRIGGER:-P900S'], ['03-28T06:45']],
  ['a time in a zone', BERLIN, ['TRIGGER;VALUE=DATE-TIME;TZID=Asia/Tokyo:20270301T090000'], ['03-01T00:00']],
  ["a wall time, on the event's clock", BERLIN, ['TRIGGER;VALUE=DATE-TIME:20270301T090000'], ['03-01T08:00']],
  ['no action', BERLIN, ['ACTION:NONE', 'TRIGGER:-PT5M'], []],
  ['at a place', BERLIN, ['TRIGGER;VALUE=DATE-TIME:19760401T005545Z', 'PROXIMITY:ARRIVE'], []],
])('%s', (_, dates, lines, expected) => {
  expect(times(withAlarm(dates, ...lines), { zone: 'America/New_York' })).toEqual(expected);
  expect(reported(withAlarm(dates, ...lines))).toEqual([]);
});

test('a window selects by ringing, and the order holds when an alarm leads by many periods', () => {
  const text = vcalendar(
    vevent('DTSTART:20270301T120000Z', 'RRULE:FREQ=DAILY', ...valarm('TRIGGER:-PT5M'), ...valarm('TRIGGER:-P10DT1H')),
  );
  const listed = ringing(text, { from: '2027-03-05T11:00', to: '2027-03-06T11:55' });
  expect(listed.map(({ at, occurrence }) => `${at.toJSON().slice(5, 16)} for ${occurrence.toISODate()}`)).toEqual([
    '03-05T11:00 for 2027-03-15',
    '03-05T11:55 for 2027-03-05',
    '03-06T11:00 for 2027-03-16',
  ]);
  const [next] = alarmsBetween(readIcs(text).events, { from: '8000-01-01' });
  expect(next.at.toJSON()).toBe('8000-01-01T11:00:00.000Z');
});

test('the ends of periods ring in order, though their starts are in another', () => {
  const dates = [
    'DTSTART:20270301T120000Z',
    'DURATION:P9D',
    'RDATE;VALUE=PERIOD:20270302T120000Z/P30D,20270305T120000Z/PT1H',
  ];
  const text = withAlarm(dates, 'TRIGGER;RELATED=END:PT0S');
  expect(times(text)).toEqual(['03-05T13:00', '03-10T12:00', '04-01T12:00']);
  expect([times(text, { from: '2027-04-01' }), times(text, { to: '2027-03-06' })]).toEqual([
    ['04-01T12:00'],
    ['03-05T13:00'],
  ]);
});

test.each([
  ['20270101T000000Z', '2027-03-01'],
  ['20270302T123000Z', '2027-03-02'],
  ['20270302T130000Z', '2027-03-03'],
  ['20280101T000000Z', '2027-03-03'],
])('an alarm at %s rings once, for the occurrence of %s', (time, date) => {
  const text = withAlarm(
    ['DTSTART:20270301T120000Z', 'DURATION:PT1H', 'RRULE:FREQ=DAILY;COUNT=3'],
    `TRIGGER;VALUE=DATE-TIME:${time}`,
  );
  expect(ringing(text).map(({ occurrence }) => occurrence.toISODate())).toEqual([date]);
  expect(ringing(text, { from: '2029-01-01' })).toEqual([]);
});

test('a fixed time is in the window from its start up to its end, and needs an occurrence', () => {
  const dates = ['DTSTART:20270301T120000Z', 'RRULE:FREQ=DAILY;COUNT=2'];
  const text = withAlarm(dates, 'TRIGGER:20270301T120000Z');
  expect(ringing(text, { from: '2027-03-01T12:00' }).map(({ occurrence }) => occurrence.day)).toEqual([1]);
  expect(ringing(text, { to: '2027-03-01T12:00' })).toEqual([]);
  const excluded = [...dates, 'EXDATE:20270301T120000Z,20270302T120000Z'];
  expect(ringing(withAlarm(excluded, 'TRIGGER:20270301T120000Z'))).toEqual([]);
});

test('a to-do with a date is that of its alarms, and a length is counted', () => {
  const lines = [
    'DTSTART;VALUE=DATE:20270310',
    'DURATION:P2D',
    ...valarm('TRIGGER:20270301T090000Z'),
    ...valarm('TRIGGER;RELATED=END:PT0S'),
  ];
  const listed = ringing(vcalendar(['BEGIN:VTODO', ...lines, 'END:VTODO']));
  expect(listed.map(({ at, occurrence }) => `${at.getUTCDate()} ${occurrence}`)).toEqual([
    '1 2027-03-10',
    '12 2027-03-10',
  ]);
});

test('anything but a list of events is refused', () => {
  const [event] = readIcs(vcalendar(vevent(BERLIN))).events;
  for (const events of [event, [event, null], [{ series: event.series }], [{ alarms: [] }]])
    expect(refusal(() => alarmsBetween(events)).code).toBe('invalid-argument');
});

test('a series that cannot be read further is reported after the alarms that it had', () => {
  // October 1 is a holiday in every year.
  const rule = 'RRULE:FREQ=YEARLY;BYMONTH=10;BYMONTHDAY=1;TT_SKIP=HOLIDAY';
  const { events } = readIcs(withAlarm(['DTSTART;TZID=Asia/Shanghai:20270301T090000', rule], 'TRIGGER:PT0S'));
  expect(refusal(() => [...alarmsBetween(events)])).toMatchObject({
    code: 'search-limit',
    message: expect.stringMatching(/^Event 1/),
  });
});

test('a to-do with no date rings at a fixed time, and never by an offset', () => {
  const text = vcalendar([
    'BEGIN:VTODO',
    ...valarm('TRIGGER:20270301T090000Z'),
    ...valarm('TRIGGER:-PT5M'),
    'END:VTODO',
  ]);
  expect(ringing(text).map(({ occurrence }) => String(occurrence))).toEqual(['2027-03-01T09:00:00Z']);
});

test.each([[[]], [['DTSTART;VALUE=DATE:20270312']], [['DTSTART;VALUE=DATE:20270310']]])(
  "a to-do's end is its due date, with the start %j",
  (start) => {
    const todo = [
      'BEGIN:VTODO',
      ...start,
      'DUE;VALUE=DATE:20270312',
      ...valarm('TRIGGER;RELATED=END:PT9H'),
      'END:VTODO',
    ];
    expect(times(vcalendar(todo))).toEqual(['03-12T09:00']);
  },
);

test('an override has only its own alarms, and an excluded occurrence has none', () => {
  const master = ['DTSTART:20270301T120000Z', 'RRULE:FREQ=DAILY;COUNT=4', 'EXDATE:20270304T120000Z'];
  const text = vcalendar(
    vevent('UID:a', ...master, ...valarm('TRIGGER:-PT5M')),
    vevent('UID:a', 'RECURRENCE-ID:20270302T120000Z', 'DTSTART:20270302T150000Z'),
    vevent('UID:a', 'RECURRENCE-ID:20270303T120000Z', 'DTSTART:20270303T150000Z', ...valarm('TRIGGER:-PT1H')),
  );
  expect(times(text)).toEqual(['03-01T11:55', '03-03T14:00']);
});

test.each([
  [['ACTION:DISPLAY'], 'invalid-trigger', 0],
  [['TRIGGER:soon'], 'invalid-trigger', 0],
  [['TRIGGER:-PT'], 'invalid-trigger', 0],
  [['TRIGGER;RELATED=MIDDLE:-PT5M'], 'invalid-trigger', 0],
  [['TRIGGER;TZID=Nowhere:20270301T090000'], 'unknown-zone', 0],
  [['TRIGGER:-PT5M', 'REPEAT:2'], 'invalid-trigger', 1],
  [['TRIGGER:-PT5M', 'REPEAT:-1', 'DURATION:PT5M'], 'invalid-trigger', 1],
  [['TRIGGER:-PT5M', 'REPEAT:2', 'DURATION:PT0S'], 'invalid-trigger', 1],
  [['TRIGGER:-PT5M', 'REPEAT:999999999', 'DURATION:PT1S'], 'cut-off', 1001],
])('the alarm %j gets a warning, and its event stays', (lines, code, count) => {
  const text = withAlarm(BERLIN, ...lines);
  expect([reported(text), readIcs(text).events.length, ringing(text).length]).toEqual([
    [`warning ${code} 6`],
    1,
    count,
  ]);
});

test('an event that fails is named, or handed to onError while the others go on', () => {
  const [event] = readIcs(withAlarm([BERLIN, 'SUMMARY:Tea'], 'TRIGGER:-PT5M')).events;
  const broken = { ...event, alarms: [{ ...event.alarms[0], trigger: 'soon' }] };
  expect(refusal(() => [...alarmsBetween([event, broken])]).message).toMatch(/^Event 2 \("Tea"\)/);
  const failed = [];
  expect([...alarmsBetween([broken, event], { onError: (error) => failed.push(error.code) })]).toHaveLength(1);
  expect(failed).toEqual(['invalid-trigger']);
});

test.each(['PT50M', 'P1D', 'P1DT1H'])(
  'among many repetitions, a pause of %s gives the ringings that it gives alone',
  (pause) => {
    const repeated = (trigger) => valarm(trigger, 'REPEAT:40', `DURATION:${pause}`);
    const alarms = [...repeated('TRIGGER:-PT7H'), ...repeated('TRIGGER:20271029T003000Z')];
    const daily = vevent('UID:a', BERLIN, 'RRULE:FREQ=DAILY', ...alarms);
    const past = vevent('DTSTART:19990101T000000Z', ...valarm('TRIGGER:PT0S', 'REPEAT:1000', 'DURATION:PT1S'));
    // The clocks go back on October 31.
    const window = { from: '2027-10-30T01:00', to: '2027-11-03' };
    const [alone, among] = [vcalendar(daily), vcalendar(daily, ...Array(101).fill(past))];
    const described = (text) => ringing(text, window).map(({ at, occurrence }) => `${at.toJSON()} ${occurrence}`);
    expect(times(alone, window).length).toBeGreaterThan(100);
    expect(times(among, window)).toEqual(times(alone, window));
    expect(described(among).sort()).toEqual(described(alone).sort());
  },
);
