import { dayFromDate, mod, weekdayOf, type Day } from '../time/civil.js';

/** Western Easter Sunday: the first Sunday after the church's full moon on or after March 21. It is from March 22 to April 25. */
export function easterSunday(year: number): Day {
  // The moon's phases come back to the same dates every 19 years.
  const yearOfCycle = year % 19;
  const century = Math.floor(year / 100);
  // They slip by each leap day that a century leaves out, and the moon gains on the cycle by 8 days in 25 centuries.
  const leapDaysLeftOut = century - Math.floor(century / 4);
  const daysGained = Math.floor((8 * century + 13) / 25);
  let daysToFullMoon = mod(19 * yearOfCycle + 15 + leapDaysLeftOut - daysGained, 30);
  // The full moon is never after April 18, and has no date twice in one cycle.
  if (daysToFullMoon === 29 || (daysToFullMoon === 28 && yearOfCycle > 10)) daysToFullMoon--;
  const dayAfterFullMoon = dayFromDate(year, 3, 21) + daysToFullMoon + 1;
  return dayAfterFullMoon + 6 - weekdayOf(dayAfterFullMoon);
}
