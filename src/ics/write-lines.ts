import { utcValue } from '../compose/time-values.js';
import { checkedWall } from '../engine/anchor.js';
import { basicForm } from '../syntax/time-value.js';
import type { Instant } from '../time/civil.js';
import { instantOf, readMoment } from '../time/moment.js';
import { UTC } from '../time/zone.js';

const LONGEST_LINE = 75;

/** Up to 65,536 characters, and never half of a CRLF. Millions of replacements in one call take hundreds of megabytes. */
const STRETCH = /[^]{1,65536}\n?/g;

/** Text as an iCalendar value. Control characters, which it cannot hold, become spaces. */
export function escapeText(text: string): string {
  return text.replace(STRETCH, (stretch) =>
    stretch
      .replace(/[\\;,]/g, '\\$&')
      .replace(/\r\n?|[\n\u2028\u2029]/g, '\\n')
      .replace(/(?!\t)\p{Cc}/gu, ' '),
  );
}

/** A line folded to 75 bytes of UTF-8, never inside a character. */
export function fold(line: string, lineEnd = '\r\n'): string {
  if (line.length * 3 <= LONGEST_LINE) return line;
  const pieces: string[] = [];
  let [from, index, bytes] = [0, 0, 0];
  for (const character of line) {
    const code = character.codePointAt(0) ?? 0;
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (bytes + size > LONGEST_LINE) {
      pieces.push(line.slice(from, index));
      [from, bytes] = [index, 1];
    }
    bytes += size;
    index += character.length;
  }
  return [...pieces, line.slice(from)].join(`${lineEnd} `);
}

/** A time argument as the instant of a `DTSTAMP`. A wall time is in UTC. `name` says which argument it is. */
export function readStamp(time: unknown, name: string): number {
  return checkedWall(Math.floor(instantOf(readMoment(time, name), UTC)));
}

/** The line that says when a component was made. */
export function stampLine(instant: Instant): string {
  return `DTSTAMP:${basicForm(utcValue(instant))}`;
}
