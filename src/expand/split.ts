import { besideStart, timedExclusions, withFittingUntil } from '../compose/rfc-forms.js';
import { addedValue, instantValue, startValue, untilBefore } from '../compose/time-values.js';
import { definitionsOf } from '../engine/defined-zone.js';
import { placeAddedDate, placeExclusions } from '../engine/listed-dates.js';
import type { Recurrence, Rule, RuleInput, TimeValue } from '../syntax/ast.js';
import { printRecurrence } from '../syntax/print/print.js';
import type { Instant } from '../time/civil.js';
import { instantOf, readMoment, type TimeArgument } from '../time/moment.js';
import { printLength } from '../time/start-to-end.js';
import { printDay } from '../time/time-text.js';
import { parse } from '../validate/parse.js';
import { checkUnrolledOptions, type ExpandOptions } from './plan/options.js';
import { resolve } from './plan/resolve-rule.js';
import { RuleSplitter, type WhichHalf } from './split-rules.js';

/** One half's rules, with the listed dates that fall on its side of the cut. */
function writeHalf(splitter: RuleSplitter, which: WhichHalf): Recurrence {
  const { resolved, cut, options } = splitter;
  const { recurrence, length } = resolved;
  const whole = resolved.context.anchor;
  const { anchor, hasPast, ...own } = splitter[which]();
  const past: Rule[] = hasPast
    ? [{ kind: 'frequency', freq: anchor.allDay ? 'DAILY' : 'SECONDLY', until: untilBefore(cut, anchor) }]
    : [];
  const tidy = (rule: Rule): Rule => besideStart(withFittingUntil(rule, anchor));
  const [rules, exRules] = [own.rules.map(tidy), [...own.exRules, ...past].map(tidy)];
  const { zone } = anchor;
  const isHere = (instant: Instant): boolean => splitter.isIn(which, instant);
  const occursHere = (instant: Instant): boolean => isHere(instant) && !splitter.isExcluded(instant);

  const added = recurrence.dates.map((date) => placeAddedDate(date, whole, recurrence));
  if (splitter.addsStart) added.unshift({ instant: whole.instant, length: undefined });
  const dates = added
    .filter(({ instant }) => occursHere(instant))
    .map((date) => addedValue(date.instant, date.length, anchor));

  const { days, instants } = placeExclusions(recurrence, options.exDates, whole);
  // With no rule, the start would be an occurrence of both halves.
  const dropped = rules.length === 0 && !occursHere(whole.instant) ? [whole.instant] : [];
  const exDates: TimeValue[] = [
    ...days.filter((day) => splitter.hasDay(which, day)).map((day) => ({ value: printDay(day) })),
    ...[...instants.filter(isHere), ...dropped].map((instant) => instantValue(instant, anchor)),
  ];
  const written = startValue(anchor, [...rules, ...exRules]);
  const start = anchor.allDay && recurrence.start?.zone ? { ...written, zone: zone.name } : written;
  const duration = length && printLength(length, anchor.allDay);
  const half = {
    start,
    duration,
    rules,
    exRules,
    dates,
    exDates,
    zones: definitionsOf(zone),
    spelling: recurrence.spelling,
  };
  const text = printRecurrence({ ...half, exDates: timedExclusions(half, anchor) }, resolved.reading);
  return parse(text, { profile: 'lenient' });
}

/**
 * "This and following": the part of a series before `at`, and the part from it on. Each has its own start, length and
 * exclusions, and they share `COUNT`. Expand them with the whole series' `dialect`, and the same `zone`, `calendar`
 * and `leapMonth`.
 *
 * @example
 * const halves = split('RRULE:FREQ=DAILY;COUNT=3', '2027-03-02', { start: '2027-03-01' });
 * halves.map((half) => expand(half).all()); // => [['2027-03-01'], ['2027-03-02', '2027-03-03']]
 * split('RRULE:FREQ=DAILY', '2027-03-02', { start: '2027-03-01', roll: 'following' }); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` with the options roll or workdayOffset, `search-limit`, or as expand does.
 */
export function split(rule: RuleInput, at: TimeArgument, options: ExpandOptions = {}): [Recurrence, Recurrence] {
  checkUnrolledOptions(options, 'split');
  const resolved = resolve(rule, options);
  const cut = Math.floor(instantOf(readMoment(at, 'The time'), resolved.context.anchor.zone));
  const splitter = new RuleSplitter(resolved, cut, options);
  return resolved.context.workspace.search(() => [writeHalf(splitter, 'earlier'), writeHalf(splitter, 'later')]);
}
