import { expect } from 'vitest';
import { format } from '../../src/index.js';
import { fromText } from '../../src/text/index.js';

/** A Wednesday. */
export const TODAY = '2027-09-15';

/** Checks a sentence against a rule, which may leave out its `FREQ=`, and against its start if it should have one. */
export function expectRead(text: string, rule: string, start?: string): void {
  const read = fromText(text, { today: TODAY });
  const flag = format({ ...read, start: undefined, spelling: undefined }, { canonical: true });
  const wanted = format(rule.includes('FREQ=') ? rule : `FREQ=${rule}`, { canonical: true });
  expect([flag, read.start?.value]).toEqual([wanted, start]);
}
