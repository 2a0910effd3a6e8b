import type { RuleCode } from '../../diagnostics/codes.js';
import type { SourceLocation, Span } from '../../diagnostics/diagnostic.js';
import type { Locator } from '../placed-ast.js';
import type { Reporter } from '../reporter.js';

/** The places of an AST that has no text. Each is a number that stands for a field, and findings are listed in their order. */
export class FieldPlaces implements Locator {
  private readonly fields: string[] = [];

  /** A place for the next field, whose path is such as `start` or `rules[1].byDay`. */
  add(field: string): Span {
    const index = this.fields.push(field) - 1;
    return { start: index, end: index };
  }

  locate({ start }: Span): SourceLocation {
    return { start: 0, end: 0, field: this.fields[start] };
  }
}

/** Where the readers of an AST send what they find. */
export interface DataReporter extends Reporter {
  /** Reports a value in a form that some producer writes, such as `interval: 0`, and says whether to read it as it was meant. */
  mends(code: RuleCode, place: Span, message: string): boolean;
}

/** What the readers of an AST share. */
export interface DataContext {
  readonly places: FieldPlaces;
  readonly reporter: DataReporter;
}
