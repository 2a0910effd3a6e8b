import { asciiUpper, CALENDAR_PREFIX_NAMES } from '../../../grammar/keywords.js';
import { LINE_NAMES } from '../../../grammar/tokens.js';
import type { Line, Piece } from '../../../grammar/tree.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import { didYouMean, nearMiss } from '../../diagnostics/near-miss.js';
import { quote } from '../../diagnostics/quote.js';
import { isName, isVendorName } from '../parts.js';
import { replacing, type Reporter } from '../reporter.js';
import { readDateLine, readDurationLine } from './read-dates.js';
import { readRuleLine } from './read-rule.js';
import { otherLine, type ReadContext, type ReadLine, type RuleLine } from './reading.js';

/** What an event and its calendar say besides their dates. `DUE` and `RECURRENCE-ID` bear on the dates, so they are not here. */
const ORDINARY = new Set(
  (
    'BEGIN END VERSION PRODID CALSCALE METHOD NAME UID DTSTAMP CREATED LAST-MODIFIED SEQUENCE SUMMARY DESCRIPTION COMMENT ' +
    'LOCATION GEO URL CLASS STATUS TRANSP PRIORITY CATEGORIES RESOURCES ORGANIZER ATTENDEE CONTACT ATTACH RELATED-TO ' +
    'COMPLETED PERCENT-COMPLETE COLOR IMAGE CONFERENCE'
  ).split(' '),
);

/** Whether an upper-case name is that of an event's property which has no bearing on its dates. */
export function isOrdinaryProperty(name: string): boolean {
  return ORDINARY.has(name);
}

/** Reports that a text is a pasted event. It does so once, so that a dozen such lines bury no finding that matters. */
function reportEvent(span: Span, context: ReadContext): void {
  if (context.isEventReported) return;
  context.isEventReported = true;
  const message =
    'This is from a calendar event. Lines such as BEGIN, SUMMARY and UID have no effect on the dates, ' +
    'and only the lenient profile lets them through.';
  context.reporter.report('unknown-property', span, () => ({ message, advice: 'agenda' }));
}

const RULE_PREFIXES: readonly string[] = ['RRULE', 'EXRULE', 'ERULE', ...CALENDAR_PREFIX_NAMES];

function hasPart(line: Line, name: string): boolean {
  return line.body.some((part) => part.name?.value === name);
}

function readBareRule(line: Line, context: ReadContext): ReadLine {
  const { input, reporter } = context;
  const first = line.body.find((part) => part.name)?.name ?? { ...line, text: '' };
  const slip = /^([A-Za-z]+)([ =]+)FREQ=/i.exec(input.normal.slice(first.start, line.end));
  const [, word = '', separator = ''] = slip ?? [];
  if (LINE_NAMES.has(asciiUpper(word)))
    return reportMissingColon(line, word, first.start + word.length, separator, context);

  const isErule = hasPart(line, 'NAME') && !hasPart(line, 'FREQ');
  const rule = readRuleLine(line, isErule, context);
  if (isErule) reportMissingPrefix(rule, reporter);
  return rule;
}

/** Reports a rule that has no prefix. Backups leave out `RRULE:`, so that is a mistake only for some readers. */
export function reportMissingPrefix({ line, parts, values }: RuleLine, reporter: Reporter): void {
  const first = line.body.find((part) => part.name)?.name;
  if (line.name || !first || parts.length === 0) return;
  const prefix = values.kind === 'frequency' ? 'RRULE' : 'ERULE';
  reporter.report(prefix === 'ERULE' ? 'syntax-error' : 'missing-prefix', first, () => ({
    message: `This rule needs the prefix ${prefix}: before its first part.`,
    fix: { start: first.start, end: first.start, text: `${prefix}:` },
  }));
}

function reportMissingColon(
  line: Line,
  name: string,
  start: number,
  written: string,
  { reporter }: ReadContext,
): ReadLine {
  const span = { start, end: start + written.length };
  reporter.report('syntax-error', span, () => ({ message: `A colon goes after ${name}.`, fix: replacing(span, ':') }));
  return otherLine(line);
}

function reportUnknownLine(line: Line, name: Piece, context: ReadContext): void {
  const { reporter } = context;
  const upper = asciiUpper(name.text);
  if (isVendorName(upper)) {
    return reporter.report('vendor-property', name, () => `A repeatFlag cannot have the property ${quote(name.text)}.`);
  }
  const isCancelled = upper === 'STATUS' && asciiUpper(line.body[0]?.values[0].text ?? '') === 'CANCELLED';
  if (isOrdinaryProperty(upper) && !isCancelled) return reportEvent(name, context);
  const isRule = hasPart(line, 'FREQ') || hasPart(line, 'NAME');
  reporter.report(isRule ? 'unknown-prefix' : 'unknown-property', name, () => {
    const candidates = [...LINE_NAMES.keys()].filter((known) => RULE_PREFIXES.includes(known) === isRule);
    const fitting = candidates.filter((known) => !isRule || (known === 'ERULE') !== hasPart(line, 'FREQ'));
    const miss = nearMiss(upper, fitting);
    const message = isRule
      ? `${quote(name.text)} is not a rule prefix. The usual ones are RRULE, ERULE and LUNAR.`
      : `${quote(name.text)} is not a recurrence property, so it has no effect.`;
    return { message: message + didYouMean(miss), fix: miss?.certain ? replacing(name, miss.word) : undefined };
  });
}

/** Reports a line that is no rule and no line of dates, or that lacks its colon. */
function readOtherLine(line: Line, name: Piece, context: ReadContext): ReadLine {
  const { input, reporter } = context;
  const { kind, parameters, body } = line;
  if (name.text === '' && parameters.length + body.length === 0) return otherLine(line, 'blank');
  if (body.length > 0 && isName(name.text)) {
    reportUnknownLine(line, name, context);
  } else {
    const example = kind === 'other' ? 'Write a rule like RRULE:FREQ=DAILY' : `${name.text} needs a colon and a value`;
    reporter.report(
      'syntax-error',
      line,
      () => `${quote(input.slice(line))} is not a rule or a content line. ${example}.`,
    );
  }
  return otherLine(line);
}

/** Reads one line according to its kind. */
export function readLine(line: Line, context: ReadContext): ReadLine {
  const { kind, name, parameters, body } = line;
  if (!name || kind === 'bareRule') return readBareRule(line, context);
  const first = parameters[0];
  if (kind !== 'other' && (first?.name?.value === 'FREQ' || first?.name?.value === 'NAME') && !body[0]?.name) {
    return reportMissingColon(line, name.text, first.start - 1, ';', context);
  }
  if (kind === 'other' || body.length === 0) return readOtherLine(line, name, context);
  if (kind === 'frequencyRule' || kind === 'erule') return readRuleLine(line, kind === 'erule', context);
  return kind === 'duration' ? readDurationLine(line, context) : readDateLine(line, kind, context);
}
