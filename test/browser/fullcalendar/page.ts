// Runs in the browser: gives one event to a real calendar, directly or through the adapter, and reads back what it holds.
import rrulePlugin from '@fullcalendar/rrule';
import { Calendar, type EventApi } from 'fullcalendar';
import { eventSource, feedHandler } from '../../../src/adapters/fullcalendar/index.js';
import { DIFFERENT } from './differences.js';
import { SAME } from './forms.js';

export interface Setting {
  readonly timeZone: string;
  readonly firstDay: number;
}

export type Route = 'plugin' | 'eventSource' | 'feedHandler';

/** Five weeks that hold the DST changes of America, Europe and Australia. */
const visibleRange = { start: '2026-03-05', end: '2026-04-09' };

function sourceOf(route: Route, event: object, { firstDay }: Setting) {
  if (route === 'plugin') return { events: [event] };
  const localZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (route === 'eventSource') return { events: eventSource([event], { firstDay, localZone }) };
  const handler = feedHandler([event], { firstDay });
  // FullCalendar makes the request itself, and it goes no further than this.
  globalThis.fetch = (url, init) => handler(new Request(url, init));
  return { url: 'http://localhost/feed' };
}

/** An event with no end is drawn for a day or an hour. The plugin also holds some that are outside the range. */
function isDrawn({ start, end, allDay }: EventApi, { activeStart, activeEnd }): boolean {
  return start! < activeEnd && Number(end ?? Number(start) + (allDay ? 12 : 1) * 3_600_000) > Number(activeStart);
}

function describe(event: EventApi) {
  const { startStr, endStr, allDay, id, title, url, display, color, className, startEditable, overlap } = event;
  // The adapter makes up a groupId where there is none, to keep the occurrences together as the plugin does.
  const groupId = event.groupId === id || event.groupId.startsWith('repeatflag-') ? '' : event.groupId;
  const properties = { id, groupId, title, url, display, color, className, startEditable, overlap };
  return { times: `${startStr}/${endStr}`, allDay, ...properties, extendedProps: { ...event.extendedProps } };
}

async function held(route: Route, event: object, setting: Setting) {
  const element = document.body.appendChild(document.createElement('div'));
  // Drawing takes most of the time, and is the same for the same events, so the view is an empty one.
  const views = { blank: { content: () => '' } };
  const calendar = new Calendar(element, {
    ...setting,
    plugins: [rrulePlugin],
    views,
    initialView: 'blank',
    visibleRange,
  });
  try {
    await new Promise((success, failure) =>
      calendar.addEventSource({ ...sourceOf(route, event, setting), success: () => void success(0), failure }),
    );
    const drawn = calendar.getEvents().filter((each) => isDrawn(each, calendar.view));
    return drawn.sort((a, b) => Number(a.start) - Number(b.start)).map(describe);
  } catch (error) {
    return `throws ${error.message}`;
  } finally {
    calendar.destroy();
    element.remove();
  }
}

/** What the calendar holds for each form of event, by the form's name. */
async function show(table: 'same' | 'different', route: Route, setting: Setting) {
  const results = {};
  for (const [name, form] of Object.entries(table === 'same' ? SAME : DIFFERENT))
    results[name] = await held(route, table === 'same' ? form : form.event, setting);
  return results;
}

Object.assign(globalThis, { show });
