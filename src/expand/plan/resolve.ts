import { china, isMainlandChina } from '../../calendars/china.js';
import { weekendsOnly } from '../../calendars/work-calendar.js';
import { WorkDays } from '../../calendars/work-days.js';
import type { SourceLocation } from '../../diagnostics/diagnostic.js';
import { refuse } from '../../diagnostics/error.js';
import { anchorAt, checkEndFloats, isInRange, type Anchor } from '../../engine/anchor.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { givenMoment, momentOf, zoneNamed } from '../../engine/moment-of.js';
import { needsHolidays } from '../../engine/patterns/skip-pattern.js';
import { Workspace } from '../../engine/workspace.js';
import { ignoresEndZone, writtenLength } from '../../engine/written-length.js';
import type { Recurrence, Rule } from '../../syntax/ast.js';
import { isRuleLine, partOf, partSpan, type PlacedAst } from '../../syntax/placed-ast.js';
import { zoneNamedIn } from '../../syntax/recurrence.js';
import { readLength, type Length } from '../../time/duration.js';
import type { Moment } from '../../time/moment.js';
import { readZone } from '../../time/read-zone.js';
import { exactDays, lengthTo } from '../../time/start-to-end.js';
import { defaultDialect } from '../../validate/check-ast.js';
import type { ValidRule } from '../../validate/parse.js';
import type { Profile } from '../../validate/profiles.js';
import type { ExpandOptions } from './options.js';

/** A valid rule and its options, with every default settled. */
export interface Resolved extends ValidRule {
  readonly profile: Profile;
  readonly context: RuleContext;
  readonly length: Length | undefined;
}

function startOf(recurrence: Recurrence, options: ExpandOptions): Moment {
  const { start, rules } = recurrence;
  if (options.start !== undefined) return givenMoment(options.start, 'start', recurrence);
  if (start) return momentOf(start, recurrence);
  const listed = rules.flatMap((rule) => (rule.kind === 'dates' ? rule.byDate : []));
  if (listed.length > 0 && rules.every(({ kind }) => kind === 'dates'))
    return momentOf({ value: listed.reduce((a, b) => (a < b ? a : b)) }, recurrence);
  return refuse('missing-start', { text: 'The rule has no DTSTART, so it needs a start.', advice: 'start' });
}

function anchorOf(recurrence: Recurrence, options: ExpandOptions): Anchor {
  const given = options.zone === undefined ? undefined : readZone(options.zone);
  const written = zoneNamedIn(recurrence);
  const start = startOf(recurrence, options);
  // A start that comes from the text has found its TZID already.
  const found = options.start === undefined ? start.zone : undefined;
  const anchor = anchorAt(start, written === undefined ? given : (found ?? zoneNamed(written, recurrence)));
  if (!isInRange(anchor.wall)) refuse('invalid-date', 'The start must be in the years 1 to 9999.');
  return anchor;
}

/** Gives a rule's places. Only an error needs them, and they may cost a reading of its text. */
export type FindPlaces = () => PlacedAst;

/** Where a rule's first `TT_SKIP` that needs holidays stands. */
function holidaySpan({ lines, input }: PlacedAst): SourceLocation | undefined {
  const rule = lines.filter(isRuleLine).find(({ values }) => needsHolidays(values.ttSkip));
  const part = rule && partOf(rule, 'ttSkip');
  return part && input.locate(partSpan(part));
}

function workDaysOf(
  recurrence: Recurrence,
  { zone }: Anchor,
  options: ExpandOptions,
  findPlaces: FindPlaces,
): WorkDays {
  if (options.calendar !== undefined) return WorkDays.of(options.calendar);
  if (isMainlandChina(zone)) return WorkDays.of(china);
  const asksForHolidays = ({ ttSkip }: Rule): boolean => needsHolidays(ttSkip);
  if (!recurrence.rules.some(asksForHolidays) && !recurrence.exRules.some(asksForHolidays))
    return WorkDays.of(weekendsOnly);
  return refuse(
    'calendar-required',
    {
      text: 'This rule depends on holidays, and a zone outside mainland China does not say whose.',
      advice: 'calendar',
    },
    holidaySpan(findPlaces()),
  );
}

function lengthInText(recurrence: Recurrence, anchor: Anchor, findPlaces: FindPlaces): Length | undefined {
  const { end } = recurrence;
  const length = writtenLength(recurrence, anchor);
  // An end that is early only without its TZID has a warning, and gives no length.
  if (length || !end || ignoresEndZone(recurrence, anchor)) return length;
  return refuse('conflicting-parts', 'DTEND is before the start.', end.span ?? findPlaces().recurrence.end?.span);
}

/** The length from the start to the `end` option. */
function lengthUpTo(end: Moment, start: Anchor): Length {
  const { allDay } = start;
  checkEndFloats(end, start);
  if (end.isDate !== allDay) {
    const text = `end is where the first occurrence ends, so it must be a ${allDay ? 'date' : 'time'}, as the start is.`;
    refuse('conflicting-parts', `${text} To end the series, give the rule an UNTIL.`);
  }
  return lengthTo(start, end) ?? refuse('conflicting-parts', 'end is before the start.');
}

function lengthOf(
  recurrence: Recurrence,
  anchor: Anchor,
  profile: Profile,
  options: ExpandOptions,
  findPlaces: FindPlaces,
): Length | undefined {
  if (options.end !== undefined) return lengthUpTo(givenMoment(options.end, 'end', recurrence), anchor);
  if (options.duration !== undefined) return readLength(options.duration, 'duration', profile === 'lenient');
  return lengthInText(recurrence, anchor, findPlaces);
}

/** A length for a series. An all-day one lasts whole days. */
function fitLength(length: Length, allDay: boolean): Length {
  if (!allDay) return length;
  return exactDays(length) ?? refuse('invalid-duration', 'An all-day series lasts whole days, such as P1D.');
}

/** Settles a valid rule's start, zone, calendar, dialect and length. The options' names are checked already. */
export function resolveAst(
  valid: ValidRule,
  profile: Profile,
  options: ExpandOptions,
  findPlaces: FindPlaces,
): Resolved {
  const { recurrence, reading, isData } = valid;
  const anchor = anchorOf(recurrence, options);
  const length = lengthOf(recurrence, anchor, profile, options, findPlaces);
  const context = {
    anchor,
    dialect: options.dialect ?? defaultDialect(recurrence, profile),
    alsoInLeapMonth: options.leapMonth === 'also',
    workDays: workDaysOf(recurrence, anchor, options, findPlaces),
    workspace: new Workspace(),
  };
  return {
    recurrence,
    reading,
    isData,
    profile,
    context,
    length: length && fitLength(length, anchor.allDay),
  };
}
