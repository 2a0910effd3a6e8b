// A "physical" line is one as it stands in the file, with its line end. A property that is folded has several.

/** A text's physical lines. The one at index 0 is line 1, as `eachLine` numbers them. */
export function physicalLines(text: string): string[] {
  return text.match(text.includes('\n') ? /[^\n]*\n|[^\n]+/g : /[^\r]*\r|[^\r]+/g) ?? [];
}

/** The line break at the end of a text. It is empty at the end of a file that has none. */
export function lineEndOf(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\r' || text[end - 1] === '\n') end--;
  return text.slice(end);
}

/** Whether a physical line has nothing but its line end. */
export function isEmptyLine(line: string): boolean {
  return line === lineEndOf(line);
}

/** The index just past the line that begins at an index, with its folds. */
export function endOfFolds(lines: readonly string[], first: number): number {
  let end = first + 1;
  if (isEmptyLine(lines[first] ?? '')) return end;
  for (let index = end; index < lines.length; index++) {
    const line = lines[index] ?? '';
    if (/^[ \t]/.test(line)) end = index + 1;
    else if (!isEmptyLine(line)) break;
  }
  return end;
}
