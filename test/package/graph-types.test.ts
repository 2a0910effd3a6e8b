import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** The compiler's errors in a module that stands in the project's root. */
function typeErrors(code) {
  const file = resolve('example.ts');
  const options = {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (resolve(name) === file ? code : readFile(name));
  const program = ts.createProgram([file], options, host);
  return ts.getPreEmitDiagnostics(program).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

test("what we take and give fits Microsoft's own types, field by field", () => {
  const code = `
    import type * as Graph from '@microsoft/microsoft-graph-types';
    import { fromGraph, toGraph, type GraphInput, type GraphPattern, type GraphRange, type GraphTime } from 'repeatflag/microsoft';

    declare const [event, task, bare]: [Graph.Event, Graph.TodoTask, Graph.PatternedRecurrence];
    [fromGraph(event), fromGraph(task), fromGraph(bare), fromGraph(toGraph(''))];
    const { cancelled, diagnostics, ...fields } = toGraph('');
    const request: Graph.Event = fields;

    // Their fields are all optional, so a misspelt one of ours would fit too.
    type Within<Ours extends Theirs, Theirs> = Ours;
    type Names = [
      Within<keyof typeof fields, keyof Graph.Event>,
      Within<keyof GraphInput, keyof (Graph.Event & Graph.TodoTask & Graph.PatternedRecurrence)>,
      Within<keyof GraphPattern, keyof Graph.RecurrencePattern>,
      Within<keyof GraphRange, keyof Graph.RecurrenceRange>,
      Within<keyof GraphTime, keyof Graph.DateTimeTimeZone>,
      Within<Graph.RecurrencePatternType, GraphPattern['type']>,
      Within<Graph.RecurrenceRangeType, GraphRange['type']>,
      Within<Graph.WeekIndex, GraphPattern['index']>,
    ];
    type Wrong = Within<'hourly', GraphPattern['type']>;`;
  expect(typeErrors(code)).toEqual([expect.stringContaining('hourly')]);
});
