import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    // Loading the source anew for each file would take longer than most of its tests.
    isolate: false,
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
  },
});
