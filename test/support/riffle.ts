import fs from 'node:fs';
import path from 'node:path';
import { removeFolder, scratchFolder, writeFiles } from '../../scripts/lib/project';
import { start } from './process';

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

/** Runs the built command in a scratch folder. `files` is that folder afterwards. */
export async function riffle(args: string[], { files = {}, input = '', env }: RunOptions = {}) {
  const cwd = scratchFolder();
  try {
    writeFiles(cwd, files);
    const { child, ended } = start(args, { cwd, env });
    child.stdin.end(input);
    return { ...(await ended), files: readFiles(cwd) };
  } finally {
    removeFolder(cwd);
  }
}
