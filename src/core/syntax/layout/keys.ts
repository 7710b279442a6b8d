// What a person reads first in each piece of a run, and the names that tie pieces to one another.

import type { Piece } from '../../span';
import { declarationReader } from '../css-properties';
import { LIST_ITEMS, PROMPT, visibleText } from '../markup';
import { withOverlaps } from './globs';
import { COMMENT } from './mask';
import type { Source } from './pieces';

/** A name is looked for this far into a line, which bounds the work of the patterns. */
const MAX_HEAD = 400;
const ITEM_NUMBER = /^(\d{1,9})[.)][ \t]+/;
const PROPERTY = /^[-$@*\w]+\s*:(?!.*\{$)/;
const IMPORT_KEYWORDS =
  /^(?:(?:@\w+|#\s*\w+|import|from|using|use|static|qualified|typealias|struct|class|enum|func)\s+)+/;

export function withKeys(run: readonly Piece[], source: Source, isSelection: boolean): readonly Piece[] {
  const { text, syntax } = source;
  if (run.length < 2) return run;
  if (syntax.tags && run.every((piece) => isListElement(piece.text)))
    return run.map((piece) => ({ ...piece, key: visibleText(text.slice(piece.start, piece.end)) }));
  if (syntax.hasProperties && run.some((piece) => PROPERTY.test(piece.text))) {
    const tiesOf = declarationReader(isSelection);
    return run.map((piece) => (PROPERTY.test(piece.text) ? { ...piece, ...tiesOf(piece.text) } : piece));
  }
  if (syntax.overrides) return withOverlaps(run, text, syntax.overrides);
  if (syntax.kind === 'prose' && countsInOrder(run)) return run.map((piece) => asNumberedItem(piece, text));
  if (run.every((piece) => syntax.imports?.test(piece.text))) {
    // An import that is an assignment, as in Lua, may use the one before it.
    const imports = run[0].text.includes('=') ? asDeclarations(run, source) : run;
    return (syntax.relativeImports ? withImportedNames(run) : imports).map((piece) =>
      asImport(piece, source),
    );
  }
  const declared = syntax.declaration ? asDeclarations(run, source) : run;
  const mayBeAlike = (syntax.isProgram || syntax.hasGroups) && declared.every(({ key }) => key === undefined);
  return mayBeAlike ? asLikeLines(declared) : declared;
}

/** In Vue, an element with `v-else` has to follow its `v-if`. */
export function isListElement(text: string): boolean {
  return (
    LIST_ITEMS.includes(/^<(\w+)/.exec(text)?.[1] ?? '') &&
    !PROMPT.test(text) &&
    !/\sv-(?:if|else)/.test(text)
  );
}

/** Whether lines start with numbers that count up by one. */
export function countsInOrder(items: readonly { text: string }[]): boolean {
  const numberOf = ({ text }: { text: string }): number => Number(ITEM_NUMBER.exec(text)?.[1]);
  return items.length > 1 && items.every((item, i) => numberOf(item) === numberOf(items[0]) + i);
}

function asNumberedItem(piece: Piece, text: string): Piece {
  const [number] = ITEM_NUMBER.exec(piece.text) as RegExpExecArray;
  const start = text.indexOf(piece.text.split('\n', 1)[0], piece.start);
  return { ...piece, key: piece.text.slice(number.length), lead: { start, end: start + number.length } };
}

function asImport(piece: Piece, source: Source): Piece {
  const code = withoutComments(piece, source);
  const quoted = /["'<]([^"'>\n]*)/.exec(code)?.[1];
  // Blanks sort first, so modules compare part by part: `http/io` before `http_profile`.
  const key = (quoted ?? piece.text.replace(IMPORT_KEYWORDS, '')).replace(/(?<=\w)[/.;]/g, ' ');
  const isLocal = quoted?.startsWith('.') || /^#\s*\w+\s*"|^from /.test(piece.text);
  // Dart has no dot before a relative path, but a scheme before every other.
  const isPath = quoted?.endsWith('.dart') && !quoted.includes(':');
  return { ...piece, key, rank: piece.text.startsWith('export') ? 2 : Number(Boolean(isLocal || isPath)) };
}

/** `import a.b` has to stay above `import b.c`. */
function withImportedNames(run: readonly Piece[]): Piece[] {
  const paths = run.map(({ text }) => text.slice(0, MAX_HEAD).match(/\w+/g)?.slice(1) ?? []);
  const roots = new Set(paths.map(([root]) => root));
  return run.map((piece, i) => {
    const names = /[{,]/.test(piece.text) ? paths[i].slice(1) : paths[i].slice(1).slice(-1);
    return { ...piece, defines: names.filter((name) => roots.has(name)), uses: paths[i].slice(0, 1) };
  });
}

function asDeclarations(run: readonly Piece[], source: Source): readonly Piece[] {
  const { declaration, hoisted, reference } = source.syntax;
  const names = run.map(({ text }) => declaration?.exec(text.slice(0, MAX_HEAD))?.slice(1).find(Boolean));
  if (!names.some(Boolean)) return run;
  // Between commas, `a = b` is a table's field or a named argument, and defines nothing for its neighbours.
  const areFields = source.syntax.hasFields && run[0].tail?.mark !== '';
  return run.map((piece, i) => {
    const name = names[i];
    if (hoisted?.test(piece.text.slice(0, MAX_HEAD)))
      return { ...piece, key: name, defines: name ? [`${name}()`] : [] };
    const references =
      reference && !areFields ? withoutComments(piece, source, true).matchAll(reference) : [];
    // `table.field` needs the table. A function needs the field only once it is called.
    const isFunction = /\bfunction\b/.test(piece.text);
    const uses = [...references].flatMap(([, used]) => [
      used.split('.', 1)[0],
      ...(isFunction ? [] : [used]),
    ]);
    return { ...piece, key: name, defines: name === undefined ? undefined : [name], uses };
  });
}

/** The key of `gem "rack", "3"` among its like starts at `rack`, the first part in which they differ. */
function asLikeLines(run: readonly Piece[]): readonly Piece[] {
  const texts = run.map(({ text }) => text.replace(/\s+/g, ' ').replaceAll("'", '"'));
  let shared = texts[0].slice(0, MAX_HEAD);
  for (const text of texts) while (!text.startsWith(shared)) shared = shared.slice(0, -1);
  const lead = /^\w.*[ "(]/.exec(shared)?.[0];
  if (lead === undefined) return run;
  // A blank sorts before any other mark, so `rack` comes before `rack-test`.
  return run.map((piece, i) => ({ ...piece, key: texts[i].slice(lead.length).replace(/(?<=.)[",;)]/, ' ') }));
}

/** The piece's text. With `bare`, a string is left only if it has a variable in it. */
function withoutComments({ start, end }: Piece, { text, masked }: Source, bare = false): string {
  let code = '';
  // A pattern that matched a whole string could overflow the stack on a long one.
  for (let from = start, to = start; from < end; from = to) {
    const mark = masked[from];
    while (to < end && masked[to] === mark) to++;
    const part = (mark === '"' ? text : masked).slice(from, to);
    code += mark === COMMENT || (mark === '"' && bare && !/\$|\\\(/.test(part)) ? ' ' : part;
  }
  return code;
}
