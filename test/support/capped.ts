import { spawnSync } from 'node:child_process';

/**
 * Runs a function in a process whose heap is capped, and gives its result by way of JSON. The function is sent as text, so it
 * can use only its arguments: the exports of one built entry, and `input`.
 */
export function underMemoryCap(entry: string, run: (exports, input) => unknown, input?: unknown, megabytes = 512) {
  const call = `(${run})(await import('./dist/${entry}.js'), ${JSON.stringify(input)})`;
  const flags = [`--max-old-space-size=${megabytes}`, '--input-type=module'];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, '-e', `console.log(JSON.stringify(${call}))`],
    {
      encoding: 'utf8',
    },
  );
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
