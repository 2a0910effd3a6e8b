import { BoundedCache } from '../../collections/bounded-cache.js';
import { isBlank, type Fields } from '../../diagnostics/arguments.js';

/** A name without its letter case and separators, so that `dueDate`, `due_date` and `Due Date` are the same. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** The names that the API gives to some fields, and how to find them where a client has spelt them otherwise. */
export class Spelling {
  private readonly fields: BoundedCache<string, string | null>;

  /** `aliases` gives the field for names that differ by more than case and separators. */
  constructor(fields: readonly string[], aliases: Readonly<Record<string, string>> = {}) {
    const pairs = [...fields.map((field) => [field, field] as const), ...Object.entries(aliases)];
    const byPlainName = new Map(pairs.map(([name, field]) => [plainName(name), field]));
    this.fields = new BoundedCache(1000, (key) => byPlainName.get(plainName(key)) ?? null);
  }

  /** The API's name for a key, if it is one of these fields. */
  fieldOf(key: string): string | undefined {
    return this.fields.get(key) ?? undefined;
  }

  /**
   * An object with these fields under the API's names. If two keys give one field different values, the API's own name
   * wins, or else the first, and the other key stays as it is.
   */
  respell(record: Fields): Fields {
    let copy: Fields | undefined;
    for (const key of Object.keys(record)) {
      const field = this.fieldOf(key);
      if (field === undefined || field === key) continue;
      copy ??= { ...record };
      if (isBlank(copy[field])) copy[field] = record[key];
      if (copy[field] === record[key] || isBlank(record[key])) Reflect.deleteProperty(copy, key);
    }
    return copy ?? record;
  }
}
