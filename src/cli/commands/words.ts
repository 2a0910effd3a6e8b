import { Option, type Command } from 'commander';
import { format } from '../../compose/format.js';
import { describe, type DescribeOptions } from '../../text/describe.js';
import { fromText } from '../../text/from-text.js';
import { LOCALES } from '../../text/locales.js';
import { validate } from '../../validate/validate.js';
import { examples } from '../examples.js';
import { printFindings } from '../findings.js';
import { withArgument } from '../input.js';
import { json, out } from '../output.js';
import { dialectFlag, jsonFlag } from '../series-flags.js';

interface Flags extends DescribeOptions {
  readonly json?: boolean;
}

const localeFlag = (): Option => new Option('--locale <name>', 'the language').choices(LOCALES);

/** Prints a result with the warnings about the rule behind it. */
async function print(text: string, rule: string, flags: Flags): Promise<void> {
  const { diagnostics } = validate(rule, { profile: 'lenient' });
  if (flags.json) return out.line(json({ text, diagnostics }));
  await printFindings(diagnostics, rule);
  await out.line(text);
}

/** Adds `describe` and `from-text`. */
export function addWords(program: Command): void {
  program
    .command('describe')
    .description('say a rule in English or Chinese')
    .argument('<rule>', 'the rule; - reads standard input')
    .addOption(localeFlag())
    .addOption(dialectFlag())
    .addOption(jsonFlag())
    .addHelpText(
      'after',
      examples(
        'describe "RRULE:FREQ=MONTHLY;INTERVAL=2;TT_WORKDAY=-1"',
        'describe "LUNAR:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=28" --locale zh',
      ),
    )
    .action((rule: string, flags: Flags) =>
      withArgument(rule, flags.json, (text) =>
        print(describe(text, { locale: flags.locale, dialect: flags.dialect }), text, flags),
      ),
    );
  program
    .command('from-text')
    .description('make a rule from English or Chinese words')
    .argument('<words...>', 'the sentence; - reads standard input')
    .addOption(localeFlag())
    .addOption(jsonFlag())
    .addHelpText('after', examples('from-text "every other Friday"', 'from-text "每月最后一个工作日"'))
    .action((sentence: string[], flags: Flags) =>
      withArgument(
        sentence.join(' '),
        flags.json,
        (text) => {
          const rule = format(fromText(text, { locale: flags.locale }));
          return print(rule, rule, flags);
        },
        'sentence',
      ),
    );
}
