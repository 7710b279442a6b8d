import type { Piece } from '../../span';
import { UNMATCHED, matchBrackets } from './brackets';
import type { CodeLine } from './code-lines';
import { withoutHeading, type Block } from './outline';
import type { Syntax } from './syntax';

export interface Source {
  readonly text: string;
  readonly masked: string;
  readonly lines: readonly CodeLine[];
  readonly syntax: Syntax;
}

/** `{`, `-` or `<item>`: a first line that is the same in every block, so the key takes in the next lines. */
const NAMELESS = /^(?:[-([{\s]+|<[\w:.-]+>)$/;
const SPREAD = /^(?:\{?\.\.|v-bind=|\*\*?[\w[(]+(?![^]*=))/;
const CATCH_ALL = /^(?:(?:@unknown )?default:$|(?:default|else|(?:case )?_) *(?:->|=>)|case _:|\*\)|[_*]$)/;

/** The blocks that may move, in runs. A run ends at one that stays, and where the text steps out a level. */
export function runsOf(source: Source, blocks: readonly Block[]): Piece[][] {
  const { text, lines, syntax } = source;
  const isItem = ({ head }: Block): boolean => syntax.listItem?.test(lines[head].code) ?? false;
  const hasItems = blocks.some(isItem);
  // Where commas come first, the member without one has to stay first.
  const isApart = ({ head }: Block): boolean =>
    (lines[head].code.startsWith(',') && syntax.separators.includes(',')) ||
    ((syntax.imports ?? syntax.apart)?.test(lines[head].code) ?? false);
  const isAnchored = syntax.anchors ? anchorTest(source) : undefined;
  const firstCode = blocks.findIndex(({ head }) => !lines[head].isDirective);
  const runs: Piece[][] = [[]];
  blocks.forEach((block, i) => {
    const isPreamble = i === firstCode && syntax.preamble?.test(codeOf(text, lines[block.head]));
    const stays =
      block.fixed ||
      isPreamble ||
      (hasItems && !isItem(block)) ||
      isCutOff(source, block) ||
      isAnchored?.(block);
    const stepsOut =
      i > 0 && syntax.kind !== 'data' && lines[block.head].indent < lines[blocks[i - 1].head].indent;
    const closing = stepsOut ? undefined : asLastMember(source, block, runs[runs.length - 1]);
    if (closing) {
      runs[runs.length - 1].push(closing);
      return void runs.push([]);
    }
    const startsGroup = syntax.hasGroups && (i === 0 || blocks[i - 1].last + 1 < block.first);
    if (stays || stepsOut || startsGroup || (i > 0 && isApart(block) !== isApart(blocks[i - 1])))
      runs.push([]);
    if (!stays) runs[runs.length - 1].push(pieceOf(source, startsGroup ? withoutHeading(block) : block));
  });
  return runs.map((run) => (mayMendSemicolons(source, run) ? run : run.map(withOwnSemicolon)));
}

/** Cuts a run of code at each member whose place matters: a spread, a catch-all case, a positional argument. */
export function splitAtFixed(
  run: readonly Piece[],
  { kind, tags, namedArgument }: Syntax,
): (readonly Piece[])[] {
  if ((kind !== 'code' && !tags) || run.length === 0) return [run];
  const isNamed = (text: string): boolean => namedArgument?.test(text) ?? false;
  const hasNamed = (run[0].tail?.mark ?? ',') === ',' && run.some(({ text }) => isNamed(text));
  return splitAt(run, (text) => SPREAD.test(text) || CATCH_ALL.test(text) || (hasNamed && !isNamed(text)));
}

/** The stretches of a run between the pieces that stay. */
export function splitAt(run: readonly Piece[], stays: (text: string) => boolean): Piece[][] {
  const runs: Piece[][] = [[]];
  for (const piece of run) {
    if (stays(piece.text)) runs.push([]);
    else runs[runs.length - 1].push(piece);
  }
  return runs;
}

export function codeOf(text: string, { code, codeStart }: CodeLine): string {
  return text.slice(codeStart, codeStart + code.length).replaceAll('\r\n', '\n');
}

/** Whether a block defines a YAML anchor that a later one uses. */
function anchorTest({ masked, lines }: Source): (block: Block) => boolean {
  const lastUses = new Map([...masked.matchAll(/(?<![^\s[,])\*([\w-]+)/g)].map((use) => [use[1], use.index]));
  return ({ head, last }) => {
    const { end } = lines[last];
    const anchors = masked.slice(lines[head].start, end).match(/(?<=[\s[,]&)[\w-]+/g) ?? [];
    return anchors.some((name) => (lastUses.get(name) ?? 0) >= end);
  };
}

/** The selection holds only a part of this member. */
function isCutOff({ lines, syntax }: Source, { head, lastCode }: Block): boolean {
  return syntax.kind === 'data' && (/^[:,]/.test(lines[head].code) || lines[lastCode].code.endsWith(':'));
}

function pieceOf({ text, lines, syntax }: Source, { first, head, lastCode, last }: Block): Piece {
  const { code, codeStart } = lines[lastCode];
  const final = code[code.length - 1];
  const separates = syntax.separators.includes(final) && !syntax.commaIsText?.test(lines[head].code);
  const mark = separates ? final : '';
  const at = codeStart + code.length - mark.length;

  const lastOfKey = NAMELESS.test(lines[head].code) ? lastCode : head;
  let key = codeOf(text, lines[head]);
  for (let i = head + 1; i <= lastOfKey; i++) if (lines[i].code !== '') key += ` ${codeOf(text, lines[i])}`;
  if (lastOfKey === lastCode && mark) key = key.slice(0, -1);
  return { start: lines[first].start, end: lines[last].end, text: key, tail: { at, mark } };
}

/** The piece of a block that ends with the bracket or the `>` that closes `run`'s list, which stays at the end. */
function asLastMember(source: Source, block: Block, run: readonly Piece[]): Piece | undefined {
  const { text, masked, lines, syntax } = source;
  const between = syntax.separators.includes(',') ? ',' : '';
  if (run.length === 0 || !(block.fixed || syntax.tags)) return undefined;
  const { code, codeStart } = lines[block.lastCode];
  const [start, end] = [lines[block.head].codeStart, codeStart + code.length];
  let at = end;
  if (syntax.tags) {
    if (!masked.slice(start, end).includes('<')) at -= /\/?>$/.exec(code)?.[0].length ?? 0;
  } else {
    matchBrackets(masked, start, end, (open, close) => {
      if (open === UNMATCHED || close === UNMATCHED) at = Math.min(at, Math.max(open, close));
    });
  }
  if (!/^[)\]}/>][)\]}>;, ]*$/.test(masked.slice(at, end))) return undefined;
  while (masked[at - 1] === ' ' || masked[at - 1] === ',') at--;
  if (at <= codeStart || run.some(({ tail }) => tail?.mark !== between)) return undefined;
  const piece = pieceOf(source, block);
  const key = block.head === block.lastCode ? text.slice(start, at) : piece.text;
  return { ...piece, text: key, tail: { at, mark: text.slice(at, end) } };
}

/** A semicolon may end a list, as in an enum or a union, or part the declarations of a style sheet. */
function mayMendSemicolons({ text, syntax }: Source, run: readonly Piece[]): boolean {
  if (run[0]?.tail?.mark === ',' || run.every((piece) => piece.text.startsWith('| '))) return true;
  if (!syntax.semicolonsSeparate || run[0].tail?.mark !== ';') return false;
  return run.every(({ tail }) => tail && text[tail.at - 1] !== '}');
}

function withOwnSemicolon(piece: Piece): Piece {
  return piece.tail?.mark === ';' ? { ...piece, tail: { at: piece.tail.at + 1, mark: '' } } : piece;
}
