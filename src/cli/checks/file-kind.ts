import { hasBackupHeader } from '../../ticktick/files/csv-entries.js';

/** What a file holds: rules, one on each line; tasks, as CSV or JSON; or iCalendar events. */
export type FileKind = 'rules' | 'tasks' | 'calendar';

/** How a rule's line begins. No line of JSON does so, and nor does the first line of a backup. */
const RULE_START = /^(?:[a-z]+:)?(?:\w+=[^;]*;)*(?:FREQ|NAME)=/i;
/** Marks of a task file that cannot be read: a key of its JSON, a heading of its CSV, or the start of a spreadsheet's zip. */
const DAMAGED_TASKS = /"(?:title|repeatFlag)"\s*:|\bDue Date\b|^PK\p{Cc}/u;
/** The beginning of a file is enough to tell its kind. */
const HEAD_LENGTH = 65_536;

/** The kind of a file, by its text. A list of rules stays one whatever its name, and whatever rubbish is among them. */
export function kindOfFile(text: string): FileKind {
  const head = text.slice(0, HEAD_LENGTH).trimStart();
  const lines = head.split(/[\r\n]+/).map((line) => line.trim());
  const [firstLine = ''] = lines;
  if (RULE_START.test(firstLine)) return 'rules';
  if (/^BEGIN\s*:\s*V/i.test(firstLine)) return 'calendar';
  const hasRules = lines.some((line) => RULE_START.test(line));
  if (/^[[{]/.test(firstLine)) return hasRules ? 'rules' : 'tasks';
  if (hasBackupHeader(head)) return 'tasks';
  // A calendar may have lines before it, such as the headers of a mail.
  if (lines.some((line) => /^BEGIN:VCALENDAR$/i.test(line))) return 'calendar';
  // The task reader says in one error what is wrong, where a list of rules would have an error for every line.
  return !hasRules && DAMAGED_TASKS.test(head) ? 'tasks' : 'rules';
}
