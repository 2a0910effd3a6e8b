import { refuse } from '../diagnostics/error.js';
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

function* linesOf(event: EventFields): Generator<string> {
  yield* ['BEGIN:VEVENT', `UID:${event.uid}`, stampLine(event.stamp)];
  yield* textLines('SEQUENCE', event.sequence?.toString());
  yield* textLines('RELATED-TO', event.relatedTo);
  yield* event.recurrence;
  yield* textLines('SUMMARY', event.summary);
  yield* textLines('DESCRIPTION', event.description);
  yield* textLines('CATEGORIES', event.category);
  for (const alarm of event.alarms) yield* alarmLines(alarm);
  yield 'END:VEVENT';
}

/** The most memory that a file's events may take as one string. They take as much again until they are joined. */
const LARGEST_FILE = 200_000_000;

/** A string takes one byte for each character, or two if it has any of these. */
const OUTSIDE_LATIN_1 = /[\u0100-\uffff]/;

/** The size of a text that is put together from pieces. */
export class TextSize {
  constructor(
    private readonly length = 0,
    private readonly width = 1,
  ) {}

  /** The memory that it takes as one string. */
  get bytes(): number {
    return this.length * this.width;
  }

  /** The size with a piece more, or with some copies of it. */
  plus(piece: string, copies = 1): TextSize {
    const width = this.width === 2 || OUTSIDE_LATIN_1.test(piece) ? 2 : 1;
    return new TextSize(this.length + piece.length * copies, width);
  }
}

function checkFits(size: TextSize): TextSize {
  if (size.bytes <= LARGEST_FILE) return size;
  return refuse(
    'too-long',
    'It is left out, because its events, each with all its texts and alarms, would take the file past 200 MB. ' +
      'Shorten its texts, give it fewer reminders, list fewer dates, or write it to a file of its own.',
  );
}

/** Writes a calendar file: its events, and a definition of each zone that they use. */
export class CalendarWriter {
  private readonly events: string[] = [];
  private readonly zones = new Map<string, { zone: Zone; year: number }>();
  private size = new TextSize();

  /** Refuses events that cannot fit, before the work of writing them. Each has at least these texts and this many alarms. */
  checkRoom(events: number, texts: readonly string[], alarms: number, alarmText: string): void {
    const shortestAlarm = alarmLines({ description: '', offset: '', isFromEnd: false }).join('\r\n');
    const withAlarms = this.size.plus(shortestAlarm, events * alarms).plus(alarmText, events * alarms);
    checkFits(texts.reduce((size, text) => size.plus(text, events), withAlarms));
  }

  /** Adds some events, or refuses them all if they would make the file too large. */
  add(events: Iterable<EventFields>): void {
    const written: { text: string; start: Anchor }[] = [];
    let { size } = this;
    for (const event of events) {
      const lines: string[] = [];
      for (const line of linesOf(event)) {
        const folded = fold(line);
        size = checkFits(size.plus(folded).plus('\r\n'));
        lines.push(folded);
      }
      written.push({ text: lines.join('\r\n'), start: event.start });
    }
    this.size = size;
    for (const { text, start } of written) {
      this.events.push(text);
      this.useZoneOf(start);
    }
  }

  toString(): string {
    // RFC 5545 wants at least one component in a calendar. A zone that nothing uses adds nothing to the reader's.
    const zones = this.events.length === 0 ? [{ zone: UTC, year: 1971 }] : [...this.zones.values()];
    const head = ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//repeatflag//repeatflag//EN'];
    const definitions = zones.flatMap(({ zone, year }) => vtimezone(zone, year));
    return [...head, ...definitions, ...this.events, 'END:VCALENDAR', ''].join('\r\n');
  }

  private useZoneOf({ zone, allDay, wall }: Anchor): void {
    const year = Math.min(yearOf(dayOfWall(wall)), this.zones.get(zone.name)?.year ?? Infinity);
    if (!allDay && zone !== UTC) this.zones.set(zone.name, { zone, year });
  }
}
