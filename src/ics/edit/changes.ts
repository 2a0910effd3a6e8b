import { asciiUpper } from '../../../grammar/keywords.js';
import { besideStart } from '../../compose/rfc-forms.js';
import { checkKeys } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import type { Anchor, SeriesClock } from '../../engine/anchor.js';
import { landingAt } from '../../expand/move/drag.js';
import type { Rule, RuleInput } from '../../syntax/ast.js';
import { usesExtension } from '../../syntax/parts.js';
import { nominalSeconds, printDuration, type Length } from '../../time/duration.js';
import { readMoment, type Moment, type TimeArgument } from '../../time/moment.js';
import { lengthBetween, roundUpToDays } from '../../time/start-to-end.js';
import { parse } from '../../validate/parse.js';
import { validate } from '../../validate/validate.js';

/** What to change in an event. A field that is left out stays as it is. */
export interface EventChanges {
  /** The target's new start. A date makes it all-day, and a wall time is in the event's zone. */
  readonly start?: TimeArgument | undefined;
  /** The target's new end. Without one, it keeps its length. An all-day event ends on the day after its last. */
  readonly end?: TimeArgument | undefined;
  /** Plain text. Here and below, `null` removes the property. */
  readonly summary?: string | null | undefined;
  readonly description?: string | null | undefined;
  readonly location?: string | null | undefined;
  /** An `RRULE` of plain RFC 5545, with no start, in the place of those that the event has. */
  readonly rule?: RuleInput | null | undefined;
}

/** Changes, checked and read. */
export interface Changes {
  readonly start: Moment | undefined;
  readonly end: Moment | undefined;
  /** By the names of their properties. */
  readonly texts: ReadonlyMap<string, string | null>;
  readonly rules: readonly Rule[] | undefined;
}

const TEXT_FIELDS = ['summary', 'description', 'location'] as const;

/** RFC 5545 allows lower case, but not every reader does. */
const PLAIN_SPELLING = /^RRULE:[A-Z\d=,;+-]+$/;

function readRules(input: RuleInput): Rule[] {
  const { start, end, duration, rules, exRules, dates, exDates } = parse(input);
  if ((start ?? end ?? duration) !== undefined || exRules.length + dates.length + exDates.length > 0)
    refuse(
      'invalid-argument',
      'rule must be an RRULE alone, with no start, length or listed dates: the event has its own.',
    );
  if (rules.some(usesExtension))
    refuse(
      'ticktick-extension',
      "Other calendars cannot read TickTick's extensions. Convert the rule with toRfc5545 first.",
    );
  const isPlain = ({ spelling = '' }: Rule): boolean =>
    PLAIN_SPELLING.test(spelling) && validate(spelling, { profile: 'rfc5545' }).valid;
  return rules.map(besideStart).map((rule) => (isPlain(rule) ? rule : { ...rule, spelling: undefined }));
}

/** Reads changes, or refuses them. */
export function readChanges(changes: EventChanges): Changes {
  checkKeys(changes, ['start', 'end', 'rule', ...TEXT_FIELDS], 'change');
  const { start, end, rule } = changes;
  const texts = new Map<string, string | null>();
  for (const field of TEXT_FIELDS) {
    const text: unknown = changes[field];
    if (text === null || typeof text === 'string') texts.set(asciiUpper(field), text);
    else if (text !== undefined) refuse('invalid-argument', `${field} must be a string or null, not ${quote(text)}.`);
  }
  return {
    start: start === undefined ? undefined : readMoment(start, 'start'),
    end: end === undefined ? undefined : readMoment(end, 'end'),
    texts,
    rules: rule === undefined ? undefined : rule === null ? [] : readRules(rule),
  };
}

/** The length from an occurrence's start to its new end. */
export function lengthToNewEnd(end: Moment, start: Anchor): Length {
  const last = landingAt(end, start);
  if (last.allDay !== start.allDay)
    refuse(
      'conflicting-parts',
      start.allDay
        ? 'The event is all-day, so end must be a date.'
        : 'The event starts at a time, so end must be a time too.',
    );
  if (last.allDay && last.wall <= start.wall)
    refuse('conflicting-parts', 'end must be after the start: an all-day event ends on the day after its last.');
  return lengthBetween(start, last) ?? refuse('conflicting-parts', 'end is before the start.');
}

/** A length for an event that may have become all-day, and a warning if it had to be rounded for that. */
export function lengthFor({ allDay }: SeriesClock, length: Length | undefined): [Length | undefined, Finding[]] {
  if (!length || !allDay) return [length, []];
  const inDays = roundUpToDays(length);
  if (nominalSeconds(inDays) === nominalSeconds(length)) return [inDays, []];
  const text = `An all-day event lasts whole days, so its length of ${printDuration(length)} is now ${printDuration(inDays)}.`;
  return [inDays, [warning('not-carried-over', text)]];
}
