import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

interface Surroundings {
  readonly input?: string | Uint8Array;
  readonly env?: Readonly<Record<string, string>>;
  /** The instant that the command's clock shows. */
  readonly now?: string;
}

interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs the built command. Its clock is stopped, by default when it is January 5 in UTC and January 6 in China. */
export function repeatflag(
  args: readonly string[],
  { input = '', env = {}, now = '2026-01-05T20:30:00Z' }: Surroundings = {},
): Outcome {
  const clock = `data:text/javascript,Date.now=()=>${Date.parse(now)}`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', clock, 'dist/cli.js', ...args], {
    input,
    env: { ...process.env, TZ: 'UTC', ...env },
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

/** Gives a function that writes a file and returns its path. The files are removed after the calling file's tests. */
export function scratchFiles(): (name: string, content: string | Uint8Array) => string {
  const folder = mkdtempSync(join(tmpdir(), 'repeatflag-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
