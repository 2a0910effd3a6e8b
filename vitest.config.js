import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    // Loading Chevrotain unbundled takes half a second, so test files share their workers.
    isolate: false,
  },
});
