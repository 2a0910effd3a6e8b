import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTasks } from '../../../src/ticktick/index.js';
import { refusal } from '../../support/helpers.js';

const backup = readFileSync('fixtures/backup.csv', 'utf8').slice(1);
const clean = readTasks(backup);
const header = 'Title,Start Date,Due Date,Repeat,Status,Timezone,Is All Day\n';
const withTitle = (...bytes) =>
  Buffer.concat([Buffer.from(header), Buffer.from(bytes.flat()), Buffer.from(',,,,0,,\n')]);

test("a backup gives tasks in the Open API's shape", () => {
  expect([clean.tasks.length, clean.diagnostics]).toEqual([10, []]);
  expect(clean.tasks[1]).toMatchObject({
    title: '提交报销',
    folderName: '工作',
    listName: '财务',
    startDate: '2026-09-29T16:00:00.000+0000',
    isAllDay: true,
    status: 0,
    repeatFlag: 'RRULE:FREQ=MONTHLY;INTERVAL=1;BYMONTHDAY=-1;TT_WORKDAY=-1',
    reminders: ['TRIGGER:P0DT9H0M0S', 'TRIGGER:-P0DT15H0M0S'],
  });
});

test('JSON gives list and folder names, and a missing group is no error', () => {
  const sync = readTasks(readFileSync('fixtures/sync-v2.json'));
  expect(sync.tasks.map(({ listName, folderName }) => [listName, folderName])).toEqual([
    ['Bills', 'Home'],
    ['Health', undefined],
    ['Inbox', undefined],
  ]);
  expect([sync.diagnostics, sync.tasks[0].reminders, sync.tasks[0].exDate]).toEqual([
    [],
    ['TRIGGER:PT0S'],
    ['20261031'],
  ]);
  expect(readTasks(readFileSync('fixtures/project-data.json')).tasks.map(({ listName }) => listName)).toEqual([
    '日常',
    '日常',
    '日常',
  ]);
  const one = { title: 'a', status: '2', repeatFlag: 'FREQ=DAILY', dueDate: '2026-01-01T00:00:00+0000' };
  for (const data of [one, [one]])
    expect(readTasks(JSON.stringify(data)).tasks).toEqual([{ ...one, status: 2, repeatFlag: 'RRULE:FREQ=DAILY' }]);
});

test.each([
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${backup}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${backup}`, 'utf16le')],
  ['UTF-16BE with no BOM', Buffer.from(backup, 'utf16le').swap16()],
  ['no preamble', backup.slice(backup.indexOf('"Folder Name"'))],
  ['CRLF', backup.replaceAll('\n', '\r\n')],
  ['semicolons', backup.replaceAll('","', '";"')],
  ['tabs', backup.replaceAll('","', '"\t"')],
  ['empty rows', backup.replaceAll('"TASK"\n', '"TASK"\n\n,,,\n')],
  ['other letter case', backup.replace('"Start Date"', '"START_DATE"').replaceAll('"true"', '"TRUE"')],
  ['a space for T', backup.replace(/(\d)T(\d\d:)/g, '$1 $2')],
  ['day-first dates', backup.replace(/(\d{4})-(\d\d)-(\d\d)T([\d:]+)\+0000/g, '$3/$2/$1 $4')],
  ['a mixed-case prefix', backup.replace('"FREQ=DAILY', '"Rrule:Freq=Daily').replace('LUNAR:', 'Lunar:')],
  ['a DTSTART line', backup.replace('"FREQ=DAILY', '"DTSTART;TZID=Asia/Shanghai:20260928T093000\nRRULE:FREQ=DAILY')],
  ['a DTSTART and a space', backup.replace('"FREQ=DAILY', '"DTSTART:20260928T013000Z FREQ=DAILY')],
])('a backup saved with %s gives the same result', (_, content) => {
  expect(readTasks(content)).toEqual(clean);
});

test('tabs with unquoted empty cells keep their columns', () => {
  const { tasks } = readTasks(`${header}a,,2026-01-01T00:00:00Z,,2,UTC,\n`.replaceAll(',', '\t'));
  expect(tasks).toMatchObject([{ dueDate: '2026-01-01T00:00:00.000+0000', status: 2 }]);
});

test.each([
  ['站会🎬', [0xd5, 0xbe, 0xbb, 0xe1, 0x94, 0x39, 0xc1, 0x30]],
  ['Café €5', [...Buffer.from('Café ', 'latin1'), 0x80, 0x35]],
  ['Münster', [...Buffer.from('Münster', 'latin1')]],
  ['Größe', [...Buffer.from('Größe', 'latin1')]],
])('%s is read from its legacy encoding', (title, bytes) => {
  expect(readTasks(withTitle(bytes))).toMatchObject({ tasks: [{ title }], diagnostics: [] });
});

test('a doubtful encoding is named, and can be given', () => {
  const bytes = withTitle([0x61, 0xbb, 0xe1, 0x20, 0xd5, 0xbe]);
  expect(readTasks(bytes).diagnostics.map(({ code }) => code)).toEqual(['ambiguous-encoding']);
  expect(readTasks(bytes, { encoding: 'gbk' })).toMatchObject({ tasks: [{ title: 'a会 站' }], diagnostics: [] });
});

test.each([
  ['2026-09-28T01:30:00+0000', '03/04/2026 01:30', 'ambiguous-date'],
  ['2026-09-28T01:30:00+0000', '2026-02-30T01:30:00+0000', 'invalid-date'],
  ['FREQ=DAILY', 'FREQ=OFTEN', 'unknown-value'],
  ['"Asia/Shanghai","false"', '"Asia/Shanghai","maybe"', 'invalid-task'],
  ['"站会","TEXT"', '"站会","surplus","TEXT"', 'invalid-task'],
])('a task with %s changed to %s is reported, and the others come through', (from, to, code) => {
  const { tasks, diagnostics } = readTasks(backup.replace(from, to));
  expect(tasks).toEqual(clean.tasks.slice(1));
  expect(diagnostics).toMatchObject([
    { code, row: 5, title: '站会', message: expect.stringMatching(/^Row 5 \("站会"\): /) },
  ]);
});

test('a missing quote does not swallow rows silently', () => {
  expect(readTasks(`${header}"open,,,,0,,\nb,,,,0,,\n"c",,,,0,,\n`).diagnostics).toMatchObject([
    { code: 'invalid-task', row: 2 },
  ]);
});

test('a row of totals is not taken for a task', () => {
  expect(readTasks(`${header},,,,2,,\n`)).toMatchObject({ tasks: [], diagnostics: [{ code: 'invalid-task', row: 2 }] });
});

test('a file that is cut short loses only its last task', () => {
  const { tasks, diagnostics } = readTasks(backup.slice(0, -30));
  expect([tasks.length, diagnostics.map(({ row }) => row)]).toEqual([9, [14]]);
});

test('a file that holds no tasks at all, or is too large, is refused', () => {
  for (const content of ['', 'a,b\n1,2', '{"a":1}', '{"title":', 'Title,Repeat\n'])
    expect(refusal(() => readTasks(content)).code).toBe('invalid-file');
  expect(refusal(() => readTasks(new Uint8Array(256_000_001))).code).toBe('too-long');
});

test.each(['\ufeff', ''])('a damaged byte in a title spoils only that character, with the mark %j', (mark) => {
  const [before, after] = backup.split('站会');
  const { tasks, diagnostics } = readTasks(
    Buffer.concat([Buffer.from(`${mark}${before}站`), Buffer.from([0xff]), Buffer.from(after)]),
  );
  expect(tasks).toEqual([{ ...clean.tasks[0], title: '站\ufffd' }, ...clean.tasks.slice(1)]);
  expect(diagnostics).toMatchObject([{ code: 'ambiguous-encoding', severity: 'warning' }]);
});
