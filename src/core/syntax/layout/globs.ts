// In .gitignore and its kin the last matching line wins, so lines that may match the same path keep their order.

import type { Piece } from '../../span';

/** Past this many pairs of globs, all are taken to overlap. */
const MAX_PAIRS = 1_000_000;

/** A glob by the parts of its path. One that is not anchored has a single part, which may match at any depth. */
interface Glob {
  readonly parts: readonly string[];
  readonly isAnchored: boolean;
  readonly overrides: boolean;
}

/** Ties each piece to the overriding pieces whose globs may overlap its own. */
export function withOverlaps(run: readonly Piece[], text: string, overrides: RegExp): Piece[] {
  const globs = run.map(({ start, end }) =>
    (text.slice(start, end).match(/^[ \t]*[^#\s].*/gm) ?? []).map((line) =>
      parseGlob(line.trim(), overrides),
    ),
  );
  const overriding = globs.flatMap((own, i) =>
    own.filter((glob) => glob.overrides).map((glob) => ({ glob, i })),
  );
  const isTooMany = overriding.length * run.length > MAX_PAIRS;
  return run.map((piece, i) => {
    const defines = globs[i].some((glob) => glob.overrides) ? [isTooMany ? '*' : String(i)] : undefined;
    if (isTooMany) return { ...piece, defines, uses: ['*'] };
    const others = overriding.filter(
      (other) => other.i !== i && globs[i].some((own) => mayOverlap(own, other.glob)),
    );
    return { ...piece, defines, uses: others.map((other) => String(other.i)) };
  });
}

function parseGlob(line: string, overrides: RegExp): Glob {
  // Owners and attributes follow the glob, after a blank.
  const path = line.replace(/^!|\/?(?:\s.*)?$/g, '').toLowerCase();
  const parts = path.replace(/^\.?\//, '').split('/');
  return { parts, isAnchored: path.includes('/'), overrides: overrides.test(line) };
}

/** False only if no path, nor a folder on its way, can match both. */
function mayOverlap(a: Glob, b: Glob): boolean {
  if (!a.isAnchored) return b.parts.some((part) => partsMayOverlap(a.parts[0], part));
  if (!b.isAnchored) return mayOverlap(b, a);
  for (let i = 0; i < a.parts.length && i < b.parts.length; i++) {
    if (a.parts[i] === '**' || b.parts[i] === '**') return true;
    if (!partsMayOverlap(a.parts[i], b.parts[i])) return false;
  }
  return true;
}

/** Judged by the literal text before the first wildcard and after the last. */
function partsMayOverlap(a: string, b: string): boolean {
  const [left, right] = [a, b].map((part) => part.split(/\[.*\]|[*?\\]/));
  if (left.length === 1 && right.length === 1) return a === b;
  const fits = (own: string[], other: string[]): [start: boolean, end: boolean] =>
    own.length === 1
      ? [false, false]
      : [other[0].startsWith(own[0]), other[other.length - 1].endsWith(own[own.length - 1])];
  const [one, two] = [fits(left, right), fits(right, left)];
  return (one[0] || two[0]) && (one[1] || two[1]);
}
