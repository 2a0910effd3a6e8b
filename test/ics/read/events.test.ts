import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readIcs } from '../../../src/ics/index.js';
import { expand, format, weekendsOnly } from '../../../src/index.js';
import { reported, shown, vcalendar, vevent } from '../../support/calendars.js';
import { definition, easternAs, observance } from '../../support/definitions.js';
import { dates, refusal } from '../../support/helpers.js';

const START = 'DTSTART:20270301T090000Z';
const todo = (...lines) => ['BEGIN:VTODO', ...lines, 'END:VTODO'];
const one = (...lines) => vcalendar(vevent(...lines));

test('an event has its texts unescaped, its other properties as data, and its dates', () => {
  const alarm = ['BEGIN:VALARM', 'TRIGGER:PT0S', 'DESCRIPTION:Ring', 'DURATION:PT5M', 'END:VALARM'];
  const { events, diagnostics } = readIcs(
    one(
      'UID:a\\,1',
      ...alarm,
      'SUMMARY;LANGUAGE=en:Tea\\, cake\\; C:\\\\new',
      'DESCRIPTION;ALTREP="cid:a;b":One\\Ntwo：\\d',
      'LOCATION:',
      'attendee;cn="Lee, J.";MEMBER="mailto:a","mailto:b":mailto:lee@example.org',
      'CATEGORIES:a\\,b,c',
      START,
      'RRULE:FREQ=DAILY',
    ),
  );
  expect([events.length, diagnostics]).toEqual([1, []]);
  expect({ ...events[0], series: undefined }).toEqual({
    kind: 'event',
    uid: 'a,1',
    summary: 'Tea, cake; C:\\new',
    description: 'One\ntwo：\\d',
    location: '',
    line: 3,
    alarms: [expect.objectContaining({ description: 'Ring' })],
    properties: [
      {
        name: 'ATTENDEE',
        parameters: { CN: 'Lee, J.', MEMBER: '"mailto:a","mailto:b"' },
        value: 'mailto:lee@example.org',
      },
      { name: 'CATEGORIES', parameters: {}, value: 'a\\,b,c' },
    ],
    recurrence: expect.objectContaining({ spelling: `${START}\nRRULE:FREQ=DAILY` }),
  });
});

test('DTSTART is the first occurrence even off the pattern, and counts', () => {
  expect(shown(one(START, 'RRULE:FREQ=WEEKLY;BYDAY=WE;COUNT=2'))).toEqual(['03-01T09:00Z', '03-03T09:00Z']);
});

test('a to-do runs from DTSTART to DUE, or starts at its DUE, or has no dates', () => {
  const text = vcalendar(
    todo('SUMMARY:a', START, 'DUE:20270301T110000Z'),
    todo('SUMMARY:b', 'DUE;VALUE=DATE:20270302', 'RRULE:FREQ=DAILY;COUNT=2'),
    todo('SUMMARY:c'),
  );
  expect([shown(text), reported(text)]).toEqual([['03-01T09:00Z a 2h', '03-02 b', '03-03 b'], []]);
  expect(readIcs(text).events.map(({ kind, series }) => [kind, series.count()])).toEqual([
    ['todo', 1],
    ['todo', 2],
    ['todo', 0],
  ]);
});

test('cancelled events and completed to-dos are left out', () => {
  const text = vcalendar(
    vevent('SUMMARY:a', START, 'STATUS:cancelled'),
    todo('SUMMARY:b', START, 'STATUS:COMPLETED'),
    todo('SUMMARY:c', START, 'COMPLETED:20270301T100000Z'),
    todo('SUMMARY:d', START, 'COMPLETED:20270301T100000Z', 'STATUS:NEEDS-ACTION'),
  );
  expect(readIcs(text).events.map(({ summary }) => summary)).toEqual(['d']);
});

test('the zone option places floating times, leaves UTC alone, and X-WR-TIMEZONE changes nothing', () => {
  const monthly = 'RRULE:FREQ=MONTHLY;COUNT=2';
  const text = vcalendar(
    ['X-WR-TIMEZONE:Asia/Tokyo'],
    vevent(START, monthly),
    vevent('DTSTART:20270301T120000', monthly),
  );
  expect(shown(text)).toEqual(['03-01T09:00Z', '03-01T12:00', '04-01T09:00Z', '04-01T12:00']);
  expect(shown(text, { zone: 'Europe/Paris' })).toEqual([
    '03-01T09:00Z',
    '03-01T12:00+01:00',
    '04-01T09:00Z',
    '04-01T12:00+02:00',
  ]);
});

test('it stands in for a TZID that nothing defines, whose times otherwise float, with a warning', () => {
  const text = one('DTSTART;TZID=Ours:20270301T090000', 'RRULE:FREQ=DAILY;COUNT=2', 'EXDATE;TZID=Ours:20270302T090000');
  expect([shown(text), reported(text)]).toEqual([['03-01T09:00'], ['warning unknown-zone 4']]);
  const options = { zone: 'Asia/Tokyo' };
  expect([shown(text, options), reported(text, options)]).toEqual([['03-01T09:00+09:00'], ['warning unknown-zone 4']]);
});

test("a file's own zone applies, and goes with the event's recurrence", () => {
  const text = vcalendar(vevent('DTSTART;TZID=EST:20270701T090000', 'DTEND:20270701T100000'), easternAs('EST'));
  expect(shown(text)).toEqual(['07-01T09:00-04:00 1h']);
  const [{ recurrence }] = readIcs(text).events;
  for (const copy of [format(recurrence), JSON.parse(JSON.stringify(recurrence))])
    expect(dates(copy)).toEqual(['2027-07-01T09:00:00-04:00']);
});

test("in a file of several calendars, an event takes its own calendar's definition first", () => {
  const at = (offset) => definition('Here', observance('STANDARD', '19700101T000000', offset, offset));
  const event = vevent('DTSTART;TZID=Here:20270301T090000');
  const text = vcalendar(at('+0300'), event) + `\ufeff${vcalendar(at('+0100'), event)}` + vcalendar(event);
  expect([shown(text), reported(text)]).toEqual([['03-01T09:00+03:00', '03-01T09:00+03:00', '03-01T09:00+01:00'], []]);
});

test("on an all-day series, a UTC time that is midnight in the file's zone is that day", () => {
  const text = vcalendar(
    easternAs('Tokyo Standard Time'),
    vevent('DTSTART;VALUE=DATE:20270301', 'RRULE:FREQ=DAILY;UNTIL=20270302T150000Z', 'EXDATE:20270301T150000Z'),
  );
  for (const zone of [undefined, 'America/Denver']) expect(shown(text, { zone })).toEqual(['03-01', '03-03']);
});

test.each([
  [['DTSTART;VALUE=DATE:20270301', 'DTEND;VALUE=DATE:20270301'], '03-01 24h', []],
  [['DTSTART;VALUE=DATE:20270301', 'DTEND:20270302T120000'], '03-01 48h', ['warning conflicting-parts 5']],
  [['DTSTART;VALUE=DATE:20270301', 'DURATION:PT1H'], '03-01 24h', ['warning invalid-duration 5']],
  [[START, 'DTEND;VALUE=DATE:20270302'], '03-01T09:00Z 15h', ['warning conflicting-parts 5']],
  [[START, 'DTEND:20270301T080000Z'], '03-01T09:00Z', ['warning conflicting-parts 5']],
  [['DTSTART;TZID=Ours;VALUE=DATE:20270301'], '03-01', ['warning unknown-zone 4']],
  [[START, 'DTEND:'], '03-01T09:00Z', ['warning syntax-error 5']],
  [[START, 'DURATION:-PT1H'], '03-01T09:00Z', ['warning invalid-duration 5']],
  [['DTSTART;VALUE=DATE-TIME:20270301'], '03-01', ['warning invalid-date 4', 'warning missing-value-type 4']],
  [[START, 'RRULE:', 'DURATION:P3600S'], '03-01T09:00Z 1h', ['warning missing-part 5', 'warning invalid-duration 6']],
])('the event %j comes through', (lines, occurrence, findings) => {
  expect([shown(one(...lines)), reported(one(...lines))]).toEqual([[occurrence], findings]);
});

test.each([
  [['DTSTART:20270230T090000Z'], 'invalid-date', 5],
  [['DTEND:20270301T090000Z'], 'missing-start', 3],
  [[START, 'RRULE:FREQ=DAYLY'], 'unknown-value', 6],
  [[START, 'RRULE FREQ=DAILY'], 'syntax-error', 6],
  [[START, 'RRULE:FREQ=DAILY;COUNT=1', '0'], 'syntax-error', 7],
  [[START, 'RRULE:FREQ=DAILY;TT_SKIP=HOLIDAY'], 'calendar-required', 3],
])('the bad event %j is a finding with its line and summary, and the others come through', (lines, code, line) => {
  const { events, diagnostics } = readIcs(vcalendar(vevent('SUMMARY:Bad', ...lines), vevent('SUMMARY:Good', START)));
  expect(events.map(({ summary }) => summary)).toEqual(['Good']);
  const message = expect.stringContaining(`Line ${line} ("Bad"): `);
  expect(diagnostics).toMatchObject([{ severity: 'error', code, line, summary: 'Bad', message }]);
});

test('a holiday rule takes the calendar option', () => {
  expect(shown(one(START, 'RRULE:FREQ=DAILY;COUNT=1;TT_SKIP=HOLIDAY'), { calendar: weekendsOnly })).toEqual([
    '03-01T09:00Z',
  ]);
});

test('a bad line that has no bearing on the dates loses nothing', () => {
  const text = one(
    'DESCRIPTION:\u0000One',
    'and two',
    'ORGANIZER;CN="Lee',
    'SEQUENCE:x',
    'CREATED:never',
    'GEO;;:',
    START,
  );
  expect([shown(text), reported(text)]).toEqual([
    ['03-01T09:00Z'],
    ['warning syntax-error 5', 'warning syntax-error 6'],
  ]);
});

test.each([[{ timezone: 'UTC' }], [{ zone: 'Tokyo' }], [{ calendar: 'cn' }], [{ encoding: 'x' }]])(
  'the option %j is refused',
  (options) => {
    expect(refusal(() => readIcs(one(START), options)).message).not.toContain('Line');
  },
);

test('expand points to readIcs on a text with several events', () => {
  for (const profile of ['standard', 'lenient'])
    expect(refusal(() => expand(vcalendar(vevent(START), vevent(START)), { profile })).message).toContain('readIcs');
});

test('the fast path for single events gives what the general path gives', () => {
  const head = fc.constantFrom(
    '',
    ';VALUE=DATE',
    ';value=date',
    ';VALUE=DATE-TIME',
    ';TZID=America/New_York',
    ';TZID="UTC"',
    ';TZID=EST',
    ';TZID=Nowhere',
  );
  const value = fc.constantFrom(
    '20270314',
    '20270315',
    '20270230',
    '2027-03-14',
    '20270314T023000',
    '20270314T030000',
    '20270314t040000z',
    '20270314T050000Z',
    '',
  );
  const line = (name) => fc.tuple(head, value).map(([parameters, text]) => `${name}${parameters}:${text}`);
  const sameHead = fc
    .tuple(head, value, value)
    .map(([parameters, a, b]) => [`DTSTART${parameters}:${a}`, `DTEND${parameters}:${b}`]);
  const lines = fc.oneof(
    sameHead,
    sameHead.map((pair) => pair.toReversed()),
    fc.tuple(line('DTSTART'), line('DTEND')),
    fc.tuple(line('DTSTART')),
  );
  const read = (own) => {
    const text = vcalendar(easternAs('EST'), vevent(...own));
    return [shown(text), reported(text)];
  };
  // A vendor's parameter means nothing, but is more than the fast path takes.
  const general = (own) => own.map((each) => each.replace(':', ';X-A=1:'));
  fc.assert(
    fc.property(lines, (own) => void expect(read(own)).toEqual(read(general(own)))),
    { numRuns: fc.readConfigureGlobal().numRuns * 10 },
  );
});

test('an all-day series with a UTC UNTIL has the same days wherever it is viewed', () => {
  const days = (until, zone) => shown(one('DTSTART;VALUE=DATE:20270301', `RRULE:FREQ=DAILY;UNTIL=${until}Z`), { zone });
  for (const zone of [undefined, 'America/New_York', 'Asia/Tokyo'])
    for (const until of ['20270302T000000', '20270302T235959']) expect(days(until, zone)).toEqual(['03-01', '03-02']);
  expect(days('20270303T045959', 'America/New_York')).toEqual(['03-01', '03-02']);
});

test.each([
  ['RULE:FREQ=WEEKLY', ['warning unknown-property 5']],
  ['RRULES:COUNT=12', ['warning unknown-property 5']],
  ['EXDATES:never', ['warning unknown-property 5']],
  ['REPEAT-RULE:FREQ=WEEKLY', ['warning unknown-property 5']],
  ['X-RRULE:FREQ=WEEKLY', ['warning unknown-property 5']],
  ['LUNAR:正月廿四', []],
  ['DESCRIPTION:FREQ=WEEKLY', []],
  ['Duration of the talk: 45 minutes', ['warning syntax-error 5']],
  ['Room;Second floor', ['warning syntax-error 5']],
])('the line %j gives no dates, and does not lose its event', (line, findings) => {
  expect([shown(one(START, line)), reported(one(START, line))]).toEqual([['03-01T09:00Z'], findings]);
});

test("a property that looks like a rule is kept as any other, and TickTick's own lines are still rules", () => {
  expect(readIcs(one(START, 'RULE:FREQ=DAILY')).events[0].properties).toMatchObject([{ name: 'RULE' }]);
  expect(shown(one(START, 'LUNAR:FREQ=MONTHLY;COUNT=2'))).toEqual(['03-01T09:00Z', '03-31T09:00Z']);
});

test.each([
  ['"(UTC+05:30)"', '03-01T09:00+05:30'],
  ['(GMT-03:00)', '03-01T09:00-03:00'],
  ['(UTC)', '03-01T09:00Z'],
  ['"(UTC-01:00) Somewhere"', '03-01T09:00'],
  ['(Paris)', '03-01T09:00'],
])('with no zone option, the TZID %s gives %s, with a warning', (name, start) => {
  const text = one(`DTSTART;TZID=${name}:20270301T090000`);
  expect(shown(text)).toEqual([start]);
  expect(new Set(reported(text))).toEqual(new Set(['warning unknown-zone 4']));
});

test('an empty TZID names the VTIMEZONE that has no name, and else nothing', () => {
  const event = vevent('DTSTART;TZID=:20270701T090000', 'DTEND;TZID="":20270701T100000');
  const text = vcalendar(easternAs(''), event);
  expect([shown(text), reported(text)]).toEqual([['07-01T09:00-04:00 1h'], []]);
  expect(dates(readIcs(text).events[0].recurrence)).toEqual(['2027-07-01T09:00:00-04:00']);
  expect(shown(vcalendar(event))).toEqual(['07-01T09:00 1h']);
});

test.each([
  [['RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30'], 'never-occurs 5'],
  [['RRULE:FREQ=YEARLY;BYMONTHDAY=15'], 'every-month 5'],
  [['RRULE:FREQ=DAILY;UNTIL=20270301T080000Z'], 'ends-before-start 5'],
  [['RRULE:FREQ=DAILY', 'EXDATE:20270302T090000Z', 'EXDATE:20270303T100000Z'], 'no-such-occurrence 7'],
])("the warning about the series of %j is the file's too", (lines, finding) => {
  const text = one(START, ...lines);
  expect(reported(text)).toEqual([`warning ${finding}`]);
  expect(readIcs(text).events[0].series.diagnostics).toMatchObject([{ code: finding.split(' ')[0] }]);
});

test.each([
  [['DTSTART;VALUE=DATE:20270412', 'RRULE:FREQ=WEEKLY;UNTIL=20270411'], []],
  [['DTSTART;TZID=Asia/Tokyo:20270412T080000', 'RRULE:FREQ=DAILY;UNTIL=20270411T145959Z'], []],
  [['DTSTART;TZID=Asia/Tokyo:20270412T080000', 'RRULE:FREQ=DAILY;UNTIL=20270411T150000Z'], ['04-12T08:00+09:00']],
  [[START, 'RRULE:FREQ=DAILY;UNTIL=20270228T090000Z', 'RDATE:20270305T090000Z'], ['03-05T09:00Z']],
  [
    [START, 'RRULE:FREQ=DAILY;UNTIL=20270228T090000Z', 'RRULE:FREQ=WEEKLY;BYDAY=TU;COUNT=2'],
    ['03-01T09:00Z', '03-02T09:00Z'],
  ],
])('only an UNTIL on an earlier day takes the start away: %j', (lines, occurrences) => {
  expect([shown(one(...lines)), reported(one(...lines))]).toEqual([occurrences, ['warning ends-before-start 5']]);
});

test('a zone whose name cannot be written back is an error of its own event alone', () => {
  const start = 'DTSTART;TZID=Our "own:20270301T090000';
  const bad = vevent('UID:a', 'DTSTART;VALUE=DATE:20270301', start.replace('DTSTART', 'EXDATE') + ',20270302T000000Z');
  const { events, diagnostics } = readIcs(vcalendar(easternAs('Our "own'), bad, vevent('SUMMARY:Good', START)));
  expect(events.map(({ summary }) => summary)).toEqual(['Good']);
  expect(diagnostics).toContainEqual(expect.objectContaining({ severity: 'error' }));
});
