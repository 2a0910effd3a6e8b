import { expect, test } from 'vitest';
import { fromText, type EarlyTime } from '../../../src/text/index.js';
import { refusal } from '../../support/helpers.js';
import { TODAY } from './read-as.js';

function earlyTimesOf(text: string): EarlyTime[] {
  const times: EarlyTime[] = [];
  fromText(text, { today: TODAY, onEarlyTime: (time) => times.push(time) });
  return times;
}

test.each([
  ['daily at 5:59', [5]],
  ['daily at 2:00, 4:00 and 9:00', [2, 4]],
  ['daily at 4 and 16', [4]],
  ['every hour from 1:00 to 4:00', [1, 4]],
  ['weekly starting tomorrow at 3:30', [3]],
  ['每天两点半', [2]],
  ['每天3点和下午5点', [3]],
  ['daily at 6:00', []],
  ['daily at 5:30am', []],
  ['every morning at 5:30', []],
  ['every afternoon at 5:30', []],
  ['every hour from 9 to 5', []],
  ['每天凌晨2点和4点', []],
  ['每天下午3点', []],
  ['每天3:00 AM', []],
])('the early hours of %s are %j', (text, hours) => {
  expect(earlyTimesOf(text).map(({ hour }) => hour)).toEqual(hours);
});

test('an early time has the place of its clause', () => {
  expect(earlyTimesOf('daily at 4:15, 3 times')).toEqual([{ hour: 4, minute: 15, start: 6, end: 13 }]);
});

test('a sentence that is refused reports no time', () => {
  const onEarlyTime = (): never => expect.unreachable();
  expect(refusal(() => fromText('at 4:15', { onEarlyTime })).code).toBe('unclear-words');
});

test('onEarlyTime must be a function', () => {
  expect(refusal(() => fromText('daily', { onEarlyTime: true })).code).toBe('invalid-argument');
});
