import { createToken, type TokenType } from 'chevrotain';
import { CALENDAR_PREFIX_NAMES } from './keywords.js';
import { PARTS } from './parts.js';
import { OtherValue, VALUE_SHAPES, type ValueShape } from './values.js';

/** Every token that stands where a line's name should. */
export const AnyLineName = createToken({ name: 'AnyLineName', label: 'any name' });
/** A line's name that the language does not know, such as `SUMMARY`. */
export const OtherLineName = createToken({ name: 'OtherLineName', categories: AnyLineName });
/** Every token that stands before an equals sign, which is part of the token. */
export const AnyName = createToken({ name: 'AnyName', label: 'any name=' });
/** The name of a part or a parameter that the language does not know. */
export const OtherName = createToken({ name: 'OtherName', categories: AnyName });

/** The tokens of the lines' names, by their spelling. */
export const LINE_NAMES = new Map<string, TokenType>();
/** The tokens of the names of parts and parameters, by their spelling. */
export const NAMES = new Map<string, TokenType>();

function lineName(spelling: string, ...categories: TokenType[]): TokenType {
  const token = createToken({ name: `${spelling}:`, label: spelling, categories: [AnyLineName, ...categories] });
  LINE_NAMES.set(spelling, token);
  return token;
}

function name(spelling: string): TokenType {
  const token = createToken({ name: `${spelling}=`, label: `${spelling}=`, categories: AnyName });
  NAMES.set(spelling, token);
  return token;
}

/** What a rule with a `FREQ` stands under: `RRULE`, `EXRULE`, or a calendar such as `LUNAR`. */
export const Prefix = createToken({ name: 'Prefix' });
for (const spelling of ['RRULE', 'EXRULE']) lineName(spelling, Prefix);
/** What TickTick's lists of dates and forgetting curves stand under. */
export const Erule = lineName('ERULE');
for (const spelling of CALENDAR_PREFIX_NAMES) lineName(spelling, Prefix);
/** The first occurrence's start. */
export const Start = lineName('DTSTART');
/** The first occurrence's end. */
export const End = lineName('DTEND');
/** Added dates. */
export const Added = lineName('RDATE');
/** Excluded dates. */
export const Excluded = lineName('EXDATE');
/** How long an occurrence lasts. */
export const Length = lineName('DURATION');

/** Each row of the table of parts, with the token of its name. */
export const PART_TOKENS = PARTS.map((definition) => ({ definition, token: name(definition.name) }));
/** The parameter that names a zone. */
export const Tzid = name('TZID');
/** The parameter that names a type of value. */
export const ValueParameter = name('VALUE');

/** A comma where only one value may stand. */
export const SurplusComma = createToken({ name: 'SurplusComma' });
/** A semicolon in a line that has no parts. */
export const SurplusSemicolon = createToken({ name: 'SurplusSemicolon' });
/** Separates the values of a list. */
export const Comma = createToken({ name: 'Comma', label: ',', categories: SurplusComma });
/** Separates parts, and comes before each parameter. */
export const Semicolon = createToken({ name: 'Semicolon', label: ';', categories: SurplusSemicolon });
/** Ends a line's name and parameters. */
export const Colon = createToken({ name: 'Colon', label: ':' });
/** Stands at the end of a named line that has no colon. */
export const MissingColon = createToken({ name: 'MissingColon', label: 'no colon' });

/** Stands for the value of `TZID`, which may be any text. */
export const ZoneName = createToken({ name: 'ZoneName', label: 'a zone, such as Asia/Shanghai' });
/** Every token that stands where a value should. */
export const AnyValue = createToken({ name: 'AnyValue', label: 'any text, or none', categories: ZoneName });

const valueTokens = new Map<ValueShape, TokenType>();

/** The token of the values that have a shape. */
export function tokenOf(shape: ValueShape): TokenType {
  const known = valueTokens.get(shape);
  if (known) return known;
  const { name, label, categories } = shape;
  const token = createToken({ name, label, categories: [AnyValue, ...categories.map(tokenOf)] });
  valueTokens.set(shape, token);
  return token;
}

/** The token of a value that has no known shape, and of a word that is not looked at yet. */
export const Unknown = tokenOf(OtherValue);

/** Every token that the tokenizer makes. Chevrotain finds their categories from them. */
export const TOKENS = [
  ...LINE_NAMES.values(),
  ...NAMES.values(),
  ...[OtherLineName, OtherName, Comma, Semicolon, Colon, MissingColon],
  ...VALUE_SHAPES.map(tokenOf),
];
