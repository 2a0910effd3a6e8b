import { existsSync } from 'node:fs';

/** What a command takes as its argument. */
export type ArgumentKind = 'rule' | 'sentence';

/** Text that has a part such as `FREQ=`, or begins with a name such as `RRULE:`, was meant as a rule. */
const RULE_LIKE = /[=＝]|^\s*[a-z-]+[:：;]\S/i;
const FILE_NAME = /^[^\n]*\.(?:csv|json|ics|ical|txt)$/i;
/** A sentence that is safe to repeat between double quotes, in a command that the user may paste into a shell. */
const PLAIN_SENTENCE = /^[\p{L}\p{N} ,.:'/，、-]{1,80}$/u;

/** Advice for an argument that was refused, if it looks like the input of another command. */
export function adviceOn(text: string, expected: ArgumentKind): string[] {
  if (RULE_LIKE.test(text) && !FILE_NAME.test(text)) {
    return expected === 'sentence'
      ? ['this looks like a rule. describe puts it in words, and expand lists its dates.']
      : [];
  }
  if (FILE_NAME.test(text) || (text.includes('/') && existsSync(text))) {
    return [
      "this looks like a file's name. agenda lists a file's dates, and validate --file checks it. To read one rule or sentence from a file, give - and add < FILE.",
    ];
  }
  if (expected === 'sentence' || !/\p{L}/u.test(text)) return [];
  const sentence = PLAIN_SENTENCE.test(text) ? text : 'every other Friday';
  return [
    `this looks like a sentence, and from-text turns one into a rule. To see its dates, run:\n  repeatflag from-text "${sentence}" | repeatflag expand -`,
  ];
}

/** A sentence to put after the news that a file does not exist, if its name looks like a rule. */
export function adviceOnMissingFile(path: string): string {
  return /(?:FREQ|NAME)=/i.test(path) ? ' A rule goes to expand or convert, not in the place of a file.' : '';
}
