import { createToken, Lexer } from 'chevrotain';

/** Any token that may stand inside a value, such as the colons of `2027-01-01T09:00`. */
export const ValueText = createToken({ name: 'ValueText', pattern: Lexer.NA, label: 'any but ; and ,' });
/** Any token that may stand inside a parameter's value, where a colon ends it. */
export const ParameterText = createToken({ name: 'ParameterText', pattern: Lexer.NA, label: 'any but ; and :' });

const both = [ValueText, ParameterText];

/** A run of characters other than separators, with any spaces around it. */
export const Text = createToken({ name: 'Text', pattern: /[^=;,:\n"][^=;,:\n]*/, categories: both, label: 'text' });
/** Text in double quotes, which may hold separators. A quote that is never closed stands alone. */
export const Quoted = createToken({ name: 'Quoted', pattern: /"(?:[^"\n]*")?/, categories: both, label: '"text"' });
/** Ends the name of a part or a parameter. */
export const Equals = createToken({ name: 'Equals', pattern: '=', categories: both, label: '=' });
/** Separates parts, and parameters. */
export const Semicolon = createToken({ name: 'Semicolon', pattern: ';', label: ';' });
/** Separates the values of a list. */
export const Comma = createToken({ name: 'Comma', pattern: ',', categories: [ParameterText], label: ',' });
/** Ends a line's name and parameters. */
export const Colon = createToken({ name: 'Colon', pattern: ':', categories: [ValueText], label: ':' });
/** Ends a line. */
export const LineBreak = createToken({ name: 'LineBreak', pattern: '\n', label: 'line break' });

/** Every token. Each character belongs to one, so lexing cannot fail. */
export const TOKENS = [Equals, Semicolon, Comma, Colon, LineBreak, Text, Quoted, ValueText, ParameterText];
