export { fromGraph, type FromGraphOptions } from './from-graph.js';
export type { GraphInput, GraphPattern, GraphRange, GraphTime } from './graph-types.js';
export { toGraph, type GraphEventFields } from './to-graph.js';
