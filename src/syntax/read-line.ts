import type { Line, Piece } from '../../grammar/tree.js';
import { CALENDAR_PREFIXES } from '../calendars/scales.js';
import { keysOf } from '../diagnostics/arguments.js';
import { didYouMean, nearMiss } from '../diagnostics/near-miss.js';
import { quote } from '../diagnostics/quote.js';
import { readDateLine, readDurationLine } from './read-dates.js';
import { isName, isVendorName } from './read-parameters.js';
import { readRuleLine, type RulePrefix } from './read-rule.js';
import type { ReadContext, ReadLine } from './reading.js';
import { replacing } from './reporter.js';
import { asciiUpper } from './source-text.js';

type LineReader = (line: Line, context: ReadContext) => ReadLine;

/** TickTick's calendar prefixes. */
export const CALENDAR_PREFIX_NAMES = keysOf(CALENDAR_PREFIXES);

const RULE_PREFIXES: readonly RulePrefix[] = ['RRULE', 'EXRULE', 'ERULE', ...CALENDAR_PREFIX_NAMES];

const READERS = new Map<string, LineReader>([
  ...RULE_PREFIXES.map((prefix): [string, LineReader] => [
    prefix,
    (line, context) => readRuleLine(line, prefix, context),
  ]),
  ['DTSTART', (line, context) => readDateLine(line, 'start', context)],
  ['DTEND', (line, context) => readDateLine(line, 'end', context)],
  ['RDATE', (line, context) => readDateLine(line, 'dates', context)],
  ['EXDATE', (line, context) => readDateLine(line, 'exDates', context)],
  ['DURATION', readDurationLine],
]);

/** Properties of an event whose text may look like a rule, or whose names look like ours. */
const EVENT_PROPERTY = /^(?:SUMMARY|DESCRIPTION|COMMENT|LOCATION|DTSTAMP)$/;

function hasPart(line: Line, name: string): boolean {
  return line.body.some((part) => part.name !== undefined && asciiUpper(part.name.text) === name);
}

function readBareRule(line: Line, context: ReadContext): ReadLine {
  const { source, reporter } = context;
  const first = line.body.find((part) => part.name)?.name ?? { ...line, text: '' };
  const slip = /^([A-Za-z]+)([ =]+)FREQ=/i.exec(source.normal.slice(first.start, line.end));
  const [, word = '', separator = ''] = slip ?? [];
  if (READERS.has(asciiUpper(word)))
    return reportMissingColon(line, word, first.start + word.length, separator, context);

  const prefix = hasPart(line, 'NAME') && !hasPart(line, 'FREQ') ? 'ERULE' : 'RRULE';
  const rule = readRuleLine(line, prefix, context);
  if (rule.parts.length === 0) return rule;
  reporter.report(prefix === 'ERULE' ? 'syntax-error' : 'missing-prefix', first, () => ({
    message: `This rule needs the prefix ${prefix}: before its first part.`,
    fix: { start: first.start, end: first.start, text: `${prefix}:` },
  }));
  return rule;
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
  return { role: 'other', line };
}

function reportUnknownLine(line: Line, name: Piece, { reporter }: ReadContext): void {
  const upper = asciiUpper(name.text);
  if (isVendorName(upper)) {
    return reporter.report('vendor-property', name, () => `A repeatFlag cannot have the property ${quote(name.text)}.`);
  }
  const isEventProperty = EVENT_PROPERTY.test(upper);
  const isRule = !isEventProperty && (hasPart(line, 'FREQ') || hasPart(line, 'NAME'));
  reporter.report(isRule ? 'unknown-prefix' : 'unknown-property', name, () => {
    const candidates = [...READERS.keys()].filter(
      (known) => RULE_PREFIXES.some((prefix) => prefix === known) === isRule,
    );
    const fitting = candidates.filter((known) => !isRule || (known === 'ERULE') !== hasPart(line, 'FREQ'));
    const miss = isEventProperty ? undefined : nearMiss(upper, fitting);
    const message = isRule
      ? `${quote(name.text)} is not a rule prefix. The usual ones are RRULE, ERULE and LUNAR.`
      : `${quote(name.text)} is not a recurrence property, so it has no effect.`;
    return { message: message + didYouMean(miss), fix: miss?.certain ? replacing(name, miss.word) : undefined };
  });
}

/** Reads one line according to its name. */
export function readLine(line: Line, context: ReadContext): ReadLine {
  const { source, reporter } = context;
  const { name, parameters, body } = line;
  if (!name) return readBareRule(line, context);
  const reader = READERS.get(name.text) ?? READERS.get(asciiUpper(name.text));
  const first = parameters[0];
  if (reader && first && /^(?:FREQ|NAME)$/i.test(first.name?.text ?? '') && !body[0]?.name) {
    return reportMissingColon(line, name.text, first.start - 1, ';', context);
  }
  if (reader && body.length > 0) return reader(line, context);
  if (name.text === '' && !first && body.length === 0) return { role: 'blank', line };
  if (body.length > 0 && isName(name.text)) {
    reportUnknownLine(line, name, context);
  } else {
    const example = reader ? `${name.text} needs a colon and a value` : 'Write a rule like RRULE:FREQ=DAILY';
    reporter.report(
      'syntax-error',
      line,
      () => `${quote(source.slice(line))} is not a rule or a content line. ${example}.`,
    );
  }
  return { role: 'other', line };
}
