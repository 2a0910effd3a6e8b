import fc from 'fast-check';
import { datetime, RRule, RRuleSet, rrulestr } from 'rrule';
import { expect, test } from 'vitest';
import { fromRRule, toRRule } from '../../../src/adapters/rrule/index.js';
import { build, china, expand, format } from '../../../src/index.js';
import { readings, sets } from '../../support/arbitraries.js';
import { dates, expectSame, instants, refusal, unlessSearchLimit } from '../../support/helpers.js';

test("with a tzid, a Date's UTC fields are wall time", () => {
  const options = {
    freq: RRule.MONTHLY,
    dtstart: datetime(2026, 3, 27, 9),
    until: datetime(2026, 4, 24, 9),
    tzid: 'Europe/Berlin',
    byweekday: [RRule.FR.nth(-1)],
  };
  const text = 'DTSTART;TZID=Europe/Berlin:20260327T090000\nRRULE:FREQ=MONTHLY;UNTIL=20260424T070000Z;BYDAY=-1FR';
  expect(format(fromRRule(options))).toBe(text);
  expect(format(fromRRule(new RRule(options)))).toBe(text);
  expect(toRRule(text).origOptions).toMatchObject(options);
});

test('a set comes over whole', () => {
  const text =
    'DTSTART:20260105T090000Z\nRRULE:FREQ=DAILY;COUNT=5\nEXRULE:FREQ=WEEKLY;BYDAY=TU\nRDATE:20260201T100000Z\nEXDATE:20260107T090000Z';
  expect(format(fromRRule(rrulestr(text)))).toBe(text);
  const set = new RRuleSet();
  set.rdate(datetime(2026, 2, 1));
  set.rdate(datetime(2026, 1, 1));
  expect(dates(fromRRule(set))).toEqual(['2026-01-01T00:00:00Z', '2026-02-01T00:00:00Z']);
});

test('an RRule with no dtstart does not take the clock along', () => {
  expect(format(fromRRule(new RRule({ freq: RRule.WEEKLY, byweekday: [0, 'FR'], wkst: RRule.SU })))).toBe(
    'RRULE:FREQ=WEEKLY;WKST=SU;BYDAY=MO,FR',
  );
});

test('what cannot be converted is refused', () => {
  const set = new RRuleSet();
  for (const day of [1, 2]) set.rrule(new RRule({ freq: RRule.WEEKLY, dtstart: datetime(2026, 1, day) }));
  expect(refusal(() => fromRRule(set)).code).toBe('cannot-convert');
  expect(refusal(() => fromRRule({ byeaster: 300 })).code).toBe('cannot-convert');
  expect(refusal(() => toRRule('FREQ=DAILY', { start: '0050-03-01' })).code).toBe('cannot-convert');
  expect(refusal(() => fromRRule(null)).code).toBe('invalid-argument');
  expect(refusal(() => toRRule('LUNAR:FREQ=YEARLY', { start: '2026-01-01' })).message).toContain('through');
});

test('a clone of a list of dates keeps its zone, and so does a clone of that', () => {
  const set = toRRule('LUNAR:FREQ=YEARLY;COUNT=2', { start: '2026-02-17T09:00', zone: 'Asia/Shanghai' });
  const copy = set.clone().clone();
  expect(copy).toBeInstanceOf(RRuleSet);
  expect(String(copy)).toBe('RDATE;TZID=Asia/Shanghai:20260217T090000,20270206T090000');
  expect(copy.all()).toEqual(set.all());
});

test('a clone has all that was added to the set, and changes apart from it', () => {
  const set = toRRule('DTSTART:20260105T090000Z\nRRULE:FREQ=DAILY;COUNT=9\nEXDATE:20260107T090000Z') as RRuleSet;
  set.exrule(new RRule({ freq: RRule.WEEKLY, dtstart: datetime(2026, 1, 6, 9) }));
  const [copy, text] = [set.clone(), String(set)];
  set.rdate(datetime(2026, 2, 1));
  expect(text).toMatch(/RRULE.*\nEXRULE.*\nEXDATE/);
  expect(String(copy)).toBe(text);
});

test.each([
  ['FREQ=MONTHLY;BYMONTHDAY=15;COUNT=2', { roll: 'preceding' }, ['2026-02-13', '2026-03-13']],
  ['FREQ=MONTHLY;BYMONTHDAY=15', { workdayOffset: -2, through: '2026-03-31' }, ['2026-02-12', '2026-03-12']],
  ['ERULE:NAME=CUSTOM;BYDATE=20260202,20260803', { workdayOffset: 200 }, ['2026-11-09', '2027-05-10']],
])('toRRule gives the moved dates of %s under %j', (rule, options, days) => {
  const made = toRRule(rule, { start: '2026-02-01T09:00', ...options });
  expect(made.all().map((date) => date.toISOString())).toEqual(days.map((day) => `${day}T09:00:00.000Z`));
});

test('toRRule refuses endless moved dates without through', () => {
  expect(refusal(() => toRRule('FREQ=MONTHLY', { start: '2026-02-01', roll: 'following' })).message).toContain(
    'through',
  );
});

test.each([RRule.YEARLY, RRule.DAILY])("byeaster comes over with rrule's dates, under the freq %i", (freq) => {
  const theirs = new RRule({ freq, interval: 2, byeaster: -2, dtstart: datetime(1600, 1, 1, 9), count: 1000 });
  expect(format(fromRRule(theirs))).toContain('FREQ=YEARLY;INTERVAL=2;COUNT=1000;BYEASTER=-2');
  expectSame(instants(expand(fromRRule(theirs))), theirs.all().map(Number));
});

test.each([
  ['FREQ=YEARLY;BYEASTER=0', 1],
  ['FREQ=YEARLY;INTERVAL=3;BYEASTER=-2,1', 2],
  ['FREQ=YEARLY;BYEASTER=49,-2,1;COUNT=7', 3],
  ['FREQ=DAILY;BYEASTER=39;BYMONTH=5', 1],
  ['FREQ=WEEKLY;INTERVAL=2;BYEASTER=0;COUNT=5', 0],
  ['FREQ=YEARLY;BYEASTER=-2,1;BYSETPOS=-1;COUNT=5', 0],
])('%s goes to rrule as %i rules, with the same dates', (rule, count) => {
  const options = { start: '2027-03-27T09:00Z' };
  const made = toRRule(rule, options);
  expect(made instanceof RRuleSet ? made.rrules() : [made]).toHaveLength(count);
  const expected = instants(expand(rule, options).iterate({ to: '2100-01-01' }));
  expectSame(made.between(new Date(0), datetime(2100, 1, 1)).map(Number), expected);
});

// rrule can search for minutes for a date that never comes, so each case must have a date after the compared range.
const continues = (series, end) => series.after(end) !== undefined && series.count(undefined, end) > 0;
const endingRulesDiscarded = { maxSkipsPerRun: 3 };

test('rrule gives the same dates for what toRRule makes', () => {
  fc.assert(
    fc.property(sets({ single: true }), readings, ({ set, end, days }, reading) => {
      const [recurrence, options] = [build({ ...set, zone: undefined }), { ...reading, calendar: china }];
      const series = expand(recurrence, options);
      fc.pre(days > 2 && unlessSearchLimit(() => continues(series, end)));
      const made = unlessSearchLimit(() => toRRule(recurrence, { ...options, through: end }), 'too-many-occurrences');
      expectSame(made.between(new Date(0), new Date(end)).map(Number), instants(series.iterate({ to: end })));
    }),
    endingRulesDiscarded,
  );
});

test('we agree with rrule wherever it is known to be right', () => {
  const isKnownRight = ({ freq, byDay = [], bySetPos, byWeekNo }) =>
    !byWeekNo &&
    new Set(byDay.map(({ ordinal }) => !ordinal)).size < 2 &&
    (!bySetPos || (freq !== 'WEEKLY' && bySetPos.length === 1 && bySetPos[0] >= -1));
  fc.assert(
    fc.property(sets({ single: true, subDaily: false, extensions: false }), ({ set, end }) => {
      const rule = { ...set.rules[0], until: undefined };
      const text = format(build({ start: set.start.padEnd(19, 'T00:00:00'), zone: 'UTC', ...rule }), {
        canonical: true,
      });
      fc.pre(isKnownRight(rule) && continues(expand(text), end));
      const theirs = rrulestr(text);
      expectSame(
        instants(expand(fromRRule(theirs)).iterate({ to: end })),
        theirs.between(new Date(0), new Date(end)).map(Number),
      );
    }),
    endingRulesDiscarded,
  );
});
