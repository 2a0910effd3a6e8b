import fc from 'fast-check';
import ICAL from 'ical.js';
import { rrulestr } from 'rrule';
import { RRuleTemporal } from 'rrule-temporal';
import { test } from 'vitest';
import { china, expand, toRfc5545, weekendsOnly } from '../../src/index.js';
import { daysAfter } from '../support/arbitraries.js';
import { appFlags, someDate } from '../support/flags.js';
import { expectSame, instants, unlessSearchLimit } from '../support/helpers.js';

/** Checks that `read` finds the original's instants in the converted lines. */
function agrees(read, zones, hasKnownFault?) {
  fc.assert(
    fc.property(
      appFlags,
      someDate,
      fc.constantFrom(...zones),
      fc.constantFrom(china, weekendsOnly),
      (flag, date, zone, calendar) => {
        const options = { start: `${date}T09:00`, zone, calendar, dialect: 'ticktick' };
        const through = daysAfter(date, 800);
        const series = expand(flag, options);
        const expected = instants(series.between(date, through));
        fc.pre(expected.length > 0);
        const { lines } = unlessSearchLimit(() => toRfc5545(flag, { ...options, through }));
        fc.pre(!hasKnownFault?.(lines.join('\n')));
        const end = expand('', { start: through, zone }).at(0).epochMilliseconds;
        expectSame(
          read(lines, end).filter((instant) => instant < end),
          expected,
        );
      },
    ),
    // A known fault rules out up to half of the cases.
    hasKnownFault && { maxSkipsPerRun: 2 },
  );
}

// With a TZID, rrule's results move with the host's zone.
test('rrule reads the same dates', () => {
  agrees(
    (lines, end) => rrulestr(lines.join('\n'), { forceset: true }).between(new Date(0), new Date(end)).map(Number),
    ['UTC'],
  );
});

test('rrule-temporal reads the same dates', () => {
  const read = (lines, end) =>
    new RRuleTemporal({ rruleString: lines.join('\n') })
      .between(new Date(0), new Date(end))
      .map((each) => each.epochMilliseconds);
  // It cannot read a text that has no RRULE.
  agrees(read, ['UTC', 'Asia/Shanghai', 'America/New_York'], (text) => !text.includes('RRULE'));
});

test('ical.js reads the same dates', () => {
  const read = (lines, end) => {
    const event = new ICAL.Event(new ICAL.Component(ICAL.parse(['BEGIN:VEVENT', ...lines, 'END:VEVENT'].join('\r\n'))));
    const [iterator, found] = [event.iterator(), []];
    for (let next = iterator.next(); next && next.toUnixTime() * 1000 < end; next = iterator.next())
      found.push(next.toUnixTime() * 1000);
    return [...new Set(found)];
  };
  // It ignores BYSETPOS and negative days beside other day parts.
  agrees(read, ['UTC'], (text) => /BYMONTHDAY=.*;BY(DAY|SETPOS)/.test(text));
});
