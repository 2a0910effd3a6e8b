// Each library, from text to the instants of its occurrences, with result caches off.
import { importEntry, OURS } from './builds.js';

const WEEK = 7 * 86_400_000;

/** Each loads its library alone. Then `all`, `between`, `after` and `before` give an array, whose items `instant` reads. */
export const LOADERS = {
  async repeatflag(build = OURS) {
    const { expand } = await importEntry(build, 'index');
    return {
      all: (text) => expand(text).all(),
      between: (text, from, to) => expand(text).between(from, to),
      after: (text, time) => [expand(text).after(time)],
      before: (text, time) => [expand(text).before(time)],
      instant: (occurrence) => occurrence.epochMilliseconds,
    };
  },

  // Its rules are the JSON of their ASTs.
  async lite() {
    const { expand } = await importEntry(OURS, 'lite');
    return {
      between: (json, from, to) => expand(JSON.parse(json)).between(from, to),
      instant: (occurrence) => occurrence.epochMilliseconds,
    };
  },

  async rrule() {
    const { default: rrule } = await import('rrule');
    const read = (text) => rrule.rrulestr(text, { cache: false });
    return {
      all: (text) => read(text).all(),
      between: (text, from, to) => read(text).between(from, to),
      after: (text, time) => [read(text).after(time)],
      before: (text, time) => [read(text).before(time)],
      instant: (date) => date.getTime(),
    };
  },

  async 'rrule-temporal'() {
    const { RRuleTemporal } = await import('rrule-temporal');
    const read = (text) => new RRuleTemporal({ rruleString: text, cache: false });
    return {
      all: (text) => read(text).all(),
      between: (text, from, to) => read(text).between(from, to),
      after: (text, time) => [read(text).next(time)],
      before: (text, time) => [read(text).previous(time)],
      instant: (time) => time.epochMilliseconds,
    };
  },

  async 'rrule-rust'() {
    const { DateTime, RRuleSet } = await import('rrule-rust');
    function read(text) {
      const set = RRuleSet.fromString(text);
      set.cache.disable();
      return set;
    }
    const between = (text, from, to) => read(text).between(DateTime.fromDate(from), DateTime.fromDate(to));
    return {
      all: (text) => read(text).all(),
      between,
      // It has no after or before, so they are asked as a window.
      after: (text, time) => between(text, time, new Date(+time + WEEK)).slice(0, 1),
      before: (text, time) => between(text, new Date(time - WEEK), time).slice(-1),
      instant: (time) => time.toTimestamp(),
    };
  },
};
