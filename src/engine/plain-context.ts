import { weekendsOnly } from '../calendars/work-calendar.js';
import { WorkDays } from '../calendars/work-days.js';
import type { Anchor } from './anchor.js';
import type { RuleContext } from './lower-rule.js';
import { Workspace } from './workspace.js';

/** The context for a rule of pure RFC 5545 that is known to be quick to follow, and so needs no limit. */
export function plainContext(anchor: Anchor): RuleContext {
  const workDays = WorkDays.of(weekendsOnly);
  return { anchor, dialect: 'rfc5545', alsoInLeapMonth: false, workDays, workspace: new Workspace(Infinity) };
}
