// The clauses that pick days of a week, a month, a quarter or a year.
import { DAYS, ORDINALS } from '../../languages/en.js';
import { NEEDS_TWO_RULES, PLACE_OF_WEEK, PLACE_OF_WEEKEND, SEVERAL_WORKDAYS, twoReadings } from '../advice.js';
import { after, before, listOf, maybe, oneOf, phrase, valuesOf, words } from '../combinators.js';
import { both, type Meaning } from '../meaning.js';
import { mayHoldMonthDay, MONDAY_TO_FRIDAY, weekdaysMeaning, WEEKEND_DAYS, workdayMeaning } from '../parsed-days.js';
import { conditionDays, dayNumbers, dayPlaces, daysFromTo, numberedDays, weekdays } from './day-lists.js';
import { conditionEasterDays } from './feasts.js';
import { every } from './how-often.js';
import {
  AND,
  countedPlaces,
  dayName,
  EVERY,
  forward,
  inclusive,
  monthName,
  ordinals,
  plainDayList,
  WORKDAY,
} from './terms.js';

/** The period that places are counted in: "of every month". */
const scope = oneOf<Meaning>(
  words('(?:of|in) (?:the |every |each |a )?month(?! \\d+(?![:\\d]| ?[ap]m))', {
    notes: { freq: 'MONTHLY', within: 'month' },
  }),
  words('(?:of|in) (?:the |every |each |a )?quarter', { freq: 'MONTHLY', interval: 3, notes: { within: 'quarter' } }),
  words('(?:of|in) (?:the|every|each) year', { notes: { freq: 'YEARLY', within: 'year' } }),
  words('of the week', { freq: 'WEEKLY' }),
  phrase(['of|in', every, '(?<!months? ?)'], (period) =>
    period.freq === 'MONTHLY' ? { ...period, notes: { within: 'quarter' } } : period,
  ),
  phrase(['of|in', every, '(?<=months?)'], (period) => ({ ...period, notes: { within: 'month' } })),
);

function pickedDays(bySetPos: number[], byDay: Meaning['byDay']): Meaning {
  return mayHoldMonthDay(bySetPos) ? { refusal: NEEDS_TWO_RULES } : { byDay, bySetPos, notes: { picksDays: true } };
}

const workdays = phrase([valuesOf(before(ordinals, `${WORKDAY}s?`), AND)], (all) => workdayMeaning(all));

const days = oneOf<Meaning>(
  weekdays,
  dayPlaces,
  // The 8 of "every day 8" is more likely an hour.
  phrase([`(?<!${EVERY} ?)(?:the )?days?`, dayNumbers], (byMonthDay) => ({ byMonthDay, notes: { countsDays: true } })),
  phrase([ordinals, 'week[ -]?days?'], (places) => pickedDays(places, MONDAY_TO_FRIDAY)),
  phrase([ordinals, 'weekend days?'], (places) => pickedDays(places, WEEKEND_DAYS)),
  phrase([ordinals, '(?:instance|occurrence)s? of', plainDayList], (places, list) =>
    pickedDays(places, weekdaysMeaning(list).byDay),
  ),
  phrase([countedPlaces, 'week[ -]?days'], (bySetPos) => ({
    byDay: MONDAY_TO_FRIDAY,
    bySetPos,
    notes: { picksDays: true },
  })),
  workdays,
  phrase([countedPlaces, `${WORKDAY}s`], () => ({ refusal: SEVERAL_WORKDAYS })),
  phrase([dayName, 'the', forward], (weekday, day) => ({
    byDay: [{ weekday }],
    byMonthDay: [day],
    notes: { freq: 'MONTHLY' },
  })),
  phrase([oneOf(ordinals, countedPlaces), '(?:full )?weekends?'], () => ({ refusal: PLACE_OF_WEEKEND })),
  phrase([oneOf(ordinals, countedPlaces), '(?:full )?weeks?(?= (?:of|in)\\b)'], () => ({ refusal: PLACE_OF_WEEK })),
);
/** Days with their period, if it follows them. In "the 100th day of the year" they are the year's. */
function scoped(meaning: Meaning, within: Meaning | undefined): Meaning {
  const isYear = within?.notes?.within === 'year' || within?.freq === 'YEARLY';
  if (!isYear || !meaning.notes?.countsDays) return both(meaning, within);
  return both({ byYearDay: meaning.byMonthDay }, within);
}

/** Why "every 3rd Thursday" is unclear alone. "Every first Monday" and "every 2nd and 4th Monday" can be no step. */
function stepOrPlace({ byDay = [], bySetPos }: Meaning): string | undefined {
  const [place = 0, other] = new Set(bySetPos ?? byDay.map(({ ordinal: each = 0 }) => each));
  if (place < 2 || other !== undefined || !byDay[0]) return undefined;
  if (bySetPos) return 'can be a step, which no rule has, or a place. For the place, add "of the month".';
  const day = DAYS[byDay[0].weekday];
  return twoReadings(`every ${place} weeks on ${day}`, `the ${ORDINALS[place - 1] ?? place} ${day} of every month`);
}

const everyPlace = phrase([EVERY, days, maybe(scope)], (meaning, within) => {
  const needsMonth = stepOrPlace(meaning);
  return both(scoped(meaning, within), { notes: { repeats: true, needsMonth, orMonthly: !needsMonth } });
});
const condition = oneOf(phrase([conditionDays], weekdaysMeaning), dayPlaces, conditionEasterDays);

/** The clauses that pick days. */
export const places = oneOf<Meaning>(
  phrase(['(?:only )?(?:on|at|during)?', days, maybe(scope), '(?:only(?! on))?'], (meaning, within) =>
    scoped(meaning, within),
  ),
  words(`${EVERY} (?:third|fourth)$`, { refusal: 'does not say of what. Add a unit, as in "every third day".' }),
  after('(?:on)?', everyPlace),
  phrase([`(?:on|${EVERY})?`, listOf(numberedDays, AND), listOf(monthName, AND)], (list, byMonth) =>
    both(weekdaysMeaning(list), { byMonth, notes: { freq: 'YEARLY' } }),
  ),
  phrase(["(?:only )?(?:if|when) it(?: is|'s| falls on)", condition, maybe(scope)], (meaning, within) =>
    both(scoped(meaning, within), { notes: { isCondition: true } }),
  ),
  phrase([inclusive(daysFromTo), maybe(inclusive(scope))], (byMonthDay, within) =>
    both({ byMonthDay, notes: { isCondition: true } }, within),
  ),
  phrase(['on the', dayNumbers, maybe(scope)], (byMonthDay, within) => both({ byMonthDay }, within)),
  // "Every 5" may have lost its unit, but a list is days.
  phrase([EVERY, dayNumbers, maybe(scope)], (byMonthDay, within) =>
    within || byMonthDay.length > 1
      ? both({ byMonthDay, notes: { orMonthly: true, repeats: true } }, within)
      : undefined,
  ),
  words(`(?:${EVERY} |at |on )?month[ -]end`, { byMonthDay: [-1], notes: { freq: 'MONTHLY' } }),
  words(`(?:${EVERY} |at |on )?quarter[ -]end`, {
    freq: 'MONTHLY',
    interval: 3,
    byMonthDay: [-1],
    notes: { within: 'quarter' },
  }),
  words(`(?:${EVERY} |at |on )?year[ -]end`, { byYearDay: [-1], notes: { freq: 'YEARLY' } }),
  phrase(['(?:in|of)?', ordinals, 'weeks? of (?:the|every|each) year'], (byWeekNo) => ({
    byWeekNo,
    notes: { freq: 'YEARLY' },
  })),
  phrase(['(?:in|of|during) weeks?', dayNumbers], (byWeekNo) => ({ byWeekNo, notes: { freq: 'YEARLY' } })),
);
