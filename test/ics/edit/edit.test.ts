import { describe, expect, test } from 'vitest';
import { editEvent, readIcs, removeEvent } from '../../../src/ics/index.js';
import { shown, vcalendar, vevent } from '../../support/calendars.js';
import { refusal } from '../../support/helpers.js';

const ALARM = ['BEGIN:VALARM', 'ACTION:DISPLAY', 'DESCRIPTION:Soon', 'TRIGGER:-PT5M', 'END:VALARM'];
const oslo = (name, day, time = '0900') => `${name};TZID=Europe/Oslo:202703${day}T${time}00`;
const times = (day, from = '0900', to = '1000') => [oslo('DTSTART', day, from), oslo('DTEND', day, to)];
const mondays = (...more) => vevent('UID:a', ...times('01'), 'RRULE:FREQ=WEEKLY;COUNT=4', ...more);
const override = (day, ...more) => vevent('UID:a', oslo('RECURRENCE-ID', day), ...times(day, '1400', '1500'), ...more);
const at = (day, scope, more = {}) => ({
  uid: 'a',
  at: `2027-03-${day.length === 2 ? `${day}T09:00` : day}`,
  scope,
  ...more,
});
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const days = (text, options?) =>
  shown(text, options)
    .map((row) => row.slice(3, 5))
    .join(' ');

describe('this one', () => {
  test("a new override has its master's other lines and alarms", () => {
    const others = ['ATTENDEE;CN="Lee, A":mailto:a@example.org', 'X-ODD:1'];
    const master = mondays(oslo('EXDATE', '22'), 'SEQUENCE:4', 'DTSTAMP:20260101T000000Z', ...others, ...ALARM);
    const { text } = editEvent(vcalendar(master), at('08', 'this', { now: new Date('2026-12-24T12:00Z') }), {
      start: '2027-03-09T10:00Z',
    });
    const marks = ['SEQUENCE:5', 'DTSTAMP:20261224T120000Z'];
    expect(text).toBe(
      vcalendar(
        master,
        vevent('UID:a', oslo('RECURRENCE-ID', '08'), ...times('09', '1100', '1200'), ...marks, ...others, ...ALARM),
      ),
    );
  });

  test('an override is named by its own start, and is changed in place', () => {
    const file = vcalendar(mondays(), override('08'));
    expect(editEvent(file, at('08T14:00', 'this'), { location: 'Hall' }).text).toBe(
      vcalendar(mondays(), override('08', 'LOCATION:Hall', 'SEQUENCE:1')),
    );
    expect(refusal(() => editEvent(file, at('08', 'this'), {})).code).toBe('no-such-occurrence');
  });

  test('removing it adds an EXDATE, and its override goes with every version', () => {
    const file = vcalendar(mondays(...ALARM), override('08'), override('08', 'SEQUENCE:1'));
    expect(removeEvent(file, at('08T14:00', 'this')).text).toBe(
      vcalendar(mondays(oslo('EXDATE', '08'), 'SEQUENCE:1', ...ALARM)),
    );
  });

  test('an override that names no date, or has no master, just goes', () => {
    expect(removeEvent(vcalendar(mondays(), override('09')), at('09T14:00', 'this')).text).toBe(vcalendar(mondays()));
    const alone = vcalendar(override('08'), override('15'), override('22'));
    expect(days(removeEvent(alone, at('15T14:00', 'this')).text)).toBe('08 22');
    expect(days(removeEvent(alone, at('15T14:00', 'following')).text)).toBe('08');
    expect(refusal(() => editEvent(alone, at('15T14:00', 'all'), { summary: 'x' })).code).toBe('cannot-convert');
  });

  test("a period keeps its own length, and TickTick's COUNT gains no date", () => {
    const period = vcalendar(mondays('RDATE;VALUE=PERIOD:20270303T080000Z/PT3H'));
    expect(shown(editEvent(period, at('03', 'this'), { summary: 'Long' }).text)[1]).toBe('03-03T09:00+01:00 Long 3h');
    const flag = (count) =>
      vcalendar(vevent('UID:a', ...times('01'), `RRULE:FREQ=DAILY;TT_SKIP=WEEKEND;COUNT=${count}`));
    expect(days(removeEvent(flag(3), at('02', 'this')).text)).toBe('01 03');
    expect(days(removeEvent(flag(1), at('01', 'this')).text)).toBe('');
  });

  test('an occurrence in a DST gap is named by the time that its rule asked for', () => {
    const nightly = vcalendar(vevent('UID:a', oslo('DTSTART', '27', '0230'), 'RRULE:FREQ=DAILY;COUNT=3'));
    expect(removeEvent(nightly, at('28T03:30', 'this')).text).toContain(oslo('EXDATE', '28', '0230'));
  });

  test('an event that does not repeat is changed or removed itself, in every scope', () => {
    const single = (day, ...more) => vcalendar(vevent('UID:a', ...times(day), ...more));
    for (const scope of ['this', 'following', 'all']) {
      expect(editEvent(single('01'), at('01', scope), { start: '2027-03-02T09:00' }).text).toBe(
        single('02', 'SEQUENCE:1'),
      );
      expect(removeEvent(single('01'), at('01', scope)).text).toBe(vcalendar());
      expect(days(editEvent(single('01'), at('01', scope), { rule: 'FREQ=DAILY;COUNT=2' }).text)).toBe('01 02');
    }
  });
});

describe('this and following', () => {
  const file = vcalendar(mondays(oslo('EXDATE', '22'), 'SUMMARY:Old'), override('01'), override('15'));

  test('the halves share COUNT, the exclusions and the overrides', () => {
    const { text } = editEvent(file, at('08', 'following'), { summary: 'New' });
    const uid = 'UID:a-20270308T090000';
    expect(text).toBe(
      vcalendar(
        vevent('UID:a', ...times('01'), 'RRULE:FREQ=WEEKLY;COUNT=1', 'SUMMARY:Old', 'SEQUENCE:1'),
        vevent(uid, ...times('08'), 'RRULE:FREQ=WEEKLY;COUNT=3', oslo('EXDATE', '22'), 'SUMMARY:New', 'SEQUENCE:1'),
        override('01'),
        override('15', 'SEQUENCE:1').with(1, uid),
      ),
    );
  });

  test('the new UID is one that the file does not have', () => {
    const uids = (content, more?) =>
      readIcs(editEvent(content, at('08', 'following', more), { summary: 'New' }).text).events.map(({ uid }) => uid);
    const taken = vcalendar(mondays(), vevent('UID:a-20270308T090000', ...times('02')));
    expect(uids(taken)[1]).toBe('a-20270308T090000-2');
    expect(uids(taken, { newUid: 'b;c\nEND:VEVENT' })[1]).toBe('b;c\nEND:VEVENT');
    expect(refusal(() => uids(taken, { newUid: 'a' })).code).toBe('duplicate');
  });

  test('at the first occurrence it is all', () => {
    const skipped = vcalendar(mondays(oslo('EXDATE', '01')));
    expect(readIcs(editEvent(skipped, at('08', 'following'), { summary: 'New' }).text).events).toMatchObject([
      { uid: 'a', summary: 'New' },
    ]);
    expect(removeEvent(skipped, at('08', 'following')).text).toBe(vcalendar());
  });

  test('removing ends the series by UNTIL in UTC, and takes the later overrides', () => {
    const endless = (until, ...more) => vevent('UID:a', ...times('01'), `RRULE:FREQ=WEEKLY${until}`, ...more);
    expect(removeEvent(vcalendar(endless(''), override('15')), at('08', 'following')).text).toBe(
      vcalendar(endless(';UNTIL=20270308T075959Z', 'SEQUENCE:1')),
    );
  });

  test.each([
    ['a start off the pattern', ['RRULE:FREQ=WEEKLY;BYDAY=WE;COUNT=4'], '10'],
    ['two rules with a COUNT', ['RRULE:FREQ=WEEKLY;BYDAY=WE;COUNT=4', 'RRULE:FREQ=WEEKLY;BYDAY=FR;COUNT=4'], '10'],
    [
      'rules that cannot share a start',
      ['RRULE:FREQ=DAILY;INTERVAL=3;COUNT=5', 'RRULE:FREQ=DAILY;INTERVAL=5;COUNT=5'],
      '07',
    ],
    ['an EXRULE', ['RRULE:FREQ=DAILY;COUNT=9', 'EXRULE:FREQ=DAILY;INTERVAL=3'], '05'],
    ['added dates alone', ['RDATE;VALUE=DATE:20270320,20270305,20270310'], '10'],
    ['added dates after the rule', ['RRULE:FREQ=DAILY;COUNT=2', oslo('RDATE', '10'), oslo('RDATE', '12')], '10'],
    [
      'an EXRULE that removes an added date',
      ['RRULE:FREQ=DAILY;COUNT=2', 'EXRULE:FREQ=WEEKLY;BYDAY=FR', oslo('RDATE', '10'), oslo('RDATE', '12')],
      '10',
    ],
    ['added dates before the start', ['RRULE:FREQ=DAILY;COUNT=2', 'RDATE:20270210T080000Z'], '01'],
    [
      'an excluded day',
      ['RRULE:FREQ=DAILY;BYHOUR=8,9;COUNT=9', 'EXDATE;VALUE=DATE:20270302,20270304', 'RDATE;VALUE=DATE:20270320'],
      '03',
    ],
  ])('with %s, the halves have the dates that the whole had', (_, lines, day) => {
    const whole = vcalendar(vevent('UID:a', ...times('01'), 'SUMMARY:Old', ...lines));
    const isLater = (row) => row >= `03-${day}T09`;
    const renamed = shown(whole).map((row) => (isLater(row) ? row.replace('Old', 'New') : row));
    expect(shown(editEvent(whole, at(day, 'following'), { summary: 'New' }).text)).toEqual(renamed);
    expect(shown(removeEvent(whole, at(day, 'following')).text)).toEqual(renamed.filter((row) => !isLater(row)));
  });

  test('a past that is too long to list is refused', () => {
    const rules = ['RRULE:FREQ=MINUTELY;INTERVAL=7', 'RRULE:FREQ=DAILY;INTERVAL=2'];
    const dense = vcalendar(vevent('UID:a', ...times('01'), ...rules));
    expect(refusal(() => editEvent(dense, at('08', 'following'), { summary: 'New' })).code).toBe('cannot-convert');
  });
});

describe('all', () => {
  test('a new start is a move, and an override follows by its RECURRENCE-ID alone', () => {
    const file = vcalendar(mondays(oslo('EXDATE', '22')), override('15'));
    expect(editEvent(file, at('08', 'all'), { start: '2027-03-09T09:00' }).text).toBe(
      vcalendar(
        vevent('UID:a', ...times('02'), 'RRULE:FREQ=WEEKLY;COUNT=4', oslo('EXDATE', '23'), 'SEQUENCE:1'),
        override('15', 'SEQUENCE:1').with(2, oslo('RECURRENCE-ID', '16')),
      ),
    );
    expect(codes(editEvent(file, at('15T14:00', 'all'), { summary: 'New' }))).toEqual(['not-carried-over']);
  });

  test('with no time, the target is the start', () => {
    expect(days(editEvent(vcalendar(mondays()), { uid: 'a', scope: 'all' }, { start: '2027-03-03T09:00' }).text)).toBe(
      '03 10 17 24',
    );
    expect(removeEvent(vcalendar(mondays('STATUS:CANCELLED')), { uid: 'a', scope: 'all' }).text).toBe(vcalendar());
  });

  test('a new rule drops the exclusions and overrides that name no date, and says so', () => {
    const file = vcalendar(
      mondays(oslo('EXDATE', '22'), oslo('EXDATE', '15')),
      override('08'),
      override('01'),
      override('03'),
    );
    const result = editEvent(file, at('01T14:00', 'all'), { rule: 'freq=weekly;interval=2;until=20270329' });
    expect(result.text).toContain('RRULE:FREQ=WEEKLY;INTERVAL=2;UNTIL=20270329T215959Z\r\n');
    expect(days(result.text)).toBe('01 03 29');
    expect(result.diagnostics.slice(0, 2).map(({ message }) => message)).toEqual([
      expect.stringContaining('exclusion of 2027-03-22T09:00:00'),
      expect.stringContaining('override of 2027-03-08T09:00:00'),
    ]);
  });

  test('a new rule and a new start go together, even if the old rule could not move', () => {
    const twice = vcalendar(vevent('UID:a', ...times('01'), 'RRULE:FREQ=MONTHLY;BYMONTHDAY=1,15'));
    const changes = { start: '2027-03-02T09:00', rule: 'RRULE:FREQ=WEEKLY;BYDAY=TU;COUNT=2' };
    const result = editEvent(twice, at('01', 'all'), changes);
    expect([days(result.text), codes(result)]).toEqual(['02 09', []]);
    expect(codes(editEvent(twice, at('01', 'all'), { rule: changes.rule }))).toEqual(['start-off-pattern']);
    expect(refusal(() => editEvent(twice, at('01', 'all'), { start: changes.start })).code).toBe('cannot-convert');
    expect(days(editEvent(twice, at('15', 'all'), { rule: null }).text)).toBe('01');
  });

  test('a date makes it all-day, and a time brings the definition of its zone', () => {
    const file = vcalendar(
      vevent('UID:a', ...times('01'), 'RRULE:FREQ=WEEKLY;UNTIL=20270315T120000Z', oslo('EXDATE', '08')),
    );
    const allDay = editEvent(file, at('01', 'all'), { start: '2027-03-01' });
    expect([shown(allDay.text), codes(allDay)]).toEqual([['03-01 24h', '03-15 24h'], ['not-carried-over']]);
    const timed = editEvent(
      allDay.text,
      { uid: 'a', at: '2027-03-01', scope: 'all' },
      { start: '2027-03-01T09:00[Europe/Oslo]', end: '2027-03-01T10:00' },
    );
    expect([shown(timed.text), codes(timed)]).toEqual([shown(file), []]);
    expect(timed.text).toMatch(/BEGIN:VTIMEZONE\r\nTZID:Europe\/Oslo\r\n[^]*END:VTIMEZONE\r\nBEGIN:VEVENT/);
  });

  test('an override that names no date is not moved onto one', () => {
    const file = vcalendar(vevent('UID:a', ...times('01'), 'RRULE:FREQ=MONTHLY;BYDAY=1MO'), override('29'));
    expect(refusal(() => editEvent(file, at('01', 'all'), { start: '2027-03-04T09:00' })).code).toBe('cannot-convert');
  });
});

describe('what stood still stands', () => {
  test('events that share a UID keep an equal SEQUENCE, and are removed one by one', () => {
    const file = vcalendar(mondays(), vevent('UID:a', ...times('02')));
    expect(days(removeEvent(file, at('08', 'this')).text)).toBe('01 02 15 22');
    const result = removeEvent(file, at('08', 'all'));
    expect([days(result.text), codes(result)]).toEqual(['02', ['duplicate']]);
    expect(refusal(() => removeEvent(file, { uid: 'a', scope: 'all' })).code).toBe('duplicate');
  });

  test("an override past its master's end stands if it did, and only then", () => {
    expect(days(removeEvent(vcalendar(mondays(), override('29')), at('08', 'this')).text)).toBe('01 15 22 29');
    const stale = vcalendar(mondays('SEQUENCE:1'), override('29'));
    expect(days(editEvent(stale, at('08', 'following'), { start: '2027-03-09T09:00' }).text)).toBe('01 09 16 23');
    expect(days(editEvent(stale, at('08', 'all'), { rule: 'FREQ=WEEKLY;COUNT=5' }).text)).toBe('01 08 15 22 29');
    expect(editEvent(stale, at('08', 'all'), { rule: 'FREQ=WEEKLY;COUNT=5' }).text).not.toContain('RECURRENCE-ID');
  });

  test('an older version of the master does not come back', () => {
    expect(removeEvent(vcalendar(mondays(), mondays('SEQUENCE:1')), at('08', 'all')).text).toBe(vcalendar());
  });

  test('under THISANDFUTURE an occurrence is found by its place, and what cannot follow is refused', () => {
    const range = override('08', 'SUMMARY:Later').with(2, oslo('RECURRENCE-ID;RANGE=THISANDFUTURE', '08'));
    const file = vcalendar(mondays(), range);
    expect(days(removeEvent(file, at('22T14:00', 'this')).text)).toBe('01 08 15');
    expect(days(removeEvent(file, at('08T14:00', 'this')).text)).toBe('01 15 22');
    expect(days(removeEvent(file, at('15T14:00', 'following')).text)).toBe('01 08');
    expect(shown(editEvent(file, at('15T14:00', 'this'), { summary: 'One' }).text).slice(2)).toEqual([
      '03-15T14:00+01:00 One 1h',
      '03-22T14:00+01:00 Later 1h',
    ]);
    for (const target of [at('08T14:00', 'this'), at('15T14:00', 'following'), at('01', 'all')])
      expect(refusal(() => editEvent(file, target, { start: '2027-03-01T11:00' })).code).toBe('cannot-convert');
  });
});

describe('the text', () => {
  test('a change to nothing leaves every byte', () => {
    const file = vcalendar(mondays('SUMMARY:Sa', ' me'));
    for (const scope of ['this', 'following', 'all']) {
      const same = { summary: 'Same', location: null, start: '2027-03-08T08:00Z', end: '2027-03-08T10:00' };
      expect(editEvent(file, at('08', scope, { now: 0 }), same)).toEqual({ text: file, diagnostics: [] });
    }
  });

  test.each([
    ['LF', (text) => text.replaceAll('\r\n', '\n')],
    ['CR', (text) => text.replaceAll('\r\n', '\r')],
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['no last line end', (text) => text.trimEnd()],
    ['an empty line', (text) => text.replace('X-A:1\r\n', '$&\r\n')],
    ['a missing END', (text) => text.replace('END:VEVENT\r\n', '')],
  ])('a file with %s keeps it', (_, vary) => {
    const [file, expected] = [
      mondays('X-A:1', 'x-b:fol', '\tded'),
      mondays(oslo('EXDATE', '08'), 'X-A:1', 'x-b:fol', '\tded', 'SEQUENCE:1'),
    ].map((event) => vary(vcalendar(event)));
    expect(removeEvent(file, at('08', 'this')).text).toBe(expected);
    expect(removeEvent(Buffer.from(file), at('08', 'this')).text).toBe(expected);
    expect(days(editEvent(file, at('08', 'this'), { start: '2027-03-09T09:00' }).text)).toBe('01 09 15 22');
  });

  test('an event with no calendar around it can be split, or removed whole', () => {
    const bare = mondays().join('\n');
    expect(days(editEvent(bare, at('08', 'following'), { start: '2027-03-09T09:00' }).text)).toBe('01 09 16 23');
    expect(removeEvent(bare, at('08', 'all')).text).toBe('');
  });

  test('bytes in another encoding keep their folds, apart from one inside a character', () => {
    const latin = vcalendar(mondays('SUMMARY:Gr\u00f6', ' \u00dfe'));
    expect(removeEvent(Buffer.from(latin, 'latin1'), at('08', 'this')).text).toBe(
      removeEvent(latin, at('08', 'this')).text,
    );
    const broken = Buffer.from(vcalendar(mondays('SUMMARY:Caf\u00c3', ' \u00a9', 'X-A:fol', ' ded')), 'latin1');
    for (const encoding of [undefined, 'utf-8'])
      expect(removeEvent(broken, at('08', 'this', { encoding })).text).toContain(
        'SUMMARY:Caf\u00e9\r\nX-A:fol\r\n ded\r\n',
      );
  });

  test('a text keeps the parameters that still hold, and a richer form of it is warned of', () => {
    const file = vcalendar(
      mondays('DESCRIPTION;ALTREP="cid:a;b";LANGUAGE=nb:Old', 'X-ALT-DESC:<p>Old</p>', 'LOCATION:Hall', ...ALARM),
    );
    const result = editEvent(file, at('08', 'all'), { description: 'a;b\r\nc', location: null });
    expect(result.text).toBe(
      vcalendar(mondays('DESCRIPTION;LANGUAGE=nb:a\\;b\\nc', 'X-ALT-DESC:<p>Old</p>', 'SEQUENCE:1', ...ALARM)),
    );
    expect(codes(result)).toEqual(['not-carried-over']);
  });

  test.each([
    [';TZID=Nowhere', undefined],
    [';TZID=Nowhere', 'Asia/Tokyo'],
    [';TZID="W. Europe Standard Time"', undefined],
    ['', 'Asia/Tokyo'],
  ])('new times are written as DTSTART%s is, in the zone %s', (parameter, zone) => {
    const event = (start, excluded, ...more) =>
      vcalendar(
        vevent(
          'UID:a',
          `DTSTART${parameter};X-A=1:202703${start}T090000`,
          'RRULE:FREQ=WEEKLY',
          `EXDATE${parameter}:202703${excluded}T090000`,
          ...more,
        ),
      );
    expect(editEvent(event('01', '15'), at('08', 'all', { zone }), { start: '2027-03-09T09:00' }).text).toBe(
      event('02', '16', 'SEQUENCE:1'),
    );
  });

  test('a floating series that is read in a zone gets a floating UNTIL', () => {
    const file = vcalendar(vevent('UID:a', 'DTSTART:20270301T090000', 'RRULE:FREQ=WEEKLY'));
    expect(removeEvent(file, at('08T00:00Z', 'following', { zone: 'Asia/Tokyo' })).text).toContain(
      'UNTIL=20270308T085959\r\n',
    );
  });

  test("a to-do's times stay in DUE", () => {
    const todo = (...lines) => vcalendar(['BEGIN:VTODO', 'UID:a', ...lines, 'END:VTODO']);
    const due = todo(oslo('DUE', '01'), 'RRULE:FREQ=WEEKLY');
    const moved = (file, changes) => editEvent(file, at('01', 'all'), changes).text;
    expect(moved(due, { start: '2027-03-02T09:00' })).toBe(todo(oslo('DUE', '02'), 'RRULE:FREQ=WEEKLY', 'SEQUENCE:1'));
    expect(shown(moved(due, { end: '2027-03-01T11:00' }))[0]).toBe('03-01T09:00+01:00 2h');
    expect(moved(todo(oslo('DTSTART', '01'), oslo('DUE', '03')), { start: '2027-03-02T09:00' })).toBe(
      todo(oslo('DTSTART', '02'), oslo('DUE', '04'), 'SEQUENCE:1'),
    );
  });

  test('an end that was not read does not come to count', () => {
    const backwards = vcalendar(vevent('UID:a', ...times('01', '0900', '0800')));
    expect(shown(editEvent(backwards, at('01', 'this'), { start: '2027-03-01T07:00' }).text)).toEqual([
      '03-01T07:00+01:00',
    ]);
  });
});

test.each([
  ['no-such-occurrence', { uid: 'b' }, {}],
  ['no-such-occurrence', { at: '2027-03-08' }, {}],
  ['duplicate', { at: '2027-03-22T09:00' }, {}],
  ['invalid-argument', { at: undefined }, {}],
  ['invalid-argument', { scope: undefined }, {}],
  ['invalid-argument', { scope: 'future' }, {}],
  ['invalid-argument', { uid: ' ' }, {}],
  ['invalid-argument', { newUid: 'a\u0000' }, {}],
  ['invalid-argument', {}, { title: 'x' }],
  ['invalid-argument', {}, { summary: 5 }],
  ['invalid-argument', {}, { rule: 'FREQ=DAILY' }],
  ['invalid-argument', { scope: 'all' }, { rule: 'RRULE:FREQ=DAILY\nEXDATE:20270301T090000Z' }],
  ['unknown-value', { scope: 'all' }, { rule: 'FREQ=DAYLY' }],
  ['ticktick-extension', { scope: 'all' }, { rule: 'FREQ=DAILY;TT_SKIP=WEEKEND' }],
  ['ends-before-start', { scope: 'following' }, { rule: 'FREQ=DAILY;UNTIL=20270305' }],
  ['conflicting-parts', {}, { end: '2027-03-08T08:59' }],
  ['conflicting-parts', {}, { end: '2027-03-09' }],
  ['conflicting-parts', {}, { start: '2027-03-09', end: '2027-03-09' }],
  ['invalid-date', {}, { start: 'soon' }],
])('%s: %j with %j', (code, target, changes) => {
  const file = vcalendar(mondays(), vevent('UID:a', oslo('RECURRENCE-ID', '15'), ...times('22')));
  expect(refusal(() => editEvent(file, at('08', 'this', target), changes)).code).toBe(code);
});

test('a series that cannot be read is refused with its own error', () => {
  const broken = vcalendar(vevent('UID:a', ...times('01'), 'RRULE:FREQ=DAYLY'), override('08'));
  expect(refusal(() => removeEvent(broken, at('08T14:00', 'this'))).code).toBe('unknown-value');
  expect(refusal(() => removeEvent(vcalendar(vevent('UID:a')), at('08', 'this'))).code).toBe('missing-start');
});

test('a line that is read but cannot be rewritten refuses the change, and is no bar to a new title', () => {
  const joined = vcalendar(vevent('UID:a', oslo('DTSTART', '01'), 'DURATION:PT1H RRULE:FREQ=WEEKLY;COUNT=4'));
  expect(refusal(() => removeEvent(joined, at('08', 'following')))).toMatchObject({
    code: 'cannot-convert',
    diagnostics: [{ line: 3 }],
  });
  expect(shown(editEvent(joined, at('08', 'all'), { summary: 'New' }).text)[0]).toBe('03-01T09:00+01:00 New 1h');
});
