import { relative, resolve } from 'node:path';
import ts from 'typescript';

/** The compiler's errors in some modules, by their names, as if they stood in the project's root. */
export function typeErrors(modules, moreOptions = {}) {
  const sources = new Map(Object.entries(modules).map(([name, code]) => [resolve(`${name}.ts`), code]));
  const options = {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    types: [],
    ...moreOptions,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => sources.get(resolve(name)) ?? readFile(name);
  const program = ts.createProgram([...sources.keys()], options, host);
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    return `${relative('.', file?.fileName ?? '.')}: ${line?.trim()}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}
