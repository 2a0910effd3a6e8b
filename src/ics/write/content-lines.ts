const LONGEST_LINE = 75;

/** Text as an iCalendar value. Control characters, which it cannot hold, become spaces. */
export function escapeText(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|[\n\u2028\u2029]/g, '\\n')
    .replace(/(?!\t)\p{Cc}/gu, ' ');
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
