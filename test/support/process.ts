import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { root } from '../../scripts/lib/project';

/** The built command. */
export const CLI = path.join(root, 'dist/cli.js');

/** What starts Node: in the part `windows`, on any other system, that is Wine. */
export const NODE =
  process.env.WINDOWS_NODE && process.env.WINEPREFIX
    ? ['wine', process.env.WINDOWS_NODE]
    : [process.execPath];

/** A run that takes longer is stuck. Below mocha's timeout, so that no process outlives its test. */
const RUN_LIMIT_MS = 50_000;

interface StartOptions {
  cwd: string;
  env?: Record<string, string>;
  /** Flags for Node itself. */
  node?: string[];
  /** Arguments for the shell's `ulimit`. */
  ulimit?: string;
}

/** Starts the built command. In the result, `bytes` is `stdout` undecoded. */
export function start(args: string[], { cwd, env, node = [], ulimit }: StartOptions) {
  const limited = ulimit ? ['sh', '-c', `ulimit ${ulimit} && exec "$@"`, 'sh'] : [];
  const [program, ...words] = [...limited, ...NODE, ...node, CLI, ...args];
  const child = spawn(program, words, {
    cwd,
    // Node would read these certificates at every start, and the command has no use for them.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
    timeout: RUN_LIMIT_MS,
    killSignal: 'SIGKILL',
  });
  // The command may end without reading its input.
  child.stdin.on('error', () => child.stdin.destroy());
  const [out, errors]: Buffer[][] = [[], []];
  child.stdout.on('data', (part) => out.push(part));
  child.stderr.on('data', (part) => errors.push(part));
  const ended = once(child, 'close').then(([status, signal]) => {
    const bytes = Buffer.concat(out);
    return { status, signal, bytes, stdout: bytes.toString(), stderr: Buffer.concat(errors).toString() };
  });
  return { child, ended };
}
