// Chevrotain checks at run time that it is called rightly. The tests run our grammar on the installed one, with every check.
import ts from 'typescript';

/** How the statements begin that do nothing for our parser. */
const UNUSED = [
  // The recorder sets up and removes each kind of production by name.
  /^(?:this|delete that)\[`(?:MANY_SEP|AT_LEAST_ONE)\$/,
  /^(?:this|delete that)\.(?:consume|option|or|many|atLeastOne|ACTION|BACKTRACK)(?: =|;)/,
  // Syntax trees, recovery and the checks of a grammar are replaced by empty modules, so calls to them can go.
  /^this\.(?:cst[A-Z]\w+|attemptInRepetitionRecovery)\(/,
  /^this\.TRACE_INIT\("Grammar Validations"/,
  /^if \((?:this\.recoveryEnabled|includes\(this\.definedRulesNames|originalError\.KNOWN_RECORDER_ERROR)/,
  /^ParserDefinitionErrorType\[/,
];

/** A link to Chevrotain's manual, in a placeholder that no caller sees. */
const LINKED_MESSAGE = /"This (?:IToken|CSTNode) indicates[^;]*?for details"/g;

/** Whether a statement is `if (misused) throw …`, with a message of its own and no `else`. */
function isGuard(node, file) {
  if (!ts.isIfStatement(node) || node.elseStatement) return false;
  const { thenStatement } = node;
  const last = ts.isBlock(thenStatement) ? thenStatement.statements.at(-1) : thenStatement;
  return last !== undefined && ts.isThrowStatement(last) && /["`]/.test(thenStatement.getText(file));
}

function isUnused(node, file) {
  const isCandidate = ts.isExpressionStatement(node) || ts.isIfStatement(node);
  return isCandidate && UNUSED.some((start) => start.test(node.getText(file)));
}

/** One of Chevrotain's modules without its guards against misuse, or the statements that do nothing for our parser. */
export function pruneStatements(code) {
  const file = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest);
  const dropped = [];
  function visit(node) {
    if (isUnused(node, file) || isGuard(node, file)) dropped.push(node);
    else ts.forEachChild(node, visit);
  }
  visit(file);

  let pruned = code;
  for (const { pos, end } of dropped.toReversed()) pruned = `${pruned.slice(0, pos)};${pruned.slice(end)}`;
  return pruned.replace(LINKED_MESSAGE, '""');
}
