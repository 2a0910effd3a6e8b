// Stands in for Chevrotain's analysis of a grammar. The tests run that on the installed Chevrotain; users never do.
const noFaults = (): never[] => [];

export {
  noFaults as validateAmbiguousAlternationAlternatives,
  noFaults as validateEmptyOrAlternative,
  noFaults as validateGrammar,
  noFaults as validateLookahead,
  noFaults as validateNoLeftRecursion,
  noFaults as validateRuleIsOverridden,
  noFaults as validateSomeNonEmptyLookaheadPath,
};
