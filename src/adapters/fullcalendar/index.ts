export { eventSource, type EventSource, type FetchInfo } from './event-source.js';
export type { CalendarEvent } from './event-window.js';
export { feedHandler, type FeedOptions } from './feed-handler.js';
export type { EventOptions, RecurringEvent, RuleObject } from './event-input.js';
