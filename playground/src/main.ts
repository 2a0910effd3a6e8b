import { china, weekendsOnly } from 'repeatflag';
import { eventSource } from 'repeatflag/fullcalendar';
import { analyse, findingsOf, placeOf, type Analysis } from './analyse.js';
import { openBackup, taskSources } from './backup.js';
import { openCalendar } from './calendar-file.js';
import { button, byId, fill } from './dom.js';
import { EXAMPLES } from './examples.js';
import { showFile } from './file-list.js';
import { labelPage, labels, locale } from './language.js';
import { MonthView, shownZone } from './month-view.js';
import { LANGUAGES, optionOf } from './other-languages.js';
import { showFindings } from './show-findings.js';
import { showMeaning } from './show-meaning.js';
import { showNotes } from './show-notes.js';
import { readForm, readUrl, UNMOVED, writeForm, writeUrl, type State } from './state.js';
import './style.css';

const form = byId('form', HTMLFormElement);
const box = byId('text', HTMLTextAreaElement);
const month = new MonthView(byId('month', HTMLElement));
let fileSourceUnder = taskSources([]);

function showMonth(state: State, { series, canonical, dates, english, chinese }: Analysis): void {
  const { calendar } = placeOf(state);
  const zone = shownZone(dates?.[0]?.zone ?? state.zone.trim());
  const sources = [fileSourceUnder(calendar)];
  // A month of minutes would freeze the page, and could not be read anyway.
  const isTooFine = /MINUTELY|SECONDLY/i.test(canonical ?? '');
  fill('month-note', isTooFine ? labels.ruleTooFine : labels.timesIn(zone));
  const summary = locale === 'zh' ? chinese : english;
  if (series && !isTooFine) sources.push(eventSource([{ summary, series }]));
  const workCalendar = calendar ?? (/^Asia\/(?:Shanghai|Urumqi)$/i.test(zone) ? china : weekendsOnly);
  month.show({ sources, workCalendar, zone }, dates?.[0]?.toString().slice(0, 10) ?? state.start);
}

function render(): void {
  const state = readForm(form);
  const analysis = analyse(state);
  writeUrl(state);
  box.setAttribute('aria-invalid', String(analysis.findings.some(({ severity }) => severity === 'error')));
  showFindings(state.text, analysis.findings, (text) => edit({ text }));
  showNotes(analysis.earlyTimes);
  showMeaning(analysis);
  showMonth(state, analysis);
}

function change(state: Partial<State>): void {
  writeForm(form, state);
  render();
}

/** A change that takes the keyboard to the box, because the button that made it is gone or far away. */
function edit(state: Partial<State>): void {
  change(state);
  box.focus();
}

async function open(file: File | undefined): Promise<void> {
  if (!file) return;
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isCalendar = file.type === 'text/calendar' || /\.(?:ics|ical)$/i.test(file.name);
  const pick = (state: Partial<State>): void => edit({ ...UNMOVED, ...state });
  try {
    fileSourceUnder = (isCalendar ? openCalendar : openBackup)(file.name, bytes, pick);
  } catch (error) {
    showFile([labels.fileUnread(file.name)], findingsOf(error));
    fileSourceUnder = taskSources([]);
  }
  render();
}

labelPage();
fill('examples', ...EXAMPLES.map(({ name, state }) => button('chip', () => change(state), name)));
fill('languages', new Option(labels.page.noLanguage, ''), ...LANGUAGES.map(optionOf));
fill('zones', ...['UTC', ...Intl.supportedValuesOf('timeZone')].map((zone) => new Option(zone)));
form.addEventListener('input', render);
form.addEventListener('submit', (event) => event.preventDefault());
addEventListener('hashchange', () => change(readUrl()));

const picker = byId('file', HTMLInputElement);
picker.addEventListener('change', () => void open(picker.files?.[0]));
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (file) event.preventDefault();
  void open(file);
});
change(readUrl());
