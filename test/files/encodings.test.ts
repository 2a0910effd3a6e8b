import { expect, test } from 'vitest';
import { readIcs } from '../../src/ics/index.js';
import { readTasks } from '../../src/ticktick/index.js';
import { vcalendar, vevent } from '../support/calendars.js';
import { refusal } from '../support/helpers.js';

const utf8 = (text) => Buffer.from(text);
const latin1 = (text) => Buffer.from(text, 'latin1');
const hex = (digits) => Buffer.from(digits, 'hex');

/** The title that each reader finds in these bytes, and its codes. The two must agree. */
function titleOf(...pieces) {
  const around = (text) =>
    text.split('§').flatMap((side, index) => (index === 0 ? [utf8(side), ...pieces] : [utf8(side)]));
  const calendar = readIcs(Buffer.concat(around(vcalendar(vevent('SUMMARY:§', 'DTSTART:20270301T090000Z')))));
  const file = readTasks(Buffer.concat(around('[{ "title": "§" }]')));
  const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
  expect([file.tasks[0].title, codes(file)]).toEqual([calendar.events[0].summary, codes(calendar)]);
  return [file.tasks[0].title, ...codes(file)];
}

test.each(['Fußgängerführung', 'Größe', 'Grüße aus Köln', 'Réunion générale', 'Açúcar e maçã', 'Pöytäkirja'])(
  '%s in Latin-1 is not taken for Chinese',
  (title) => expect(titleOf(latin1(title))).toEqual([title]),
);

test.each([
  ['会议', 'bbe1d2e9'],
  ['每周例会', 'c3bfd6dcc0fdbbe1'],
  ['买药', 'c2f2d2a9'],
  ['学习小组', 'd1a7cfb0d0a1d7e9'],
  ['iOS开发周会', '694f53bfaab7a2d6dcbbe1'],
  ['會議', '95fed768'],
])('%s in GBK stays Chinese', (title, digits) => expect(titleOf(hex(digits))).toEqual([title]));

test.each([
  [[utf8('Café '), hex('ff')], 'Café \ufffd'],
  [[utf8('园艺'), hex('e5b1'), utf8('会')], '园艺\ufffd会'],
  [[hex('e43f3fe53f3f'), utf8('场 展览会')], '\ufffd??\ufffd??场 展览会'],
  [[utf8('Müller und '), latin1('Söhne')], 'Müller und S\ufffdhne'],
])('UTF-8 with a few damaged bytes stays UTF-8: %#', (pieces, title) => {
  expect(titleOf(...pieces)).toEqual([title, 'ambiguous-encoding']);
});

test.each([
  [new DataView(new ArrayBuffer(4))],
  [new Uint16Array(4)],
  [new BigInt64Array(1)],
  [[66, 69]],
  [new Blob(['x'])],
])('content of the type %o is refused with our own error', (content) => {
  for (const read of [readIcs, readTasks]) expect(refusal(() => read(content)).code).toBe('invalid-argument');
});
