import { unquoted } from '../../../grammar/tokenizer.js';
import { isRuleLine, type Reading, type ReadLine } from '../read/reading.js';
import { readTimeValue } from '../time-value.js';
import { mayHideLine, removingLine, removingPart, type ProducerForm } from './form.js';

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
