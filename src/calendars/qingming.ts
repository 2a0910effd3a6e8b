import { dayFromDate } from '../time/civil.js';
import { QINGMING_DAYS } from './china-tables.generated.js';

const FIRST_YEAR = 1901;
const RADIANS = Math.PI / 180;

/** The day on which the sun reaches 15° of longitude, on China's clock. Good to about a quarter of an hour. */
export function estimateQingming(year: number): number {
  const J2000 = dayFromDate(2000, 1, 1) + 0.5;
  let time = dayFromDate(year, 4, 5);
  for (let pass = 0; pass < 3; pass++) {
    const centuries = (time - J2000) / 36_525;
    const anomaly = (357.5291 + 35_999.0503 * centuries) * RADIANS;
    const centre = (1.9146 - 0.0048 * centuries) * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly);
    const longitude = 280.4608 + 36_000.7698 * centuries + 0.0003 * centuries ** 2 + centre;
    time += (15 + (year - 1999) * 360 - longitude) * (365.2422 / 360);
  }
  return Math.floor(time + 8 / 24);
}

/** The day of Qingming: from the table for 1901 to 2100, and estimated beyond. */
export function qingming(year: number): number {
  const dayInApril = QINGMING_DAYS[year - FIRST_YEAR];
  return dayInApril === undefined ? estimateQingming(year) : dayFromDate(year, 4, Number(dayInApril));
}
