import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { removeFolder, root, scratchFolder, writeFiles } from '../../scripts/lib/project';

/** The built command. */
export const CLI = path.join(root, 'dist/cli.js');

/** A run that takes longer is stuck. Below mocha's timeout, so that no process outlives its test. */
const RUN_LIMIT_MS = 50_000;

interface RunOptions {
  /** Written to the folder in which the command runs. */
  files?: Record<string, string | Uint8Array>;
  /** Standard input. */
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

function readFiles(folder: string): Record<string, Buffer> {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    names
      .filter((name) => fs.statSync(path.join(folder, name)).isFile())
      .map((name) => [name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(folder, name))]),
  );
}

/** Runs the built command in a scratch folder. `bytes` is `stdout` undecoded; `files` is that folder afterwards. */
export async function riffle(args: string[], { files = {}, input = '', env }: RunOptions = {}) {
  const cwd = scratchFolder();
  try {
    writeFiles(cwd, files);
    const child = spawn(process.execPath, [CLI, ...args], {
      cwd,
      env: { ...process.env, ...env },
      timeout: RUN_LIMIT_MS,
      killSignal: 'SIGKILL',
    });
    // The command may end without reading its input.
    child.stdin.on('error', () => child.stdin.destroy()).end(input);
    const [bytes, stderr] = await Promise.all([
      buffer(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { status: child.exitCode, stdout: bytes.toString(), bytes, stderr, files: readFiles(cwd) };
  } finally {
    removeFolder(cwd);
  }
}
