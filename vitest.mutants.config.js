import { mergeConfig } from 'vitest/config';
import config from './vitest.config.js';

// These tests run the built package, which has no mutants in it.
export default mergeConfig(config, { test: { exclude: ['test/{cli,docs,package}/**'] } });
