/** Stands in for Chevrotain's building of concrete syntax trees. Our productions build their own tree. */
export class TreeBuilder {
  initTreeBuilder(): void {}
}
