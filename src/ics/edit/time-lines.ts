// New times are written as their event's DTSTART is. Its TZID may be one that only its own program knows, so it is copied.
import { movedEndValue, placeValue, restartedValue, wallValue } from '../../compose/time-values.js';
import type { Anchor, SeriesClock } from '../../engine/anchor.js';
import type { AddedDate, TimeValue } from '../../syntax/ast.js';
import { nameOf, parametersOf } from '../../syntax/content-lines.js';
import { printDateHead, printDateValue } from '../../syntax/print/print-values.js';
import { isDateValue, isFloating } from '../../syntax/time-value.js';
import { isSameLength, printDuration, type Length } from '../../time/duration.js';
import type { FileLine } from '../read/file-lines.js';
import type { Block } from './block.js';
import type { DatedEvent } from './dated-event.js';

/** These say how to read a line's old value. */
const OF_OLD_VALUE = ['TZID', 'VALUE', 'RANGE'];

/** Some of a line's parameters, each as it is written. A quote that is left open is closed, or it would swallow the value. */
function writtenParameters(line: FileLine | undefined, isWanted: (name: string) => boolean): string[] {
  if (!line) return [];
  return parametersOf(line.text)
    .filter(({ name }) => isWanted(name))
    .map(({ start, end, value }) => line.text.slice(start, end) + (/^"[^"]*$/.test(value) ? '"' : ''));
}

/** The line for a date of an event whose clock is now `clock`. It keeps the unknown parameters of a line that it `replaces`. */
export function timeLine(
  name: string,
  date: AddedDate,
  event: DatedEvent,
  clock: SeriesClock,
  replaces?: FileLine,
): string {
  const usual = wallValue(0, clock);
  const wasTimed = !event.resolved.context.anchor.allDay;
  const isUsual =
    !isDateValue(date.value) && !date.end && date.zone === usual.zone && isFloating(date) === isFloating(usual);
  const [zone] = wasTimed && isUsual ? writtenParameters(event.written.startLine, (each) => each === 'TZID') : [];
  const node = zone === undefined ? date : { ...date, value: date.value.replace('Z', ''), zone: undefined };
  const others = writtenParameters(replaces, (each) => !OF_OLD_VALUE.includes(each));
  const head = printDateHead(node, name).slice(0, -1) + (zone ?? '') + others.join('');
  return `${head}:${printDateValue(node, name)}`;
}

function setOnly(block: Block, text: string, after?: FileLine): void {
  block.set(text, after);
  block.remove(block.named(nameOf(text)).slice(1));
}

/** Writes an event's start and length, as far as they are new. A to-do's end is its `DUE`, and so may its start be. */
export function writeTimes(block: Block, event: DatedEvent, start: Anchor, length: Length | undefined): void {
  const { written, resolved } = event;
  const { recurrence } = resolved;
  const old = resolved.context.anchor;
  const keepsStart = start.instant === old.instant && start.wall === old.wall && start.allDay === old.allDay;
  const keepsLength = isSameLength(length, resolved.length);
  if (keepsStart && keepsLength) return;
  const setTime = (name: string, value: TimeValue, after?: FileLine): void =>
    setOnly(block, timeLine(name, value, event, start, block.named(name)[0]), after);

  const startName = written.startLine?.name === 'DUE' && !length ? 'DUE' : 'DTSTART';
  if (!keepsStart || block.named(startName).length === 0)
    setTime(startName, start.allDay ? restartedValue(recurrence, start, []) : placeValue(start));
  const [startLine] = block.named(startName);

  const lengthNames = written.kind === 'todo' ? ['DUE', 'DTEND', 'DURATION'] : ['DTEND', 'DURATION'];
  const endName = written.kind === 'todo' && block.named('DTEND').length === 0 ? 'DUE' : 'DTEND';
  const lengthName = length && (recurrence.duration === undefined ? endName : 'DURATION');
  // A second end or duration was ignored on reading, and must not take effect once the first has changed.
  block.remove(block.named(...lengthNames).filter(({ name }) => name !== lengthName && name !== startName));
  if (length && lengthName === endName) setTime(endName, movedEndValue(recurrence, start, length), startLine);
  else if (length && !keepsLength) setOnly(block, `DURATION:${printDuration(length)}`, startLine);
}
