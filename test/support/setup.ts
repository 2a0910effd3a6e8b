import fc from 'fast-check';

// SEED and RUNS allow a longer hunt than the quick, repeatable default.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 5545), numRuns: Number(process.env.RUNS ?? 200) });
