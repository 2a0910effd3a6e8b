// Stands in for Chevrotain's messages about faults in a grammar or in its input. Ours accepts every text, and the tests
// meet any fault in it on the installed Chevrotain, with the real messages.
const messages = new Proxy({}, { get: (_, name) => (): string => `Chevrotain: ${String(name)}` });

export {
  messages as defaultGrammarResolverErrorProvider,
  messages as defaultGrammarValidatorErrorProvider,
  messages as defaultParserErrorProvider,
};
