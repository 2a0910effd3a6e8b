import { readIcs } from '../../src/ics/index.js';
import { agenda } from '../../src/index.js';

/** The lines of a `VEVENT`. */
export const vevent = (...lines) => ['BEGIN:VEVENT', ...lines, 'END:VEVENT'];

/** A calendar's text, from its components' lines. */
export const vcalendar = (...components) =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', ...components.flat(), 'END:VCALENDAR', ''].join('\r\n');

/** A calendar's occurrences in 2027, each as its start without the year, its summary and any length in hours. */
export function shown(content, options?) {
  const pairs = readIcs(content, options).events.map((event) => [event, event.series]);
  return Array.from(agenda(pairs, { from: '2027-01-01', to: '2028-01-01' }), ({ item, occurrence }) => {
    const hours = occurrence.end && (occurrence.end.epochMilliseconds - occurrence.epochMilliseconds) / 3_600_000;
    const start = String(occurrence)
      .slice(5)
      .replace(/(T\d\d:\d\d):00/, '$1');
    return [start, item.summary, hours !== undefined && `${hours}h`].filter(Boolean).join(' ');
  });
}

/** Each of a calendar's findings as its severity, its code and its line. */
export function reported(content, options?) {
  return readIcs(content, options).diagnostics.map(({ severity, code, line }) => `${severity} ${code} ${line}`);
}
