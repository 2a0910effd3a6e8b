import type { Command } from 'commander';
import { escapeControls } from '../../diagnostics/quote.js';

/** The examples under a command's help. */
export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  repeatflag ${command}`).join('\n')}\n`;
}

/** Flags that other tools have, by the flag that does their job here. */
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  '--limit': ['--count', '--max', '-n'],
  '--zone': ['--tz', '--timezone', '--time-zone', '--tzid'],
  '--start': ['--dtstart'],
  '--locale': ['--lang', '--language'],
  '--calendar': ['--holidays', '--country'],
  '--through': ['--until', '--end'],
  '--to': ['--until', '--end'],
};

function flagMeant(message: string, command: Command): string | undefined {
  const [, typed = ''] = /^error: unknown option '([\w-]+)/.exec(message) ?? [];
  const isOffered = (flag: string): boolean => command.options.some(({ long }) => long === flag);
  return Object.keys(SYNONYMS).find((flag) => SYNONYMS[flag]?.includes(typed) && isOffered(flag));
}

function withAdvice(message: string, command: Command): string {
  const meant = flagMeant(message, command);
  // Commander suggests by spelling alone, and so takes --tz for --to.
  if (meant) return `${message.replace(/\(Did you mean .*\n$/, '')}(Did you mean ${meant}?)\n`;
  if (message.startsWith('error: too many arguments'))
    return `${message}Put quotes around anything that has a space, as in --start "2026-01-05 9:00". A sentence goes to from-text.\n`;
  if (/^error: unknown command '[^']*[= ]/.test(message))
    return `${message}Name a command first: expand lists a rule's dates, and from-text makes a rule from a sentence.\n`;
  return message;
}

/** Makes a command's messages about wrong usage safe for a terminal, and adds advice on the common mistakes. */
export function explainWrongUsage(command: Command): void {
  command.configureOutput({
    outputError: (message, write) => write(withAdvice(message, command).split('\n').map(escapeControls).join('\n')),
  });
}
