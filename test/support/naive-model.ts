// A deliberately naive model: it visits every day, uses Date and Luxon, and shares no code with the engine.
import { Duration, IANAZone } from 'luxon';
import { china } from '../../src/index.js';

const DAY = 86_400_000;
const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];
const UNITS = { SECONDLY: 1000, MINUTELY: 60_000, HOURLY: 3_600_000 };

const iso = (ms) => new Date(ms).toISOString().slice(0, 19);
const read = (text) => Date.parse(text.length === 10 ? text : `${text}Z`);
const midnight = (ms) => Math.floor(ms / DAY) * DAY;
const range = (length) => Array.from({ length }, (_, index) => index);
const listed = (list, index, size) => !list || list.includes(index + 1) || list.includes(index - size);

function weekOf(day, wkst = 'MO') {
  let start = day;
  while (WEEKDAYS[new Date(start).getUTCDay()] !== wkst) start -= DAY;
  const year = new Date(start + 3 * DAY).getUTCFullYear();
  const isInYear = (week) => new Date(week + 3 * DAY).getUTCFullYear() === year;
  let [before, after] = [0, 0];
  while (isInYear(start - (before + 1) * 7 * DAY)) before++;
  while (isInYear(start + (after + 1) * 7 * DAY)) after++;
  return { start, year, index: before, size: before + after + 1 };
}

function periodOf(rule, time) {
  const date = new Date(time);
  if (rule.freq === 'YEARLY') return rule.byWeekNo ? weekOf(midnight(time), rule.wkst).year : date.getUTCFullYear();
  if (rule.freq === 'MONTHLY') return date.getUTCFullYear() * 12 + date.getUTCMonth();
  if (rule.freq === 'WEEKLY') return Math.floor(weekOf(midnight(time), rule.wkst).start / DAY / 7);
  return Math.floor(time / (UNITS[rule.freq] ?? DAY));
}

const chinaYears = new Map();
const kinds = new Map();
const kindOfDay = (day) => kinds.get(day) ?? kinds.set(day, findKind(day)).get(day);
function findKind(day) {
  const date = new Date(day);
  const year = date.getUTCFullYear();
  if (!chinaYears.has(year)) chinaYears.set(year, china.year(year));
  const { holidays, workdays } = chinaYears.get(year);
  const text = iso(day).slice(0, 10);
  const [weekend, holiday] = [date.getUTCDay() % 6 === 0, holidays.includes(text)];
  return { weekend, holiday, workday: workdays.includes(text) || !(weekend || holiday) };
}

function isSkipped({ ttSkip }, day) {
  if (!ttSkip) return false;
  const { weekend, holiday, workday } = kindOfDay(day);
  if (ttSkip.includes('OFFICIAL_WORKDAY')) return workday;
  return ttSkip.length === 2 ? !workday : ttSkip[0] === 'WEEKEND' ? weekend : holiday;
}

/** Easter Sunday by Knuth's steps, which go through the epact. */
function easterOf(year) {
  const [golden, century] = [(year % 19) + 1, Math.floor(year / 100) + 1];
  const [solar, lunar] = [Math.floor((3 * century) / 4) - 12, Math.floor((8 * century + 5) / 25) - 5];
  let epact = (11 * golden + 20 + lunar - solar + 300) % 30;
  if (epact === 24 || (epact === 25 && golden > 11)) epact++;
  let day = Date.UTC(year, 2, (epact > 23 ? 74 : 44) - epact) + DAY;
  while (new Date(day).getUTCDay() !== 0) day += DAY;
  return day;
}

function matchesDay(rule, day, start, dialect) {
  const [date, first] = [new Date(day), new Date(start)];
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  const inMonth = [date.getUTCDate() - 1, new Date(Date.UTC(year, month + 1, 0)).getUTCDate()] as const;
  const inYear = [(day - Date.UTC(year, 0, 1)) / DAY, (Date.UTC(year + 1, 0, 1) - Date.UTC(year, 0, 1)) / DAY] as const;
  const isByMonths = rule.freq === 'MONTHLY' || rule.freq === 'YEARLY';
  let { byDay, byMonthDay, byMonth } = rule;
  if (!byDay && !byMonthDay && !rule.byYearDay && !rule.byEaster && !rule.ttWorkday) {
    if (rule.freq === 'WEEKLY' || (isByMonths && rule.byWeekNo)) byDay = [{ weekday: WEEKDAYS[first.getUTCDay()] }];
    else if (isByMonths) byMonthDay = [first.getUTCDate()];
    if (rule.freq === 'YEARLY' && !rule.byWeekNo) byMonth ??= [first.getUTCMonth() + 1];
  }
  if (byMonth && !byMonth.includes(month + 1)) return false;
  if (rule.byEaster && !rule.byEaster.includes((day - easterOf(year)) / DAY)) return false;
  if (rule.ttWorkday) return kindOfDay(day).workday;
  const standsIn =
    dialect === 'ticktick' && isByMonths && inMonth[0] + 1 === inMonth[1] && byMonthDay?.some((n) => n > inMonth[1]);
  if ((!listed(byMonthDay, ...inMonth) && !standsIn) || !listed(rule.byYearDay, ...inYear)) return false;
  if (rule.byWeekNo) {
    const { index, size } = weekOf(day, rule.wkst);
    if (!listed(rule.byWeekNo, index, size)) return false;
  }
  const [index, size] = rule.freq === 'YEARLY' && !rule.byMonth ? inYear : inMonth;
  const isNth = (n) => n === Math.floor(index / 7) + 1 || n === -Math.floor((size - 1 - index) / 7) - 1;
  const ignoresNumber = !isByMonths || rule.byWeekNo;
  return (
    !byDay ||
    byDay.some(
      ({ weekday, ordinal }) => weekday === WEEKDAYS[date.getUTCDay()] && (!ordinal || ignoresNumber || isNth(ordinal)),
    )
  );
}

function timesOfDay(rule, start, allDay) {
  if (allDay) return [0];
  const first = new Date(start);
  const unit = UNITS[rule.freq] ?? DAY;
  const values = (list, size, own, isFree) =>
    range(size).filter((n) => (list ? list.includes(n) : isFree || n === own));
  return values(rule.byHour, 24, first.getUTCHours(), unit <= UNITS.HOURLY).flatMap((hour) =>
    values(rule.byMinute, 60, first.getUTCMinutes(), unit <= UNITS.MINUTELY).flatMap((minute) =>
      values(rule.bySecond, 60, first.getUTCSeconds(), unit === UNITS.SECONDLY).map(
        (second) => ((hour * 60 + minute) * 60 + second) * 1000,
      ),
    ),
  );
}

function wallTimes(rule, start, end, { allDay, dialect }) {
  const margin = ({ YEARLY: 380, MONTHLY: 32, WEEKLY: 8 }[rule.freq] ?? 1) * DAY;
  const times = timesOfDay(rule, start, allDay);
  const origin = periodOf(rule, start);
  const periods = new Map();
  for (let day = midnight(start) - margin; day < end + margin; day += DAY) {
    if (!matchesDay(rule, day, start, dialect)) continue;
    for (const time of times) {
      const period = periodOf(rule, day + time) - origin;
      if (period < 0 || period % (rule.interval ?? 1) !== 0) continue;
      if (!periods.has(period)) periods.set(period, []);
      periods.get(period).push(day + time);
    }
  }
  const positions = rule.bySetPos ?? (rule.ttWorkday && [rule.ttWorkday]);
  return [...periods.values()]
    .flatMap((all) => all.filter((_, index) => listed(positions, index, all.length)))
    .filter((wall) => wall >= start && !isSkipped(rule, midnight(wall)));
}

export function clockOf(zone) {
  const known = new Map();
  const exact = (instant) => (zone ? IANAZone.create(zone).offset(instant) * 60_000 : 0);
  const atMidnight = (day) => known.get(day) ?? known.set(day, exact(day)).get(day);
  const offsetAt = (instant) => {
    const offset = atMidnight(midnight(instant));
    return offset === atMidnight(midnight(instant) + DAY) ? offset : exact(instant);
  };
  const toInstant = (wall) => {
    const candidates = [wall - offsetAt(wall - DAY), wall - offsetAt(wall + DAY)];
    return candidates.find((instant) => instant + offsetAt(instant) === wall) ?? candidates[0];
  };
  return { offsetAt, toInstant };
}

/** The day on which a day lands, found by listing China's workdays around it. */
export function naiveMove(day, { roll, workdayOffset = 0 }) {
  const around = range(121).map((index) => day + (index - 60) * DAY);
  const workdays = around.filter((each) => kindOfDay(each).workday);
  const [following, preceding] = [workdays.find((each) => each >= day), workdays.findLast((each) => each <= day)];
  const isInMonth = (each) => iso(each).slice(0, 7) === iso(day).slice(0, 7);
  const rolled =
    {
      following,
      preceding,
      modifiedFollowing: isInMonth(following) ? following : preceding,
      modifiedPreceding: isInMonth(preceding) ? preceding : following,
    }[roll] ?? day;
  if (workdayOffset > 0) return workdays.filter((each) => each > rolled)[workdayOffset - 1];
  return workdayOffset < 0 ? workdays.filter((each) => each < rolled).at(workdayOffset) : rolled;
}

/**
 * The epoch milliseconds of a set's occurrences before a wall time. Times in the set are wall times or dates. With a `shift`,
 * they are the occurrences that the rules have before that time, wherever they land.
 */
export function naiveInstants(set, endWall, { dialect, includeStart }, shift?) {
  const [start, end, allDay] = [read(set.start), read(endWall), set.start.length === 10];
  const { offsetAt, toInstant } = clockOf(set.zone);
  const sorted = (instants) => [...new Set<number>(instants)].sort((a, b) => a - b);
  const wallsOf = (rule) => {
    const last =
      rule.until === undefined
        ? Infinity
        : rule.until.length === 10
          ? toInstant(read(rule.until) + DAY) - 1
          : toInstant(read(rule.until));
    return wallTimes(rule, start, end, { allDay, dialect }).filter(
      (wall) => toInstant(wall) >= toInstant(start) && toInstant(wall) <= last,
    );
  };
  const exDates = set.exDates ?? [];
  const byRule = new Set(
    (set.exRules ?? []).flatMap((rule) => sorted(wallsOf(rule).map(toInstant)).slice(0, rule.count)),
  );
  const byTime = new Set(exDates.filter((text) => text.length > 10).map((text) => toInstant(read(text))));
  const isListed = (instant) => byTime.has(instant) || exDates.includes(iso(instant + offsetAt(instant)).slice(0, 10));
  const isKept = (instant) => !byRule.has(instant) && (shift !== undefined || !isListed(instant));
  const walls = set.rules.flatMap((rule) => {
    const own = [...wallsOf(rule), ...(includeStart ? [start] : [])];
    const countable = sorted(own.map(toInstant)).filter((instant) => dialect !== 'ticktick' || isKept(instant));
    const counted = new Set(countable.slice(0, rule.count).filter((instant) => instant < toInstant(end)));
    // Two times that a gap joined are one: the start, or else the later.
    const joined = new Map(
      own.sort((a, b) => (a === start) - (b === start) || a - b).map((wall) => [toInstant(wall), wall]),
    );
    return [...joined].filter(([instant]) => counted.has(instant) && isKept(instant)).map(([, wall]) => wall);
  });
  const added = (set.dates ?? []).map((date) => toInstant(read(date.start ?? date)));
  if (!shift)
    return sorted([...walls.map(toInstant), ...added.filter((each) => isKept(each) && each < toInstant(end))]);

  const landings = new Map(sorted(walls.map(midnight)).map((day) => [day, naiveMove(day, shift)]));
  const moved = walls.map((wall) => toInstant(landings.get(midnight(wall)) + wall - midnight(wall)));
  return sorted([...moved, ...added]).filter((instant) => !isListed(instant));
}

/** Gives the end of a set's occurrence from its start, both as epoch milliseconds. With no length it is the start. */
export function naiveEnds(set) {
  const { offsetAt, toInstant } = clockOf(set.zone);
  const allDay = set.start.length === 10;
  const lengthOf = ({ start, end, duration = 'PT0S' }) => {
    if (end && allDay) return { days: (read(end) - read(start)) / DAY, elapsed: 0 };
    if (end) return { days: 0, elapsed: toInstant(read(end)) - toInstant(read(start)) };
    const { weeks, days, hours, minutes, seconds } = Duration.fromISO(duration);
    return { days: weeks * 7 + days, elapsed: ((hours * 60 + minutes) * 60 + seconds) * 1000 };
  };
  const periods = (set.dates ?? []).filter((date) => date.start);
  const lengths = new Map(periods.map((period) => [toInstant(read(period.start)), lengthOf(period)]));
  const usual = lengthOf(set);
  return (instant) => {
    const { days, elapsed } = lengths.get(instant) ?? usual;
    const wall = instant + offsetAt(instant);
    return (days === 0 ? instant : toInstant((allDay ? midnight(wall) : wall) + days * DAY)) + elapsed;
  };
}
