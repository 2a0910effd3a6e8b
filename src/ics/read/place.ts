import type { Finding } from '../../diagnostics/finding.js';

/** A finding with its line, and its event's summary if it has one. Its offsets and fix were in the event's lines alone, so they go. */
export function atLine(finding: Finding, line: number, summary?: string): Finding {
  return { ...finding, start: 0, end: 0, fix: undefined, place: { noun: 'Line', number: line, title: summary } };
}

/** Orders findings by their lines. Those about the whole file come first. */
export function byLine(a: Finding, b: Finding): number {
  return (a.place?.number ?? 0) - (b.place?.number ?? 0);
}
