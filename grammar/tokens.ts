import { createToken } from 'chevrotain';

/** Any token that may stand inside a value, such as the colons of `2027-01-01T09:00`. */
export const ValueText = createToken({ name: 'ValueText', label: 'any but ; and ,' });
/** Any token that may stand inside a parameter's value, where a colon ends it. */
export const ParameterText = createToken({ name: 'ParameterText', label: 'any but ; and :' });

const both = [ValueText, ParameterText];

/** A run of characters other than separators, with any spaces around it. */
export const Text = createToken({ name: 'Text', categories: both, label: 'text' });
/** Text in double quotes, which may hold separators. A quote that is never closed stands alone. */
export const Quoted = createToken({ name: 'Quoted', categories: both, label: '"text"' });
/** Ends the name of a part or a parameter. */
export const Equals = createToken({ name: 'Equals', categories: both, label: '=' });
/** Separates parts, and parameters. */
export const Semicolon = createToken({ name: 'Semicolon', label: ';' });
/** Separates the values of a list. */
export const Comma = createToken({ name: 'Comma', categories: [ParameterText], label: ',' });
/** Ends a line's name and parameters. */
export const Colon = createToken({ name: 'Colon', categories: [ValueText], label: ':' });
/** Ends a line. */
export const LineBreak = createToken({ name: 'LineBreak', label: 'line break' });

/** Every token. */
export const TOKENS = [Equals, Semicolon, Comma, Colon, LineBreak, Text, Quoted, ValueText, ParameterText];
