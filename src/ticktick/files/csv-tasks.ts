import { parse } from '#csv-parse';
import { refuse, RepeatFlagError } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { readTime, twoDigits } from '../../time/time-text.js';
import { remindersIn, wholeNumber } from '../task/loose-values.js';
import { apiTime } from '../task/task.js';
import { apiFlag, type WrittenTask } from './written-task.js';

/** Which comes first in a date such as 03/04/2026. */
type DateOrder = 'day-first' | 'month-first';

const NUMERIC =
  /^(\d{1,4})[/.年-](\d\d?)[/.月-](\d{1,4})日?(?:[T, ]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([AP]M)? ?(Z|UTC|[+-][\d:]+)?)?$/i;

/** The order that a date proves by having a number over 12. */
function provenOrder(text: string): DateOrder | undefined {
  const [, first, second] = /^(\d\d?)[/.-](\d\d?)[/.-]\d{4}/.exec(text) ?? [];
  return Number(first) > 12 ? 'day-first' : Number(second) > 12 ? 'month-first' : undefined;
}

/** A date that a spreadsheet respelt, in ISO form again. */
function respell(text: string, column: string, order: DateOrder | undefined): string {
  const [, a = '', b = '', c = '', hour, minute, second = '00', half, offset = ''] = NUMERIC.exec(text) ?? [];
  if (a.length !== 4 && c.length !== 4) return text;
  const settled = provenOrder(text) ?? order;
  if (a.length !== 4 && !settled && Number(a) !== Number(b)) {
    refuse(
      'ambiguous-date',
      `${column} is ${quote(text)}, which could have the day or the month first. Write it like 2026-03-04.`,
    );
  }
  const [year, month, day] = a.length === 4 ? [a, b, c] : settled === 'day-first' ? [c, b, a] : [c, a, b];
  const date = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  if (hour === undefined) return date;
  const hours = half && Number(hour) <= 12 ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return `${date}T${twoDigits(hours)}:${minute}:${second}${offset.replace(/UTC/i, 'Z')}`;
}

/** A backup's time in the API's form. A backup is written in UTC, so that holds for a time which has lost its offset. */
function csvTime(text: string, column: string, order: DateOrder | undefined): string {
  const time = readTime(text) ?? readTime(respell(text, column, order));
  if (!time) refuse('invalid-date', `${column} is ${quote(text)}, which is not a time like 2026-03-19T01:00:00+0000.`);
  if (time.isDate) {
    refuse(
      'ambiguous-date',
      `${column} is ${quote(text)} with no time. A backup's dates are in UTC, so the local day is not known.`,
    );
  }
  return apiTime(time.wall - (time.offset ?? 0));
}

/** The columns without which a row's dates would be wrong. */
const NEEDED = ['Title', 'Start Date', 'Due Date', 'Repeat', 'Status', 'Timezone', 'Is All Day'];
const DATES = { startDate: 'Start Date', dueDate: 'Due Date' };
const RECORD_TIMES = { createdTime: 'Created Time', completedTime: 'Completed Time' };
const TIME_COLUMNS = Object.values({ ...DATES, ...RECORD_TIMES });
const TEXTS = { id: 'taskId', parentId: 'parentId', kind: 'Kind', listName: 'List Name', folderName: 'Folder Name' };

/** A column's name, whatever its case and spacing. */
function keyOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z]/g, '');
}

/** A `Title` heading, and the separator after it or before it. */
const TITLE_HEADING = /(?:^|[,;\t|])["' ]*title["' ]*([,;\t|])|([,;\t|])["' ]*title["' ]*$/im;

/** Whether the beginning of a text has what looks like a backup's header. */
export function hasBackupHeader(head: string): boolean {
  return TITLE_HEADING.test(head);
}

/** Where the header's line begins, and the separator beside its `Title`. */
function findHeader(text: string): { start: number; delimiter: string } {
  const match = TITLE_HEADING.exec(text.slice(0, 65_536));
  const delimiter = match?.[1] ?? match?.[2];
  if (!match || !delimiter)
    refuse('invalid-file', 'The file is neither JSON nor a CSV backup: it has no header with a Title column.');
  return { start: Math.max(text.lastIndexOf('\n', match.index), text.lastIndexOf('\r', match.index)) + 1, delimiter };
}

function readRecords(text: string, delimiter: string, onCutShort?: () => undefined): string[][] {
  return parse(text, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    ltrim: true,
    relax_column_count: true,
    relax_quotes: true,
    // With the rest relaxed, only a quote that is never closed can spoil a record, and that is the last.
    skip_records_with_error: true,
    on_skip: onCutShort,
  });
}

/** A backup's columns, found by name. */
class Columns {
  private readonly indexes = new Map<string, number>();
  private readonly keys: string[];
  private readonly leastWidth: number;

  constructor(
    header: readonly string[],
    private readonly delimiter: string,
  ) {
    this.keys = header.map(keyOf);
    this.leastWidth = Math.max(this.keys.indexOf('status'), this.keys.indexOf('timezone')) + 1;
    const missing = NEEDED.filter((name) => !this.keys.includes(keyOf(name)));
    if (missing.length > 0) refuse('invalid-file', `The backup's header lacks these columns: ${missing.join(', ')}.`);
    const doubled = NEEDED.find((name) => this.keys.indexOf(keyOf(name)) !== this.keys.lastIndexOf(keyOf(name)));
    if (doubled) refuse('invalid-file', `The backup's header has the column ${doubled} twice.`);
  }

  cell(record: readonly string[], name: string): string {
    if (!this.indexes.has(name)) this.indexes.set(name, this.keys.indexOf(keyOf(name)));
    return (record[this.indexes.get(name) ?? -1] ?? '').replace(/\r\n?/g, '\n').trim();
  }

  /** Refuses a row whose cells cannot all be under their own headings. Empty cells at its end may be left out. */
  checkWidth(record: readonly string[]): void {
    const { keys } = this;
    const status = this.cell(record, 'Status');
    // If a cell is missing from the middle, the later ones move left, and the status is then no number.
    const fits =
      record.length < keys.length
        ? record.length >= this.leastWidth && (status === '' || wholeNumber(status) !== undefined)
        : record.slice(keys.length).every((cell) => cell.trim() === '');
    if (!fits) refuse('invalid-task', `The row has ${record.length} cells, but the header has ${keys.length}.`);
  }

  /** Refuses a title that holds line breaks and a whole row's worth of separators. */
  checkTitle(title: string): void {
    if (!title.includes('\n') || title.split(this.delimiter).length < this.leastWidth) return;
    refuse(
      'invalid-task',
      'The title runs on over what looks like other rows, so a quote may be missing. Those rows are not read.',
    );
  }
}

/** When a task was made or completed. A time that cannot be read stays as written, and is later left out with a warning. */
function recordTime(text: string, column: string, order: DateOrder | undefined): string {
  try {
    return csvTime(text, column, order);
  } catch (error) {
    if (error instanceof RepeatFlagError) return text;
    throw error;
  }
}

function readRow(record: readonly string[], columns: Columns, order: DateOrder | undefined): Record<string, unknown> {
  columns.checkWidth(record);
  const cell = (name: string): string => columns.cell(record, name);
  if (!(cell('Title') || cell('Start Date') || cell('Due Date') || cell('Repeat'))) {
    refuse('invalid-task', 'The row has no title, date or rule, so it is not a task.');
  }
  columns.checkTitle(cell('Title'));
  const task: Record<string, unknown> = {
    title: cell('Title'),
    content: cell('Content'),
    tags: cell('Tags')
      .split(/\s*,\s*/)
      .filter(Boolean),
    priority: cell('Priority') || 0,
    status: cell('Status'),
    timeZone: cell('Timezone'),
    isAllDay: cell('Is All Day') || false,
    isFloating: cell('Is Floating') || false,
    repeatFlag: apiFlag(cell('Repeat')),
    reminders: remindersIn(cell('Reminder')),
  };
  for (const [field, name] of Object.entries(TEXTS)) if (cell(name)) task[field] = cell(name);
  for (const [field, name] of Object.entries(DATES)) if (cell(name)) task[field] = csvTime(cell(name), name, order);
  for (const [field, name] of Object.entries(RECORD_TIMES))
    if (cell(name)) task[field] = recordTime(cell(name), name, order);
  return task;
}

/** The tasks of a CSV backup. */
export function csvTasks(text: string): WrittenTask[] {
  const { start, delimiter } = findHeader(text);
  let isCutShort = false;
  // The preamble is read apart, because csv-parse builds an error for each record that is not as wide as the first.
  const firstRow = readRecords(text.slice(0, start), delimiter).length + 2;
  const [header = [], ...records] = readRecords(text.slice(start), delimiter, () => void (isCutShort = true));
  const columns = new Columns(header, delimiter);
  const orders = new Set(
    records.flatMap((record) => TIME_COLUMNS.flatMap((name) => provenOrder(columns.cell(record, name)) ?? [])),
  );
  const [order] = orders.size === 1 ? orders : [];

  const tasks = records.flatMap((record, index): WrittenTask[] => {
    if (record.every((cell) => cell.trim() === '')) return [];
    return [
      { row: firstRow + index, title: columns.cell(record, 'Title'), read: () => readRow(record, columns, order) },
    ];
  });
  const refuseLast = (): never =>
    refuse('invalid-task', 'A quote in this row is never closed, so the file may be cut short.');
  return isCutShort ? [...tasks, { row: firstRow + records.length, title: '', read: refuseLast }] : tasks;
}
