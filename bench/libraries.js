// Each library, from text to the instants of its occurrences, with result caches off.
import rrule from 'rrule';
import { DateTime, RRuleSet } from 'rrule-rust';
import { RRuleTemporal } from 'rrule-temporal';
import { expand } from '../dist/index.js';

const temporal = (text) => new RRuleTemporal({ rruleString: text, cache: false });
const classic = (text) => rrule.rrulestr(text, { cache: false });

function rust(text) {
  const set = RRuleSet.fromString(text);
  set.cache.disable();
  return set;
}

const rustTime = (date) => DateTime.fromDate(date);
const YEAR = 366 * 86_400_000;

/** `all`, `between`, `after` and `before` each give an array, whose items `instant` reads. */
export const LIBRARIES = {
  repeatflag: {
    all: (text) => expand(text).all(),
    between: (text, from, to) => expand(text).between(from, to),
    after: (text, time) => [expand(text).after(time)],
    before: (text, time) => [expand(text).before(time)],
    instant: (occurrence) => occurrence.epochMilliseconds,
  },
  rrule: {
    all: (text) => classic(text).all(),
    between: (text, from, to) => classic(text).between(from, to),
    after: (text, time) => [classic(text).after(time)],
    before: (text, time) => [classic(text).before(time)],
    instant: (date) => date.getTime(),
  },
  'rrule-temporal': {
    all: (text) => temporal(text).all(),
    between: (text, from, to) => temporal(text).between(from, to),
    after: (text, time) => [temporal(text).next(time)],
    before: (text, time) => [temporal(text).previous(time)],
    instant: (time) => time.epochMilliseconds,
  },
  // It has no after or before, so they are asked as a window.
  'rrule-rust': {
    all: (text) => rust(text).all(),
    between: (text, from, to) => rust(text).between(rustTime(from), rustTime(to)),
    after: (text, time) =>
      rust(text)
        .between(rustTime(time), rustTime(new Date(+time + YEAR / 52)))
        .slice(0, 1),
    before: (text, time) =>
      rust(text)
        .between(rustTime(new Date(time - YEAR / 52)), rustTime(time))
        .slice(-1),
    instant: (time) => time.toTimestamp(),
  },
};
