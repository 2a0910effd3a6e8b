// An AST may have been made by hand. These refuse one that is not built as its type says, before it is printed or read as data.
import { checkChoice, checkKeys } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import type { AddedDate, Recurrence, RuleValues, ZoneDefinition } from './ast.js';
import { RULE_KEYS } from './parts.js';

const LISTS = ['rules', 'exRules', 'dates', 'exDates'] as const;

/** Refuses an AST that has a key with no meaning, or lacks one of its lists. */
export function checkRecurrenceShape(recurrence: Recurrence): void {
  checkKeys(recurrence, [...LISTS, 'start', 'end', 'duration', 'zones', 'spelling'], 'recurrence field');
  for (const list of LISTS) {
    if (!Array.isArray(recurrence[list])) refuse('invalid-argument', `A parsed rule must have the list ${list}.`);
  }
}

/** Refuses a rule that has a key with no meaning. */
export function checkRuleShape(rule: RuleValues): void {
  checkKeys(rule, RULE_KEYS, 'rule field');
  if (!Array.isArray(rule.extraParts ?? [])) refuse('invalid-argument', 'extraParts must be a list.');
}

/** Refuses a date's node that has a key with no meaning, such as `tzid` for `zone`, or both kinds of limit. */
export function checkDateKeys(date: AddedDate): void {
  checkKeys(date, ['value', 'zone', 'end', 'duration', 'span'], 'date field');
  if (date.end !== undefined && date.duration !== undefined)
    refuse('invalid-argument', 'A period needs either an end or a duration.');
}

function checkLists(...lists: unknown[]): void {
  if (!lists.every(Array.isArray))
    refuse('invalid-argument', "zones, a zone's observances, and their rules and dates must be lists.");
}

/** Refuses a list of zones that has a key with no meaning at any depth, or lacks a list. */
export function checkZonesShape(zones: readonly ZoneDefinition[]): void {
  checkLists(zones);
  for (const definition of zones) {
    checkKeys(definition, ['name', 'observances'], 'zone field');
    checkLists(definition.observances);
    for (const observance of definition.observances) {
      checkKeys(observance, ['kind', 'start', 'offsetFrom', 'offsetTo', 'rules', 'dates'], 'observance field');
      checkLists(observance.rules, observance.dates);
      checkChoice('kind', observance.kind, ['standard', 'daylight']);
    }
  }
}
