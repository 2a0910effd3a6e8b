import type { Options, RRule } from 'rrule';
import { build } from '../../compose/build.js';
import { isRecord } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import type { Recurrence, Rule } from '../../syntax/ast.js';
import { readMoment } from '../../time/moment.js';
import { printWall } from '../../time/time-text.js';
import { ruleOfOptions } from './rrule-options.js';

type Loose = Record<string, unknown>;

/** rrule keeps a wall time in a `Date`'s UTC fields. */
function wallText(date: unknown): string {
  return printWall(Math.floor(readMoment(date, 'A date of rrule').wall));
}

function optionsOf(rule: unknown): Loose {
  if (!isRecord(rule))
    refuse('invalid-argument', `fromRRule takes an RRule, an RRuleSet or options, not ${quote(rule)}.`);
  return isRecord(rule.origOptions) ? rule.origOptions : rule;
}

/** The one value that a set and its rules agree on, if any has one. */
function shared(values: readonly unknown[], name: string): string | undefined {
  const distinct = new Set(
    values.flatMap((value) => (value ? (typeof value === 'string' ? value : wallText(value)) : [])),
  );
  if (distinct.size > 1)
    refuse(
      'cannot-convert',
      `The set's rules differ in ${name}, but RFC 5545 gives a set only one. Convert each on its own.`,
    );
  return [...distinct][0];
}

/**
 * An `RRule`, an `RRuleSet` or their options as a `Recurrence`. With a `tzid` its dates are wall times there, else
 * UTC.
 *
 * @example
 * format(fromRRule({ freq: 2, count: 3 })); // => 'RRULE:FREQ=WEEKLY;COUNT=3'
 * fromRRule({ freq: 0, byeaster: 300 }); // throws cannot-convert
 *
 * @throws {RepeatFlagError} `cannot-convert` for what no rule here can say, or `invalid-argument` for a value that is not
 * from rrule.
 */
export function fromRRule(source: RRule | Partial<Options>): Recurrence {
  const given: unknown = source;
  const set = isRecord(given) && Array.isArray(given._rrule) ? given : { _rrule: [given] };
  const list = (name: string): unknown[] => [Reflect.get(set, name) ?? []].flat();
  const [rules, exRules] = [list('_rrule').map(optionsOf), list('_exrule').map(optionsOf)];
  const all = [...rules, ...exRules];
  const zone = shared([...list('_tzid'), ...all.map(({ tzid }) => tzid)], 'tzid') ?? 'UTC';
  const dates = list('_rdate').map(wallText);
  // rrule takes no start as an occurrence, but a text with no rule does.
  const start =
    rules.length === 0 && dates.length > 0 && exRules.length === 0
      ? [...dates].sort()[0]
      : shared([...list('_dtstart'), ...all.map(({ dtstart }) => dtstart)], 'dtstart');
  const dropsStart = rules.length === 0 && start !== undefined && !dates.includes(start);
  const toRule = (options: Loose): Rule => ruleOfOptions(options, options.until ? wallText(options.until) : undefined);
  const exDates = [...list('_exdate').map(wallText), ...(dropsStart ? [start] : [])];
  return build(
    { start, zone, rules: rules.map(toRule), exRules: exRules.map(toRule), dates, exDates },
    { profile: 'lenient' },
  );
}
