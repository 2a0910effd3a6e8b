import { expect } from 'vitest';
import { format } from '../../../src/index.js';
import { fromText } from '../../../src/text/index.js';
import { refusal } from '../../support/helpers.js';

/** A Wednesday. */
export const TODAY = '2027-09-15';

/** Checks a sentence against a rule, which may leave out its `FREQ=`, and against its start if it should have one. */
export function expectRead(text: string, rule: string, start?: string): void {
  const read = fromText(text, { today: TODAY });
  const flag = format({ ...read, start: undefined, spelling: undefined }, { canonical: true });
  const wanted = format(rule.includes('FREQ=') ? rule : `FREQ=${rule}`, { canonical: true });
  expect([flag, read.start?.value]).toEqual([wanted, start]);
}

/** Checks that a sentence is refused for a reason, and with a code if one is given. */
export function expectRefused(text: string, reason: string, code = '-words'): void {
  expect(refusal(() => fromText(text, { today: TODAY }))).toMatchObject({
    code: expect.stringContaining(code),
    message: expect.stringContaining(reason),
  });
}
