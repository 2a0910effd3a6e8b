import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { eventSource, feedHandler } from '../../../src/adapters/fullcalendar/index.js';
import { refusal } from '../../support/helpers.js';
import { readIcs } from '../../../src/ics/index.js';
import { vcalendar, vevent } from '../../support/calendars.js';

const week = { startStr: '2026-03-02T00:00:00+01:00', endStr: '2026-03-09T00:00:00+01:00', timeZone: 'local' };
const show = (event, info = week) => eventSource([event])(info);
const starts = async (event, info?) => (await show(event, info)).map(({ start }) => start);

test("the rrule plugin's object form, with duration and exdate beside it", async () => {
  const rrule = { freq: 'weekly', byweekday: ['mo', 'we', 'fr'], dtstart: '2026-02-02T10:30:00', until: '2026-03-05' };
  expect(await show({ id: 'a', color: 'red', rrule, duration: '01:30', exdate: ['2026-03-04T10:30:00'] })).toEqual([
    { id: 'a', groupId: 'a', color: 'red', start: '2026-03-02T10:30:00', end: '2026-03-02T12:00:00', allDay: false },
  ]);
});

test('all-day is inferred from a date, the end is exclusive, and an overlapping event is included', async () => {
  const events = await show({ rrule: 'DTSTART;VALUE=DATE:20260221\nRRULE:FREQ=WEEKLY', duration: { days: 3 } });
  expect(events.map(({ start, end, allDay, groupId }) => [start, end, allDay, groupId])).toEqual([
    ['2026-02-28', '2026-03-03', true, 'repeatflag-1'],
    ['2026-03-07', '2026-03-10', true, 'repeatflag-1'],
  ]);
  expect(await starts({ rrule: 'FREQ=WEEKLY', start: '2026-02-21', end: '2026-02-23' })).toEqual(['2026-03-07']);
});

test("a task's all-day date is the same in every zone, and its times are in the zone shown", async () => {
  const task = { startDate: '2026-03-01T16:00:00+0000', timeZone: 'Asia/Shanghai', repeatFlag: 'RRULE:FREQ=WEEKLY' };
  const info = { startStr: '2026-03-02T00:00:00', endStr: '2026-03-09T00:00:00', timeZone: 'America/Chicago' };
  expect(await starts({ ...task, isAllDay: true }, info)).toEqual(['2026-03-02']);
  expect(await starts(task, info)).toEqual(['2026-03-08T11:00:00-05:00']);
});

test('an exrule, a plain event and the callback form', async () => {
  const event = {
    rrule: { freq: 'daily', dtstart: '2026-03-06' },
    exrule: { freq: 'weekly', byweekday: 'sa', dtstart: '2026-03-06' },
  };
  expect(await starts(event)).toEqual(['2026-03-06', '2026-03-08']);
  let given;
  await eventSource([{ start: '2026-03-03T08:00:00Z' }, { start: '2027-01-01' }])(week, (events) => (given = events));
  expect(given.map(({ start }) => start)).toEqual(['2026-03-03T08:00:00Z']);
});

test('times of day make a date a timed start, and closed or undated tasks give nothing', async () => {
  expect(await starts({ rrule: { freq: 'weekly', dtstart: '2026-03-03', byhour: [9, 15] } })).toEqual([
    '2026-03-03T09:00:00',
    '2026-03-03T15:00:00',
  ]);
  expect(await starts({ allDay: false, start: '2026-03-03', duration: '02:00' })).toEqual(['2026-03-03T00:00:00']);
  expect(
    await eventSource([
      { title: 'Milk', status: 0 },
      { dueDate: '2026-03-03T09:00:00+0000', status: 2 },
    ])(week),
  ).toEqual([]);
});

test('a bad event is refused at once, by name', () => {
  expect(refusal(() => eventSource([{ title: 'Gym', rrule: 'FREQ=DAYLY' }])).message).toMatch(
    /^Event 1 \("Gym"\): FREQ cannot be/,
  );
});

describe('the feed, over HTTP', () => {
  const events = [{ title: 'Gym', rrule: 'DTSTART:20260302T180000Z\nRRULE:FREQ=WEEKLY' }];
  const handlers = {
    '/feed': feedHandler(events),
    '/renamed': feedHandler(events, { startParam: 'a', endParam: 'b', timeZoneParam: 'z' }),
  };
  let origin;
  const server = createServer(async (incoming, outgoing) => {
    const { method, headers } = incoming;
    const url = new URL(incoming.url, origin);
    const body = method === 'POST' ? Readable.toWeb(incoming) : undefined;
    const response = await handlers[url.pathname](new Request(url, { method, headers, body, duplex: 'half' }));
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
  });
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    origin = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => server.close().closeAllConnections());

  const range = { start: '2026-03-01', end: '2026-03-08', timeZone: 'Asia/Tokyo' };
  test.each([
    ['GET', `/feed?${new URLSearchParams(range)}`, {}],
    [
      'an unescaped offset',
      '/feed?start=2026-03-01T00:00:00+09:00&end=2026-03-08T00:00:00+09:00&timeZone=Asia/Tokyo',
      {},
    ],
    ['a form POST', '/feed', { method: 'POST', body: new URLSearchParams(range) }],
    [
      'a JSON POST',
      '/feed',
      { method: 'POST', body: JSON.stringify(range), headers: { 'content-type': 'application/json' } },
    ],
    ['other names', '/renamed?a=2026-03-01&b=2026-03-08&z=Asia/Tokyo', {}],
  ])('answers %s', async (_, path, init) => {
    const response = await fetch(origin + path, init);
    expect(response.headers.get('content-type')).toContain('application/json');
    expect(await response.json()).toEqual([
      { title: 'Gym', groupId: 'repeatflag-1', start: '2026-03-03T03:00:00+09:00', allDay: false },
    ]);
  });

  test.each([
    ['start=2026-03-01', 'end is missing'],
    ['start=soon&end=2026-03-08', 'start is "soon"'],
    ['start=2026-03-08&end=2026-03-01', 'end must be after start'],
    ['start=2026-03-01&end=2126-03-01', 'the limit is 1100'],
    ['start=2026-03-01&end=2026-03-08&timeZone=Mars', 'not a known time zone'],
  ])('%s gets a 400 that names the cause', async (query, cause) => {
    const response = await fetch(`${origin}/feed?${query}`);
    expect([response.status, (await response.json()).message]).toEqual([400, expect.stringContaining(cause)]);
  });

  test('another method gets a 405', async () => {
    expect((await fetch(`${origin}/feed`, { method: 'DELETE' })).status).toBe(405);
  });
});

test('the events of a calendar file are drawn with their summaries, and without a link', async () => {
  const { events } = readIcs(
    vcalendar(
      vevent(
        'UID:u',
        'SUMMARY:<b>Tea</b>',
        'URL:javascript:1',
        'DTSTART:20270301T090000Z',
        'DURATION:PT1H',
        'RRULE:FREQ=DAILY;COUNT=2',
      ),
      vevent('UID:u', 'RECURRENCE-ID:20270302T090000Z', 'LOCATION:Park', 'DTSTART;VALUE=DATE:20270304'),
    ),
  );
  expect(() => eventSource(JSON.parse(JSON.stringify(events)))).toThrow(/copied as data/);
  const source = eventSource([events[0], { ...events[1], color: 'red' }]);
  const shared = { kind: 'event', uid: 'u', groupId: 'u' };
  expect(await source({ start: '2027-03-01', end: '2027-03-08', timeZone: 'Asia/Tokyo' })).toEqual([
    {
      ...shared,
      title: '<b>Tea</b>',
      summary: '<b>Tea</b>',
      start: '2027-03-01T18:00:00+09:00',
      end: '2027-03-01T19:00:00+09:00',
      allDay: false,
    },
    { ...shared, title: '', location: 'Park', color: 'red', start: '2027-03-04', allDay: true },
  ]);
});

test('a source with no range, and a feed with no web Request, are refused', async () => {
  await expect(eventSource([])()).rejects.toMatchObject({ code: 'invalid-argument' });
  const nodeRequest = { url: '/feed', method: 'GET', headers: {} };
  await expect(feedHandler([])(nodeRequest)).rejects.toMatchObject({ code: 'invalid-argument' });
});
