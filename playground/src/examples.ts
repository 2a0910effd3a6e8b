import { labels } from './language.js';
import { UNMOVED, type State } from './state.js';

function example(name: string, text: string, more?: Partial<State>): { name: string; state: Partial<State> } {
  return { name, state: { ...UNMOVED, text, ...more } };
}

/** The examples under the box, each with the fields that it sets. A sentence is its own name. */
export const EXAMPLES = [
  example(labels.examples.workdays, 'RRULE:FREQ=DAILY;INTERVAL=1;TT_SKIP=HOLIDAY,WEEKEND'),
  example(labels.examples.lastWorkday, 'RRULE:FREQ=MONTHLY;INTERVAL=1;BYMONTHDAY=-1;TT_WORKDAY=-1'),
  example(labels.examples.payday, 'RRULE:FREQ=MONTHLY;INTERVAL=1;BYMONTHDAY=15', { roll: 'preceding' }),
  example(labels.examples.lunarBirthday, 'LUNAR:FREQ=YEARLY;INTERVAL=1;BYMONTH=1;BYMONTHDAY=28'),
  example(labels.examples.forgettingCurve, 'ERULE:NAME=FORGETTINGCURVE;CYCLE=0'),
  example(labels.examples.mistakes, 'RRULE:FREQ=WEEKLY;INTERVALL=2;BYDAY=MON，FR;'),
  ...['every other Friday', '每月初一和十五'].map((sentence) => example(sentence, sentence)),
];
