import { expect, test } from 'vitest';
import { readIcs } from '../../../src/ics/index.js';
import { reported, shown, vcalendar, vevent } from '../../support/calendars.js';

const version = (summary, ...lines) => vevent('UID:u', `SUMMARY:${summary}`, ...lines);
const at = (day, name = 'DTSTART') => `${name}:202703${day}T090000Z`;
const stamp = (day) => `DTSTAMP:202612${day}T000000Z`;

/** A calendar's occurrences, and each finding as its code and the summary of its event. */
function read(...components) {
  const text = vcalendar(...components);
  return [
    shown(text),
    readIcs(text).diagnostics.map(({ severity, code, summary }) => `${severity} ${code} ${summary}`),
  ];
}

test('the later DTSTAMP wins over the later in the file, and the higher SEQUENCE over both', () => {
  const [newer, older] = [version('new', at('01'), stamp('20')), version('old', at('01'), stamp('10'))];
  expect(read(newer, older)).toEqual([['03-01T09:00Z new'], ['warning duplicate old']]);
  expect(read(newer, version('none', at('01')))[0]).toEqual(['03-01T09:00Z new']);
  expect(read(version('top', at('02'), 'SEQUENCE:1'), newer, older)).toEqual([['03-02T09:00Z top'], []]);
});

test('so it does between two overrides of one occurrence', () => {
  const override = (summary, day) => version(summary, at('01', 'RECURRENCE-ID'), at(day), stamp(day));
  expect(read(version('m', at('01')), override('new', '20'), override('old', '10'))).toEqual([
    ['03-20T09:00Z new'],
    ['warning duplicate old'],
  ]);
});

test('masters of equal SEQUENCE with different starts all stand, each in its newest version', () => {
  const inBerlin = 'DTSTART;TZID=Europe/Berlin:20270301T100000';
  expect(
    read(
      version('a', at('01')),
      version('b', at('02')),
      version('a2', inBerlin),
      version('c', at('03'), 'STATUS:CANCELLED'),
    ),
  ).toEqual([
    ['03-01T10:00+01:00 a2', '03-02T09:00Z b'],
    ['warning duplicate a', 'warning duplicate b', 'warning duplicate c'],
  ]);
});

test('one of them that cannot be read is an error, and loses no other', () => {
  const [shownOnes, findings] = read(version('a', at('01')), version('b', at('32')), version('c', at('33')));
  expect([shownOnes, findings.filter((each) => each.startsWith('error'))]).toEqual([
    ['03-01T09:00Z a'],
    ['error invalid-date b', 'error invalid-date c'],
  ]);
});

test('a second UID tells two events with one start apart', () => {
  expect(read(version('a', 'UID:1', at('01')), version('b', 'UID:2', at('01')))[0]).toHaveLength(2);
});

test('a cancellation with no start removes them all, unless it is older', () => {
  const cancellation = version('x', 'STATUS:CANCELLED');
  expect(read(version('a', at('01')), version('b', at('02')), cancellation)[0]).toEqual([]);
  expect(read(cancellation, version('a', at('01')))).toEqual([['03-01T09:00Z a'], ['warning duplicate x']]);
});

test('events that a higher SEQUENCE replaces are named if they cannot be versions of one', () => {
  expect(read(version('a', at('01')), version('b', at('02')), version('c', at('03'), 'SEQUENCE:1'))).toEqual([
    ['03-03T09:00Z c'],
    ['warning duplicate a', 'warning duplicate b'],
  ]);
});

test('an override goes to the master that has its occurrence', () => {
  const weekly = (summary, day, ...lines) => version(summary, at(day), 'RRULE:FREQ=WEEKLY;COUNT=2', ...lines);
  const override = version('o', at('09', 'RECURRENCE-ID'), at('10'));
  expect(read(weekly('a', '01'), weekly('b', '02'), override)[0]).toEqual([
    '03-01T09:00Z a',
    '03-02T09:00Z b',
    '03-08T09:00Z a',
    '03-10T09:00Z o',
  ]);
  expect(read(weekly('a', '01'), weekly('b', '02', 'STATUS:CANCELLED'), override)[0]).toEqual([
    '03-01T09:00Z a',
    '03-08T09:00Z a',
  ]);
});

test.each([
  ['15', 1, false],
  ['15', 2, true],
  ['04', 1, true],
])(
  'an override that names no occurrence, March %s, with SEQUENCE %i against 2, stands: %s',
  (day, sequence, stands) => {
    const master = version('m', at('01'), 'RRULE:FREQ=WEEKLY;COUNT=2', 'SEQUENCE:2');
    const [occurrences, findings] = read(
      master,
      version('o', at(day, 'RECURRENCE-ID'), at('20'), `SEQUENCE:${sequence}`),
    );
    expect([occurrences.slice(2), findings]).toEqual([
      stands ? ['03-20T09:00Z o'] : [],
      ['warning no-such-occurrence o'],
    ]);
  },
);

test('an older override of the last occurrence stands, and a cancelled one that names none is no news', () => {
  const master = version('m', at('01'), 'RRULE:FREQ=WEEKLY;COUNT=2', 'SEQUENCE:2');
  const cancelled = version('x', at('04', 'RECURRENCE-ID'), 'STATUS:CANCELLED');
  expect(read(master, version('o', at('08', 'RECURRENCE-ID'), at('20')), cancelled)).toEqual([
    ['03-01T09:00Z m', '03-20T09:00Z o'],
    [],
  ]);
});

test('an override with no series, or whose time is excluded, is warned of', () => {
  const override = version('o', at('08', 'RECURRENCE-ID'), at('20'));
  expect(read(override)).toEqual([['03-20T09:00Z o'], ['warning no-such-occurrence o']]);
  const master = version('m', at('01'), 'RRULE:FREQ=WEEKLY;COUNT=2', at('08', 'EXDATE'));
  expect(read(master, override)).toEqual([['03-01T09:00Z m'], ['warning no-such-occurrence o']]);
  expect(read(version('m', at('32')), override)).toEqual([['03-20T09:00Z o'], ['error invalid-date m']]);
});

test.each([
  ['DTSTART;TZID=Asia/Tokyo:20270301T090000', 'RECURRENCE-ID:20270302T090000', '03-02T09:00+09:00'],
  ['DTSTART;TZID=Asia/Tokyo:20270301T090000', 'RECURRENCE-ID;VALUE=DATE:20270302', '03-02T09:00+09:00'],
  ['DTSTART;VALUE=DATE:20270301', 'RECURRENCE-ID:20270301T230000Z', '03-02'],
  ['DTSTART:20270301T090000', 'RECURRENCE-ID;TZID=Asia/Tokyo:20270302T090000', '03-02T09:00-05:00'],
])('after %s, the override %s with no DTSTART starts when its occurrence did', (start, id, shownAt) => {
  const text = vcalendar(version('m', start, 'RRULE:FREQ=DAILY;COUNT=2'), version('o', id));
  expect([shown(text, { zone: 'America/New_York' }).slice(1), reported(text)]).toEqual([[`${shownAt} o`], []]);
});

test('an override that cannot be searched for loses nothing', () => {
  const master = version('m', at('01'), 'RRULE:FREQ=YEARLY;RSCALE=CHINESE;COUNT=9000');
  const override = version('o', 'RECURRENCE-ID;VALUE=DATE:90000301', at('20'));
  const { events } = readIcs(vcalendar(master, override, vevent('SUMMARY:other', at('02'))));
  expect(events.map(({ summary }) => summary)).toEqual(['m', 'o', 'other']);
});

test('the later DTSTAMP also wins where it comes later in the file', () => {
  const [newer, older] = [version('new', at('01'), stamp('20')), version('old', at('01'), stamp('10'))];
  expect(read(older, newer)[0]).toEqual(['03-01T09:00Z new']);
});

test('versions that a higher SEQUENCE has replaced, each in its turn, get no warning', () => {
  const masters = [0, 1, 2].map((sequence) => version(`v${sequence}`, at(`0${sequence + 1}`), `SEQUENCE:${sequence}`));
  expect(read(...masters)).toEqual([['03-03T09:00Z v2'], []]);
  const overrides = [0, 1].map((sequence) =>
    version('moved', at('03', 'RECURRENCE-ID'), at('04'), `SEQUENCE:${sequence}`),
  );
  expect(read(masters[2], ...overrides)).toEqual([['03-04T09:00Z moved'], []]);
});

test('events that share a UID are warned of once, though an older version stands beside them', () => {
  const standing = [version('a', at('01'), 'SEQUENCE:1'), version('b', at('02'), 'SEQUENCE:1')];
  expect(read(version('old', at('03')), ...standing)[1]).toEqual(['warning duplicate b']);
});
