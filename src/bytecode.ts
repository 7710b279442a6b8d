// Compiling the command, or a worker's tasks, takes longer than a small sort does, so the build leaves V8's bytecode
// beside each. Under any other Node than the one that built them, they are compiled as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

export interface Bundle<Exports> {
  readonly exports: Exports;
  /** Saves the bytecode of every function that has run so far. */
  saveBytecode(): void;
}

export function loadBundle<Exports>(folder: string, name: 'command' | 'tasks'): Bundle<Exports> {
  const filename = join(folder, `${name}.js`);
  const bytecode = join(folder, `${name}-${process.version}-${process.platform}-${process.arch}.bytecode`);
  const script = new Script(readFileSync(filename, 'utf8'), {
    filename,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  const loaded = { exports: {} as Exports };
  script.runInThisContext()(loaded, createRequire(filename), filename);
  return { exports: loaded.exports, saveBytecode: () => writeFileSync(bytecode, script.createCachedData()) };
}
