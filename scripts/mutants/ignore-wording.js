import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin';

/** Two words in a row. Codes, keys and iCalendar lines have none. */
const PROSE = /[a-z] [a-z]/i;

/** A Stryker plug-in that leaves out the mutants which only reword a message, since messages are no promise. */
export const strykerPlugins = [
  declareValuePlugin(PluginKind.Ignore, 'wording', {
    shouldIgnore(path) {
      const { node } = path;
      if (path.isStringLiteral()) return PROSE.test(node.value) ? 'Wording' : undefined;
      const isProse = path.isTemplateLiteral() && node.quasis.some(({ value }) => PROSE.test(value.raw));
      return isProse ? 'Wording' : undefined;
    },
  }),
];
