import type { Command } from 'commander';
import { format } from '../../compose/format.js';
import { isError } from '../../diagnostics/finding.js';
import { escapeControls } from '../../diagnostics/quote.js';
import { worded } from '../../diagnostics/wording.js';
import { fix } from '../../validate/fix.js';
import type { Profile } from '../../validate/profiles.js';
import { findingsIn } from '../../validate/validate.js';
import { examples } from '../flags/help.js';
import { jsonFlag, profileFlag } from '../flags/series-flags.js';
import { withArgument } from '../input/input.js';
import { printFindings, printNotes, reporting } from '../output/findings.js';
import { json, out } from '../output/output.js';

interface FormatFlags {
  readonly canonical?: boolean;
  readonly fix?: boolean;
  readonly profile?: Profile;
  readonly json?: boolean;
}

async function suggestFix(written: string, { profile }: FormatFlags): Promise<void> {
  if (fix(written, { profile }) !== written) await printNotes(['--fix makes the repairs that are certain.']);
}

async function run(source: string, flags: FormatFlags): Promise<void> {
  const text = format(source, { canonical: flags.canonical });
  const findings = findingsIn(source, { profile: flags.profile ?? 'lenient' });
  if (findings.some(isError)) process.exitCode = 1;
  if (flags.json) return out.line(json(worded({ text, findings })));
  await printFindings(findings, source);
  // A pipe gets the very bytes. Lines that are skipped unread could hold anything, so a terminal does not.
  await out.line(process.stdout.isTTY ? text.split(/\r?\n/).map(escapeControls).join('\n') : text);
}

/** Adds `format`. */
export function addFormat(program: Command): void {
  program
    .command('format')
    .description('print a rule as written, in canonical form, or repaired')
    .argument('<rule>', 'the rule; - reads standard input')
    .option('--canonical', 'upper case, with lines, parts and lists in one order')
    .option('--fix', 'apply every repair that cannot change the meaning')
    .addOption(profileFlag())
    .addOption(jsonFlag())
    .addHelpText('after', examples('format "freq=weekly;byday=fr,mo" --canonical', 'format "RRULE:FREQ=DAYLY;" --fix'))
    .action((rule: string, flags: FormatFlags) =>
      withArgument(rule, flags.json, async (written) => {
        const source = flags.fix ? fix(written, { profile: flags.profile }) : written;
        await reporting(source, flags.json, () => run(source, flags));
        if (process.exitCode === 1 && !flags.fix && !flags.json) await suggestFix(written, flags);
      }),
    );
}
