// `npm run bench` runs every part, and `npm run bench -- peers` one. docs/performance.md has the options.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { compareCommit } from './against.js';
import { compareFiles } from './files.js';
import { compareOwn } from './own.js';
import { comparePeers } from './peers.js';
import { measureScale } from './scale.js';
import { compareWholeJobs } from './whole-jobs.js';
import { compareWords } from './words.js';

// rrule's zoned results are right only on a host in UTC.
process.env.TZ = 'UTC';

const PARTS = {
  jobs: compareWholeJobs,
  peers: comparePeers,
  own: compareOwn,
  scale: measureScale,
  files: compareFiles,
  words: compareWords,
};
const { values: options, positionals } = parseArgs({
  options: { against: { type: 'string' }, calendar: { type: 'string' }, year: { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no part named ${unknown}. The parts are ${Object.keys(PARTS).join(', ')}.`);
const parts = positionals.length > 0 || options.against ? positionals : Object.keys(PARTS);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
if (options.against) await compareCommit(options);
for (const name of parts) await PARTS[name](options);
