import type { Advice, AdviceName } from '../../diagnostics/advice.js';

/** Each advice for someone who has only flags. It is empty where the command has no way to follow it. */
const ADVICE: Record<AdviceName, string> = {
  agenda: 'For a whole calendar, use agenda or validate --file.',
  calendar: 'Give --calendar: cn, a country such as US, none, or a file.',
  duration: 'For the length, add a line such as DURATION:PT2H to the rule.',
  earlierThrough: 'Pass an earlier --through.',
  encoding: 'If titles look wrong, give --encoding, or save it as UTF-8.',
  exDates: 'For single dates, add a line such as EXDATE;VALUE=DATE:20261225 to the rule.',
  includeStart: '',
  laterThrough: 'For later dates, pass a later --through.',
  localDays: 'For local days, give --calendar a file whose base is "cn".',
  otherZone: 'Give the rule one as its TZID.',
  portable: 'For them, give --portable.',
  roll: 'Give expand --roll following or --roll preceding, or --workday-offset to move it by some workdays.',
  rule: '',
  start: 'Give --start.',
  startTime: 'Give one such as --start "today 9:00".',
  through: 'Pass --through, the last date to list.',
  toRfc5545: 'convert --to rfc5545 can translate it.',
  weekend: '',
  zone: 'Give expand --zone.',
  zoneStandIn: 'Give --zone to stand in for it.',
};

/** Advice as a sentence for a person at the command line. JSON keeps the library's own words. */
export function flagAdvice(advice: Advice): string {
  if (typeof advice === 'string') return ADVICE[advice];
  const offset = advice.workdayOffset === undefined ? '' : ` --workday-offset ${advice.workdayOffset}`;
  return `and give expand --roll ${advice.roll}${offset}.`;
}
