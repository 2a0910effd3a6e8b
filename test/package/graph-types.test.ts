import { expect, test } from 'vitest';
import { typeErrors } from '../support/type-errors.js';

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
  expect(typeErrors({ code })).toEqual([expect.stringContaining('hourly')]);
});
