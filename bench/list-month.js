// `node bench/list-month.js LIBRARY COUNT [BUILD]` is one whole job. It prints its times, and enough to compare its dates by.
import { LOADERS } from './libraries.js';
import { MONTH, storedRules } from './stored-rules.js';

const [name, count, build] = process.argv.slice(2);
// The light entry cannot read the texts, so it is handed the JSON of their ASTs.
const rules = name === 'lite' ? process.env.STORED_ASTS.split('\n') : storedRules(Number(count));

const started = performance.now();
const { between, instant } = await LOADERS[name](build);
const loaded = performance.now();
let [found, sum] = [0, 0];
for (const text of rules) {
  for (const occurrence of between(text, ...MONTH)) {
    found++;
    sum += instant(occurrence) - MONTH[0];
  }
}
console.log(JSON.stringify({ loading: loaded - started, job: performance.now() - started, found, sum }));
