import { DateTime } from 'luxon';
import { expand } from 'repeatflag';
import { preferredTag } from './other-languages.js';

const FIELDS = ['text', 'start', 'time', 'zone', 'calendar', 'dialect', 'roll', 'workdayOffset', 'language'] as const;

/** What the form holds. An empty field stands for its default. */
export type State = Record<(typeof FIELDS)[number], string>;

/** The fields that leave a rule's dates where they are. An example or a file's rule must not inherit a move. */
export const UNMOVED = { roll: '', workdayOffset: '' };

function control(form: HTMLFormElement, name: string): { value: string } {
  const found = form.elements.namedItem(name);
  if (!found || !('value' in found)) throw new Error(`The form has no ${name}.`);
  return found;
}

/** The form's state. */
export function readForm(form: HTMLFormElement): State {
  const value = (name: keyof State): string => control(form, name).value;
  return {
    text: value('text'),
    start: value('start'),
    time: value('time'),
    zone: value('zone'),
    calendar: value('calendar'),
    dialect: value('dialect'),
    roll: value('roll'),
    workdayOffset: value('workdayOffset'),
    language: value('language'),
  };
}

/** Sets some of the form's fields. */
export function writeForm(form: HTMLFormElement, state: Partial<State>): void {
  for (const name of FIELDS) control(form, name).value = state[name] ?? control(form, name).value;
}

/** Today's date in a zone, or else in the browser's. The library reads the zone, since it knows more names than Luxon. */
export function todayIn(zone?: string): string {
  if (zone === undefined) return DateTime.now().toISODate();
  const [now] = expand('', { start: Date.now(), zone });
  return now?.toISODate() ?? '';
}

/** The state in the URL, over the defaults. It is in the fragment, which browsers never send to a server. */
export function readUrl(): Partial<State> {
  const defaults = {
    text: 'RRULE:FREQ=DAILY;INTERVAL=1;TT_SKIP=HOLIDAY,WEEKEND',
    start: todayIn(),
    time: '',
    zone: 'Asia/Shanghai',
    calendar: '',
    dialect: '',
    language: preferredTag(),
    ...UNMOVED,
  };
  return { ...defaults, ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))) };
}

/** Puts the state in the URL, without adding to the history. */
export function writeUrl(state: State): void {
  history.replaceState(null, '', `#${new URLSearchParams(state)}`);
}
