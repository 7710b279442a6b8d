// YAML's block style, as far as finding members takes. Aliases and merge keys are not followed.
import { matchAt, QUOTED, readBracketed, scalarValue, unquoted, type Member } from './flow';

/** A list's dash, or a name and its colon. */
const OPENER = new RegExp(String.raw`-(?=\s|$)|(${QUOTED}|[^\s"'#{[].*?)[ \t]*:(?=\s|$)`, 'y');
/** Blanks, comments, anchors and tags. */
const PADDING = /(?:\s|#.*|[&!]\S*)*/y;
const QUOTED_SCALAR = new RegExp(QUOTED, 'y');
const MAX_DEPTH = 100;

/** Adds the members of the map or list that starts at or after `at`, and returns where it ends. */
export function readBlock(text: string, at: number, parent: readonly string[], members: Member[]): number {
  let start = skipPadding(text, at);
  const column = columnOf(text, start);
  const isList = isDash(text, start);
  for (let index = 0; columnOf(text, start) === column && isDash(text, start) === isList; index++) {
    const opener = matchAt(OPENER, text, start);
    if (!opener) break;
    const path = [...parent, isList ? String(index) : unquoted(opener[1])];
    const { end, ...value } = readValue(text, start + opener[0].length, column, isList, path, members);
    members.push({ path, start, end, ...value });
    at = end;
    start = skipPadding(text, end);
  }
  return at;
}

/** The value after an opener that stands at `column`. */
function readValue(
  text: string,
  after: number,
  column: number,
  isItem: boolean,
  path: readonly string[],
  members: Member[],
): Pick<Member, 'end' | 'value' | 'isScalar'> {
  const start = skipPadding(text, after);
  const isBelow = text.slice(after, start).includes('\n');
  // A list may stand at the depth of its own name.
  const least = !isItem && isDash(text, start) ? column : column + 1;
  if (start === text.length || (isBelow && columnOf(text, start) < least))
    return { end: after, isScalar: true };

  const isBracketed = text[start] === '{' || text[start] === '[';
  if (isBracketed || ((isBelow || isItem) && path.length < MAX_DEPTH && matchAt(OPENER, text, start))) {
    const end = (isBracketed ? readBracketed : readBlock)(text, start, path, members);
    return { end, value: text.slice(start, end), isScalar: false };
  }
  const quoted = matchAt(QUOTED_SCALAR, text, start)?.[0];
  if (quoted) return { end: start + quoted.length, value: unquoted(quoted), isScalar: true };
  const [lines] = matchAt(new RegExp(String.raw`.*(?:\s*\n {${column + 1},}\S.*)*`, 'y'), text, start) ?? [
    '',
  ];
  const words = /^[|>]/.test(lines) ? lines.replace(/.*/, '') : lines.replace(/\s#.*/g, '');
  return {
    end: start + lines.length,
    value: scalarValue(words.trim().replace(/\s*\n\s*/g, ' ')),
    isScalar: true,
  };
}

function isDash(text: string, at: number): boolean {
  return /^-(?:\s|$)/.test(text.slice(at, at + 2));
}

function skipPadding(text: string, at: number): number {
  return at + (matchAt(PADDING, text, at)?.[0].length ?? 0);
}

function columnOf(text: string, at: number): number {
  return at === 0 ? 0 : at - text.lastIndexOf('\n', at - 1) - 1;
}
