import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { eventSource } from '../../src/adapters/fullcalendar/index.js';
import { toRRule } from '../../src/adapters/rrule/index.js';
import { vtimezone } from '../../src/ics/vtimezone.js';
import { build, expand, format, parse, split, toRfc5545, validate } from '../../src/index.js';
import { toTickTick } from '../../src/ticktick/index.js';
import { findZone } from '../../src/time/find-zone.js';
import { sets } from '../support/arbitraries.js';
import { definition, easternAs, observance } from '../support/definitions.js';
import { dates, expectSame, findings, refusal, spans } from '../support/helpers.js';

const weekly = (name) => [`DTSTART;TZID=${name}:20270307T090000`, 'RRULE:FREQ=WEEKLY;COUNT=2'];
const WITH_SUMMER = ['2027-03-07T09:00:00-05:00', '2027-03-14T09:00:00-04:00'];
const text = [...easternAs('EST'), ...weekly('EST')];

test.each([
  ['EST', 'EST'],
  ['Our office', 'our Office'],
  ['(GMT-05:00) East\\, and south', '"(GMT-05:00) East, and south"'],
  ['/example.org/Europe/Paris', '/example.org/Europe/Paris'],
  ['europe/paris', 'europe/paris'],
  ['GMT+0100', 'GMT+0100'],
])('the definition of %s decides, wherever it stands', (name, use) => {
  expect(dates([...easternAs(name), ...weekly(use)])).toEqual(WITH_SUMMER);
  expect(dates([...weekly(use), ...easternAs(name)], { profile: 'rfc5545' })).toEqual(WITH_SUMMER);
});

test.each(['Europe/Paris', 'Romance Standard Time'])("the runtime's %s outranks a definition", (name) => {
  const ast = parse([...easternAs(name), ...weekly(name)], { profile: 'lenient' });
  expect([dates(ast)[1], ast.zones]).toEqual(['2027-03-14T09:00:00+01:00', undefined]);
});

test('a definition survives JSON, with or without the spelling, and the canonical form', () => {
  const ast = JSON.parse(JSON.stringify(parse(text)));
  expect(format(ast)).toBe(text.join('\n'));
  const { zones, ...versionOne } = ast;
  expect(zones[0].observances[1]).toMatchObject({ kind: 'daylight', offsetFrom: '-05:00', offsetTo: '-04:00' });
  for (const copy of [ast, versionOne, { ...ast, spelling: undefined }, build(ast), format(text, { canonical: true })])
    expect(dates(copy)).toEqual(WITH_SUMMER);
  zones[0].observances[1].offsetTo = '-03:00';
  expect(dates(ast)[1]).toBe('2027-03-14T09:00:00-03:00');
});

test('it survives split and conversion', () => {
  expect(split(text, '2027-03-10').flatMap((half) => dates(format(half)))).toEqual(WITH_SUMMER);
  expect(dates(toRfc5545(text).lines, { profile: 'rfc5545' })).toEqual(WITH_SUMMER);
  expect(toTickTick(text)).toMatchObject({ timeZone: 'America/New_York', exact: true });
  expect(toRRule(text).options.tzid).toBe('America/New_York');
});

test('a target that needs an IANA zone refuses a definition that none agrees with', () => {
  const odd = definition('Ship', observance('STANDARD', '20000101T000000', '+0117', '+0117'));
  expect(refusal(() => toTickTick([...odd, ...weekly('Ship')])).code).toBe('cannot-convert');
});

test("an occurrence carries its text's zone", async () => {
  const series = expand([...easternAs('Ours'), ...weekly('Ours')]);
  const [first, second] = series.all();
  expect([first.zone, String(series.after(first)), second.toDateTime().toISO()]).toEqual([
    'Ours',
    WITH_SUMMER[1],
    '2027-03-14T09:00:00.000-04:00',
  ]);
  expect(dates(format(build({ start: first, freq: 'weekly', count: 2 })))).toEqual(WITH_SUMMER);
  const events = await eventSource([{ rrule: text }])({ start: '2027-03-10', end: '2027-04-01' });
  expect(events.map(({ start }) => start)).toEqual([WITH_SUMMER[1]]);
});

test.each([
  [observance('STANDARD', '20000101T000000', '+0100', 'east'), /TZOFFSETTO/],
  [observance('STANDARD', '20001301T000000', '+0100', '+0100'), /cannot be read/],
  [observance('STANDARD', '20000101T000000', '+0100', '+0200', 'RRULE:FREQ=SECONDLY'), /one change in a year/],
  [observance('STANDARD', '20000101T000000', '+0100', '+0200', 'RRULE:FREQ=YEARLY;BYDAY=SU'), /one change in a year/],
  [[], /no STANDARD/],
])('a definition that cannot be used is an error that says why', (lines, reason) => {
  const broken = [...definition('EST', lines), ...weekly('EST')].join('\n');
  expect(findings(broken, 'lenient')).toEqual([['unknown-zone', 'EST']]);
  expect(validate(broken).diagnostics[0].message).toMatch(reason);
});

test('a zone with a history gives the instants that ical.js finds in it', () => {
  const lines = definition(
    'Old',
    observance(
      'DAYLIGHT',
      '19870405T020000',
      '-0500',
      '-0400',
      'RRULE:FREQ=YEARLY;BYMONTH=4;BYDAY=1SU;UNTIL=19950402T070000Z',
    ),
    observance('STANDARD', '19861026T020000', '-0400', '-0500', 'RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU'),
    observance('DAYLIGHT', '19970601T030000', '-0500', '-0400', 'RDATE:19970601T030000', 'RDATE:19990502T030000'),
  );
  const zone = new ICAL.Timezone(new ICAL.Component(ICAL.parse(lines.join('\r\n'))));
  const found = expand([...lines, 'DTSTART;TZID=Old:19870101T120000', 'RRULE:FREQ=DAILY;INTERVAL=3']).take(2000);
  const theirs = found.map(
    ({ year, month, day }) => new ICAL.Time({ year, month, day, hour: 12 }, zone).toUnixTime() * 1000,
  );
  expectSame(
    found.map(({ epochMilliseconds }) => epochMilliseconds),
    theirs,
  );
});

test('a definition that was written from an IANA zone gives the dates of that zone', () => {
  fc.assert(
    fc.property(sets({ extensions: false }), ({ set, end }) => {
      const zone = set.zone ?? 'America/New_York';
      const own = format(build({ ...set, zone }));
      const defined = vtimezone(findZone(zone), 2007).join('\n').replace(`TZID:${zone}`, 'TZID:Copy');
      const copy = `${own.replaceAll(`TZID=${zone}`, 'TZID=Copy')}\n${defined}`;
      const read = (rule) => spans(expand(rule, { zone, profile: 'lenient' }).between('2000-01-01', end));
      expectSame(read(copy), read(own));
    }),
  );
});

test('a far date is reached, and counted to', () => {
  const series = expand([...easternAs('Ours'), 'DTSTART;TZID=Ours:20270101T023000', 'RRULE:FREQ=DAILY']);
  expect([String(series.after('9999-07-01')), series.count('2027-01-01', '9027-01-01')]).toEqual([
    '9999-07-01T02:30:00-04:00',
    (Date.UTC(9027, 0) - Date.UTC(2027, 0)) / 86_400_000,
  ]);
});

test("Windows' change at 23:59:59 agrees with the runtime's at midnight", () => {
  const santiago = definition(
    'Chile',
    observance('STANDARD', '16010101T235959', '-0300', '-0400', 'RRULE:FREQ=YEARLY;BYDAY=1SA;BYMONTH=4', 'RDATE:'),
    observance('DAYLIGHT', '16010101T235959', '-0400', '-0300', 'RRULE:FREQ=YEARLY;BYDAY=1SA;BYMONTH=9'),
  );
  expect(toTickTick([...santiago, ...weekly('Chile')]).timeZone).toBe('America/Santiago');
});

test('a definition with no name defines nothing, and one that no date needs is named as such', () => {
  expect(findings([...easternAs(''), ...weekly('')].join('\n'), 'lenient')[0]).toEqual(['unknown-zone', '']);
  expect(validate([...easternAs('UTC'), ...weekly('UTC')]).diagnostics).toMatchObject([
    { message: expect.stringContaining('VTIMEZONE') },
  ]);
});
