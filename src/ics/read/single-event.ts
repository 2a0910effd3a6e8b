import { BoundedCache } from '../../collections/bounded-cache.js';
import { anchorAt } from '../../engine/anchor.js';
import { momentOf } from '../../engine/moment-of.js';
import type { Recurrence, TimeValue } from '../../syntax/ast.js';
import { isDateValue, readTimeValue } from '../../syntax/time-value.js';
import { outranksDefinitions } from '../../time/find-zone.js';
import { lengthTo } from '../../time/start-to-end.js';
import { propertyOf, type FileLine } from './file-lines.js';

const NONE: readonly never[] = [];

/** What the head of a tidy line of dates says. */
interface Head {
  readonly isDate: boolean;
  readonly zone: string | undefined;
}

/** Reads `DTSTART;TZID=Europe/Oslo:`. Gives `null` for a head that could get a finding, or whose zone the file may define. */
function readHead(text: string): Head | null {
  const parameters = propertyOf({ name: 'DTSTART', text: `DTSTART${text}:`, number: 0 })?.parameters;
  const zone = parameters?.TZID;
  const tidy = [
    '',
    ';VALUE=DATE',
    ...(zone !== undefined && outranksDefinitions(zone) ? [`;TZID=${zone}`, `;TZID="${zone}"`] : []),
  ];
  return tidy.includes(text) ? { isDate: parameters?.VALUE === 'DATE', zone } : null;
}

/** Whether an end is of its start's kind, and not before it. Only instants will do: a DST gap can carry 02:30 past 03:00. */
function isInOrder(start: TimeValue, end: TimeValue): boolean {
  if (end.zone !== start.zone || end.value.length !== start.value.length) return false;
  if (start.zone === undefined) return end.value >= start.value;
  return lengthTo(anchorAt(momentOf(start, {}), undefined), momentOf(end, {})) !== undefined;
}

/**
 * Nearly all of a calendar is events with just a start and an end, under a handful of different heads. For those, the grammar
 * reads each head once and each value by itself. Anything else takes the general path, which has all the findings.
 */
export class SingleEvents {
  private readonly heads = new BoundedCache(1000, readHead);

  /** The AST of such an event; `undefined` for any other. */
  read(lines: readonly FileLine[]): Recurrence | undefined {
    const first = lines[0];
    const second = lines[1];
    if (!first || lines.length > 2) return undefined;
    const startLine = second?.name === 'DTSTART' ? second : first;
    const endLine = startLine === first ? second : first;
    const start = this.timeIn(startLine, 'DTSTART');
    const end = endLine && this.timeIn(endLine, 'DTEND');
    if (!start || (endLine && !end)) return undefined;
    if (end && !isInOrder(start, end)) return undefined;
    const spelling = second ? `${first.text}\n${second.text}` : first.text;
    return { rules: NONE, exRules: NONE, dates: NONE, exDates: NONE, start, end, spelling };
  }

  private timeIn({ name, text }: FileLine, wanted: string): TimeValue | undefined {
    const colon = text.indexOf(':');
    const head = name === wanted && colon > 0 ? this.heads.get(text.slice(name.length, colon)) : null;
    // A dashed date gets a warning.
    const value = head && text[colon + 5] !== '-' ? readTimeValue(text.slice(colon + 1)) : undefined;
    if (!head || value === undefined || head.isDate !== isDateValue(value)) return undefined;
    return head.zone !== undefined && value.endsWith('Z') ? undefined : { value, zone: head.zone };
  }
}
