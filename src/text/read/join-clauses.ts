import { PARTS } from '../../../grammar/parts.js';
import { isSubDaily, picksDays } from '../../syntax/parts.js';
import { EXCEPTS_DATES } from './advice.js';
import type { Meaning } from './meaning.js';
import type { Clause } from './read-clauses.js';
import type { Sentence } from './sentence.js';

/** Whether a clause would belong to an exception that it touches: the "in March" of "except Mondays in March". */
function couldBeExcepted({ meaning }: Clause): boolean {
  const picks = picksDays(meaning) || meaning.partOfDay !== undefined;
  return picks && !meaning.freq && meaning.notes?.openSide === undefined;
}

/** Refuses two clauses that touch, where they would be taken as one phrase with another meaning. */
function checkNeighbours(sentence: Sentence, first: Clause, second: Clause): void {
  const pair = { start: first.start, end: second.end };
  const [left, right] = [first.meaning, second.meaning];
  const takesNext = left.notes?.openSide === 'after' && couldBeExcepted(second);
  // 8月周末除外 may leave out August's weekends alone, but 15号周末除外 can only be the 15th unless it is one.
  const limitsDay = right.ttSkip && left.byMonthDay && !left.byMonth;
  const takesPrevious = right.notes?.openSide === 'before' && couldBeExcepted(first) && !limitsDay;
  if ((takesNext && !right.notes?.repeats) || (takesPrevious && !left.notes?.repeats)) {
    sentence.unclear(pair, {
      ...EXCEPTS_DATES,
      text: `${EXCEPTS_DATES.text} If these are two clauses, put a comma between them.`,
    });
  }
  if (right.notes?.mayEndRun && picksDays(left, 'byDay', 'byWeekNo', 'byYearDay', 'ttWorkday')) {
    sentence.unclear(
      pair,
      'can be a run of days or the end of the series. For an end, write "until" (直到). For a first and a last date, write "from" (从) before them.',
    );
  }
}

/**
 * Whether a clause's period only holds a finer one. In "every day in December every year" the rule is daily, since
 * the months already come every year.
 */
function holdsFinerPeriod(meaning: Meaning, periods: readonly Meaning[], sentence: Sentence): boolean {
  const { freq, interval = 1, timesEach } = meaning;
  if (!freq || interval !== 1 || timesEach) return false;
  const others = periods.filter((other) => other.freq !== freq);
  const hasRun = (field: 'byDay' | 'byMonthDay'): boolean => (sentence.giving(field)?.meaning[field]?.length ?? 0) > 1;
  const fillsDays = (other: Meaning): boolean =>
    isSubDaily(other.freq) || (other.freq === 'DAILY' && (other.interval ?? 1) === 1);
  if (others.length === 0) return false;
  if (freq === 'YEARLY') return sentence.giving('byMonth') !== undefined;
  if (freq === 'MONTHLY') return hasRun('byMonthDay') && others.every(fillsDays);
  if (freq === 'WEEKLY') return hasRun('byDay') && others.every(fillsDays);
  // "Every day, every 5 hours" might begin again each day, so only steps that fit a day evenly are taken.
  const fitsDay = ({ freq: unit, interval: step = 1 }: Meaning): boolean => (unit === 'HOURLY' ? 24 : 60) % step === 0;
  return freq === 'DAILY' && others.every((other) => isSubDaily(other.freq) && fitsDay(other));
}

/** Refuses a clause that only a rule with a frequency can have, beside a list of dates or a forgetting curve. */
function checkKind(sentence: Sentence): void {
  const { kind } = sentence.said;
  if (!kind) return;
  const foreign = PARTS.filter(({ kinds }) => !kinds.includes(kind)).map(({ field }) => field);
  const limits = ['exceptDays', 'exceptPlaces', 'exceptMonths', 'exceptMonthDays', 'takesMonthEnd', 'length'] as const;
  const fields = [...foreign, ...limits, 'prefix', 'clocks', 'partOfDay', 'window', 'isHabit'] as const;
  const odd = sentence.clauses.find(({ meaning }) => fields.some((field) => meaning[field] !== undefined));
  if (!odd) return;
  const advice =
    kind === 'dates'
      ? 'a list of dates. For a first date, write "starting" (从) before it.'
      : 'the forgetting curve, which has its own days. Leave it out.';
  sentence.unclear(odd, `cannot go with ${advice}`);
}

/**
 * Gathers what the clauses say in `sentence.said`. The step of a window, such as the "every 2 hours" of "every 2 hours
 * from 9am to 5pm", is no frequency of the rule, so it is given back instead.
 */
export function joinClauses(sentence: Sentence): Clause | undefined {
  const { clauses } = sentence;
  const step = sentence.giving('window') && clauses.find(({ meaning }) => isSubDaily(meaning.freq));
  // "On the hour" only says the step's unit again.
  const isStep = (clause: Clause): boolean =>
    clause === step || (step !== undefined && clause.meaning.freq === step.meaning.freq && !clause.meaning.interval);
  const periods = clauses.filter((clause) => !isStep(clause) && clause.meaning.freq).map(({ meaning }) => meaning);
  for (const [index, clause] of clauses.entries()) {
    const previous = clauses[index - 1];
    if (previous && !clause.isSetOff) checkNeighbours(sentence, previous, clause);
    const { meaning } = clause;
    const givesWay = isStep(clause) || holdsFinerPeriod(meaning, periods, sentence);
    sentence.add(
      clause,
      givesWay ? { ...meaning, freq: undefined, interval: undefined, timesEach: undefined } : meaning,
    );
  }
  checkKind(sentence);
  return step;
}
