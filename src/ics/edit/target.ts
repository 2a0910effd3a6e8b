import { checkChoice } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { alternatives, quote } from '../../diagnostics/quote.js';
import { checkSharedOptions } from '../../expand/plan/options.js';
import type { Instant } from '../../time/civil.js';
import { readMoment, type Moment, type TimeArgument } from '../../time/moment.js';
import { unescapeText } from '../read/file-lines.js';
import { READ_KEYS, type ReadIcsOptions } from '../read/read-ics.js';
import { escapeText, readStamp } from '../write-lines.js';

const SCOPES = ['this', 'following', 'all'] as const;

/** Which occurrences of a calendar to change, and how to read it. */
export interface EditTarget extends ReadIcsOptions {
  readonly uid: string;
  /** The start that the occurrence is shown at. The scope `all` needs none: it then goes by `DTSTART`. */
  readonly at?: TimeArgument | undefined;
  readonly scope: 'this' | 'following' | 'all';
  /** The new `DTSTAMP` of each component that changes. Without it, they keep theirs. */
  readonly now?: TimeArgument | undefined;
  /** The `UID` of the later half of a series that is split. Default: the old one, a dash and the half's first date. */
  readonly newUid?: string | undefined;
}

/** A target, checked and read. */
export interface CheckedTarget {
  readonly uid: string;
  readonly at: Moment | undefined;
  readonly scope: EditTarget['scope'];
  readonly now: Instant | undefined;
  readonly newUid: string | undefined;
  readonly options: ReadIcsOptions;
}

function readUid(value: unknown, name: string): string {
  if (typeof value === 'string' && value.trim() !== '') return value.trim();
  return refuse('invalid-argument', `${name} must be a string that is not empty, not ${quote(value)}.`);
}

/** Reads a target, or refuses it. */
export function readTarget(target: EditTarget): CheckedTarget {
  checkSharedOptions(target, [...READ_KEYS, 'uid', 'at', 'scope', 'now', 'newUid']);
  const { at, now, zone, encoding, calendar } = target;
  const scope =
    checkChoice('scope', target.scope, SCOPES) ??
    refuse('invalid-argument', `The target needs a scope: ${alternatives(SCOPES.map(quote))}.`);
  if (at === undefined && scope !== 'all')
    refuse('invalid-argument', `The scope ${quote(scope)} needs at, the start of the occurrence.`);
  const newUid = target.newUid === undefined ? undefined : readUid(target.newUid, 'newUid');
  if (newUid !== undefined && unescapeText(escapeText(newUid)) !== newUid)
    refuse('invalid-argument', `newUid cannot have a control character, as ${quote(newUid)} does.`);
  return {
    uid: readUid(target.uid, 'uid'),
    at: at === undefined ? undefined : readMoment(at, 'at'),
    scope,
    now: now === undefined ? undefined : readStamp(now, 'now'),
    newUid,
    options: { zone, encoding, calendar },
  };
}
