import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { repeatFlagSchema } from '../../src/index.js';

const app = new Hono().post('/', sValidator('json', repeatFlagSchema({ profile: 'ticktick' })), (c) =>
  c.text(c.req.valid('json')),
);
const send = (value) =>
  app.request('/', { method: 'POST', body: JSON.stringify(value), headers: { 'content-type': 'application/json' } });

test("Hono's Standard Schema validator lets a good flag through", async () => {
  expect(await (await send('RRULE:FREQ=DAILY')).text()).toBe('RRULE:FREQ=DAILY');
});

test.each([
  ['RRULE:FREQ=HOURLY', 'once a day at most'],
  [['RRULE:FREQ=DAILY'], 'must be a string'],
])('it refuses %j with our message', async (value, message) => {
  const response = await send(value);
  expect([response.status, (await response.json()).error[0].message]).toEqual([400, expect.stringContaining(message)]);
});
