/** The page's fixed texts. `index.html` names them in `data-label`, `data-aria-label` and `data-placeholder`. */
const page = {
  title: 'repeatflag playground',
  playground: 'playground',
  tagline: 'RRULE, and the repeatFlag of TickTick and Dida365. Nothing leaves your browser.',
  text: 'A flag, or a sentence in English or Chinese',
  examples: 'Examples',
  start: 'Start',
  time: 'Time',
  timeHint: '(empty: all day)',
  zone: 'Zone',
  calendar: 'Calendar',
  calendarByZone: 'By zone',
  calendarChina: 'China',
  calendarNone: 'Weekends only',
  language: 'Also say it in',
  noLanguage: 'No other language',
  dialect: 'Dialect',
  dialectByText: 'By the text',
  dialectTickTick: 'TickTick',
  roll: 'On a day off',
  rollNever: 'Stay',
  rollFollowing: 'Next workday',
  rollPreceding: 'Previous workday',
  rollModifiedFollowing: 'Next, same month',
  rollModifiedPreceding: 'Previous, same month',
  workdayOffset: 'Move by workdays',
  workdayOffsetHint: '2, or -2',
  meaning: 'Meaning',
  nextDates: 'Next dates',
  canonical: 'Canonical form',
  plain: 'Plain RFC 5545',
  month: 'Month',
  holiday: 'Holiday',
  makeUpWorkday: 'Make-up workday',
  lunarDate: 'Lunar date',
  tasks: 'Tasks',
  drop: 'Drop a CSV backup, API JSON or an .ics anywhere on the page to see what it holds, or',
  chooseFile: 'Choose a file',
};

/** All that the page says in its own words, in English. */
export const en = {
  /** For `<html lang>`. */
  tag: 'en',
  page,
  examples: {
    workdays: 'Workdays in China',
    lastWorkday: 'Last workday',
    payday: 'Payday',
    lunarBirthday: 'Lunar birthday',
    forgettingCurve: 'Forgetting curve',
    mistakes: 'With mistakes',
  },

  severities: { error: 'error', warning: 'warning' },
  needsCalendar: 'This rule depends on holidays, and the zone does not say whose. Choose a calendar below.',
  needsStart: 'Choose a start below.',
  note: 'note',
  earlyTime: (early: string, late: string): string =>
    `A time with no am or pm is on the 24-hour clock, so this is ${early}. For the afternoon, write ${late}.`,
  removeIt: 'Remove it',
  fixIt: 'Fix it',
  add: (text: string): string => `Add ${text}`,
  changeTo: (text: string): string => `Change to ${text}`,

  weekdays: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'],
  provisional: 'provisional',
  noDates: 'None',
  inDialect: (name: string): string => `${name} dialect`,
  moved: 'moved to workdays',
  exact: 'exact',
  rightForOneYear: 'right for one year',
  timesIn: (zone: string): string => `Times in ${zone}`,
  ruleTooFine: 'A rule finer than hourly is not drawn.',

  /** What stands between two sentences. */
  sentenceGap: ' ',
  backupRead: (file: string, open: number, all: number): string =>
    `${file}: ${open} open of ${all} tasks. Pick one to see its rule.`,
  calendarRead: (file: string, events: number): string => `${file}: ${events} events. Pick one to see its rule.`,
  eventsTooFine: 'Those that repeat more finely than hourly are not drawn.',
  onlyFirstListed: (count: number): string => `The first ${count} are listed.`,
  fileUnread: (file: string): string => `${file} could not be read.`,
};

/** What each language must give. */
export type Labels = typeof en;
