import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { readIcs } from '../../../src/ics/index.js';
import { china, expand } from '../../../src/index.js';
import { expandTask, readTasks, toIcs } from '../../../src/ticktick/index.js';
import { expectSame, instants, refusal, spans } from '../../support/helpers.js';
import { someTasks } from '../../support/tasks.js';

const { tasks } = readTasks(readFileSync('fixtures/backup.csv'));
const eventsOf = (text) =>
  new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((event) => new ICAL.Event(event));

function timesBefore(event, year) {
  const [iterator, times] = [event.iterator(), []];
  for (let next = iterator.next(); next && next.year < year; next = iterator.next()) times.push(next.clone());
  return times;
}

test('ical.js reads the sample backup back to the same titles and dates', () => {
  const { text, diagnostics } = toIcs(tasks, { through: '2028-12-31' });
  const [events, open] = [eventsOf(text), tasks.slice(0, 8)];
  expect(events.map(({ summary }) => summary)).toEqual(open.map(({ title }) => title));
  for (const [index, task] of open.entries()) {
    const expected = expandTask(task).between('2020-01-01', '2029-01-01');
    const times = timesBefore(events[index], 2029);
    if (task.isAllDay) expect(times.map(String)).toEqual(expected.map(String));
    else expect(times.map((time) => time.toUnixTime() * 1000)).toEqual(instants(expected));
  }
  expect(diagnostics.filter(({ code }) => code === 'not-carried-over').map(({ title }) => title)).toEqual([
    'Old subscription',
    'Someday',
  ]);
});

test.each([
  'America/New_York',
  'Europe/London',
  'Australia/Lord_Howe',
  'Africa/Cairo',
  'America/Santiago',
  'Africa/Casablanca',
  'Asia/Kolkata',
])('the VTIMEZONE of %s gives ical.js the right instants for 40 years', (timeZone) => {
  const task = {
    title: 'x',
    startDate: '2004-01-07T12:00:00+0000',
    timeZone,
    repeatFlag: 'RRULE:FREQ=DAILY;INTERVAL=5',
  };
  const times = timesBefore(eventsOf(toIcs([task]).text)[0], 2044);
  expect(times.map((time) => time.toUnixTime() * 1000)).toEqual(
    instants(expandTask(task).between('2004-01-01', '2044-01-01')),
  );
});

test('reminders become alarms', () => {
  const alarms = eventsOf(toIcs(tasks).text)[1].component.getAllSubcomponents('valarm');
  expect(alarms.map((alarm) => alarm.getFirstPropertyValue('trigger').toSeconds())).toEqual([9 * 3600, -15 * 3600]);
});

test('UIDs are distinct, and the same whatever the order of the tasks', () => {
  const uids = (list) => eventsOf(toIcs(list).text).map(({ uid }) => uid);
  expect(uids(tasks.toReversed())).toEqual(uids(tasks).toReversed());
  expect(new Set(uids([...tasks, ...tasks])).size).toBe(16);
});

test("a user's text stays text, in lines of 75 bytes at most", () => {
  const title = `a;b,c\\d\r\nEND:VEVENT\u001b[2J${'很长的标题🎂'.repeat(20)}`;
  const { text } = toIcs([{ id: 'x\r\nX:1', title, dueDate: '2026-01-01T00:00:00+0000' }]);
  expect(eventsOf(text).map(({ summary }) => summary)).toEqual([title.replace('\r', '').replace('\u001b', ' ')]);
  expect(Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line)))).toBe(75);
  expect(Buffer.from(text).toString()).toBe(text);
  expect(text).not.toContain('X:1');
});

test('a task that repeats from its completion is written with the dates of expandTask', () => {
  const task = { startDate: '2026-01-31T09:00:00+0000', repeatFlag: 'RRULE:FREQ=MONTHLY', repeatFrom: '1' };
  const times = timesBefore(eventsOf(toIcs([task], { through: '2026-12-31' }).text)[0], 2027);
  expect(times.map(String)).toEqual(expandTask(task).take(12).map(String));
});

test('one bad task does not stop the others', () => {
  const { text, diagnostics } = toIcs([
    { title: 'habit', dueDate: '2026-01-01T00:00:00Z', repeatFlag: 'FREQ=WEEKLY;TT_TIMES=3' },
    tasks[7],
  ]);
  expect([eventsOf(text).length, diagnostics[0].code, diagnostics[0].title]).toEqual([1, 'no-fixed-dates', 'habit']);
});

test('an alarm counts from the end only if the event has one, and in days in place of months', () => {
  const triggers = (task) => toIcs([task]).text.match(/^TRIGGER.*/gm);
  const task = { startDate: '2027-02-28T23:00:00Z', reminders: ['TRIGGER;RELATED=END:-P1MT5M', 'TRIGGER:P1Y'] };
  expect(triggers(task)).toEqual(['TRIGGER:-P31DT5M', 'TRIGGER:P365D']);
  expect(triggers({ ...task, dueDate: '2027-03-01T01:00:00Z' })).toEqual([
    'TRIGGER;RELATED=END:-P28DT5M',
    'TRIGGER:P365D',
  ]);
  expect(toIcs([task]).diagnostics).toEqual([]);
  expect(toIcs([{ ...task, repeatFlag: 'FREQ=WEEKLY' }]).diagnostics).toMatchObject([
    { code: 'not-carried-over', message: expect.stringContaining('-P31DT5M') },
    { code: 'not-carried-over', message: expect.stringContaining('P365D') },
  ]);
});

test('a calendar with no events is still valid, and says why it is empty', () => {
  for (const [list, reason] of [
    [[], 'no tasks'],
    [[{ title: 'Someday' }], 'no date'],
  ]) {
    const { text, diagnostics } = toIcs(list);
    const components = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents();
    expect(components.map(({ name }) => name)).toEqual(['vtimezone']);
    expect(diagnostics).toMatchObject([{ code: 'not-carried-over', message: expect.stringContaining(reason) }]);
  }
});

test("an event has its task's starts, ends and clock, for us and for ical.js", () => {
  fc.assert(
    fc.property(someTasks, (task) => {
      const { text, diagnostics } = toIcs([task], { calendar: china, through: '2027-12-31' });
      // That a holiday rule never occurs again cannot be shown, so such a task is rightly refused.
      fc.pre(diagnostics.every(({ code }) => code !== 'search-limit'));
      const expected = expandTask(task, { calendar: china }).between('2020-01-01', '2028-01-01');
      const zone = task.isAllDay && !task.isFloating ? task.timeZone : undefined;
      const [event] = /BEGIN:VEVENT[^]*END:VEVENT/.exec(text);
      const ours = expand(event, { profile: 'lenient', zone }).between('2020-01-01', '2028-01-01');
      expect(ours.map(String)).toEqual(expected.map(String));
      expectSame(spans(ours), spans(expected));

      const [theirs] = eventsOf(text);
      const { startDate, duration } = theirs;
      const [first] = expected;
      const seconds = ((first.end ?? first).epochMilliseconds - first.epochMilliseconds) / 1000;
      expect([String(startDate).slice(0, 19), startDate.zone.tzid, duration.toSeconds()]).toEqual([
        String(first).slice(0, 19),
        task.isAllDay || task.isFloating ? 'floating' : task.timeZone,
        task.isAllDay ? Math.round(seconds / 86_400) * 86_400 : seconds,
      ]);
    }),
  );
});

test("readIcs of toIcs gives the tasks' titles, starts and ends", () => {
  const titled = fc.tuple(
    someTasks,
    fc.string({ unit: fc.constantFrom(...'a n,;:\\"\n会😀'), minLength: 1, maxLength: 90, size: 'max' }),
  );
  fc.assert(
    fc.property(fc.array(titled, { minLength: 1, maxLength: 3 }), (pairs) => {
      const list = pairs.map(([task, title]) => ({ ...task, title }));
      const written = toIcs(list, { calendar: china, through: '2027-12-31' });
      fc.pre(written.diagnostics.every(({ code }) => code !== 'search-limit'));
      const { events, diagnostics } = readIcs(Buffer.from(written.text));
      const times = (series) => series.between('2020-01-01', '2028-01-01').map((each) => `${each} ${each.end}`);
      expect([events.map(({ summary, series }) => [summary, times(series)]), diagnostics]).toEqual([
        list.map((task) => [task.title, times(expandTask(task, { calendar: china }))]),
        [],
      ]);
    }),
  );
});

test('a single task is written whole, with nothing that it does not need', () => {
  const task = {
    id: 'a1b2',
    title: 'Call',
    content: 'Ask, then listen',
    listName: 'Home',
    dueDate: '2027-03-02T09:00:00+0000',
    createdTime: '2027-01-01T00:00:00+0000',
    reminders: ['TRIGGER:-PT5M'],
  };
  expect(toIcs([task]).text.split('\r\n')).toEqual([
    ...['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//repeatflag//repeatflag//EN'],
    ...['BEGIN:VEVENT', 'UID:a1b2@repeatflag', 'DTSTAMP:20270101T000000Z', 'DTSTART:20270302T090000Z'],
    ...['SUMMARY:Call', 'DESCRIPTION:Ask\\, then listen', 'CATEGORIES:Home'],
    ...['BEGIN:VALARM', 'ACTION:DISPLAY', 'DESCRIPTION:Call', 'TRIGGER:-PT5M', 'END:VALARM'],
    ...['END:VEVENT', 'END:VCALENDAR', ''],
  ]);
  const changed = (fields) => toIcs([{ ...task, ...fields }]).text;
  expect(changed({ modifiedTime: '2027-02-01T00:00Z' })).toContain('DTSTAMP:20270201T000000Z');
  expect(changed({ createdTime: null })).toContain('DTSTAMP:20270302T090000Z');
  expect(changed({ title: '' })).toContain('DESCRIPTION:Reminder');
  expect(changed({ isAllDay: true, timeZone: 'Asia/Tokyo' })).not.toContain('VTIMEZONE');
});

test('through says how far dates are listed, and the tasks must be a list', () => {
  const task = { dueDate: '2026-02-17', isAllDay: true, repeatFlag: 'LUNAR:FREQ=YEARLY' };
  expect(toIcs([task], { through: '2027-12-31' }).text).toContain('RDATE;VALUE=DATE:20260217,20270206\r\n');
  expect(refusal(() => toIcs(task)).code).toBe('invalid-argument');
});

test.each([
  [{ desc: 'Milk' }, 'Milk'],
  [{ content: '', desc: 'Milk' }, 'Milk'],
  [{ content: 'Shop', desc: 'Milk' }, 'Shop\n\nMilk'],
  [{ content: 'Milk', desc: 'Milk' }, 'Milk'],
  [{ desc: {} }, undefined],
])("the text of the task %j is its event's description", (fields, description) => {
  const { text } = toIcs([{ dueDate: '2027-03-01T09:00:00+0000', ...fields }]);
  expect(readIcs(text).events).toMatchObject([{ description }]);
});
