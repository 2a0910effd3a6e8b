// `npm run bench` runs every part; `npm run bench -- peers` runs one.
import { cpus } from 'node:os';
import { compareFiles } from './files.js';
import { compareOwn } from './own.js';
import { comparePeers } from './peers.js';
import { measureScale } from './scale.js';
import { compareWholeJobs } from './whole-jobs.js';

// rrule's zoned results are right only on a host in UTC.
process.env.TZ = 'UTC';

const PARTS = {
  jobs: compareWholeJobs,
  peers: comparePeers,
  own: compareOwn,
  scale: measureScale,
  files: compareFiles,
};
const chosen = process.argv.slice(2);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) await PARTS[name]();
