// Compiling the command takes longer than a small sort does, so the build leaves V8's bytecode beside it.
// Under any other Node than the one that built it, the command is compiled as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Main from './main';

export interface LoadedCommand {
  readonly main: typeof Main.main;
  /** Saves the bytecode of every function that has run so far. */
  saveBytecode(): void;
}

export function loadCommand(folder: string): LoadedCommand {
  const filename = join(folder, 'command.js');
  const bytecode = join(folder, `command-${process.version}-${process.platform}-${process.arch}.bytecode`);
  const script = new Script(readFileSync(filename, 'utf8'), {
    filename,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  const loaded = { exports: {} as typeof Main };
  script.runInThisContext()(loaded, createRequire(filename), filename);
  return {
    main: loaded.exports.main,
    saveBytecode: () => writeFileSync(bytecode, script.createCachedData()),
  };
}
