import { decode } from '../../files/decode.js';
import { hasBackupHeader } from '../../ticktick/files/csv-tasks.js';

/** What a file holds: rules, one on each line; tasks, as CSV or JSON; or iCalendar events. */
export type FileKind = 'rules' | 'tasks' | 'calendar';

/** How a rule's line begins. No line of JSON does so. */
const RULE_START = /^(?:[a-z]+:)?(?:\w+=[^;]*;)*(?:FREQ|NAME)=/i;
/** Marks of a task file that cannot be read: a key of its JSON, a heading of its CSV, or the start of a spreadsheet's zip. */
const DAMAGED_TASKS = /"(?:title|repeatFlag)"\s*:|\bDue Date\b|^PK\p{Cc}/u;
/** The beginning of a file is enough to tell its kind. */
const HEAD_LENGTH = 65_536;

/** The kind of a file, by what it holds. A list of rules stays one whatever its name, and whatever rubbish is among them. */
export function kindOfFile(bytes: Uint8Array): FileKind {
  // The marks are in ASCII, so a wrong guess at the encoding cannot hide them.
  const head = decode(bytes.subarray(0, HEAD_LENGTH)).text.trimStart();
  const lines = head.split(/[\r\n]+/).map((line) => line.trim());
  const firstRule = lines.findIndex((line) => RULE_START.test(line));
  const hasRules = firstRule >= 0;
  // A backup's header and a calendar's BEGIN come before any rule.
  const lead = hasRules ? lines.slice(0, firstRule).join('\n') : head;
  if (/^BEGIN\s*:\s*V/i.test(lead)) return 'calendar';
  if (/^[[{]/.test(lead)) return hasRules ? 'rules' : 'tasks';
  if (hasBackupHeader(lead)) return 'tasks';
  // A calendar may have lines before it, such as the headers of a mail.
  if (/^BEGIN:VCALENDAR\s*$/im.test(lead)) return 'calendar';
  // The task reader says in one error what is wrong, where a list of rules would have an error for every line.
  return !hasRules && DAMAGED_TASKS.test(head) ? 'tasks' : 'rules';
}

/** The kind of file that a name promises, if any. It chooses the reader that says what is wrong with a file of neither kind. */
export function kindOfName(path: string): FileKind | undefined {
  if (/\.(?:ics|ical)$/i.test(path)) return 'calendar';
  return /\.(?:csv|json)$/i.test(path) ? 'tasks' : undefined;
}
