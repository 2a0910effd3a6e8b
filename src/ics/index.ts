export type { IcsDiagnostic } from '../diagnostics/wording.js';
export type { IcsEvent } from './read/event.js';
export type { IcsProperty } from './read/file-lines.js';
export { readIcs, type IcsCalendar, type ReadIcsOptions } from './read/read-ics.js';
