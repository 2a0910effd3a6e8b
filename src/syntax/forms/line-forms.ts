import { unquoted } from '../../../grammar/tokenizer.js';
import { LINE_NAMES } from '../../../grammar/tokens.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import { isRuleLine } from '../placed-ast.js';
import type { InputText } from '../read/input-text.js';
import type { Reading, ReadLine } from '../read/reading.js';
import { replacing } from '../reporter.js';
import { readTimeValue } from '../time-value.js';
import { mayHideLine, removingLine, removingPart, type ProducerForm } from './form.js';

/** A quote, or a bracket and a quote, and then the start of a rule or a line. */
const OPENING = /^\s*(?:\[\s*)?["']\s*[\w-]+[:;=]/;

/** The text that a JSON string or a list of them holds. Other quotes are just taken off. */
function contentOf(text: string): string | undefined {
  try {
    const lines: unknown[] = [JSON.parse(text)].flat();
    return lines.every((line) => typeof line === 'string') ? lines.join('\n') : undefined;
  } catch {
    return /^(["'])([^]*)\1$/.exec(text)?.[2];
  }
}

/** A rule that is still in the quotes of the JSON or the program that it was copied from. */
export function quotedText({ normal, unfolded }: InputText): ProducerForm | undefined {
  const content = OPENING.test(normal) ? contentOf(unfolded.trim()) : undefined;
  if (content === undefined) return undefined;
  const whole = { start: 0, end: normal.length };
  const message = 'The rule is still in quotes, as JSON has it. Parse the JSON first, or remove the quotes.';
  return { covers: whole, at: whole, message, fix: replacing(whole, content) };
}

// A line's tree means nothing where the line is really several, so these forms are found in its text.

const NAME = `(?:${[...LINE_NAMES.keys()].join('|')})`;
const DATE_NAME = '(?:DTSTART|DTEND|RDATE|EXDATE|DURATION)';
// The bounds keep the search linear.
const PARAMETERS = '(?:;[\\w-]{1,40}=(?:"[^"]{0,200}"|[^;:"]{0,200})){0,4}';
const pattern = (source: string, flags = 'i'): RegExp => new RegExp(source, flags);

const OUR_LINE = pattern(`^[\\s;]*(?:${NAME}\\s*[:;]|BEGIN:|\\w+=)`);
/** A backslash and an `n`, as in a string that was escaped once too often. */
const WRITTEN_BREAK = /(?<!\\)(?:(?:\\r)?\\n)+/g;
const BEFORE_OUR_LINE = pattern(`\\\\n(?:${NAME}[:;=]|FREQ=)`);
/** Before any upper-case name, or at the end unless that is in a vendor's own part. */
const BEFORE_ANY_LINE = /\\n(?:[A-Z-]{3,}[:;=]|$(?<!;X-[^;]*))/;
/** Spaces or semicolons before the head of a line, as in ` RRULE:F` or `;EXDATE;VALUE=DATE:2`. Text in quotes is passed over. */
const SEPARATOR = pattern(
  `"[^"]*"|(?<=[^\\s;:])(?:[\\s;]+(?=${NAME}${PARAMETERS}:(?:\\d|P|\\w+=|$)|(?:BEGIN|END):V)|\\s+(?=${DATE_NAME}=))`,
  'gi',
);
const DATE_LINE = pattern(`^\\s*${DATE_NAME}[:;]`);
/** A line of dates, and the separator before the parts that follow it: `DTSTART:20270802;` in `DTSTART:20270802;FREQ=DAILY`. */
const DATES_BEFORE_PARTS = pattern(
  `^(\\s*${DATE_NAME}(?:${PARAMETERS}:|=(?=[^;=]*\\s\\w+=))[^;=]*?)(?<![\\s;])[\\s;]+(?=\\w+=)`,
);
const RULE_SIGN = /(?:^|[;:])(FREQ|NAME)=/i;

function breakAt(at: Span, message: string, text: string): ProducerForm {
  return { covers: at, at, message, fix: replacing(at, text) };
}

function writtenBreaks(line: Span, text: string, input: InputText): ProducerForm[] {
  const isAlone = line.start === 0 && line.end >= input.normal.length - 1;
  // In an event's DESCRIPTION, the same two characters rightly stand for a line break.
  const isJoined = OUR_LINE.test(text)
    ? BEFORE_OUR_LINE.test(text) || BEFORE_ANY_LINE.test(text)
    : isAlone && BEFORE_OUR_LINE.test(text);
  if (!isJoined) return [];
  const message = 'This \\n is a backslash and an n, not a line break. The text was escaped once too often.';
  return Array.from(text.matchAll(WRITTEN_BREAK), ({ 0: written, index }) => {
    const start = line.start + index;
    return breakAt({ start, end: start + written.length }, message, input.lineBreak);
  });
}

function separatedLines(line: Span, text: string, input: InputText): ProducerForm[] {
  const message = 'A new line begins here. Lines are separated by line breaks, not by spaces or semicolons.';
  const separators = Array.from(text.matchAll(SEPARATOR))
    .filter(([written]) => !written.startsWith('"'))
    .map(({ 0: written, index }) => ({ start: line.start + index, end: line.start + index + written.length }));
  const forms: ProducerForm[] = [];
  let rule: Span | undefined;
  let start = line.start;
  for (const separator of [...separators, undefined]) {
    const piece = { start, end: separator?.start ?? line.end };
    const written = input.normal.slice(piece.start, piece.end);
    const [lead, dates] = DATES_BEFORE_PARTS.exec(written) ?? [];
    if (lead !== undefined && dates !== undefined) {
      const at = { start: start + dates.length, end: start + lead.length };
      const sign = RULE_SIGN.exec(written.slice(lead.length))?.[1]?.toUpperCase();
      if (rule && !(sign && RULE_SIGN.test(input.slice(rule)))) return [datesAmidRule(rule, at, piece.end, input)];
      if (sign) forms.push(breakAt(at, message, `${input.lineBreak}${sign === 'FREQ' ? 'RRULE' : 'ERULE'}:`));
    } else if (!DATE_LINE.test(written) && written.includes('=')) {
      rule = piece;
    }
    if (!separator) break;
    forms.push(breakAt(separator, message, input.lineBreak));
    start = separator.end;
  }
  return forms;
}

/** `FREQ=DAILY;DTSTART:20270802;COUNT=3`, where the rule goes on after the `gap`. Its last parts move before the dates. */
function datesAmidRule(rule: Span, gap: Span, end: number, input: InputText): ProducerForm {
  const at = { start: rule.end + 1, end: gap.start };
  const dates = input.slice(at).replace(/^[\s;]+/, '');
  const moved = `;${input.slice({ start: gap.end, end })}${input.lineBreak}${dates}`;
  const message = 'This is a line of its own, not a part of the rule.';
  return { covers: at, at, message, fix: replacing({ start: rule.end, end }, moved) };
}

/** The places at which one line should be several. The first of them accounts for all findings in the line. */
export function joinedLines(line: Span, input: InputText): ProducerForm[] {
  const text = input.normal.slice(line.start, line.end);
  const written = text.includes('\\n') ? writtenBreaks(line, text, input) : [];
  const forms = written.length > 0 || !OUR_LINE.test(text) ? written : separatedLines(line, text, input);
  if (forms[0]) forms[0] = { ...forms[0], covers: line };
  return forms;
}

/** The time and the zone of the start that a line holds, as one text. */
function startIn(read: ReadLine): string | undefined {
  if (isRuleLine(read)) {
    const value = read.inlineStart && readTimeValue(read.inlineStart.values[0].text);
    return value && `${value} ${read.inlineZone ? unquoted(read.inlineZone.values[0]) : ''}`;
  }
  const node = read.role === 'start' ? read.dates[0]?.node : undefined;
  return node && `${node.value} ${node.zone ?? ''}`;
}

/** A `DTSTART` that only repeats the first, and a `DURATION` beside a `DTEND`. */
export function surplusLines({ lines, input, recurrence }: Reading): ProducerForm[] {
  const forms: ProducerForm[] = [];
  let firstStart: string | undefined;
  for (const read of lines) {
    const start = startIn(read);
    if (start !== undefined && start === firstStart) {
      const part = isRuleLine(read) ? read.inlineStart : undefined;
      const fix = part && isRuleLine(read) ? removingPart(part, read.line) : removingLine(read.line, input);
      forms.push({ covers: part ?? read.line, message: 'The same DTSTART is given twice. Keep one.', fix });
    }
    firstStart ??= start;
    if (read.role !== 'duration' || !recurrence.end || mayHideLine(read.line, input)) continue;
    const message = 'DTEND and DURATION both give the length. DTEND decides, so remove this line.';
    forms.push({ covers: read.line, message, fix: removingLine(read.line, input) });
  }
  return forms;
}
