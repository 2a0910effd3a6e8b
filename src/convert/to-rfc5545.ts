import { addedValue, instantValue, wallValue } from '../compose/time-values.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { warning, type Finding } from '../diagnostics/finding.js';
import { worded, type Unworded } from '../diagnostics/wording.js';
import { definitionsOf } from '../engine/defined-zone.js';
import type { RuleInput } from '../syntax/ast.js';
import { printRecurrence } from '../syntax/print/print.js';
import type { Instant } from '../time/civil.js';
import { printLength } from '../time/start-to-end.js';
import { printDay } from '../time/time-text.js';
import { examine } from '../validate/examine.js';
import { TextFindings } from '../validate/text-findings.js';
import { unnamedZone, withIanaZone } from './iana-zone.js';
import { Original, type ConversionOptions } from './original.js';
import { plainSet, type PlainSet } from './plain-set.js';

/** A series as plain RFC 5545. */
export interface Rfc5545Lines {
  /** Unfolded content lines, `DTSTART` first. A zone that the text defined follows them, as a `VTIMEZONE`. */
  readonly lines: string[];
  /** Whether the lines give every date of the original. If not, they are right up to `through`. */
  readonly exact: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** The findings about what a text holds besides its dates, which no conversion carries over. */
export function ignoredParts({ resolved, text, context }: Original): Finding[] {
  const findings = new TextFindings(resolved.profile, 'listed');
  const { input } = examine(text, findings, context);
  findings.forgetMended();
  return findings.list(input).filter(({ code }) => /^(?:unknown|vendor)-/.test(code));
}

/** Warns if what is written rests on a forecast. That is the first date, and the last too if the dates are listed. */
export function forecastWarning(original: Original, isListed: boolean): Finding[] {
  const { source, horizon, first, anchor } = original;
  const last = original.usesForecasts && isListed ? original.lastBefore(horizon) : undefined;
  const isForecast = (instant: Instant | undefined): boolean =>
    instant !== undefined && source.isProvisional(anchor.zone.dayAt(instant));
  if (!isForecast(first) && !isForecast(last)) return [];
  return [
    warning('provisional-dates', 'Some of the dates rest on a forecast, such as a year with no official holidays yet.'),
  ];
}

/** What a series loses as a plain set. */
export function findingsOfSet(original: Original, { cutAt, start, added, removed }: PlainSet): Finding[] {
  const { horizon, first } = original;
  const isWhole = cutAt === Infinity;
  const findings = ignoredParts(original);
  if (first === undefined)
    findings.push(warning('never-occurs', 'The series has no dates, so its start is written and excluded.'));
  if (!isWhole) {
    // A whole day is named as a date, so that series in different zones which end on one day get the same sentence.
    const { zone } = start;
    const last = zone.isMidnight(cutAt) ? printDay(zone.dayAt(cutAt) - 1) : original.print(cutAt - 1);
    const text = `No plain rule gives these dates, so they are written up to ${last}.`;
    findings.push(warning('cut-off', { text, advice: cutAt < horizon ? undefined : 'laterThrough' }));
  }
  const isListed = !isWhole || !original.isEndless || added.length + removed.length > 0;
  findings.push(...forecastWarning(original, isListed));
  return start.allDay ? findings : [...findings, ...unnamedZone(start)];
}

/** Prints a plain set. */
export function printPlainSet(original: Original, set: PlainSet): Unworded<Rfc5545Lines> {
  const { periods, length } = original;
  const clock = withIanaZone(set.start);
  const ownLengths = [...(periods?.keys() ?? [])].filter(
    (instant) => original.firstFrom(instant) === instant && instant < set.cutAt,
  );
  const text = printRecurrence({
    start: wallValue(clock.wall, clock),
    duration: length && printLength(length, clock.allDay),
    rules: set.rules,
    exRules: [],
    dates: [...new Set([...set.added, ...ownLengths])].map((instant) =>
      addedValue(instant, periods?.get(instant), clock),
    ),
    exDates: set.removed.map((instant) => instantValue(instant, clock)),
    zones: definitionsOf(clock.zone),
  });
  return { lines: text.split('\n'), exact: set.cutAt === Infinity, findings: findingsOfSet(original, set) };
}

/** A series as the lines of its plain form. */
export function writePlainLines(original: Original): Unworded<Rfc5545Lines> {
  return printPlainSet(original, plainSet(original));
}

/**
 * Plain RFC 5545 with the same dates: no TickTick extension, `RSCALE` or `EXRULE`.
 *
 * @example
 * toRfc5545('RRULE:FREQ=DAILY;TT_SKIP=WEEKEND', { start: '2027-03-01' }).lines;
 * // => ['DTSTART;VALUE=DATE:20270301', 'RRULE:FREQ=DAILY;BYDAY=MO,TU,WE,TH,FR']
 * toRfc5545('RRULE:FREQ=WEEKLY;TT_TIMES=3', { start: '2027-03-01' }); // throws no-fixed-dates
 *
 * @throws {RepeatFlagError} `too-many-occurrences` if the dates to list would not fit in a text, or a code of expand,
 * such as `no-fixed-dates`.
 */
export function toRfc5545(rule: RuleInput, options: ConversionOptions = {}): Rfc5545Lines {
  return worded(Original.of(rule, options).convert(writePlainLines));
}
