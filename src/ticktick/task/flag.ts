import { refuse } from '../../diagnostics/error.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { momentOf } from '../../engine/moment-of.js';
import { restartRule } from '../../engine/restart.js';
import type { ExpandOptions } from '../../expand/plan/options.js';
import { resolveValid } from '../../expand/plan/resolve-rule.js';
import type { Resolved } from '../../expand/plan/resolve.js';
import type { Recurrence, Rule, TimeValue } from '../../syntax/ast.js';
import { printRecurrence } from '../../syntax/print/print.js';
import { readSpelling } from '../../syntax/print/read-spelling.js';
import type { Reading } from '../../syntax/read/reading.js';
import { zoneNamedIn } from '../../syntax/recurrence.js';
import type { Instant } from '../../time/civil.js';
import { ownZone, wallOf } from '../../time/moment.js';
import { printDay, printWall } from '../../time/time-text.js';
import { readValid } from '../../validate/parse.js';
import type { Schedule } from './schedule.js';

/** Refuses a flag that holds more than one rule and its excluded dates. Moving the task on would lose or shift the rest. */
export function checkOneRule({ recurrence, input }: Reading): void {
  const { rules, exRules, dates, end } = recurrence;
  // A `DTEND=` inside the rule has no bearing on a task, whose length comes from its own dates.
  const endLine = /;DTEND=/i.test(input.written) ? undefined : end;
  const surplus = rules[1] ?? exRules[0] ?? dates[0] ?? endLine;
  if (!surplus) return;
  const message = 'A repeatFlag holds one rule, so it cannot have a second, an EXRULE, an RDATE or a DTEND.';
  refuse('invalid-task', message, surplus.span);
}

/** Reads a task's flag, which is one rule or none. */
export function readFlag(flag: string): Reading {
  const reading = readValid(flag, 'lenient');
  checkOneRule(reading);
  return reading.recurrence.end ? { ...reading, recurrence: { ...reading.recurrence, end: undefined } } : reading;
}

/** Resolves a flag without any zone of its own, which would otherwise win over the task's. */
export function resolveFlag(reading: Reading, options: ExpandOptions): Resolved {
  const flag = reading.recurrence;
  if (zoneNamedIn(flag) === undefined) return resolveValid({ recurrence: flag, reading }, 'lenient', options);
  const rules = flag.rules.map((rule) => ({
    ...rule,
    extraParts: rule.extraParts?.filter(({ name }) => name !== 'TZID'),
  }));
  return resolveValid({ recurrence: { ...flag, start: undefined, rules }, reading }, 'lenient', options);
}

/** A flag with its rule changed. The app takes one line, so dates that were written inside the rule stay there. */
export function flagWith(rule: Rule, mended: Reading): string {
  const { written, original } = mended.input;
  const hasMovedDates = original.includes('\n') && !written.includes('\n');
  const reading = (hasMovedDates && readSpelling(written, 'as-written')) || mended;
  const { extraParts, spelling } = reading.recurrence.rules[0] ?? rule;
  return printRecurrence({ ...reading.recurrence, rules: [{ ...rule, extraParts, spelling }] }, reading);
}

/** The rule that a task needs once it has moved to a later date of its pattern, so that all the dates after it stay. */
export function ruleFrom(instant: Instant, rule: Rule, context: RuleContext): Rule {
  const restarted = restartRule(rule, instant, context);
  if (restarted) return restarted;
  const day = printDay(context.anchor.zone.dayAt(instant));
  return refuse(
    'cannot-convert',
    `The task next comes on ${day}, a date that was moved out of its own month or year. No flag keeps the later dates ` +
      'from there. Leave the task on its first date, and ask expandTask for the later ones.',
  );
}

// A floating task is shown in the viewer's zone, but the instants that it stores were made in its own. They must become
// its own wall times first, or they would name other times for each viewer.

/** A floating task's flag, with its `UNTIL` and `EXDATE`s as the task's own wall times. */
export function floatingFlag(flag: Recurrence, { storedZone }: Schedule): Recurrence {
  const local = (time: TimeValue): TimeValue => {
    const moment = momentOf(time, flag);
    return moment.isDate || !ownZone(moment) ? time : { value: printWall(wallOf(moment, storedZone)) };
  };
  return {
    ...flag,
    rules: flag.rules.map((rule) => (rule.until ? { ...rule, until: local({ value: rule.until }).value } : rule)),
    exDates: flag.exDates.map(local),
  };
}
