import { refuse } from '../diagnostics/error.js';
import { zoneNamedIn } from '../syntax/assemble.js';
import type { Recurrence } from '../syntax/ast.js';
import { parse } from '../validate/parse.js';

/** Refuses a flag that holds more than one rule and its excluded dates. Moving the task on would lose or shift the rest. */
export function checkOneRule({ rules, exRules, dates, end }: Recurrence): void {
  const surplus = rules[1] ?? exRules[0] ?? dates[0] ?? end;
  if (!surplus) return;
  const message = 'A repeatFlag holds one rule, so it cannot have a second, an EXRULE, an RDATE or a DTEND.';
  refuse('invalid-task', message, surplus.span);
}

/** Reads a task's flag, which is one rule or none. */
export function readFlag(flag: string): Recurrence {
  const recurrence = parse(flag, { profile: 'lenient' });
  checkOneRule(recurrence);
  return recurrence;
}

/** A flag without a zone of its own, which would otherwise win over the task's. */
export function withoutZone(flag: Recurrence): Recurrence {
  if (zoneNamedIn(flag) === undefined) return flag;
  const rules = flag.rules.map((rule) => ({
    ...rule,
    extraParts: rule.extraParts?.filter(({ name }) => name !== 'TZID'),
  }));
  return { ...flag, start: undefined, rules };
}
