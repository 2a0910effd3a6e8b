// What an app does when it starts: it reads its stored rules, and lists one month of each.
const KINDS = [
  'FREQ=DAILY',
  'FREQ=DAILY;INTERVAL=3;COUNT=400',
  'FREQ=WEEKLY',
  'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR',
  'FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,TH',
  'FREQ=WEEKLY;BYDAY=MO,WE,FR;UNTIL=20271231T000000Z',
  'FREQ=MONTHLY;BYMONTHDAY=15',
  'FREQ=MONTHLY;BYDAY=2TU',
  'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1',
  'FREQ=YEARLY',
];

const ZONES = [
  'America/New_York',
  'America/Chicago',
  'America/Los_Angeles',
  'America/Sao_Paulo',
  'Europe/London',
  'Europe/Berlin',
  'Europe/Moscow',
  'Asia/Dubai',
  'Asia/Kolkata',
  'Asia/Shanghai',
  'Asia/Tokyo',
  'Australia/Sydney',
];

/** The month that is listed. */
export const MONTH = [new Date('2027-03-01T00:07Z'), new Date('2027-04-01T00:07Z')];

/** Rules of ten kinds in twelve zones, which began in the three years before that month. Every 120 have each kind in each zone. */
export function storedRules(count) {
  return Array.from({ length: count }, (_, index) => {
    const start = new Date(Date.UTC(2024, (index * 7) % 36, 1 + ((index * 11) % 28), 8 + (index % 11)));
    const wall = start.toISOString().replace(/[-:]|\.000Z/g, '');
    const zone = ZONES[(index + Math.floor(index / 60)) % ZONES.length];
    return `DTSTART;TZID=${zone}:${wall}\nRRULE:${KINDS[index % KINDS.length]}`;
  });
}
