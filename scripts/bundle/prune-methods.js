// A bundler cannot tell that a method is never called. test/package/bundle.test.ts holds the result to the installed Chevrotain.
import ts from 'typescript';

/** The kinds of production that our grammar does not have, the checks that the tests make, and the parser's own recovery. */
const UNUSED = new RegExp(
  `^(?:${[
    '(?:CONSUME|SUBRULE|OPTION|MANY|AT_LEAST_ONE_SEP)\\d|OR[13-9]|(?:MANY_SEP|AT_LEAST_ONE)\\d?',
    'ACTION|OVERRIDE_RULE|BACKTRACK|get(?:Serialized)?G[Aa]stProductions',
    '(?:atLeastOne|manySepFirst)Internal(?:Logic|Record)?|repetitionSepSecondInternal',
    'validate\\w*',
    'SKIP_TOKEN|importLexerState|moveToTerminatedState|(?:save|reload)RecogState|isBackTracking',
    'getCurrRuleFullName|shortRuleNameToFullName',
  ].join('|')})$`,
);

/** What reports text that the grammar does not accept. Ours accepts every text, so a call is a fault of ours. */
const FAILING =
  /^(?:invokeRuleCatch|subruleInternalError|consumeInternal(?:Error|Recovery)|SAVE_ERROR|raise\w+Exception)$/;

/** One of Chevrotain's modules without the methods that our parser never calls. */
export function pruneMethods(code) {
  const file = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest);
  const methods = file.statements
    .filter(ts.isClassDeclaration)
    .flatMap(({ members }) => members.filter(ts.isMethodDeclaration));
  let pruned = code;
  for (const { name, pos, end } of methods.toReversed()) {
    const failure = `\n${name.text}(cause) { throw new Error('Chevrotain failed.', { cause }); }`;
    const replacement = UNUSED.test(name.text) ? '' : FAILING.test(name.text) ? failure : undefined;
    if (replacement !== undefined) pruned = pruned.slice(0, pos) + replacement + pruned.slice(end);
  }
  return pruned;
}
