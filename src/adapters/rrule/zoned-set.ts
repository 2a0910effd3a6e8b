import type { RRuleSet } from 'rrule';
import { rrule } from './rrule-peer.js';

/** A set whose clones keep its zone. rrule's `clone` takes the zone from the rules, so a list of dates alone loses it. */
export function zonedSet(tzid: string | null | undefined): RRuleSet {
  const set = new rrule.RRuleSet();
  if (tzid) set.tzid(tzid);
  const clone = (): RRuleSet => {
    const copy = zonedSet(set.tzid());
    copy._rrule.push(...set._rrule.map((rule) => rule.clone()));
    copy._exrule.push(...set._exrule.map((rule) => rule.clone()));
    for (const date of set._rdate) copy._rdate.push(new Date(date));
    for (const date of set._exdate) copy._exdate.push(new Date(date));
    return copy;
  };
  return Object.defineProperty(set, 'clone', { value: clone, writable: true, configurable: true });
}
