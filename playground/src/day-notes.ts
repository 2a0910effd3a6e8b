import { expand, type WorkCalendar } from 'repeatflag';

const MONTHS = '正 二 三 四 五 六 七 八 九 十 冬 腊'.split(' ');
const DIGITS = '一二三四五六七八九十';
const NEW_MOONS = expand('LUNAR:FREQ=MONTHLY;BYMONTHDAY=1', { start: '1901-01-01' });
/** The first day of each regular month. A new moon that is in none of them begins a leap month. */
const MONTH_STARTS = MONTHS.map((_, index) =>
  expand(`LUNAR:FREQ=YEARLY;BYMONTH=${index + 1};BYMONTHDAY=1`, { start: '1901-01-01' }),
);

function monthName(firstDay: string): string {
  const name = MONTHS[MONTH_STARTS.findIndex((series) => series.includes(firstDay))];
  return name ? `${name}月` : `闰${monthName(String(NEW_MOONS.before(firstDay)))}`;
}

/** A day's lunar date as calendars print it: the month's name on its first day, else the day's. Empty outside the tables. */
export function lunarLabel(date: string): string {
  const newMoon = date < '2101' ? NEW_MOONS.before(date, { inclusive: true }) : undefined;
  if (!newMoon) return '';
  const day = (Date.parse(date) - newMoon.epochMilliseconds) / 86_400_000 + 1;
  if (day === 1) return monthName(date);
  return day === 20 ? '二十' : day === 30 ? '三十' : `${'初十廿'[Math.floor((day - 1) / 10)]}${DIGITS[(day - 1) % 10]}`;
}

/** Whether a day is a holiday or a make-up workday. */
export function kindOfDay(date: string, calendar: WorkCalendar): 'off' | 'work' | undefined {
  const { holidays, workdays } = calendar.year(Number(date.slice(0, 4)));
  return workdays?.includes(date) ? 'work' : holidays.includes(date) ? 'off' : undefined;
}
