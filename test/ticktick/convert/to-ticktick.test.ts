import fc from 'fast-check';
import { expect, test } from 'vitest';
import { china, defineCalendar, expand, validate, weekendsOnly } from '../../../src/index.js';
import { expandTask, toTickTick } from '../../../src/ticktick/index.js';
import { asGiven, readings, sets } from '../../support/arbitraries.js';
import { expectSame, refusal, spans, unlessSearchLimit } from '../../support/helpers.js';

test('a set becomes a flag and the date fields of a task', () => {
  const lines = [
    'DTSTART;TZID=Europe/Berlin:20260301T090000',
    'DURATION:PT1H',
    'RRULE:FREQ=WEEKLY;BYDAY=MO;UNTIL=20260330T060000Z',
    'EXDATE;TZID=Europe/Berlin:20260309T090000',
  ];
  expect(toTickTick(lines)).toEqual({
    repeatFlag: 'RRULE:FREQ=WEEKLY;INTERVAL=1;UNTIL=20260329;BYDAY=MO',
    startDate: '2026-03-02T08:00:00.000+0000',
    dueDate: '2026-03-02T09:00:00.000+0000',
    timeZone: 'Europe/Berlin',
    isAllDay: false,
    isFloating: false,
    exDate: ['20260309'],
    exact: true,
    diagnostics: [],
  });
});

test.each([
  ['FREQ=MONTHLY;BYMONTHDAY=31', 'RRULE:FREQ=MONTHLY;INTERVAL=1;BYMONTH=1,3,5,7,8,10,12;BYMONTHDAY=31'],
  ['RSCALE=GREGORIAN;SKIP=BACKWARD;FREQ=MONTHLY;BYMONTHDAY=31', 'RRULE:FREQ=MONTHLY;INTERVAL=1;BYMONTHDAY=31'],
  ['RSCALE=CHINESE;FREQ=YEARLY;BYMONTH=8;BYMONTHDAY=15', 'LUNAR:FREQ=YEARLY;INTERVAL=1;BYMONTH=8;BYMONTHDAY=15'],
  ['RSCALE=HEBREW;FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=1;COUNT=2', 'ERULE:NAME=CUSTOM;BYDATE=20260912,20271002'],
  ['RRULE:FREQ=YEARLY;BYMONTH=4;BYMONTHDAY=31\nRDATE;VALUE=DATE:20260105', 'ERULE:NAME=CUSTOM;BYDATE=20260105'],
  ['', ''],
])('%s keeps its dates as %s', (rule, repeatFlag) => {
  expect(toTickTick(rule, { start: '2026-01-01' })).toMatchObject({ repeatFlag, exact: true });
});

test('it names what the app cannot hold, and from when the dates differ', () => {
  const { exact, diagnostics } = toTickTick('DTSTART:20260105T090000Z\nRRULE:FREQ=HOURLY;INTERVAL=6');
  expect(exact).toBe(false);
  expect(diagnostics[0].message).toBe(
    "The task's dates differ from 2026-01-05T15:00:00Z on. The app repeats a task once a day at most.",
  );
  expect(refusal(() => toTickTick('FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30', { start: '2026-01-01' })).code).toBe(
    'cannot-convert',
  );
});

test("a calendar that the app does not have is not taken for the app's", () => {
  const options = {
    start: '2026-10-01T09:00',
    zone: 'Asia/Riyadh',
    calendar: defineCalendar({ weekend: ['FR', 'SA'] }),
    through: '2026-10-05',
  };
  const task = toTickTick('FREQ=DAILY;TT_SKIP=WEEKEND', options);
  expect([task.exact, task.repeatFlag]).toEqual([false, 'ERULE:NAME=CUSTOM;BYDATE=20261001,20261004,20261005']);
  expect(toTickTick('FREQ=DAILY', { start: '2026-10-01T09:00+05:30' }).diagnostics[0].message).toContain('IANA');
});

test('the flag may always be sent, and an exact task has the same starts and ends', () => {
  fc.assert(
    fc.property(
      fc.oneof(sets({ subDaily: false }), sets({ subDaily: false, single: true })),
      readings,
      ({ set }, reading) => {
        const options = { ...reading, zone: set.zone ?? 'UTC', calendar: weekendsOnly };
        const task = unlessSearchLimit(() => toTickTick(asGiven(set), options), 'cannot-convert');
        expect(validate(task.repeatFlag, { profile: 'ticktick' }).valid).toBe(true);
        const original = [...expand(asGiven(set), options).iterate({ to: '2060-01-01' })];
        const days = new Set(original.map((each) => String(each).slice(0, 10).replaceAll('-', '')));
        expect(task.exDate.filter((day) => days.has(day))).toEqual([]);
        if (!task.exact) return void expect(task.diagnostics.map(({ code }) => code)).toContain('not-carried-over');
        // An all-day task lasts its day at least.
        const lasting = task.isAllDay && !set.duration && !set.end ? { duration: 'P1D' } : {};
        const [ours, theirs] = [expandTask(task), expand(asGiven(set), { ...options, ...lasting })];
        expectSame(spans(ours.iterate({ to: '2060-01-01' })), spans(theirs.iterate({ to: '2060-01-01' })));
      },
    ),
  );
});

test('through ends the excluded days before 1970 too', () => {
  const { exDate } = toTickTick('FREQ=MONTHLY;BYMONTHDAY=29,31', { start: '1904-01-31', through: '1904-12-31' });
  expect(exDate).toEqual(['19040430', '19040630', '19040930', '19041130']);
});

test('a first date that was moved to another hour excludes none of the later days', () => {
  const task = toTickTick([
    'DTSTART;TZID=Europe/Berlin:20260105T090000',
    'RRULE:FREQ=WEEKLY',
    'EXDATE;TZID=Europe/Berlin:20260105T090000,20260119T090000',
    'RDATE;TZID=Europe/Berlin:20260105T100000',
  ]);
  expect([task.exDate, task.exact]).toEqual([['20260119'], false]);
  expect(
    expandTask(task)
      .take(3)
      .map(({ day }) => day),
  ).toEqual([5, 12, 26]);
  expect(task.diagnostics[0].message).toContain('differ from 2026-01-12T09:00:00+01:00 on');
});

const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message);
const shanghai = { start: '2026-01-30T09:00', zone: 'Asia/Shanghai' };

test('it is not exact where a day of DST makes an end differ', () => {
  const convert = (rule, duration, more = {}) =>
    toTickTick(rule, { start: '2026-03-07T09:00', zone: 'Europe/Berlin', duration, ...more });
  const task = convert('FREQ=WEEKLY', 'P1D');
  expect([task.exact, task.dueDate]).toEqual([false, '2026-03-08T08:00:00.000+0000']);
  expect(messages(task)).toEqual([expect.stringContaining('ends differ from 2026-03-28T09:00:00+01:00 on')]);
  const exact = [
    convert('FREQ=WEEKLY', 'PT24H'),
    convert('FREQ=WEEKLY;COUNT=3', 'P1D'),
    convert('FREQ=WEEKLY;BYDAY=MO', 'P1D'),
    convert('FREQ=WEEKLY', 'P2D', { start: '2026-03-07' }),
  ];
  expect(exact.map((each) => each.exact)).toEqual([true, true, true, true]);
});

test.each([
  [['RRULE:FREQ=YEARLY', 'RDATE;VALUE=DATE:20270704'], '2027-07-04'],
  [['LUNAR:FREQ=YEARLY', 'RDATE;VALUE=DATE:20270704'], '2027-07-04'],
  [['RRULE:FREQ=YEARLY', 'RRULE:FREQ=YEARLY;INTERVAL=300;BYMONTH=1'], '2180-01-15'],
  [['RRULE:FREQ=YEARLY', 'EXRULE:FREQ=YEARLY;INTERVAL=300;BYMONTH=3'], '2180-03-15'],
])('%j from 1880 differs from its flag on %s, over 130 years later', (lines, date) => {
  const task = toTickTick(lines, { start: '1880-03-15' });
  expect([task.exact, messages(task)[0]]).toEqual([false, expect.stringContaining(`differ from ${date} on`)]);
});

test('a date that is excluded over 130 years later is carried over', () => {
  const far = String(expand('LUNAR:FREQ=YEARLY', { start: '1880-03-15' }).at(150));
  expect(toTickTick('LUNAR:FREQ=YEARLY', { start: '1880-03-15', exDates: [far] })).toMatchObject({
    exact: true,
    exDate: [far.replaceAll('-', '')],
  });
});

test('a holiday rule outside mainland China is not exact, unless its dates can be listed', () => {
  const options = { start: '2026-09-30T09:00', zone: 'Asia/Singapore', calendar: china };
  const task = toTickTick('FREQ=DAILY;TT_SKIP=HOLIDAY', options);
  expect(task).toMatchObject({ repeatFlag: 'RRULE:FREQ=DAILY;INTERVAL=1;TT_SKIP=HOLIDAY', exDate: [], exact: false });
  expect(messages(task)).toEqual([expect.stringContaining('not in mainland China')]);
  expect(toTickTick('FREQ=DAILY;TT_SKIP=HOLIDAY;COUNT=2', options)).toMatchObject({
    repeatFlag: 'ERULE:NAME=CUSTOM;BYDATE=20260930,20261008',
    exact: true,
    diagnostics: [],
  });
  expect(toTickTick('FREQ=MONTHLY;TT_WORKDAY=1', options).exact).toBe(false);
  expect(toTickTick('FREQ=MONTHLY;TT_WORKDAY=1', { ...options, calendar: undefined }).exact).toBe(true);
});

test("a calendar that differs from the task's only late, or cannot be told from it, is not exact", () => {
  const convert = (holidays) =>
    toTickTick('FREQ=DAILY;TT_SKIP=HOLIDAY', { ...shanghai, calendar: defineCalendar({ base: china, holidays }) });
  expect(messages(convert(['2200-03-03']))[0]).toContain('differ from 2200-03-03');
  const task = convert([]);
  expect([task.exact, task.repeatFlag]).toEqual([false, 'RRULE:FREQ=DAILY;INTERVAL=1;TT_SKIP=HOLIDAY']);
  expect(messages(task)).toEqual([expect.stringContaining('too long'), expect.stringContaining('its own holidays')]);
});

test.each([
  'RRULE:FREQ=DAILY;INTERVAL=1;UNTIL=99991231;TT_SKIP=HOLIDAY,WEEKEND',
  'RRULE:FREQ=DAILY;INTERVAL=1;COUNT=999999;TT_SKIP=HOLIDAY,WEEKEND',
  'LUNAR:FREQ=YEARLY;INTERVAL=1;UNTIL=99991231',
  'LUNAR:FREQ=YEARLY;INTERVAL=1;UNTIL=50001231',
  'LUNAR:FREQ=YEARLY;INTERVAL=1;COUNT=5000',
])('%s is its own flag, though its end is out of reach', (repeatFlag) => {
  expect(toTickTick(repeatFlag, shanghai)).toMatchObject({ repeatFlag, exact: true, diagnostics: [] });
});

test.each([
  [['RRULE:FREQ=WEEKLY', 'RRULE:FREQ=MONTHLY'], {}, 'A task has only one rule.'],
  [['RRULE:FREQ=WEEKLY', 'EXRULE:FREQ=MONTHLY;BYDAY=1FR'], {}, 'A task has no EXRULE.'],
  [['RRULE:FREQ=WEEKLY', 'RDATE:20260201T010000Z'], {}, 'A task has no RDATE.'],
  ['LUNAR:FREQ=YEARLY;BYMONTH=6;BYMONTHDAY=1', { leapMonth: 'also' }, 'A task has no choice about leap months.'],
  ['FREQ=MONTHLY;BYMONTHDAY=15,31;BYSETPOS=2', {}, 'Some months have no day 31.'],
])('the finding for %j names its one obstacle', (rule, options, obstacle) => {
  const finding = messages(toTickTick(rule, { ...shanghai, ...options })).find((message) => message.includes('differ'));
  const reasons = finding.replace(/^.*? on\. /, '');
  expect([reasons.slice(0, obstacle.length), /A task|The app/.test(reasons.slice(obstacle.length))]).toEqual([
    obstacle,
    false,
  ]);
});

test('what the app would show or follow otherwise gets a warning, though the dates are exact', () => {
  const codes = (rule, options = {}) => {
    const { exact, diagnostics } = toTickTick(rule, { ...shanghai, ...options });
    return [exact, ...diagnostics.map(({ code }) => code)];
  };
  expect(codes('FREQ=MONTHLY;BYDAY=MO;BYSETPOS=2')).toEqual([true, 'mislabelled-in-app']);
  expect(codes('FREQ=DAILY;TT_SKIP=HOLIDAY', { calendar: china })).toEqual([true, 'not-carried-over']);
  expect(codes('FREQ=MONTHLY;BYMONTHDAY=31', { dialect: 'ticktick' })).toEqual([true]);
});

test('periods with lengths of their own are not exact', () => {
  const task = toTickTick(['DTSTART:20260105T090000Z', 'RDATE;VALUE=PERIOD:20260106T090000Z/PT2H']);
  expect([task.exact, messages(task)]).toEqual([false, [expect.stringContaining('periods')]]);
});

test('a task of one whole day is due on that day, and a longer one on the day after its last', () => {
  const dueDate = (duration) => toTickTick('FREQ=WEEKLY', { start: '2026-01-05', duration }).dueDate.slice(0, 10);
  expect(['P1D', 'P2D'].map(dueDate)).toEqual(['2026-01-05', '2026-01-07']);
});

test('a first time that a gap moved is not exact, since the task keeps the moved time', () => {
  const task = toTickTick('FREQ=DAILY', { start: '2026-03-08T02:30', zone: 'America/New_York' });
  expect([task.exact, messages(task)[0]]).toEqual([false, expect.stringContaining('2026-03-09T02:30')]);
});

test('COUNT ends a flag after its excluded days, and UNTIL needs those after the last date excluded too', () => {
  const convert = (end) =>
    toTickTick(`FREQ=DAILY;${end}`, { start: '2026-01-01', exDates: ['2026-01-02', '2026-01-05'] });
  expect(convert('COUNT=5')).toMatchObject({ repeatFlag: 'RRULE:FREQ=DAILY;INTERVAL=1;COUNT=3', exDate: ['20260102'] });
  expect(convert('UNTIL=20260105')).toMatchObject({
    repeatFlag: 'RRULE:FREQ=DAILY;INTERVAL=1;UNTIL=20260105',
    exDate: ['20260102', '20260105'],
  });
});

test('a rule that the app would refuse is listed, and a start off the pattern counts', () => {
  expect(toTickTick('FREQ=WEEKLY;BYMONTHDAY=3;COUNT=2', { start: '2026-01-01', profile: 'lenient' }).repeatFlag).toBe(
    'ERULE:NAME=CUSTOM;BYDATE=20260103,20260203',
  );
  expect(toTickTick('FREQ=WEEKLY;BYDAY=MO', { start: '2026-01-01', includeStart: true }).exact).toBe(true);
});

test('a lunar rule that the app reads otherwise in some years has those days excluded', () => {
  const task = toTickTick('RSCALE=CHINESE;FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=30', { start: '2026-01-01' });
  expect([task.exact, task.exDate.length > 0]).toEqual([false, true]);
});

test('a late holiday matters to a workday of the month, and not to a lunar rule', () => {
  const options = { ...shanghai, calendar: defineCalendar({ base: china, holidays: ['2200-03-31'] }) };
  expect(messages(toTickTick('FREQ=MONTHLY;TT_WORKDAY=-1', options))[0]).toContain('differ from 2200-03-28');
  expect(toTickTick('LUNAR:FREQ=YEARLY', options).exact).toBe(true);
});

test('a second rule or a second end that comes late is found in a lunar series too', () => {
  const late = (rule) => messages(toTickTick(rule, { start: '1880-03-15', profile: 'lenient' })).at(-1);
  expect(late(['LUNAR:FREQ=YEARLY', 'RRULE:FREQ=YEARLY;INTERVAL=200;BYMONTH=1'])).toContain('differ from 2080-01-15');
  expect(
    toTickTick('LUNAR:FREQ=YEARLY;COUNT=300;UNTIL=20500101', { start: '1880-03-15', profile: 'lenient' }).repeatFlag,
  ).toMatch(/^ERULE/);
});

test("outside China, a flag is not compared under China's holidays unless the original has them", () => {
  const options = { start: '2026-09-30', zone: 'Europe/Rome', calendar: weekendsOnly };
  expect(messages(toTickTick('FREQ=DAILY;TT_SKIP=HOLIDAY', options))).toEqual([
    expect.stringContaining('not in mainland China'),
  ]);
});
