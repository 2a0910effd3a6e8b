import { hasBackupHeader } from '../../ticktick/files/csv-entries.js';

/** What a file holds: rules, one on each line; tasks, as CSV or JSON; or iCalendar events. */
export type FileKind = 'rules' | 'tasks' | 'calendar';

/** How a rule's line begins. No line of JSON does so, and nor does the first line of a backup. */
const RULE_START = /^(?:[a-z]+:)?(?:\w+=[^;]*;)*(?:FREQ|NAME)=/i;
/** The beginning of a file is enough to tell its kind. */
const HEAD_LENGTH = 65_536;

/** The kind of a file, by its text. A list of rules stays one whatever its name, and whatever rubbish is among them. */
export function kindOfFile(text: string): FileKind {
  const head = text.slice(0, HEAD_LENGTH).trimStart();
  const lines = head.split(/[\r\n]+/).map((line) => line.trim());
  const [firstLine = ''] = lines;
  if (RULE_START.test(firstLine)) return 'rules';
  if (/^BEGIN\s*:\s*V/i.test(firstLine)) return 'calendar';
  if (/^[[{]/.test(firstLine)) return lines.some((line) => RULE_START.test(line)) ? 'rules' : 'tasks';
  if (hasBackupHeader(head)) return 'tasks';
  // A calendar may have lines before it, such as the headers of a mail.
  return lines.some((line) => /^BEGIN:VCALENDAR$/i.test(line)) ? 'calendar' : 'rules';
}
