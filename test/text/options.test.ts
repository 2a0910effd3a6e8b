import { expect, test } from 'vitest';
import { describe, fromText } from '../../src/text/index.js';
import { refusal } from '../support/helpers.js';

test.each([
  ['en-GB', 'Every day'],
  ['EN', 'Every day'],
  ['zh-CN', '每天'],
  ['zh-Hans-SG', '每天'],
  ['zh_CN.UTF-8', '每天'],
])('the tag %s names its language', (locale, sentence) => {
  expect(describe('FREQ=DAILY', { locale })).toBe(sentence);
  expect(fromText(sentence, { locale }).rules).toMatchObject([{ freq: 'DAILY' }]);
});

test.each(['fr-FR', 'eng', 'en-', '', 5])('the locale %j is refused', (locale) => {
  expect(refusal(() => describe('FREQ=DAILY', { locale })).code).toBe('invalid-argument');
});

test.each([
  ['2028-02-28', '2028-02-29'],
  ['2028-02-28T23:30-08:00', '2028-02-29'],
  ['2028-02-28T23:30Z[Asia/Tokyo]', '2028-03-01'],
  [new Date('2028-02-28T23:30Z'), '2028-02-29'],
])('today, given as %s, is the date on its own clock', (today, tomorrow) => {
  expect(fromText('weekly starting tomorrow', { today }).start.value).toBe(tomorrow);
});

test('words that need today name the option, and a bad one is refused even if unused', () => {
  expect(refusal(() => fromText('从明天起每周')).message).toContain('option today');
  expect(refusal(() => fromText('daily', { today: 'soon' })).message).toContain('today is "soon"');
});
