import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { run } from '../../scripts/lib/programs';

/** A whole process, or a pipeline, that writes its result to standard output. */
export interface Contender {
  name: string;
  /** A shell command. `$1`, `$2`… are the inputs. */
  command: string;
}

export const shell = (command, ...args) =>
  run('sh', ['-c', command, 'sh', ...args], { stdio: 'pipe', env: { ...process.env, LC_ALL: 'C' } });

/** Wall time in seconds, and the peak memory of the largest process in MB, as GNU time reports it. */
export function measure({ name, command }: Contender, inputs: string[], output: string) {
  // Neither freeing the last result nor writing it to disk may fall into this run.
  fs.rmSync(output, { force: true });
  run('sync', []);
  const stdout = fs.openSync(output, 'w');
  const started = performance.now();
  const { status, stderr } = spawnSync('time', ['-f', '%M', 'sh', '-c', command, 'sh', ...inputs], {
    stdio: ['ignore', stdout, 'pipe'],
    encoding: 'utf8',
    // With this set, Node takes a tenth of a second longer to start.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });
  const seconds = (performance.now() - started) / 1000;
  fs.closeSync(stdout);
  if (status !== 0) throw new Error(`${name} failed: ${stderr}`);
  return { name, command, seconds, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

export const fastest = (runs) => runs.reduce((best, other) => (other.seconds < best.seconds ? other : best));
