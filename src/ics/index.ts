export type { IcsDiagnostic } from '../diagnostics/wording.js';
export type { EventChanges } from './edit/changes.js';
export { editEvent } from './edit/edit-event.js';
export type { EditedCalendar } from './edit/edited-calendar.js';
export { removeEvent } from './edit/remove-event.js';
export type { EditTarget } from './edit/target.js';
export type { IcsEvent } from './read/event.js';
export type { IcsProperty } from './read/file-lines.js';
export { readIcs, type IcsCalendar, type ReadIcsOptions } from './read/read-ics.js';
