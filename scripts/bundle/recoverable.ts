/** Stands in for Chevrotain's own error recovery. Our grammar has productions for that, and leaves it switched off. */
export class Recoverable {
  initRecoverable(): void {}
}

/** The name of an error that only that recovery throws. */
export const IN_RULE_RECOVERY_EXCEPTION = 'InRuleRecoveryException';
