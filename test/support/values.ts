// What applications do to the values that they hold.

/** Freezes all that can be reached from a value, hidden properties and functions too. */
export function freezeDeeply(value) {
  if (Object(value) !== value || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) freezeDeeply(value[key]);
  return value;
}

/** Wraps a value, and every object that is read from it, in a Proxy. */
export function proxyDeeply(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  return new Proxy(value, { get: (target, key, receiver) => proxyDeeply(Reflect.get(target, key, receiver)) });
}

/** Copies prototypes and visible properties, as lodash's `cloneDeep` does. */
export function copyDeeply(value) {
  if (typeof value !== 'object' || value === null) return value;
  const copy = Object.create(Object.getPrototypeOf(value));
  for (const [key, inner] of Object.entries(value)) copy[key] = copyDeeply(inner);
  return copy;
}

/** A daily series in a zone that only its text defines, which is two hours ahead from April to September. */
export const OWN_ZONE = [
  'DTSTART;TZID=Office:20260331T090000',
  'DURATION:P1D',
  'RRULE:FREQ=DAILY',
  'BEGIN:VTIMEZONE',
  'TZID:Office',
  ...[
    ['DAYLIGHT', '0401', '+0100', '+0200'],
    ['STANDARD', '1001', '+0200', '+0100'],
  ].flatMap(([kind, day, from, to]) => [
    `BEGIN:${kind}`,
    `DTSTART:2000${day}T020000`,
    'RRULE:FREQ=YEARLY',
    `TZOFFSETFROM:${from}`,
    `TZOFFSETTO:${to}`,
    `END:${kind}`,
  ]),
  'END:VTIMEZONE',
].join('\n');
