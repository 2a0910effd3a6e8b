import fc from 'fast-check';

// SEED and RUNS allow a longer hunt than the quick, repeatable default.
const numRuns = Number(process.env.RUNS ?? 200);
// A property that discards most of its cases proves little, so it fails past one discard for every four runs.
// A short run gets 25 in all, since its share swings more.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 5545), numRuns, maxSkipsPerRun: Math.max(0.25, 25 / numRuns) });
