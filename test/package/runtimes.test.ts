import { describe, test } from 'vitest';
import { runProgram } from '../support/examples.js';

/** Runs a program on the built package, once `before` has taken something from the runtime. */
function runAfter(before, code) {
  const entries = ['', '/ics', '/ticktick', '/microsoft', '/holidays', '/text', '/locales'].map(
    (name) => `await import('repeatflag${name}')`,
  );
  const helpers = `
    const refusal = (code, message = /./) => ({ name: 'RepeatFlagError', code, message });
    const event = (lines) => \`BEGIN:VEVENT\\nUID:a\\n\${lines}\\nEND:VEVENT\\n\`;`;
  runProgram(`${before}\nObject.assign(globalThis, ${entries.join(', ')});\n${helpers}\n${code}`);
}

const changingOptions = (change) => `
  const { DateTimeFormat } = Intl;
  Intl.DateTimeFormat = function (locale, options) { return new DateTimeFormat(locale, { ...options, ${change} }); };`;

describe.each([
  ['no Intl', 'delete globalThis.Intl;'],
  ['an Intl that refuses longOffset', changingOptions("timeZoneName: 'wrong'")],
  ['an Intl that names zones in words', changingOptions("timeZoneName: 'long'")],
  ['an Intl that gives short offsets', changingOptions("timeZoneName: 'shortOffset'")],
  ['an Intl that has only UTC', changingOptions("timeZone: 'UTC'")],
])('with %s', (_, before) => {
  test('a named zone is refused, and the runtime gets the blame', () => {
    runAfter(
      before,
      `const blamed = refusal('unsupported-runtime', /^(?!.*Did you mean).*This runtime.*polyfill/);
      assert.throws(() => expand('', { start: '2027-03-01T09:00', zone: 'Asia/Shanghai' }), blamed);
      assert.throws(() => expand('', { start: '2027-03-01T09:00', zone: 'Tokyo Standard Time' }), blamed);
      const { valid, diagnostics } = validate('DTSTART;TZID=Asia/Shanghai:20270301T090000');
      assert.deepEqual([valid, diagnostics.map(({ code }) => code)], [false, ['unsupported-runtime']]);

      // No other zone stands in for one that may be right.
      const time = { dateTime: '2027-03-01T09:00:00', timeZone: 'Pacific Standard Time' };
      assert.throws(() => fromGraph({ start: time, end: time }, { zone: 'UTC' }), blamed);
      const file = readIcs(event('DTSTART;TZID=Asia/Shanghai:20270301T090000'), { zone: 'UTC' });
      assert.deepEqual([file.events, file.diagnostics[0].code], [[], 'unsupported-runtime']);`,
    );
  });

  test('what needs no zone data works', () => {
    runAfter(
      before,
      `const first = (zone) => String(expand('', { start: '2027-03-01T09:00', zone }).at(0)).slice(19);
      assert.deepEqual(['UTC', 'Etc/UTC', 'gmt', '+08:00', 'GMT-0300'].map(first), ['Z', 'Z', 'Z', '+08:00', '-03:00']);

      const firstIn = (text) => String(readIcs(text).events[0].series.at(0));
      assert.equal(firstIn(event('DTSTART;VALUE=DATE;TZID=Asia/Tokyo:20270301')), '2027-03-01');
      for (const name of ['Asia/Tokyo', 'Tokyo Standard Time']) {
        const zone = \`BEGIN:VTIMEZONE\\nTZID:\${name}\\nBEGIN:STANDARD\\nDTSTART:19700101T000000\\n\` +
          'TZOFFSETFROM:+0900\\nTZOFFSETTO:+0900\\nEND:STANDARD\\nEND:VTIMEZONE\\n';
        assert.equal(firstIn(zone + event(\`DTSTART;TZID=\${name}:20270301T090000\`)), '2027-03-01T09:00:00+09:00');
      }
      const { tasks } = readTasks(JSON.stringify([{ title: 'No date', timeZone: 'Asia/Shanghai' }]));
      assert.equal(tasks.length, 1);`,
    );
  });
});

test('with no Intl, what else needs it is refused with a code', () => {
  runAfter(
    'delete globalThis.Intl;',
    `const start = '2027-03-01';
    assert.throws(() => expand('RSCALE=HEBREW;FREQ=YEARLY', { start }).take(1), refusal('unsupported-calendar'));
    assert.throws(() => expand('LUNAR:FREQ=YEARLY', { start }).after('2200-01-01'), refusal('unsupported-calendar'));
    assert.throws(() => expand('', { start }).at(0).toDateTime(), refusal('unsupported-runtime'));
    assert.throws(() => countryCalendar('US'), refusal('invalid-calendar'));
    assert.throws(() => describe('FREQ=DAILY', { locale: de }), refusal('unsupported-runtime'));
    assert.ok(validate('DTSTART:20270301T090000\\nRRULE:RSCALE=HEBREW;FREQ=YEARLY;BYMONTH=5L').valid);`,
  );
});

test('without Intl.supportedValuesOf, a wrong zone is still told the likely one', () => {
  runAfter(
    'delete Intl.supportedValuesOf;',
    `assert.match(validate('DTSTART;TZID=Europe/Berln:20270301T090000').diagnostics[0].message, /mean Europe\\/Berlin/);`,
  );
});

test('without TextDecoder, strings and sound UTF-8 are read, and other bytes are refused', () => {
  runAfter(
    'delete globalThis.TextDecoder; delete globalThis.TextEncoder;',
    `const text = event('SUMMARY:Café 会议 😀 100%\\nDTSTART:20270301T090000Z');
    for (const content of [text, Buffer.from(text), Buffer.from('\\ufeff' + text)])
      for (const encoding of [undefined, 'UTF-8'])
        assert.equal(readIcs(content, { encoding }).events[0].summary, 'Café 会议 😀 100%');
    for (const encoding of ['latin1', 'utf16le'])
      assert.throws(() => readIcs(Buffer.from(text, encoding)), refusal('unsupported-runtime', /as a string/));`,
  );
});

test('a language that Intl lacks is refused, and not mixed with English', () => {
  runAfter(
    'Intl.DateTimeFormat.supportedLocalesOf = () => [];',
    `assert.throws(() => describe('FREQ=WEEKLY;BYDAY=MO', { locale: de }), refusal('unsupported-runtime', /"de"/));`,
  );
});
