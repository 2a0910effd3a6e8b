import { Calendar, type EventSourceFunc } from 'fullcalendar';
import dayGrid from 'fullcalendar/daygrid';
import classicTheme from 'fullcalendar/themes/classic';
import 'fullcalendar/skeleton.css';
import 'fullcalendar/themes/classic/theme.css';
import 'fullcalendar/themes/classic/palette.css';
import { DateTime, IANAZone } from 'luxon';
import { weekendsOnly, type WorkCalendar } from 'repeatflag';
import { kindOfDay, lunarLabel } from './day-notes.js';
import { element } from './dom.js';
import { CHINESE_MONTH } from './labels/zh-month.js';
import { labels, locale } from './language.js';

/** What a month shows. */
export interface MonthContent {
  readonly sources: readonly EventSourceFunc[];
  readonly workCalendar: WorkCalendar;
  readonly zone: string;
}

/** The zone to draw a month in. FullCalendar knows only IANA names, so any other gives UTC. */
export function shownZone(name: string): string {
  return name.includes('/') && IANAZone.isValidZone(name) ? name : 'UTC';
}

function dayHeading(date: string, workCalendar: WorkCalendar): Node {
  const kind = kindOfDay(date, workCalendar);
  const badge = kind ? element('b', `badge ${kind}`, kind === 'off' ? '休' : '班') : '';
  if (badge) badge.title = kind === 'off' ? labels.page.holiday : labels.page.makeUpWorkday;
  const notes = element('span', 'notes', element('span', 'lunar', lunarLabel(date)), badge);
  notes.lang = 'zh-Hans';
  return element('span', 'day-heading', element('span', 'number', String(Number(date.slice(8)))), notes);
}

/** A FullCalendar month with holidays, make-up days and lunar dates. */
export class MonthView {
  private readonly calendar: Calendar;
  private shownDate: string | undefined;

  constructor(container: HTMLElement) {
    this.calendar = new Calendar(container, {
      ...(locale === 'zh' && CHINESE_MONTH),
      plugins: [dayGrid, classicTheme],
      initialView: 'dayGridMonth',
      firstDay: 1,
      height: 'auto',
      fixedWeekCount: false,
      dayMaxEvents: 3,
      eventDisplay: 'block',
      eventClass: 'event',
      eventTimeClass: 'event-time',
      eventTimeFormat: { hour: '2-digit', minute: '2-digit', hour12: false },
      dayCellTopInnerClass: 'day-top',
      toolbarTitleClass: 'month-title',
      headerToolbar: { start: 'title', end: 'today prev,next' },
    });
    this.show({ sources: [], workCalendar: weekendsOnly, zone: 'UTC' });
    this.calendar.render();
  }

  /** Shows new content. It turns to `date` only when that changes, so that typing does not undo the user's paging. */
  show({ sources, workCalendar, zone }: MonthContent, date?: string): void {
    const { calendar } = this;
    calendar.batchRendering(() => {
      calendar.removeAllEventSources();
      calendar.setOption('timeZone', zone);
      calendar.setOption('dayCellTopContent', (cell) => ({
        domNodes: [dayHeading(DateTime.fromJSDate(cell.date, { zone }).toISODate() ?? '', workCalendar)],
      }));
      // The months at either end of the range would show days outside the years 1 to 9999.
      if (date && date !== this.shownDate && date >= '0002' && date < '9999') calendar.gotoDate(date);
      for (const source of sources) calendar.addEventSource(source);
    });
    this.shownDate = date ?? this.shownDate;
  }
}
