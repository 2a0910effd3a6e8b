import { asciiUpper } from '../../../grammar/keywords.js';
import { unquoted } from '../../../grammar/tokenizer.js';
import type { Part } from '../../../grammar/tree.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import type { AddedDate, Draft, Recurrence, Rule, TimeValue } from '../ast.js';
import { partSpan } from '../placed-ast.js';
import { isWholeRule } from '../recurrence.js';
import { reportTwice } from '../reporter.js';
import { readTimePiece } from './read-dates.js';
import { timeNode, type ReadContext, type ReadLine, type RuleLine } from './reading.js';

/** Gives a `TZID=` inside a rule to the start. With no start to take it, it stays a part of the rule. */
function applyInlineZone(rule: RuleLine, part: Part, recurrence: Draft<Recurrence>, { reporter }: ReadContext): void {
  const zone = unquoted(part.values[0]);
  const { start } = recurrence;
  if (!start) rule.values.extraParts = [...(rule.values.extraParts ?? []), { name: 'TZID', value: zone }];
  else if (start.zone === undefined) recurrence.start = { ...start, zone };
  else if (start.zone !== zone) reporter.report('duplicate', partSpan(part), () => 'The start has a TZID already.');
}

/** Gathers what the lines hold into one AST, and reports a property that may stand only once and stands again. */
export function assemble(lines: readonly ReadLine[], context: ReadContext): Recurrence {
  const { input, reporter } = context;
  const [rules, exRules, dates, exDates]: [Rule[], Rule[], AddedDate[], TimeValue[]] = [[], [], [], []];
  const recurrence: Draft<Recurrence> = { rules, exRules, dates, exDates, spelling: input.written };
  const seen: string[] = [];
  const isFirst = (name: string, span: Span): boolean => {
    if (!seen.includes(name)) return seen.push(name) > 0;
    reportTwice(name, span, reporter);
    return false;
  };

  for (const read of lines) {
    const { line } = read;
    if (read.role === 'rules' || read.role === 'exRules') {
      const { values, inlineStart } = read;
      values.span = input.locate(line);
      values.spelling = input.spelling(line);
      if (isWholeRule(values)) (read.role === 'rules' ? rules : exRules).push(values);
      if (!inlineStart || !isFirst('DTSTART', partSpan(inlineStart))) continue;
      const value = readTimePiece(inlineStart.values[0], 'DTSTART', context);
      if (value !== undefined) recurrence.start = timeNode(value, undefined, input.locate(inlineStart.values[0]));
    } else if (read.role === 'start' || read.role === 'end') {
      const [date] = read.dates;
      if (isFirst(read.role === 'start' ? 'DTSTART' : 'DTEND', line) && date) recurrence[read.role] = date.node;
    } else if (read.role === 'duration') {
      if (isFirst('DURATION', line) && read.value) recurrence.duration = asciiUpper(read.value.text);
    } else if (read.role === 'dates' || read.role === 'exDates') {
      for (const { node } of read.dates) (read.role === 'dates' ? dates : exDates).push(node);
    }
  }
  for (const read of lines) {
    if (read.role === 'duration' && read.value && recurrence.end)
      reporter.report('conflicting-parts', read.line, () => 'DTEND and DURATION both give the length. Keep one.');
    if ('inlineZone' in read && read.inlineZone) applyInlineZone(read, read.inlineZone, recurrence, context);
  }
  const zones = context.zones?.used;
  if (zones?.length) recurrence.zones = zones;
  return recurrence;
}
