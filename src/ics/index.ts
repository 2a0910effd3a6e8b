export type { IcsEvent } from './read/event.js';
export type { IcsProperty } from './read/file-lines.js';
export type { IcsDiagnostic } from './read/place.js';
export { readIcs, type IcsCalendar, type ReadIcsOptions } from './read/read-ics.js';
