// The limits of a calendar file. What is past one must be refused before reading it has used up the memory.
import { refuse } from '../../diagnostics/error.js';
import { countLines } from '../../syntax/content-lines.js';
import { DEEPEST, isEvent, Outline, type OutlineListener } from '../../syntax/outline.js';
import { eachLine, type FileLine } from './file-lines.js';

const LARGEST_CALENDAR = 100_000_000;
const MOST_LINES = 5_000_000;
const MOST_EVENTS = 250_000;

/** A file within both of these takes little memory whatever it holds, so its reader can be left to meet a limit. */
const SMALL_FILE = { length: 2_000_000, lines: 100_000 };

/** Refuses a file of too many bytes, or a text of too many characters. */
export function checkCalendarSize(size: number): void {
  if (size > LARGEST_CALENDAR)
    refuse(
      'too-long',
      `The file has ${size} bytes, and the limit for a calendar is 100 MB. Split it into smaller files.`,
    );
}

/** Refuses a file that has too many physical lines. */
export function checkLineCount(count: number): void {
  if (count > MOST_LINES) refuse('too-long', 'The file has more than 5 million lines. Split it into smaller files.');
}

/** Refuses a file that has too many events. */
export function checkEventCount(count: number): void {
  if (count > MOST_EVENTS) refuse('too-long', 'The file has more than 250,000 events. Split it into smaller files.');
}

/** Refuses a file at a `BEGIN` that is nested too deep. */
export function refuseDepth({ number }: FileLine): never {
  return refuse('invalid-file', `Line ${number}: components are nested more than ${DEEPEST} deep.`);
}

/** Follows a file's outline to its end, or to a limit, and keeps nothing of it. */
function checkOutline(text: string): void {
  let events = 0;
  const listener: OutlineListener<FileLine> = {
    opened: () => undefined,
    closed(component, parent) {
      if (isEvent(component)) checkEventCount(++events);
      parent?.inner.pop();
      // The reader gives the lines of one that has no END to its parent.
      if (component.flaw === 'no-end' && parent?.lines.length === 0) parent.lines.push(...component.lines);
    },
    tooDeep: refuseDepth,
  };
  const outline = new Outline(listener);
  eachLine(text, (line) => {
    outline.take(line);
    // The outline asks only whether a component has any lines.
    const lines = outline.open.at(-1)?.lines;
    if (lines && lines.length > 1) lines.pop();
  });
}

/** Refuses a file's text if it is past a limit. A small one is checked only for its lines. */
export function checkLimits(text: string): void {
  const lines = countLines(text);
  checkLineCount(lines);
  if (lines > SMALL_FILE.lines || text.length > SMALL_FILE.length) checkOutline(text);
}
