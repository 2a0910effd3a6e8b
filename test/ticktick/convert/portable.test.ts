import fc from 'fast-check';
import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import { readIcs } from '../../../src/ics/index.js';
import { china } from '../../../src/index.js';
import { expandTask, toIcs } from '../../../src/ticktick/index.js';
import { refusal } from '../../support/helpers.js';
import { someTasks } from '../../support/tasks.js';

const task = (repeatFlag, date = '2027-03-01', more = {}) => ({
  id: 'abc',
  title: 'Task',
  dueDate: `${date}T00:00`,
  timeZone: 'Asia/Shanghai',
  isAllDay: true,
  repeatFlag,
  ...more,
});
const portable = (each, options = {}) => toIcs([each], { portable: true, ...options });
const eventsIn = (text) => text.replaceAll('\r\n ', '').split('BEGIN:VEVENT').slice(1);
const lines = (text, name) => eventsIn(text).flatMap((event) => event.match(new RegExp(`^${name}[:;].*`, 'gm')) ?? []);
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

const WEEKDAY = '(?:MO|TU|WE|TH|FR|SA|SU)';
const DAY_OF_MONTH = `(?:BYMONTHDAY=(?:\\d+|-1)|BYDAY=(?:[1-4]|-1)${WEEKDAY}|BYDAY=[A-Z,]+;BYSETPOS=(?:[1-4]|-1))`;
const SIX_SHAPES = new RegExp(
  `^RRULE:FREQ=(?:DAILY|WEEKLY;BYDAY=[A-Z,]+|MONTHLY;${DAY_OF_MONTH}|YEARLY;BYMONTH=\\d+;${DAY_OF_MONTH})$`,
);

test("a portable file has only the six shapes, and its task's dates for us and for ical.js", () => {
  fc.assert(
    fc.property(someTasks, (each) => {
      const { text, diagnostics } = portable(each, { calendar: china, through: '2027-12-31' });
      fc.pre(diagnostics.every(({ code }) => code !== 'search-limit'));
      expect([...lines(text, 'RDATE'), ...lines(text, 'DURATION')]).toEqual([]);
      for (const rule of lines(text, 'RRULE'))
        expect(rule.replace(/;(?:INTERVAL|UNTIL|WKST)=\w+/g, '')).toMatch(SIX_SHAPES);

      const expected = expandTask(each, { calendar: china }).between('2020-01-01', '2028-01-01');
      const read = readIcs(text);
      const ours = read.events.flatMap(({ series }) => series.between('2020-01-01', '2028-01-01'));
      const print = (occurrence) => `${occurrence} ${occurrence.end ?? occurrence}`;
      expect([ours.map(print).sort(), read.diagnostics]).toEqual([expected.map(print), []]);

      const theirs = [];
      for (const component of new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent')) {
        const iterator = new ICAL.Event(component).iterator();
        for (let next = iterator.next(); next && next.year < 2028; next = iterator.next())
          theirs.push(String(next).slice(0, 19));
      }
      expect(theirs.sort()).toEqual(expected.map((occurrence) => String(occurrence).slice(0, 19)));
    }),
  );
});

describe('portable', () => {
  test('a lunar birthday is an event a year, each with the text and the alarm', () => {
    const birthday = task('LUNAR:FREQ=YEARLY;BYMONTH=8;BYMONTHDAY=15', '2026-09-25', { reminders: ['TRIGGER:-P1D'] });
    const { text } = portable(birthday, { through: '2028-12-31' });
    expect(lines(text, 'UID')).toEqual([
      'UID:abc@repeatflag',
      'UID:abc-20270915@repeatflag',
      'UID:abc-20281003@repeatflag',
    ]);
    expect(lines(text, 'RELATED-TO')).toEqual(Array(2).fill('RELATED-TO:abc@repeatflag'));
    expect(lines(text, 'DTEND')[1]).toBe('DTEND;VALUE=DATE:20270916');
    expect([lines(text, 'RRULE'), lines(text, 'SUMMARY').length, lines(text, 'TRIGGER').length]).toEqual([[], 3, 3]);
  });

  test('two dates of a long list do not make a rule', () => {
    expect(lines(portable(task('LUNAR:FREQ=YEARLY', '1960-10-05'), { now: '2026-01-05' }).text, 'RRULE')).toEqual([]);
  });

  test('a workday task is a weekly rule without its holidays, and an event for the Saturday that is worked', () => {
    const { text } = portable(task('RRULE:FREQ=DAILY;TT_SKIP=HOLIDAY,WEEKEND', '2026-09-28'), {
      through: '2026-10-20',
    });
    expect(['UID', 'DTSTART', 'RRULE', 'EXDATE'].flatMap((name) => lines(text, name))).toEqual([
      'UID:abc@repeatflag',
      'UID:abc-20261010@repeatflag',
      'DTSTART;VALUE=DATE:20260928',
      'DTSTART;VALUE=DATE:20261010',
      'RRULE:FREQ=WEEKLY;UNTIL=20261020;BYDAY=MO,TU,WE,TH,FR',
      'EXDATE;VALUE=DATE:20261001,20261002,20261005,20261006,20261007',
    ]);
  });

  test.each([
    ['RRULE:FREQ=DAILY;TT_SKIP=WEEKEND', '2027-03-01', 'WEEKLY;BYDAY=MO,TU,WE,TH,FR', 1],
    ['RRULE:FREQ=WEEKLY;BYDAY=FR', '2027-03-01', 'WEEKLY;BYDAY=FR', 2],
    ['RRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,SU', '2027-03-01', 'WEEKLY;INTERVAL=2;WKST=MO;BYDAY=MO,SU', 1],
    ['RRULE:FREQ=MONTHLY;BYMONTHDAY=31', '2027-03-31', 'MONTHLY;BYMONTHDAY=-1', 1],
    ['RRULE:FREQ=YEARLY', '2027-03-31', 'YEARLY;BYMONTH=3;BYMONTHDAY=31', 1],
    ['RRULE:FREQ=YEARLY', '2028-02-29', 'YEARLY;BYMONTH=2;BYMONTHDAY=-1', 1],
    ['ERULE:NAME=FORGETTINGCURVE', '2027-03-01', 'DAILY;INTERVAL=15', 5],
  ])('%s from %s is %s for ever, in %i events', (flag, date, rule, count) => {
    const file = portable(task(flag, date));
    expect([lines(file.text, 'RRULE'), eventsIn(file.text).length, codes(file)]).toEqual([
      [`RRULE:FREQ=${rule}`],
      count,
      [],
    ]);
  });

  test('the first workday of the month is the first weekday, with a few events', () => {
    const { text } = portable(task('RRULE:FREQ=MONTHLY;TT_WORKDAY=1', '2026-01-04'), { through: '2026-12-31' });
    expect(lines(text, 'RRULE')).toEqual(['RRULE:FREQ=MONTHLY;UNTIL=20261201;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1']);
    expect(lines(text, 'DTSTART').map((line) => line.slice(-4))).toEqual(['0202', '0104', '0506', '1008']);
  });

  test('a rule is written to its own end if it is right that far, however early the list stops', () => {
    const ruleOf = (flag) => lines(portable(task(flag), { through: '2027-03-31' }).text, 'RRULE');
    expect(ruleOf('RRULE:FREQ=YEARLY;COUNT=30')).toEqual(['RRULE:FREQ=YEARLY;UNTIL=20560301;BYMONTH=3;BYMONTHDAY=1']);
    expect(ruleOf('RRULE:FREQ=WEEKLY;COUNT=900000;TT_SKIP=HOLIDAY')).toEqual([
      'RRULE:FREQ=WEEKLY;UNTIL=20270329;BYDAY=MO',
    ]);
  });

  test('a rule is not written if it needs more exclusions than it has dates', () => {
    const exDate = ['20270308', '20270315', '20270322'];
    const { text } = portable(task('RRULE:FREQ=WEEKLY;UNTIL=20270329', '2027-03-01', { exDate }));
    expect([lines(text, 'RRULE'), lines(text, 'EXDATE')]).toEqual([
      ['RRULE:FREQ=WEEKLY;INTERVAL=4;UNTIL=20270329;BYDAY=MO'],
      [],
    ]);
  });

  test('the 30th is listed, since calendars differ on February', () => {
    const file = portable(task('RRULE:FREQ=MONTHLY;BYMONTHDAY=30', '2027-01-30'), { through: '2027-12-31' });
    expect([lines(file.text, 'RRULE'), eventsIn(file.text).length, codes(file)]).toEqual([[], 12, ['cut-off']]);
  });

  test('an hourly task is cut off, and says where', () => {
    const { text, diagnostics } = portable(task('RRULE:FREQ=HOURLY', '2027-03-01', { isAllDay: false }));
    expect(eventsIn(text)).toHaveLength(5001);
    expect(diagnostics).toMatchObject([
      { code: 'cut-off', message: expect.stringMatching(/up to 2027-10-04T[\d:+]+\.$/) },
    ]);
  });

  test('a task with no date left is left out', () => {
    const file = portable(task('', '2027-03-01', { exDate: ['20270301'] }));
    expect([eventsIn(file.text), codes(file)]).toEqual([[], ['never-occurs']]);
  });

  test.each([
    ['LUNAR:FREQ=YEARLY', true],
    ['RRULE:FREQ=DAILY;TT_SKIP=WEEKEND', true],
    ['RRULE:FREQ=MONTHLY;BYMONTHDAY=1,15', true],
    ['RRULE:FREQ=MONTHLY;BYDAY=MO', true],
    ['RRULE:FREQ=MONTHLY;BYDAY=MO,WE;BYSETPOS=1', true],
    ['RRULE:FREQ=MONTHLY;BYMONTH=3,4', true],
    ['RRULE:FREQ=YEARLY;BYMONTH=3,4', true],
    ['RRULE:FREQ=YEARLY;BYYEARDAY=60', true],
    ['RRULE:FREQ=WEEKLY;BYDAY=FR', true],
    ['', false],
    ['RRULE:FREQ=DAILY;COUNT=3', false],
    ['RRULE:FREQ=WEEKLY;BYDAY=MO,FR', false],
    ['RRULE:FREQ=MONTHLY;BYDAY=1MO', false],
    ['RRULE:FREQ=MONTHLY', false],
    ['RRULE:FREQ=YEARLY', false],
  ])('without the option, whether %j is told of it: %s', (flag, isTold) => {
    const told = toIcs([task(flag)]).diagnostics.filter(({ code }) => code === 'not-portable');
    expect(told.map(({ message }) => message.includes('portable: true'))).toEqual(isTold ? [true] : []);
  });
});

describe('now', () => {
  const marks = (now) => ['DTSTAMP', 'SEQUENCE'].flatMap((name) => lines(toIcs([task('')], { now }).text, name));

  test('a later export looks newer', () => {
    expect(marks('2026-12-24T12:00Z')).toEqual(['DTSTAMP:20261224T120000Z', 'SEQUENCE:3671280']);
    expect(marks(new Date('2026-12-24T12:01Z'))[1]).toBe('SEQUENCE:3671281');
    expect([marks(0)[1], marks('9999-01-01')[1], marks(undefined)[1]]).toEqual([
      'SEQUENCE:0',
      'SEQUENCE:2147483647',
      undefined,
    ]);
  });

  test.each([
    ['1960-10-05', {}, 2036],
    ['1960-10-05', { through: '2030-12-31' }, 2030],
    ['2050-09-30', {}, 2060],
  ])('a birthday of %s with %j is listed to %i', (date, options, year) => {
    for (const isPortable of [true, false]) {
      const { text } = toIcs([task('LUNAR:FREQ=YEARLY', date)], {
        now: '2026-12-24',
        portable: isPortable,
        ...options,
      });
      expect(readIcs(text).events.at(-1).series.at(-1).year).toBe(year);
    }
  });

  test('a wrong option is refused, and no task is blamed', () => {
    expect(refusal(() => toIcs([task('')], { now: 'today' })).code).toBe('invalid-date');
    expect(refusal(() => toIcs([task('')], { portable: 'yes' })).code).toBe('invalid-argument');
  });
});
