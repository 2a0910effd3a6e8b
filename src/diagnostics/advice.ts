/** What a finding can advise, in the words of the library. The command has its own, since it has flags and not options. */
const ADVICE = {
  agenda: 'For a whole calendar, use readIcs from repeatflag/ics.',
  calendar: "Pass the calendar option: china, weekendsOnly, countryCalendar('US') or your own from defineCalendar.",
  duration: 'Pass the length to expand as duration.',
  earlierThrough: 'Pass an earlier through.',
  encoding: 'If titles look wrong, pass the encoding option, or save it as UTF-8.',
  exDates: 'Pass single dates to expand as exDates.',
  includeStart: 'To count it here too, pass includeStart.',
  laterThrough: 'For later dates, pass a later through.',
  localDays: 'Add local days with defineCalendar.',
  otherZone: 'Give the rule one with edit.',
  portable: 'For them, pass portable: true.',
  roll: "Pass roll: 'following' or roll: 'preceding' to expand, or workdayOffset to move it by some workdays.",
  rule: 'Give it to parse or expand.',
  start: "Pass the start option, such as { start: '2026-03-19T09:00' }.",
  startTime: "Pass one such as '2026-03-19T09:00'.",
  through: 'Pass through, the last date to list.',
  toRfc5545: 'toRfc5545 can translate it.',
  weekend: 'Pass the weekend option.',
  zone: 'Pass the zone to expand.',
  zoneStandIn: 'A zone that you pass will stand in for it.',
};

/** Advice that has no values of its own. */
export type AdviceName = keyof typeof ADVICE;

/** The advice to roll dates in one way. It ends a sentence that says which rule to write. */
export interface RollAdvice {
  readonly roll: 'following' | 'preceding';
  readonly workdayOffset?: number;
}

/** An option or a function that would help. */
export type Advice = AdviceName | RollAdvice;

/** Advice as a sentence for a caller of the library. */
export function libraryAdvice(advice: Advice): string {
  if (typeof advice === 'string') return ADVICE[advice];
  const offset = advice.workdayOffset === undefined ? '' : ` and workdayOffset: ${advice.workdayOffset}`;
  return `and pass roll: '${advice.roll}'${offset} to expand.`;
}
