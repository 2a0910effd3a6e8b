// A call into each part of the package. The package check runs them in Node, in Jest's jsdom and in QuickJS, and compares.
/* eslint-disable @typescript-eslint/no-require-imports */
const core = require('repeatflag');
const { eventSource } = require('repeatflag/fullcalendar');
const { alarmsBetween, editEvent, readIcs } = require('repeatflag/ics');
const { fromGraph, toGraph } = require('repeatflag/microsoft');
const { describe, fromText } = require('repeatflag/text');
const { completeTask, readTasks, toIcs, toTickTick } = require('repeatflag/ticktick');

const {
  agenda,
  china,
  edit,
  expand,
  firstDifference,
  fix,
  format,
  move,
  overlaps,
  split,
  toFields,
  toRfc5545,
  validate,
} = core;

const WEEKLY = 'DTSTART:20270301T090000Z\nRRULE:FREQ=WEEKLY;X-A=1';
const CALENDAR = [
  'BEGIN:VCALENDAR',
  'BEGIN:VTIMEZONE\nTZID:Asia/Tokyo\nBEGIN:STANDARD\nDTSTART:19700101T000000',
  'TZOFFSETFROM:+0900\nTZOFFSETTO:+0900\nEND:STANDARD\nEND:VTIMEZONE',
  'BEGIN:VEVENT\nUID:a\nSUMMARY:Café\nDTSTART;TZID=Asia/Tokyo:20270301T090000\nRRULE:FREQ=DAILY;COUNT=2',
  'BEGIN:VALARM\nTRIGGER:-P1D\nEND:VALARM\nEND:VEVENT',
  'END:VCALENDAR',
].join('\n');
const BACKUP = [
  'Title,Start Date,Due Date,Repeat,Status,Timezone,Is All Day',
  '"房租, rent",,2027-03-01T09:00:00+0000,RRULE:FREQ=MONTHLY,0,UTC,false',
].join('\n');
const TASK = { title: '房租', dueDate: '2027-03-01T09:00:00+0000', repeatFlag: 'RRULE:FREQ=MONTHLY' };

const bytesOf = (text) => Uint8Array.from(unescape(encodeURIComponent(text)), (byte) => byte.charCodeAt(0));
const listed = ({ events }) => [...agenda(events.map(({ summary, series }) => [summary, series]))];

/** What needs no zone data. */
const anywhere = {
  validate: () => validate('RRULE:FREQ=DAILY;TT_SKIP=WEEKND'),
  fix: () => fix('RRULE：FREQ=DAILY;;X-A=1,'),
  edit: () => format(edit(WEEKLY, { count: 3 })),
  split: () => split(WEEKLY, '2027-03-15').map((half) => format(half)),
  move: () => format(move('DTSTART:20270301T090000Z\nRRULE:FREQ=WEEKLY', '2027-03-08T09:00', '2027-03-09T10:00')),
  offset: () => expand('FREQ=DAILY', { start: '2027-03-01T09:00', zone: '+08:00' }).take(2),
  utc: () => expand('FREQ=DAILY', { start: '2027-03-01T09:00', zone: 'Etc/UTC' }).take(2),
  lunar: () => expand('LUNAR:FREQ=YEARLY;BYMONTH=8;BYMONTHDAY=15', { start: '2027-01-01' }).take(2),
  holidays: () => expand('FREQ=DAILY;TT_SKIP=HOLIDAY', { start: '2026-09-30', calendar: china }).take(2),
  toRfc5545: () => toRfc5545('FREQ=DAILY;TT_SKIP=WEEKEND', { start: '2027-03-01' }),
  calendarText: () => listed(readIcs(CALENDAR)),
  calendarBytes: () => listed(readIcs(bytesOf(`\ufeff${CALENDAR}`))),
  alarms: () => Array.from(alarmsBetween(readIcs(CALENDAR).events), ({ at }) => at),
  toFields: () => toFields(WEEKLY),
  difference: () => firstDifference(expand(WEEKLY), expand(edit(WEEKLY, { count: 3 }))),
  overlaps: () => [...overlaps(expand(WEEKLY), expand(edit(WEEKLY, { count: 2 })))],
  editEvent: () => editEvent(CALENDAR, { uid: 'a', scope: 'all', now: '2027-01-01T00:00Z' }, { summary: 'Tea' }),
  backup: () => readTasks(BACKUP),
  completeTask: () => completeTask(TASK, { at: '2027-03-01T10:00Z' }),
  toIcs: () => toIcs([TASK]),
  toTickTick: () => toTickTick('FREQ=WEEKLY', { start: '2027-03-01T09:00Z' }),
  graph: () => format(fromGraph(toGraph('DTSTART:20270301T090000Z\nRRULE:FREQ=WEEKLY'))),
  english: () => describe(fromText('every other Monday and Friday until March 5, 2027')),
  chinese: () => describe(fromText('每月最后一个周五'), { locale: 'zh' }),
  eventSource: () => typeof eventSource([{ rrule: WEEKLY }]),
};

/** What needs the runtime's zones. */
const zoned = {
  option: () => expand('FREQ=DAILY', { start: '2027-03-27T09:00', zone: 'Europe/Berlin' }).take(2),
  tzid: () => expand('DTSTART;TZID=Asia/Shanghai:20270301T090000').all(),
  task: () => completeTask({ ...TASK, timeZone: 'Asia/Shanghai' }, { at: '2027-03-01T10:00Z' }),
};

function answerOf(call) {
  try {
    return call();
  } catch (error) {
    return `Threw ${error.code ?? error}`;
  }
}

const answersOf = (calls) => Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, answerOf(call)]));

module.exports = JSON.stringify({ anywhere: answersOf(anywhere), zoned: answersOf(zoned) });
