import { expect, test } from 'vitest';
import { expand, format, validate } from '../../src/index.js';
import { easternAs } from '../support/definitions.js';
import { expectForm } from '../support/forms.js';
import { dates, findings, refusal } from '../support/helpers.js';

const startIn = (zone) => `DTSTART;TZID=${zone}:20270701T090000`;

test.each([
  ['/mozilla.org/20050126_1/Europe/Vienna', '+02:00'],
  ['/citadel.org/20190914_1/America/Argentina/Cordoba', '-03:00'],
  ['/freeassociation.sourceforge.net/Tzfile/Asia/Tokyo', '+09:00'],
  ['/Europe/Oslo', '+02:00'],
  ['"tzone://Microsoft/Utc"', 'Z'],
  ['europe/MADRID', '+02:00'],
  ['GMT-0330', '-03:30'],
  ['GMT+530', '+05:30'],
  ['"GMT+08:00"', '+08:00'],
  ['UTC+01', '+01:00'],
  ['GMT+8', '+08:00'],
  ['Etc/GMT+8', '-08:00'],
])('the zone %s is valid, and is at %s in July', (zone, offset) => {
  expect(findings(startIn(zone))).toEqual([]);
  for (const text of [startIn(zone), format(startIn(zone), { canonical: true })])
    expect(dates(text)).toEqual([`2027-07-01T09:00:00${offset}`]);
});

test.each(['Europe/Singapore', '/example.org/Europe/Nowhere', '/example.org/BST', 'GMT+25', 'GMT+0860'])(
  '%s is no zone',
  (zone) => expect(findings(startIn(zone))).toEqual([['unknown-zone', zone]]),
);

test.each([
  ['Shanghai', /mean Asia\/Shanghai\?/],
  ['Asia/Beijing', /mean Asia\/Shanghai\?/],
  ['Europe/Kiew', /mean Europe\/K(ie|yi)v\?/],
  ['America/New York', /mean America\/New_York\?/],
  ['Europe/Toronto', /mean America\/Toronto\?/],
  ['Stokholm', /mean Europe\/Stockholm\?/],
  ['PST', /mean America\/Los_Angeles\?/],
  ['Mars/Olympus', /Use an IANA name/],
])('the unknown zone %s is offered the likely one, in text and as an option', (zone, advice) => {
  const [{ message, fix }] = validate(startIn(zone)).diagnostics;
  expect([message, fix]).toEqual([expect.stringMatching(advice), undefined]);
  expect(refusal(() => expand('', { start: '2027-01-01', zone })).message).toMatch(advice);
});

test.each([
  ['Z', 'UTC'],
  ['GMT-03:30', '"GMT-03:30"'],
  ['Pacific Standard Time 1', 'America/Los_Angeles'],
  ['"(UTC-07:00) Mountain Time (US & Canada)"', 'America/Denver'],
  ['(GMT-05:00) Eastern Time (US & Canada)', 'America/New_York'],
  ['"(UTC+01:00) West Central Africa"', 'Africa/Lagos'],
  ['"(UTC-07:00) Arizona"', 'America/Phoenix'],
  ['"(UTC-06:00) Central America"', 'America/Guatemala'],
  ['"(UTC-06:00) Guadalajara, Mexico City, Monterrey"', 'America/Mexico_City'],
  ['"(UTC-04:00) Georgetown, La Paz, Manaus, San Juan"', 'America/La_Paz'],
  ['"(GMT) Greenwich Mean Time : Dublin, Edinburgh, Lisbon, London"', 'Europe/London'],
  ['(GMT+01.00) Sarajevo/Warsaw/Zagreb', 'Europe/Warsaw'],
  ['"(UTC+08:00) 北京，重庆，香港特别行政区，乌鲁木齐"', 'Asia/Shanghai'],
  ['"(UTC) Coordinated Universal Time"', 'UTC'],
])("the producer's zone %s is %s", (zone, meant) => {
  expectForm(`${startIn(zone)}\nRRULE:FREQ=MONTHLY`, 'unknown-zone', `${startIn(meant)}\nRRULE:FREQ=MONTHLY`);
});

test('TZID=Z on a UTC time is left out', () => {
  expectForm(`${startIn('Z')}Z`, 'unknown-zone', 'DTSTART:20270701T090000Z');
});

test.each(['"(UTC+01:00) Somewhere"', '"(UTC+03:00) Berlin"', '"(UTC-06:00)"', 'Eastern Time 1'])(
  "%s is not read, since a label's offset alone would lose summer time",
  (zone) => expect(findings(startIn(zone), 'lenient')).toEqual([['unknown-zone', zone]]),
);

test('a name with an unquoted colon finds its definition', () => {
  const text = [...easternAs('(UTC+01:00) Berlin'), startIn('(UTC+01:00) Berlin')];
  expect(dates(text, { profile: 'lenient' })).toEqual(['2027-07-01T09:00:00-04:00']);
});
