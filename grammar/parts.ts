import {
  calendar,
  date,
  dateOrTime,
  eruleName,
  frequency,
  missingDay,
  month,
  number,
  numberedWeekday,
  offset,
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

/** Whose standard has a part. `rfc` is RFC 5545 with RFC 7529. `dateutil` is Python's library, which rrule follows. */
export type Standard = 'rfc' | 'ticktick' | 'dateutil';

/**
 * What must be known to tell whether a part lets a day through, from the least to the most. The engine takes what it found in one
 * month or year for every other of the same shape, which is its length and its first weekday. So too little here gives wrong dates.
 * - `week`: the day's weekday. `BYDAY=2MO` also counts within the rule's own period, whose shape is known.
 * - `month`: its month, and that month's shape.
 * - `year`: the shape of its year.
 * - `more`: anything else, such as holidays or the moon. Each year is then worked out anew, which is always right.
 */
export const DECIDERS = ['week', 'month', 'year', 'more'] as const;

/** What decides whether a part lets a day through. */
export type Decider = (typeof DECIDERS)[number];

/**
 * What a part does.
 * - `days`: it picks days, so the rule takes none from its start.
 * - `spans`: it picks months or weeks, and leaves the day within them to another part, or to the start.
 * - `times`: it picks times of day.
 * - `filter`: it drops some of the dates that the other parts give.
 * - `step`: it says what a period is, and how often the rule repeats.
 * - `end`: it ends the rule.
 */
type Role =
  | { readonly role: 'days' | 'spans'; readonly decidedBy: Decider }
  | { readonly role: 'times' | 'filter' | 'step' | 'end'; readonly decidedBy?: undefined };

/** What a row says of its part, besides how it is written. */
type Facts = Role &
  Range & {
    readonly standard: Standard;
    /** The kinds of rule that may have it. Default: those with a `FREQ`. */
    readonly kinds?: readonly RuleKind[];
    /** Whether a release did not know it yet. An AST that was stored then has it among `extraParts`, and must still open. */
    readonly wasExtra?: true;
  };

/** One rule part: `NAME=value`. */
interface PartDefinition<Field extends string, OwnRole extends PartRole> extends Range {
  readonly name: string;
  /** The field of the AST that holds its value. */
  readonly field: Field;
  readonly form: ValueForm;
  readonly isList: boolean;
  readonly kinds: readonly RuleKind[];
  readonly standard: Standard;
  readonly role: OwnRole;
  readonly decidedBy: Decider | undefined;
  readonly wasExtra: boolean;
}

function one<Field extends string, const Row extends Facts>(
  name: string,
  field: Field,
  form: ValueForm,
  facts: Row,
): PartDefinition<Field, Row['role']> {
  const { kinds = ['frequency'], standard, role, decidedBy, wasExtra = false, least, most, usual } = facts;
  return { name, field, form, isList: false, kinds, standard, role, decidedBy, wasExtra, least, most, usual };
}

function list<Field extends string, const Row extends Facts>(
  name: string,
  field: Field,
  form: ValueForm,
  facts: Row,
): PartDefinition<Field, Row['role']> {
  return { ...one(name, field, form, facts), isList: true };
}

// A part's token, its place in the grammar, its reading, its printing and every list of parts follow from its row.
const TABLE = [
  one('NAME', 'kind', eruleName, { standard: 'ticktick', role: 'step', kinds: ['dates', 'forgettingCurve'] }),
  list('BYDATE', 'byDate', date, { standard: 'ticktick', role: 'step', kinds: ['dates'] }),
  one('CYCLE', 'cycle', number, { standard: 'ticktick', role: 'step', kinds: ['forgettingCurve'] }),
  one('FREQ', 'freq', frequency, { standard: 'rfc', role: 'step' }),
  one('INTERVAL', 'interval', number, { standard: 'rfc', role: 'step', least: 1 }),
  one('RSCALE', 'rscale', calendar, { standard: 'rfc', role: 'step' }),
  one('SKIP', 'skip', missingDay, { standard: 'rfc', role: 'step' }),
  one('WKST', 'wkst', weekday, { standard: 'rfc', role: 'step' }),
  one('COUNT', 'count', number, { standard: 'rfc', role: 'end', least: 1, kinds: RULE_KINDS }),
  one('UNTIL', 'until', dateOrTime, { standard: 'rfc', role: 'end', kinds: RULE_KINDS }),
  list('BYMONTH', 'byMonth', month, { standard: 'rfc', role: 'spans', decidedBy: 'month', most: 13, usual: 12 }),
  list('BYWEEKNO', 'byWeekNo', position, { standard: 'rfc', role: 'spans', decidedBy: 'year', most: 55, usual: 53 }),
  list('BYYEARDAY', 'byYearDay', position, { standard: 'rfc', role: 'days', decidedBy: 'year', most: 385, usual: 366 }),
  list('BYMONTHDAY', 'byMonthDay', position, { standard: 'rfc', role: 'days', decidedBy: 'month', most: 31 }),
  list('BYDAY', 'byDay', numberedWeekday, { standard: 'rfc', role: 'days', decidedBy: 'week', most: 55, usual: 53 }),
  list('BYHOUR', 'byHour', number, { standard: 'rfc', role: 'times', most: 23 }),
  list('BYMINUTE', 'byMinute', number, { standard: 'rfc', role: 'times', most: 59 }),
  list('BYSECOND', 'bySecond', number, { standard: 'rfc', role: 'times', most: 60 }),
  list('BYSETPOS', 'bySetPos', position, { standard: 'rfc', role: 'filter', most: 385, usual: 366 }),
  list('TT_SKIP', 'ttSkip', skippedDays, { standard: 'ticktick', role: 'filter', kinds: RULE_KINDS }),
  one('TT_WORKDAY', 'ttWorkday', position, { standard: 'ticktick', role: 'days', decidedBy: 'more', most: 1 }),
  one('TT_TIMES', 'ttTimes', number, { standard: 'ticktick', role: 'step', least: 1 }),
  // Easter Sunday is the year's 81st day at the earliest, and has 250 days after it at the least.
  list('BYEASTER', 'byEaster', offset, {
    standard: 'dateutil',
    role: 'days',
    decidedBy: 'more',
    wasExtra: true,
    least: -80,
    most: 250,
  }),
] as const;

/** The AST fields that hold a part's value. */
export type PartField = (typeof TABLE)[number]['field'];

/** What a part can do. */
export type PartRole = Role['role'];

/** The fields of the parts that have a role. A `Record` of these does not compile until it knows a new part. */
export type FieldOf<Wanted extends PartRole> = Extract<(typeof TABLE)[number], { role: Wanted }>['field'];

/** A row of the table. */
export type KnownPart = PartDefinition<PartField, PartRole>;

/** Every rule part, in canonical order. */
export const PARTS: readonly KnownPart[] = TABLE;

/** The parts by their upper-case names. */
export const PARTS_BY_NAME: ReadonlyMap<string, KnownPart> = new Map(PARTS.map((part) => [part.name, part]));

/** The fields of the parts that have one of some roles, in canonical order. */
export function fieldsWithRole<Wanted extends PartRole>(...roles: Wanted[]): readonly FieldOf<Wanted>[] {
  const wanted: readonly PartRole[] = roles;
  const hasRole = (part: KnownPart): part is KnownPart & { field: FieldOf<Wanted> } => wanted.includes(part.role);
  return PARTS.filter(hasRole).map(({ field }) => field);
}
