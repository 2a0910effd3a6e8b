/** Stands in for Chevrotain's analysis of what may follow a production, which only its own error recovery needs. */
export function computeAllProdsFollows(): Record<string, never> {
  return {};
}
