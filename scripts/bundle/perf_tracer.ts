/** Stands in for Chevrotain's timing of its own start-up. */
export class PerformanceTracer {
  initPerformanceTracer(): void {}

  TRACE_INIT<Result>(_: string, phase: () => Result): Result {
    return phase();
  }
}
