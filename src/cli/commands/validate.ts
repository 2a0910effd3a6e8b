import type { Command } from 'commander';
import type { Profile } from '../../validate/profiles.js';
import { validate, type Validation } from '../../validate/validate.js';
import { examples } from '../examples.js';
import { printFindings, reporting } from '../findings.js';
import { readArgument, readTextFile } from '../input.js';
import { err, out, printJsonList } from '../output.js';
import { jsonFlag, profileFlag } from '../series-flags.js';

interface Flags {
  readonly file?: string;
  readonly profile?: Profile;
  readonly json?: boolean;
}

/** A rule, with its line in the file or its place among the arguments. */
interface Numbered {
  readonly line: number;
  readonly text: string;
}

function* linesOf(content: string): Generator<Numbered> {
  let line = 0;
  for (const [, text = ''] of content.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    if (text.trim() !== '') yield { line, text };
  }
}

async function run(rules: Iterable<Numbered>, flags: Flags): Promise<void> {
  // The exit code is the verdict, so every rule is checked even if nobody reads on.
  out.outlivesReader = true;
  const totals = { checked: 0, invalid: 0, warned: 0 };
  function* verdicts(): Generator<Numbered & Validation> {
    for (const rule of rules) {
      const verdict = validate(rule.text, { profile: flags.profile });
      totals.checked++;
      if (!verdict.valid) [totals.invalid, process.exitCode] = [totals.invalid + 1, 1];
      else if (verdict.diagnostics.length > 0) totals.warned++;
      yield { ...rule, ...verdict };
    }
  }
  function* findings(): Generator<object> {
    for (const { line, diagnostics } of verdicts()) for (const diagnostic of diagnostics) yield { line, ...diagnostic };
  }
  if (flags.json) return printJsonList('diagnostics', findings(), () => ({ valid: totals.invalid === 0, ...totals }));

  const isFile = flags.file !== undefined;
  for (const { line, text, valid, diagnostics } of verdicts()) {
    await printFindings(diagnostics, text, isFile ? `line ${line}: ` : '');
    if (isFile) continue;
    await err.flush();
    await out.line(valid ? 'valid' : 'invalid');
    await out.flush();
  }
  const { checked, invalid, warned } = totals;
  if (isFile)
    await out.line(
      `${checked} checked: ${checked - invalid} valid${warned ? ` (${warned} with warnings)` : ''}, ${invalid} invalid`,
    );
}

/** Adds `validate`. */
export function addValidate(program: Command): void {
  program
    .command('validate')
    .description('check rules, and show where each is wrong')
    .argument('[rules...]', 'the rules; - reads one from standard input')
    .option('--file <path>', 'check one flag a line; - reads standard input')
    .addOption(profileFlag())
    .addOption(jsonFlag())
    .addHelpText(
      'after',
      examples('validate "RRULE:FREQ=DAILY;TT_SKIP=WEEKEND"', 'validate --file flags.txt --profile ticktick'),
    )
    .action(async (rules: string[], flags: Flags, command: Command) => {
      const { file } = flags;
      if (rules.length > 0 === (file !== undefined)) command.error('error: give either rules or --file');
      await reporting(undefined, flags.json, async () => {
        if (file !== undefined) return run(linesOf(await readTextFile(file)), flags);
        const texts = await Promise.all(rules.map(readArgument));
        return run(
          texts.map((text, index) => ({ line: index + 1, text })),
          flags,
        );
      });
    });
}
