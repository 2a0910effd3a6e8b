import { asciiUpper } from '../../../grammar/keywords.js';
import { checkSwitch, isBlank, isRecord, type Fields } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { alternatives, quote } from '../../diagnostics/quote.js';
import { dayOfWall } from '../../time/civil.js';
import { readTime, type WrittenTime } from '../../time/time-text.js';

/** An object of Graph's JSON. Each error names the field by its path, such as `recurrence.pattern.interval`. */
export class GraphFields {
  private readonly fields: Fields;

  constructor(
    value: unknown,
    private readonly path = '',
  ) {
    this.fields = isRecord(value)
      ? value
      : refuse('invalid-argument', `${path || 'The event'} must be an object, not ${quote(value)}.`);
  }

  has(key: string): boolean {
    return !isBlank(this.fields[key]);
  }

  /** A field's path. */
  nameOf(key: string): string {
    return this.path ? `${this.path}.${key}` : key;
  }

  object(key: string): GraphFields {
    return this.has(key) ? new GraphFields(this.fields[key], this.nameOf(key)) : this.refuse(key, 'an object');
  }

  text(key: string): string {
    const value = this.fields[key];
    return typeof value === 'string' && value !== '' ? value : this.refuse(key, 'a string');
  }

  texts(key: string): string[] {
    const value: unknown = this.fields[key];
    const isText = (item: unknown): item is string => typeof item === 'string';
    return Array.isArray(value) && value.every(isText) ? value : this.refuse(key, 'a list of strings');
  }

  /** A switch, which is off if it is left out. */
  isOn(key: string): boolean {
    return this.has(key) && checkSwitch(this.nameOf(key), this.fields[key]);
  }

  wholeNumber(key: string, most: number): number {
    const value = this.fields[key];
    const isInRange = typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= most;
    return isInRange ? value : this.refuse(key, `a whole number from 1 to ${most}`);
  }

  /** One of some keywords, in any letter case. `given` is for an item of a list. */
  keyword<Word extends string>(key: string, words: readonly Word[], given: unknown = this.fields[key]): Word {
    const word = words.find((each) => typeof given === 'string' && asciiUpper(each) === asciiUpper(given));
    return word ?? this.refuse(key, alternatives(words.map(quote)), given);
  }

  time(key: string): WrittenTime {
    return (
      readTime(this.text(key)) ?? this.refuse(key, 'a real date or time, such as 2027-03-01 or 2027-03-01T09:00:00')
    );
  }

  /** The day that a date or a time is written on. */
  day(key: string): number {
    return dayOfWall(this.time(key).wall);
  }

  refuse(key: string, wanted: string, given: unknown = this.fields[key]): never {
    const found = given === undefined ? 'but is missing' : `not ${quote(given)}`;
    return refuse('invalid-argument', `${this.nameOf(key)} must be ${wanted}, ${found}.`);
  }
}
