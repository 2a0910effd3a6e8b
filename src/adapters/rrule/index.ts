export { fromRRule } from './from-rrule.js';
export { toRRule } from './to-rrule.js';
