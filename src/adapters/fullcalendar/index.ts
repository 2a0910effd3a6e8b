export type { EventOptions, RecurringEvent, RuleObject } from './event-input.js';
export { eventSource, type CalendarEvent, type EventSource, type FetchInfo } from './event-source.js';
export { feedHandler, type FeedOptions } from './feed-handler.js';
