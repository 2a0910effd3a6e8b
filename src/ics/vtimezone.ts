import { WEEKDAYS } from '../../grammar/keywords.js';
import { basicForm } from '../syntax/time-value.js';
import { dateFromDay, DAY, dayOfWall, daysInMonth, timeOfDay, weekdayOf, yearStart } from '../time/civil.js';
import { printOffset, printWall } from '../time/time-text.js';
import type { Transition, Zone } from '../time/zone.js';

/** By this year a zone has shown every kind of year under its last rule. */
const LAST_YEAR = 2128;

/** The yearly rules that could have made a transition: its nth weekday, and the last if it is that too. */
function rulesFor({ instant, before, after }: Transition): string[] {
  const day = dayOfWall(instant + before);
  const date = dateFromDay(day);
  const ordinals = [...(date.day + 7 > daysInMonth(date.year, date.month) ? [-1] : []), Math.ceil(date.day / 7)];
  return ordinals.map(
    (n) =>
      `FREQ=YEARLY;BYMONTH=${date.month};BYDAY=${n}${WEEKDAYS[weekdayOf(day)]} ${timeOfDay(instant + before)} ${before} ${after}`,
  );
}

function observance({ instant, before, after }: Transition, rule?: string): string[] {
  const name = after > before ? 'DAYLIGHT' : 'STANDARD';
  const offset = (seconds: number): string => printOffset(seconds).replaceAll(':', '');
  return [
    `BEGIN:${name}`,
    `DTSTART:${basicForm(printWall(instant + before))}`,
    ...(rule ? [`RRULE:${rule.split(' ')[0]}`] : []),
    `TZOFFSETFROM:${offset(before)}`,
    `TZOFFSETTO:${offset(after)}`,
    `END:${name}`,
  ];
}

/** The last years whose transitions all follow the same yearly rules, and those rules. */
function steadyTail(years: readonly Transition[][]): { from: number; rules: string[] } {
  let from = years.length;
  let candidates = years.at(-1)?.map(rulesFor) ?? [];
  for (; from > 0; from--) {
    const year = years[from - 1] ?? [];
    const shared = year.map((transition, index) =>
      rulesFor(transition).filter((rule) => candidates[index]?.includes(rule)),
    );
    if (year.length !== candidates.length || shared.some((rules) => rules.length === 0)) break;
    candidates = shared;
  }
  const isProven = years.length - from >= 28;
  return isProven ? { from, rules: candidates.map(([rule = '']) => rule) } : { from: years.length, rules: [] };
}

/** A zone's definition from a year on. Changes that follow no nth-weekday rule are listed one by one, up to 2128. */
export function vtimezone(zone: Zone, firstYear: number): string[] {
  const first = Math.max(firstYear - 1, 1);
  const years = Array.from({ length: Math.max(LAST_YEAR - first, 28) + 1 }, (_, index) =>
    zone.transitionsIn(first + index),
  );
  const { from, rules } = steadyTail(years);
  const offset = zone.offsetAt(yearStart(first) * DAY);
  return [
    'BEGIN:VTIMEZONE',
    `TZID:${zone.name}`,
    ...observance({ instant: yearStart(first) * DAY - offset, before: offset, after: offset }),
    ...years.slice(0, from).flatMap((year) => year.flatMap((transition) => observance(transition))),
    ...(years[from] ?? []).flatMap((transition, index) => observance(transition, rules[index])),
    'END:VTIMEZONE',
  ];
}
