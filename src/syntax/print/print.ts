import { lastIndexWhere, reversed } from '../../collections/lists.js';
import { checkRecurrenceShape } from '../ast-shape.js';
import type { AddedDate, Recurrence, Rule } from '../ast.js';
import { isRuleLine } from '../placed-ast.js';
import type { DateLine, Reading, ReadLine } from '../read/reading.js';
import { DATE_PROPERTIES } from '../time-value.js';
import { zoneChanges } from '../zones/print-definition.js';
import { printRule } from './print-rule.js';
import { printDateHead, printDateLines, printDateValue, safeValue } from './print-values.js';
import { readSpelling } from './read-spelling.js';

function identity(date: AddedDate | undefined): string {
  return date === undefined ? '' : printDateValue(date, 'A start, an end or a listed date') + printDateHead(date, '');
}

/** The dates of one property that are still to be printed. */
class DatePool {
  private readonly left = new Map<string, number>();

  constructor(private readonly dates: readonly AddedDate[]) {
    for (const key of dates.map(identity)) this.left.set(key, (this.left.get(key) ?? 0) + 1);
  }

  take(date: AddedDate): boolean {
    const key = identity(date);
    const count = this.left.get(key) ?? 0;
    if (count > 0) this.left.set(key, count - 1);
    return count > 0;
  }

  rest(): AddedDate[] {
    return this.dates.filter((date) => this.take(date));
  }
}

/** Prints an AST's values into the lines of its old spelling, and hands out those that found no line there. */
class Printer {
  private readonly rules: Record<'rules' | 'exRules', Rule[]>;
  private readonly dates: Record<DateLine['role'], DatePool>;
  private duration: string | undefined;
  private readonly keepsInlineStart: boolean;

  constructor(
    recurrence: Recurrence,
    private readonly old: Reading | undefined,
  ) {
    const { start, end, rules, exRules, dates, exDates } = recurrence;
    const inline = old?.lines.filter(isRuleLine).filter((line) => line.inlineStart ?? line.inlineZone) ?? [];
    const spellings = new Set([...rules, ...exRules].map((rule) => rule?.spelling));
    this.keepsInlineStart =
      old?.recurrence.start !== undefined &&
      inline.length > 0 &&
      identity(start) === identity(old.recurrence.start) &&
      inline.every(({ values }) => spellings.has(values.spelling));
    this.rules = { rules: reversed(rules), exRules: reversed(exRules) };
    this.duration = recurrence.duration;
    this.dates = {
      start: new DatePool(start === undefined || this.keepsInlineStart ? [] : [start]),
      end: new DatePool(end === undefined ? [] : [end]),
      dates: new DatePool(dates),
      exDates: new DatePool(exDates),
    };
  }

  /** What now stands in the place of an old line. */
  reprint(read: ReadLine, spelling: string): string[] {
    if (isRuleLine(read)) {
      const rules = this.rules[read.role].splice(-1);
      return rules.map((rule) =>
        printRule(rule, read.role, this.keepsInlineStart, this.old && { line: read, input: this.old.input }),
      );
    }
    if (read.role === 'duration') {
      if (this.duration !== read.value?.text.toUpperCase()) return this.restOfDuration();
      this.duration = undefined;
    }
    if (!('dates' in read) || (read.role === 'start' && this.keepsInlineStart)) return [spelling];
    const pool = this.dates[read.role];
    const kept = read.dates.map(({ node }) => node).filter((node) => pool.take(node));
    if (kept.length === read.dates.length) return [spelling];
    const isSingle = read.role === 'start' || read.role === 'end';
    return printDateLines(isSingle ? pool.rest() : kept, DATE_PROPERTIES[read.role], read.extraParameters);
  }

  restOfDates(role: DateLine['role']): string[] {
    return printDateLines(this.dates[role].rest(), DATE_PROPERTIES[role]);
  }

  restOfRules(role: 'rules' | 'exRules'): string[] {
    return reversed(this.rules[role]).map((rule) => printRule(rule, role, this.keepsInlineStart));
  }

  restOfDuration(): string[] {
    const { duration } = this;
    this.duration = undefined;
    return duration === undefined ? [] : [`DURATION:${safeValue(duration, 'DURATION')}`];
  }
}

/** A line as it was written. A run of empty lines is one line, with line breaks inside it. */
function spellingOf({ role, line }: ReadLine, { input }: Reading, lineBreak: string): string {
  const isRun = role === 'blank' && input.slice(line).includes('\n');
  return isRun ? input.slice(line).replaceAll('\n', lineBreak) : input.spelling(line);
}

/**
 * The text of an AST. It prints the values, in the layout of the `spelling` as far as that still agrees with them. A caller
 * that has read the spelling already passes that `reading`.
 */
export function printRecurrence(recurrence: Recurrence, reading?: Reading): string {
  checkRecurrenceShape(recurrence);
  if (reading) return printInLayout(recurrence, reading);
  const { spelling } = recurrence;
  const mended = readSpelling(spelling, 'mended');
  const text = printInLayout(recurrence, mended);
  if (text === spelling || mended?.input.original === spelling) return text;
  // An AST of format version 1 has its text's values before any mending, such as an `EXDATE=` among a rule's extra parts.
  const unmended = readSpelling(spelling, 'as-written');
  return unmended && printInLayout(recurrence, unmended) === spelling ? spelling : text;
}

/** Prints an AST's values, and keeps each old line that still agrees with them. */
function printInLayout(recurrence: Recurrence, old: Reading | undefined): string {
  const printer = new Printer(recurrence, old);
  const oldLines = old?.lines ?? [];
  const lineBreak = old?.input.lineBreak ?? '\n';
  const spellings = old ? oldLines.map((read) => spellingOf(read, old, lineBreak)) : [];
  const zones = zoneChanges(recurrence, old?.zones?.blocks ?? []);
  const isRemoved = ({ line }: ReadLine): boolean =>
    zones.removed.some(({ start, end }) => line.start >= start && line.end <= end);
  const printed = oldLines.map((read, index) => (isRemoved(read) ? [] : printer.reprint(read, spellings[index] ?? '')));
  const before = [...printer.restOfDates('start'), ...printer.restOfDates('end'), ...printer.restOfDuration()];
  const after = [
    ...printer.restOfRules('rules'),
    ...printer.restOfRules('exRules'),
    ...printer.restOfDates('dates'),
    ...printer.restOfDates('exDates'),
  ];
  const isUnchanged = printed.every((lines, index) => lines.length === 1 && lines[0] === spellings[index]);
  if (old && isUnchanged && before.length + after.length + zones.added.length === 0) return old.input.written;

  // New lines go beside the old recurrence lines, which keeps them inside a pasted event.
  const isOurs = ({ role }: ReadLine): boolean => role !== 'other' && role !== 'blank';
  // A zone's definition stands outside the event.
  const event = spellings.findIndex((line) => /^BEGIN:V(?:EVENT|TODO)/i.test(line));
  if (event >= 0) printed[event] = [...zones.added, ...(printed[event] ?? [])];
  else for (const line of zones.added) after.push(line);
  printed.splice(lastIndexWhere(oldLines, isOurs) + 1, 0, after);
  const startLine = oldLines.findIndex(({ role }) => role === 'start');
  printed.splice(startLine >= 0 ? startLine + 1 : Math.max(oldLines.findIndex(isOurs), 0), 0, before);
  const lines = old?.input.original === '' ? [...before, ...after] : printed.flat();
  // A space at the start of a later line would make it a fold.
  const tidy = lines.map((line, index) => (index === 0 ? line : line.replace(/^[ \t]+/, '')));
  return tidy.join(lineBreak);
}
