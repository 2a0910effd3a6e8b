import { checkKeys } from '../diagnostics/arguments.js';
import { findingsOf, refuseErrors } from '../diagnostics/error.js';
import type { Finding } from '../diagnostics/finding.js';

/** Collects the errors of many fields, so that a form can show them all at once. */
export class FieldErrors {
  /** `path` is what stands before the names of these fields, such as `rules[1].`. */
  constructor(
    readonly path = '',
    readonly all: Finding[] = [],
  ) {}

  /** The same collection, for the fields of one item of a list. */
  within(list: string, index: number): FieldErrors {
    return new FieldErrors(`${list}[${index}].`, this.all);
  }

  add(field: string, finding: Finding): void {
    this.all.push({ ...finding, field: this.path + field });
  }

  has(field: string): boolean {
    return this.all.some((finding) => finding.field === this.path + field);
  }

  /** What `read` makes of a field; `undefined` if it refuses. */
  attempt<Result>(field: string, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      for (const finding of findingsOf(error)) this.add(field, finding);
      return undefined;
    }
  }

  /** Notes each key that is not known. */
  checkKeys(fields: object, known: readonly string[], noun: string): void {
    for (const [key, value] of Object.entries(fields))
      if (!known.includes(key)) this.attempt(key, () => checkKeys({ [key]: value }, known, noun));
  }

  /** Throws the errors, if there are any. */
  refuseAny(): void {
    refuseErrors(this.all);
  }
}
