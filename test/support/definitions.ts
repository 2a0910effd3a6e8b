/** The lines of one `STANDARD` or `DAYLIGHT`. */
export function observance(kind, start, from, to, ...more) {
  return [`BEGIN:${kind}`, `DTSTART:${start}`, `TZOFFSETFROM:${from}`, `TZOFFSETTO:${to}`, ...more, `END:${kind}`];
}

/** The lines of a `VTIMEZONE`. */
export function definition(name, ...observances) {
  return ['BEGIN:VTIMEZONE', `TZID:${name}`, ...observances.flat(), 'END:VTIMEZONE'];
}

/** New York's rules since 2007, as Outlook writes them. */
export function easternAs(name) {
  return definition(
    name,
    observance('STANDARD', '16010101T020000', '-0400', '-0500', 'RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11'),
    observance('DAYLIGHT', '16010101T020000', '-0500', '-0400', 'RRULE:FREQ=YEARLY;BYDAY=2SU;BYMONTH=3'),
  );
}
