import { expect, test } from 'vitest';
import { readIcs } from '../../../src/ics/index.js';
import { expand } from '../../../src/index.js';
import { reported, shown, vcalendar, vevent } from '../../support/calendars.js';
import { definition, easternAs, observance } from '../../support/definitions.js';
import { refusal } from '../../support/helpers.js';

const START = 'DTSTART:20270301T090000Z';
const named = (summary) => vcalendar(vevent(`SUMMARY:${summary}`, START, 'RRULE:FREQ=DA\r\n ILY;COUNT=2'));
const both = (summary) => [`03-01T09:00Z ${summary}`, `03-02T09:00Z ${summary}`];
const text = named('Café 会议 😀');
const utf16 = (content) => Buffer.from(content, 'utf16le');

/** A calendar whose summary is these bytes. */
function withBytes(...bytes) {
  const [head, tail] = named('§').split('§');
  return Buffer.concat([Buffer.from(head), Buffer.from(bytes), Buffer.from(tail)]);
}

test.each([
  ['LF', text.replaceAll('\r', '')],
  ['CR', text.replaceAll('\n', '')],
  ['doubled line ends', text.replaceAll('\r', '\r\r')],
  ['empty lines', `\r\n${text.replaceAll('\r\n', '\r\n\r\n')}`],
  ['a fold with a tab', text.replace('\n ', '\n\t')],
  ['lower case', text.toLowerCase().replace('café', 'Café')],
  ['no last line break', text.trimEnd()],
  ['a BOM', Buffer.from(`\ufeff${text}`)],
  ['an ArrayBuffer', new Uint8Array(Buffer.from(text)).buffer],
  ['UTF-16', utf16(`\ufeff${text}`)],
  ['UTF-16, big-endian and unmarked', utf16(text).swap16()],
  ['a fold inside a surrogate pair', utf16(`\ufeff${text.replace('😀', '\ud83d\r\n \ude00')}`)],
  ['no calendar around the event', text.split('\r\n').slice(2, -2).join('\n')],
])('a file with %s is read', (_, content) => {
  expect([shown(content), reported(content)]).toEqual([both('Café 会议 😀'), []]);
});

test.each([
  ['会', [0xe4, 13, 10, 32, 0xbc, 10, 9, 0x9a], undefined],
  ['Café', [0x43, 0x61, 0x66, 0xe9], undefined],
  ['会议', [0xbb, 13, 10, 32, 0xe1, 0xd2, 0xe9], undefined],
  ['Да', [0xc4, 0xe0], 'windows-1251'],
])('%s is read from the bytes %j', (summary, bytes, encoding) => {
  expect([shown(withBytes(...bytes), { encoding }), reported(withBytes(...bytes), { encoding })]).toEqual([
    both(summary),
    [],
  ]);
});

test('lines keep their numbers after a fold inside a character', () => {
  const bytes = withBytes(0xe4, 13, 10, 32, 0xbc, 0x9a);
  bytes.write('x', bytes.indexOf('20270301'));
  expect(reported(bytes)).toEqual(['error invalid-date 6']);
});

test('a file that is cut short says so, and leaves out the event that is cut', () => {
  const whole = vcalendar(vevent('SUMMARY:a', START), vevent('SUMMARY:b', START, 'RRULE:FREQ=DAILY;COUNT=20'));
  for (let length = whole.lastIndexOf('END:VEVENT') + 9; length > whole.indexOf('END:VEVENT') + 9; length--) {
    const { events, diagnostics } = readIcs(whole.slice(0, length));
    expect(events.map(({ summary }) => summary)).toEqual(['a']);
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ code: 'invalid-file', message: expect.stringContaining('cut short') }),
    );
  }
  expect(reported(whole.slice(0, whole.indexOf('0\r\nEND')))).toEqual([
    'error invalid-file 7',
    'error invalid-file 10',
  ]);
});

test('a missing or a stray END loses nothing', () => {
  const text = vcalendar(
    ['BEGIN:VEVENT', 'SUMMARY:a', START, 'END:VEVNT'],
    vevent('SUMMARY:b', START, 'BEGIN:VALARM', 'DURATION:PT1H', 'RRULE:FREQ=DAILY;COUNT=2'),
  );
  expect(shown(text)).toEqual(['03-01T09:00Z a', ...both('b')]);
  expect(reported(text)).toEqual([
    'warning invalid-file 3',
    'warning syntax-error 6',
    'warning invalid-file 10',
    'warning invalid-trigger 10',
  ]);
});

test('what is not read is named', () => {
  const journal = ['BEGIN:VJOURNAL', START, 'END:VJOURNAL'];
  expect(reported(`HTTP/1.1 200 OK\r\n${vcalendar(journal)}`)).toEqual([
    'warning syntax-error 1',
    'warning not-carried-over 4',
  ]);
  expect(readIcs(vcalendar())).toMatchObject({ events: [], diagnostics: [] });
});

test.each([
  ['a page', () => '<html>Sign in</html>', 'invalid-file'],
  ['nothing', () => '', 'invalid-file'],
  ['null', () => null, 'invalid-argument'],
  ['deep nesting', () => `BEGIN:VCALENDAR\n${'BEGIN:X-A\n'.repeat(100_000)}`, 'invalid-file'],
  ['events inside events', () => 'BEGIN:VEVENT\n'.repeat(100_000), 'invalid-file'],
  ['too many bytes', () => new Uint8Array(100_000_001), 'too-long'],
  ['too many lines', () => '\n'.repeat(5_000_001), 'too-long'],
  ['too many events', () => 'BEGIN:VTODO\nEND:VTODO\n'.repeat(250_001), 'too-long'],
])('%s is refused as a whole', (_, content, code) => {
  expect(refusal(() => readIcs(content())).code).toBe(code);
});

test('many missing ENDs lose nothing, and a missing BEGIN is an error', () => {
  expect(shown(vcalendar(...Array(40).fill(['BEGIN:VEVENT', START])))).toHaveLength(40);
  expect(reported(vcalendar([START, 'END:VEVENT'], vevent(START), ['END:VEVENT']))).toEqual([
    'error invalid-file 4',
    'warning syntax-error 8',
  ]);
});

test('a line of a description that looks like a BEGIN hides nothing', () => {
  expect(shown(vcalendar(vevent('DESCRIPTION:Talk', 'Begin: 3 pm', START, 'SUMMARY:a')))).toEqual(['03-01T09:00Z a']);
});

test('two files that were joined with no line break between them are two calendars', () => {
  const at = (offset) =>
    vcalendar(
      definition('Z1', observance('STANDARD', '19700101T000000', offset, offset)),
      vevent('DTSTART;TZID=Z1:20270301T090000'),
    );
  expect(shown(at('+0100').trimEnd() + at('-0500'))).toEqual(['03-01T09:00+01:00', '03-01T09:00-05:00']);
});

const SUMMER = 'RRULE:FREQ=YEARLY;BYDAY=2SU;BYMONTH=3';
const SEASONS = ['20270115T090000', '20270715T090000'].map((time) => vevent(`DTSTART;TZID=Office:${time}`));
const damagedOffice = (sound, damaged) => easternAs('Office').join('\r\n').replace(sound, damaged);

test.each([
  ['END:STANDARD\r\n', ''],
  ['END:DAYLIGHT\r\n', ''],
  ['BEGIN:DAYLIGHT\r\n', ''],
  [SUMMER, SUMMER.replace(':', ' ')],
  [SUMMER, SUMMER.replace(':', '')],
  [SUMMER, SUMMER.replace(':', ';')],
  ['TZOFFSETTO:-0400', 'TZOFFSETTO-0400'],
  [SUMMER, `${SUMMER};COLOUR=RED`],
])('a VTIMEZONE with %j as %j keeps its summer time, with one warning', (sound, damaged) => {
  const zone = damagedOffice(sound, damaged);
  const text = vcalendar(zone, ...SEASONS);
  expect([shown(text), reported(text)]).toEqual([
    ['01-15T09:00-05:00', '07-15T09:00-04:00'],
    ['warning damaged-zone 3'],
  ]);

  const series = expand([zone, 'DTSTART;TZID=Office:20270715T090000']);
  expect([String(series.at(0)), series.diagnostics]).toMatchObject([
    '2027-07-15T09:00:00-04:00',
    [{ code: 'damaged-zone' }],
  ]);
});

test.each([
  ['END:STANDARD\r\nBEGIN:DAYLIGHT\r\n', ''],
  [/\w+:DAYLIGHT\r\n/g, ''],
  [/DAYLIGHT/g, 'DAYLITE'],
  [SUMMER, SUMMER.replace('RRULE', 'RULE')],
  [SUMMER, SUMMER.replace(';BYDAY', '\r\nBYDAY')],
])('a VTIMEZONE with %o as %j is not used', (sound, damaged) => {
  const text = vcalendar(damagedOffice(sound, damaged), ...SEASONS);
  expect(shown(text)).toEqual(['01-15T09:00', '07-15T09:00']);
  expect(readIcs(text).diagnostics.at(-1)).toMatchObject({
    code: 'unknown-zone',
    message: expect.stringContaining('cannot be used'),
  });
});

test("the result has the calendar's own name and properties, even beside an event that has lost its BEGIN", () => {
  const own = ['METHOD:PUBLISH', 'X-WR-CALNAME;LANGUAGE=en:Talks\\, 2027', 'x-wr-timezone:Asia/Tokyo'];
  for (const event of [vevent('SUMMARY:a', START), ['SUMMARY:a', START, 'END:VEVENT']]) {
    const { name, properties } = readIcs(vcalendar(own, easternAs('Ours'), event));
    expect(name).toBe('Talks, 2027');
    expect(properties).toEqual([
      { name: 'VERSION', parameters: {}, value: '2.0' },
      { name: 'METHOD', parameters: {}, value: 'PUBLISH' },
      { name: 'X-WR-CALNAME', parameters: { LANGUAGE: 'en' }, value: 'Talks\\, 2027' },
      { name: 'X-WR-TIMEZONE', parameters: {}, value: 'Asia/Tokyo' },
    ]);
  }
  expect([readIcs(vcalendar(own, 'NAME:Ours')).name, readIcs(vcalendar()).name]).toEqual(['Ours', undefined]);
});

test('under METHOD:CANCEL, an event that is not itself cancelled stays, with a warning', () => {
  const cancelling = vcalendar('METHOD:cancel', vevent('SUMMARY:a', START), vevent(START, 'STATUS:CANCELLED'));
  const text = cancelling + vcalendar(vevent('SUMMARY:b', START));
  expect([shown(text), reported(text)]).toEqual([
    ['03-01T09:00Z a', '03-01T09:00Z b'],
    ['warning conflicting-parts 4'],
  ]);
});
