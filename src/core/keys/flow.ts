// Values in brackets, as people write them: JSON with comments and trailing commas, JSON5, and YAML's flow style.
import type { Span } from '../span';

/** One value inside a record. Its span starts at its name. */
export interface Member extends Span {
  /** The names and indexes that lead to it. */
  readonly path: readonly string[];
  /** Without quotes and escapes; undefined for `null`. That of an object or an array is its text. */
  readonly value?: string;
  readonly isScalar: boolean;
}

const SPACE = /(?:\s|\/\/.*|\/\*[^]*?\*\/|#(?=\s).*)*/y;
export const QUOTED = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^]|'')*'`;
const NAME = new RegExp(String.raw`(${QUOTED}|[^\s"':,{}[\]][^\n:,{}[\]]*?)\s*:`, 'y');
const SCALAR = new RegExp(String.raw`${QUOTED}|(?:(?!\s+(?:#|//|/\*))[^\n,{}[\]])*`, 'y');
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
/** Members that lie deeper are not listed. */
const MAX_DEPTH = 100;

/**
 * Adds the value at `at`, which may follow a name, and all that it holds to `members`, and returns where it ends.
 * A value without a name is called `index`. Malformed text ends the reading.
 */
export function readFlow(
  text: string,
  at: number,
  parent: readonly string[],
  index: string,
  members: Member[],
): number {
  const start = skipSpace(text, at);
  const name = matchAt(NAME, text, start);
  const path = [...parent, name ? unquoted(name[1]) : index];
  const from = skipSpace(text, start + (name?.[0].length ?? 0));
  if (text[from] !== '{' && text[from] !== '[') {
    const written = matchAt(SCALAR, text, from)?.[0].trimEnd() ?? '';
    members.push({ path, start, end: from + written.length, value: scalarValue(written), isScalar: true });
    return from + written.length;
  }
  const end = readBracketed(text, from, path, members);
  members.push({ path, start, end, value: text.slice(from, end), isScalar: false });
  return end;
}

/** Adds what the brackets that open at `open` hold, and returns where they end. */
export function readBracketed(
  text: string,
  open: number,
  path: readonly string[],
  members: Member[],
): number {
  let at = open;
  for (let index = 0; path.length < MAX_DEPTH && (index === 0 || text[at] === ','); index++) {
    at = skipSpace(text, at + 1);
    if (text[at] === '}' || text[at] === ']') break;
    at = skipSpace(text, readFlow(text, at, path, String(index), members));
  }
  return text[at] === '}' || text[at] === ']' ? at + 1 : text.length;
}

export function scalarValue(written: string): string | undefined {
  return /^(?:null|Null|NULL|~|undefined|)$/.test(written) ? undefined : unquoted(written);
}

export function unquoted(written: string): string {
  if (written.startsWith("'")) return written.slice(1, -1).replace(/['\\]'/g, "'");
  if (!written.startsWith('"')) return written;
  return written
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|[^])/g, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
    );
}

function skipSpace(text: string, at: number): number {
  return at + (matchAt(SPACE, text, at)?.[0].length ?? 0);
}

export function matchAt(sticky: RegExp, text: string, at: number): RegExpExecArray | null {
  sticky.lastIndex = at;
  return sticky.exec(text);
}
