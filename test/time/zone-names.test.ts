import { expect, test } from 'vitest';
import { expand, format, validate } from '../../src/index.js';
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
