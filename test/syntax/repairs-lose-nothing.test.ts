import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readIcs } from '../../src/ics/index.js';
import { expand, fix, validate } from '../../src/index.js';
import { vcalendar, vevent } from '../support/calendars.js';
import { expectForm } from '../support/forms.js';
import { spans } from '../support/helpers.js';

const lenient = { profile: 'lenient' };
const START = 'DTSTART:20270301T090000Z';
const END = 'DTEND:20270301T100000Z';

/** Each of these changes the first ten dates, whichever of the others are there. */
const NEEDED = [
  'RRULE:FREQ=DAILY;COUNT=6',
  'RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=2',
  'RDATE:20270302T170000Z',
  'EXDATE:20270301T090000Z',
  'EXRULE:FREQ=WEEKLY;BYDAY=WE',
];

/** A repair removes each of these. */
const SURPLUS = [START, 'DURATION:PT2H', 'DURATION:P1M', 'DURATION:', 'RRULE:', 'EXDATE:'];

test('a rule that is joined to a surplus DURATION stays', () => {
  expectForm(
    `${START}\n${END}\nDURATION:PT1H RRULE:FREQ=DAILY`,
    'invalid-duration',
    `${START}\n${END}\nRRULE:FREQ=DAILY`,
  );
});

test('a repair loses no line that bears on the dates, however the lines are joined', () => {
  const separator = fc.constantFrom('\n', '\n', '\n', '\r\n', ' ', ';', '\\n', '\t', ',', '', '|');
  const lines = fc
    .tuple(fc.subarray(NEEDED), fc.subarray(SURPLUS, { maxLength: 3 }))
    .chain(([needed, surplus]) =>
      fc.shuffledSubarray([...needed, ...surplus], { minLength: needed.length + surplus.length }),
    );
  const datesOf = (rule) => spans(expand(rule, lenient).take(10));
  let read = 0;
  fc.assert(
    fc.property(lines, fc.array(separator, { minLength: 8, maxLength: 8 }), (own, separators) => {
      const text = own.reduce((joined, line, index) => joined + separators[index] + line, `${START}\n${END}`);
      const wanted = datesOf([START, END, ...own.filter((line) => NEEDED.includes(line))]);
      for (const rule of [text, fix(text), fix(text, lenient)]) {
        if (!validate(rule, lenient).valid) continue;
        read++;
        expect(datesOf(rule)).toEqual(wanted);
      }
      // A file's event may lose a length that cannot be read, but never a start.
      const startsOf = (times) => times.filter((_, index) => index % 2 === 0);
      const [event] = readIcs(vcalendar(vevent(text))).events;
      if (event) expect(startsOf(spans(event.series.take(10)))).toEqual(startsOf(wanted));
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 5 },
  );
  expect(read).toBeGreaterThan(fc.readConfigureGlobal().numRuns);
});
