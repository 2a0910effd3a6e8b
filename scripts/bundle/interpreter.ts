// Stands in for Chevrotain's walks through a grammar. Its parser passes these to its own error recovery, which is left out too.
const unused = undefined;

export {
  unused as NextTerminalAfterAtLeastOneSepWalker,
  unused as NextTerminalAfterAtLeastOneWalker,
  unused as NextTerminalAfterManySepWalker,
  unused as NextTerminalAfterManyWalker,
  unused as possiblePathsFrom,
};
