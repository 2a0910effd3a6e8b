/** Stands in for Chevrotain's lexer, which grammar/tokenizer.ts replaces. Its parser needs only this marker from it. */
export const Lexer = { NA: /NOT_APPLICABLE/ };

/** Re-exported by Chevrotain, and not used. */
export const LexerDefinitionErrorType = {};
