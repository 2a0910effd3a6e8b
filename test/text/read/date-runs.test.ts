// The expected rules are model-labelled.
import { test } from 'vitest';
import { expectRead, expectRefused } from './read-as.js';

test.each([
  'daily June 8-12',
  '8-12 June each morning at 7',
  'June 8 through 12, nightly at 9pm',
  'June 8-12 evenings at 7',
  'every day from the 8th to the 12th of June',
  'every day in June between the 8th and the 12th',
  'every day June 8, 10 and 12',
  'every day June 8 and July 8',
  'every day the last 3 days of June',
  'every workday June 8-19',
  'weekdays from the 8th to the 19th of June',
  'June 8-12 every 2 hours from 9am to 5pm',
  'daily from June 8 to 12',
  'daily from 8 to 12 June',
  'daily June 8-12, 2028',
  '6月8日至12日每天',
  '每晚8点，6月8、9、10号',
  '6月每天8号到12号',
  '6月前三天每天',
  '从6月8日到12日每天',
  '2028年6月8日至12日每天',
])('%s is not taken for every year', (text) => {
  expectRefused(text, 'once or in every year');
});

test('a run across months is told to add "from"', () => {
  expectRefused('daily June 28 - July 3', 'write "from"');
});

const EACH_JUNE = 'DAILY;BYMONTH=6;BYMONTHDAY=8,9,10,11';

test.each([
  ['every day from March 3 to March 7', 'DAILY;UNTIL=20280307', '2028-03-03'],
  ['从3月3日到3月7日每天', 'DAILY;UNTIL=20280307', '2028-03-03'],
  ['daily June 8-11 every year', EACH_JUNE],
  ['every June 8-11, daily', EACH_JUNE],
  ['每年6月8日至11日每天', EACH_JUNE],
  ['daily June 8-11 in 2028', `${EACH_JUNE};UNTIL=20281231`, '2028-01-01'],
  ['Every day on the 8th to the 11th of the month in June', EACH_JUNE],
  ['每天，仅限6月，仅限每月8日至11日', EACH_JUNE],
])('%s says which is meant', (text, rule, start?) => expectRead(text, rule, start));
