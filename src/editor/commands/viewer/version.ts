import { statSync } from 'node:fs';

/** Differs whenever the file has been written or replaced. Undefined if it is missing or out of reach. */
export function versionOf(path: string): string | undefined {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return undefined;
  }
}
