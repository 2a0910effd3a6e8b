import type { Span } from '../../diagnostics/diagnostic.js';
import type { ReadContext } from './reading.js';

/** What an event and its calendar say besides their dates. `DUE` and `RECURRENCE-ID` bear on the dates, so they are not here. */
const ORDINARY = new Set(
  (
    'BEGIN END VERSION PRODID CALSCALE METHOD NAME UID DTSTAMP CREATED LAST-MODIFIED SEQUENCE SUMMARY DESCRIPTION COMMENT ' +
    'LOCATION GEO URL CLASS STATUS TRANSP PRIORITY CATEGORIES RESOURCES ORGANIZER ATTENDEE CONTACT ATTACH RELATED-TO ' +
    'COMPLETED PERCENT-COMPLETE COLOR IMAGE CONFERENCE'
  ).split(' '),
);

/** Whether an upper-case name is that of an event's property which has no bearing on its dates. */
export function isOrdinaryProperty(name: string): boolean {
  return ORDINARY.has(name);
}

/** Reports that a text is a pasted event. It does so once, so that a dozen such lines bury no finding that matters. */
export function reportEvent(span: Span, context: ReadContext): void {
  if (context.isEventReported) return;
  context.isEventReported = true;
  const message =
    'This is from a calendar event. Lines such as BEGIN, SUMMARY and UID have no effect on the dates, ' +
    'and only the lenient profile lets them through.';
  context.reporter.report('unknown-property', span, () => ({ message, advice: 'agenda' }));
}
