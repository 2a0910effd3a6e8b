import { readFileSync } from 'node:fs';
import ts from 'typescript';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exports).filter(([, target]) => target.import);
const program = ts.createProgram(
  entries.map(([, target]) => target.import.types),
  { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
);
const checker = program.getTypeChecker();

/** The declarations in the built package that a symbol or an import of it stands for. */
export function declarationsOf(symbol) {
  const own = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (own.declarations ?? []).filter((node) => !node.getSourceFile().fileName.includes('node_modules'));
}

/** The symbol that a name in the published types refers to. */
export const symbolAt = (node) => checker.getSymbolAtLocation(node);

/** Each entry of the package, such as `repeatflag/ics`, with the symbols that it exports. */
export const ENTRIES = entries.map(([path, target]) => ({
  entry: `repeatflag${path.slice(1)}`,
  symbols: checker.getExportsOfModule(symbolAt(program.getSourceFile(target.import.types))),
}));
