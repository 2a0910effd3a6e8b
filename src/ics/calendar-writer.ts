import type { Anchor } from '../engine/anchor.js';
import { dayOfWall, yearOf } from '../time/civil.js';
import { UTC, type Zone } from '../time/zone.js';
import { vtimezone } from './vtimezone.js';
import { escapeText, fold, stampLine } from './write-lines.js';

/** A reminder that is shown on the screen. */
export interface Alarm {
  readonly description: string;
  /** An RFC 5545 duration, with a minus if the alarm comes before. */
  readonly offset: string;
  readonly isFromEnd: boolean;
}

/** An event to write. Its texts are as the user typed them. */
export interface EventFields {
  readonly uid: string;
  /** The instant of its last change. */
  readonly stamp: number;
  readonly sequence: number | undefined;
  /** The `UID` of the event that it belongs to. */
  readonly relatedTo?: string;
  /** Its first start, which says what zone the calendar must define, and from which year. */
  readonly start: Anchor;
  /** Its `DTSTART`, rules and dates, as unfolded lines. */
  readonly recurrence: readonly string[];
  readonly summary: string | null | undefined;
  readonly description: string | null | undefined;
  readonly category: string | null | undefined;
  readonly alarms: readonly Alarm[];
}

function textLines(name: string, text: string | null | undefined): string[] {
  return text ? [`${name}:${escapeText(text)}`] : [];
}

function alarmLines({ description, offset, isFromEnd }: Alarm): string[] {
  const trigger = `TRIGGER${isFromEnd ? ';RELATED=END' : ''}:${offset}`;
  return ['BEGIN:VALARM', 'ACTION:DISPLAY', ...textLines('DESCRIPTION', description), trigger, 'END:VALARM'];
}

/** Writes a calendar file: its events, and a definition of each zone that they use. */
export class CalendarWriter {
  private readonly events: string[] = [];
  private readonly zones = new Map<string, { zone: Zone; year: number }>();

  add(event: EventFields): void {
    const lines = [
      'BEGIN:VEVENT',
      `UID:${event.uid}`,
      stampLine(event.stamp),
      ...textLines('SEQUENCE', event.sequence?.toString()),
      ...textLines('RELATED-TO', event.relatedTo),
      ...event.recurrence,
      ...textLines('SUMMARY', event.summary),
      ...textLines('DESCRIPTION', event.description),
      ...textLines('CATEGORIES', event.category),
      ...event.alarms.flatMap(alarmLines),
      'END:VEVENT',
    ];
    this.events.push(lines.map((line) => fold(line)).join('\r\n'));

    const { zone, allDay, wall } = event.start;
    const year = Math.min(yearOf(dayOfWall(wall)), this.zones.get(zone.name)?.year ?? Infinity);
    if (!allDay && zone !== UTC) this.zones.set(zone.name, { zone, year });
  }

  toString(): string {
    // RFC 5545 wants at least one component in a calendar. A zone that nothing uses adds nothing to the reader's.
    const zones = this.events.length === 0 ? [{ zone: UTC, year: 1971 }] : [...this.zones.values()];
    const head = ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//repeatflag//repeatflag//EN'];
    const definitions = zones.flatMap(({ zone, year }) => vtimezone(zone, year));
    return [...head, ...definitions, ...this.events, 'END:VCALENDAR', ''].join('\r\n');
  }
}
