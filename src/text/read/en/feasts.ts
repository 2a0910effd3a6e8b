// Days that have names, and those that are counted from Western Easter Sunday.
import { NO_EASTER_DAY } from '../advice.js';
import { after, listOf, oneOf, optional, phrase, words, type Parser } from '../combinators.js';
import type { Meaning } from '../meaning.js';
import { easterFeast, fixedFeast, lunarFeast, weekdayBeside } from '../parsed-days.js';
import { AND, dayName, EVERY, forward, number } from './terms.js';

/** A day that has a name and a date. */
export const feast = oneOf<Meaning>(
  words("new year'?s(?: day)?", fixedFeast(1, 1)),
  words("valentine'?s(?: day)?", fixedFeast(2, 14)),
  words('halloween', fixedFeast(10, 31)),
  words('christmas eve', fixedFeast(12, 24)),
  words('(?:christmas|xmas)(?: day)?', fixedFeast(12, 25)),
  words("new year'?s eve", fixedFeast(12, 31)),
  words("(?:chinese|lunar) new year(?:'?s day)?|(?:the )?spring festival", lunarFeast(1, 1)),
  words("(?:chinese|lunar) new year'?s eve", lunarFeast(12, -1)),
  words('(?:the )?lantern festival', lunarFeast(1, 15)),
  words('(?:the )?dragon boat festival', lunarFeast(5, 5)),
  words('(?:the )?mid-autumn festival', lunarFeast(8, 15)),
);

/** The days around Easter that have names, each with its number of days after Easter Sunday. */
const EASTER_NAMES: Record<string, number> = {
  'shrove tuesday|pancake day|mardi gras': -47,
  'ash wednesday': -46,
  'palm sunday': -7,
  '(?:maundy|holy) thursday': -3,
  'good fridays?': -2,
  'holy saturday': -1,
  '(?:western |catholic )?easter(?: sundays?| day)?': 0,
  'easter mondays?': 1,
  '(?:the )?(?:feast of the )?ascension(?: day| thursday)?': 39,
  'pentecost(?: sunday)?|whit ?sunday|whitsun': 49,
  '(?:whit|pentecost) monday': 50,
};

/** Any of those names, for a hint. */
export const EASTER_NAME = `(?:${Object.keys(EASTER_NAMES).join('|')})`;

const name = oneOf(...Object.entries(EASTER_NAMES).map(([names, offset]) => words(names, offset)));
const direction = oneOf<1 | -1>(words('after|following', 1), words('before|prior to', -1));
/** "The 3 days before", "every 3 days before" and "the week before" are several days, and are not read. */
const distance = oneOf(
  phrase(
    [`(?<!\\b${EVERY}(?: other)? ?)`, oneOf(number, words('an?', 1)), oneOf(words('days?', 1), words('weeks?', 7))],
    (count, size) => count * size,
  ),
  phrase(['the', optional(forward, 1), 'day'], (count) => count),
);
const counted = oneOf(
  phrase([distance, direction, name], (days, sign, offset) => offset + sign * days),
  // "Every Sunday after Easter" is many, and churches count "the second Sunday" in two ways.
  phrase(['the(?: first)?|first', dayName, "(?<!day'?s ?)", direction, name], (weekday, sign, offset) =>
    weekdayBeside(offset, sign, weekday),
  ),
);

interface EasterItem {
  readonly offset: number;
  readonly kind: 'name' | 'counted' | 'setOff';
}
const item = oneOf<EasterItem>(
  phrase([name], (offset) => ({ offset, kind: 'name' })),
  phrase([counted], (offset) => ({ offset, kind: 'counted' })),
);
const laterItem = oneOf<EasterItem>(
  item,
  phrase([oneOf(after('on', counted), after(`on|${EVERY}`, name))], (offset) => ({ offset, kind: 'setOff' })),
);

function daysPartedBy(separator: string): Parser<Meaning> {
  return phrase([listOf(item, separator, laterItem)], (list) => {
    const mayShareCount = list.some(({ kind }, index) => kind === 'name' && list[index - 1]?.kind === 'counted');
    if (mayShareCount)
      return { refusal: 'may count from both days, or from the first alone. Put "on" before the second.' };
    return easterFeast(list.map(({ offset }) => offset));
  });
}

/** Some such days: "Good Friday and 3 days after Easter". Easter Saturday is the day before to some, and six days after to others. */
export const easterDays = oneOf<Meaning>(daysPartedBy(AND), words('easter saturday', { refusal: NO_EASTER_DAY }));

/** The same after "if it is", where "or" has its use. */
export const conditionEasterDays = daysPartedBy(`${AND}|or`);
