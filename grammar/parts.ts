import {
  calendar,
  date,
  dateOrTime,
  eruleName,
  frequency,
  keywordForm,
  month,
  number,
  numberedWeekday,
  position,
  skippedDays,
  weekday,
  type ValueForm,
} from './values.js';

/** The kinds of rule: one with a `FREQ`, and the two kinds of `ERULE`. */
export const RULE_KINDS = ['frequency', 'dates', 'forgettingCurve'] as const;

/** A kind of rule. */
export type RuleKind = (typeof RULE_KINDS)[number];

/** The numbers that a part takes. Positions may also be negative. */
export interface Range {
  readonly least?: number;
  readonly most?: number;
  /** The Gregorian limit, where another calendar's is higher. */
  readonly usual?: number;
}

/** One rule part: `NAME=value`. */
interface PartDefinition<Field extends string> extends Range {
  readonly name: string;
  /** The field of the AST that holds its value. */
  readonly field: Field;
  readonly form: ValueForm;
  readonly isList: boolean;
  /** The kinds of rule that may have it. */
  readonly kinds: readonly RuleKind[];
}

type Details = Range & { readonly kinds?: readonly RuleKind[] };

function one<Field extends string>(
  name: string,
  field: Field,
  form: ValueForm,
  details: Details = {},
): PartDefinition<Field> {
  const { kinds = ['frequency'], least, most, usual } = details;
  return { name, field, form, isList: false, kinds, least, most, usual };
}

function list<Field extends string>(
  name: string,
  field: Field,
  form: ValueForm,
  details?: Details,
): PartDefinition<Field> {
  return { ...one(name, field, form, details), isList: true };
}

// A part's token, its place in the grammar, its reading and its printing all follow from its row.
const TABLE = [
  one('NAME', 'kind', eruleName, { kinds: ['dates', 'forgettingCurve'] }),
  list('BYDATE', 'byDate', date, { kinds: ['dates'] }),
  one('CYCLE', 'cycle', number, { kinds: ['forgettingCurve'] }),
  one('FREQ', 'freq', frequency),
  one('INTERVAL', 'interval', number, { least: 1 }),
  one('RSCALE', 'rscale', calendar),
  one('SKIP', 'skip', keywordForm('missingDay', ['OMIT', 'BACKWARD', 'FORWARD'])),
  one('WKST', 'wkst', weekday),
  one('COUNT', 'count', number, { least: 1, kinds: RULE_KINDS }),
  one('UNTIL', 'until', dateOrTime, { kinds: RULE_KINDS }),
  list('BYMONTH', 'byMonth', month, { most: 13, usual: 12 }),
  list('BYWEEKNO', 'byWeekNo', position, { most: 55, usual: 53 }),
  list('BYYEARDAY', 'byYearDay', position, { most: 385, usual: 366 }),
  list('BYMONTHDAY', 'byMonthDay', position, { most: 31 }),
  list('BYDAY', 'byDay', numberedWeekday, { most: 55, usual: 53 }),
  list('BYHOUR', 'byHour', number, { most: 23 }),
  list('BYMINUTE', 'byMinute', number, { most: 59 }),
  list('BYSECOND', 'bySecond', number, { most: 60 }),
  list('BYSETPOS', 'bySetPos', position, { most: 385, usual: 366 }),
  list('TT_SKIP', 'ttSkip', skippedDays, { kinds: RULE_KINDS }),
  one('TT_WORKDAY', 'ttWorkday', position, { most: 1 }),
  one('TT_TIMES', 'ttTimes', number, { least: 1 }),
] as const;

/** The AST fields that hold a part's value. */
export type PartField = (typeof TABLE)[number]['field'];

/** A row of the table. */
export type KnownPart = PartDefinition<PartField>;

/** Every rule part, in canonical order. */
export const PARTS: readonly KnownPart[] = TABLE;

/** The parts by their upper-case names. */
export const PARTS_BY_NAME: ReadonlyMap<string, KnownPart> = new Map(PARTS.map((part) => [part.name, part]));
