/** Stands in for Chevrotain's suggestions of what may come next, which are for editors. */
export class ContentAssist {
  initContentAssist(): void {}
}
