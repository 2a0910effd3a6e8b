import { expect, test } from 'vitest';
import { readTasks } from '../../../src/ticktick/index.js';
import { refusal } from '../../support/helpers.js';

const [a, b] = ['a', 'b'].map((title) => ({ title, dueDate: '2027-03-02T09:00:00.000+0000', status: 0 }));
const read = (data) => readTasks(JSON.stringify(data));
const blocks = (...values) => values.map((value) => ({ type: 'text', text: JSON.stringify(value) }));
const rpc = (result) => ({ jsonrpc: '2.0', id: 4, result });

test.each([
  ['a result', { result: [a, b] }],
  ['a JSON-RPC result', rpc([a, b])],
  ["a tool's result", { content: blocks(a, b), structuredContent: { result: [a, b] }, isError: false }],
  ["a tool's result in its envelope", rpc({ content: blocks(a, b), structuredContent: { result: [a, b] } })],
  ["a tool's texts alone", rpc({ content: blocks(a, b), structured_content: null })],
  ["a tool's one text", { content: blocks({ tasks: [a, b] }) }],
  ['a JSON-RPC batch', [rpc(a), rpc({ result: b })]],
  ['a batch body', { add: [a], update: [b], delete: [{ taskId: 'c' }] }],
  ['a sync response in snake_case', { sync_task_bean: { update: [a, b], add: null } }],
  ['a page', { data: { tasks: [a, b], next: 2 } }],
  ['lists in a list', [[a], [b]]],
])('%s gives its tasks', (_, data) => {
  expect(read(data)).toEqual({ tasks: [a, b], diagnostics: [] });
});

test.each([[{ result: [] }], [rpc(null)], [{ content: [] }], [{ add: [], update: [] }]])('%j has no tasks', (data) => {
  expect(read(data)).toEqual({ tasks: [], diagnostics: [] });
});

test.each([
  [
    [
      { project: { id: 'p', name: 'One' }, tasks: [{ ...a, projectId: 'p' }] },
      { project: { id: 'q', name: 'Two' }, tasks: [b] },
    ],
  ],
  [
    {
      projects: [
        { name: 'One', tasks: [a] },
        { name: 'Two', tasks: [b] },
      ],
    },
  ],
  [
    {
      tasks: [
        { ...a, project_id: 'p' },
        { ...b, project_id: 'q' },
      ],
      projects: [
        { id: 'p', name: 'One' },
        { id: 'q', name: 'Two' },
      ],
    },
  ],
])('the tasks of several projects each get their own list: %#', (data) => {
  expect(read(data)).toMatchObject({ tasks: [{ listName: 'One' }, { listName: 'Two' }], diagnostics: [] });
});

test('a folder is found in snake_case too', () => {
  const data = {
    sync_task_bean: { update: [{ ...a, project_id: 'p' }] },
    project_profiles: [{ id: 'p', name: 'Bills', group_id: 'g' }],
    project_groups: [{ id: 'g', name: 'Home' }],
  };
  expect(read(data).tasks).toMatchObject([{ listName: 'Bills', folderName: 'Home' }]);
});

test('a task with fields named like those of a container is still a task', () => {
  const task = { ...a, data: { x: 1 }, result: [1], tasks: [] };
  expect(read([task])).toEqual({ tasks: [task], diagnostics: [] });
});

test('rows are counted through the whole file', () => {
  const { diagnostics } = read([{ tasks: [a, b] }, { tasks: [7, { title: 'c', dueDate: 'x' }] }]);
  expect(diagnostics.map(({ row, title }) => [row, title])).toEqual([
    [3, ''],
    [4, 'c'],
  ]);
});

test("a server's error is passed on, and endless nesting is refused", () => {
  const errors = [
    { jsonrpc: '2.0', error: { code: -32000, message: 'token expired' } },
    rpc({ isError: true, content: [{ type: 'text', text: 'token expired' }] }),
  ];
  for (const data of errors) expect(refusal(() => read(data)).message).toContain('token expired');
  expect(refusal(() => readTasks('['.repeat(5000) + ']'.repeat(5000))).code).toBe('invalid-file');
});

test("a server's words beside its data, and data sent as text, lose no task", () => {
  expect(read(rpc({ content: [{ type: 'text', text: 'Found 2 tasks' }, ...blocks([a, b])] }))).toEqual({
    tasks: [a, b],
    diagnostics: [],
  });
  expect(read({ result: JSON.stringify([a, b]) }).tasks).toEqual([a, b]);
  expect(read({ content: [...blocks(a), { type: 'text', text: '{"title": "b", "due' }] })).toMatchObject({
    tasks: [a],
    diagnostics: [{ severity: 'error', row: 2 }],
  });
});

test('dated tasks in a list that is not read get a warning, but checklist items do not', () => {
  const names = (data) =>
    read(data).diagnostics.map(({ severity, message }) => `${severity} ${/"(\w+)"/.exec(message)[1]}`);
  expect(names({ tasks: [{ ...a, subtasks: [b], items: [b] }], overdue: [b] })).toEqual([
    'warning overdue',
    'warning subtasks',
  ]);
  expect(read({ ...a, tasks: [] }).tasks).toHaveLength(1);
});
