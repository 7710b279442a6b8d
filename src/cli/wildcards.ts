// On Windows the shell passes `*.txt` on as it is, and each program expands it.
import { readdirSync, statSync } from 'node:fs';
import { join, parse, sep } from 'node:path';

const WILDCARD = /[*?]/;

/** The files that a pattern matches, by name. A pattern that matches none stands for itself, as in a POSIX shell. */
export function expandWildcards(pattern: string): string[] {
  // The root of `\\?\C:\a` is no pattern.
  const { root } = parse(pattern);
  const rest = pattern.slice(root.length);
  if (!WILDCARD.test(rest)) return [pattern];
  const paths = rest
    .replaceAll('/', sep)
    .split(sep)
    .reduce((folders, part) => folders.flatMap((folder) => matchesIn(folder, part)), [root]);
  const files = paths.filter(isFile);
  return files.length > 0 ? files : [pattern];
}

function matchesIn(folder: string, part: string): string[] {
  if (!WILDCARD.test(part)) return [join(folder, part)];
  const source = part
    .replace(/[$^+.()[\]{}|\\]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  // Case does not count, `*.*` also matches a name without a dot, and a name with a leading dot must be asked for.
  const name = new RegExp(
    `^${part.startsWith('.') ? '' : '(?!\\.)'}${part === '*.*' ? '.*' : source}$`,
    'isu',
  );
  return namesIn(folder || '.')
    .filter((entry) => name.test(entry))
    .sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
    .map((entry) => join(folder, entry));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
