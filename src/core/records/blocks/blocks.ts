import type { Piece } from '../group';
import { itemsOf } from '../items';
import { mask } from '../mask';
import type { Syntax } from '../syntax';
import { codeLines, type CodeLine } from './code-lines';
import { outline, type Block } from './outline';
import { sectionStarts, wholeSections } from './sections';

interface Source {
  readonly text: string;
  readonly lines: readonly CodeLine[];
  readonly syntax: Syntax;
}

/**
 * The blocks of a text that ends in a line ending, in runs that may each be sorted. With `opensLone`, a text
 * that is one block, such as a JSON document, gives that block's members.
 */
export function cutBlocks(text: string, syntax: Syntax, opensLone: boolean): Piece[][] {
  let masked = mask(text, syntax);
  let lines = codeLines(masked, syntax);
  if (lines.every(({ code }) => code === '')) {
    // Whoever sorts nothing but comments means the comments.
    masked = masked.replace(/[^\n]+/g, (line, at: number) =>
      text.slice(at, at + line.length).replace(/\S/g, '"'),
    );
    lines = codeLines(masked, syntax);
  }
  const source = { text, lines, syntax };
  const blocks = outline(lines, text.startsWith('#!') ? 1 : 0, lines.length, syntax);
  const starts = syntax.sections ? sectionStarts(lines, blocks) : [];
  if (starts.length > 0) return cutSections(source, blocks, starts);
  const movable = blocks.filter(({ fixed }) => !fixed);
  return (
    (opensLone && movable.length === 1 && membersOf(source, masked, movable[0])) || runsOf(source, blocks)
  );
}

/** Several sections change places whole. A single one has its keys sorted. */
function cutSections(source: Source, blocks: readonly Block[], starts: readonly number[]): Piece[][] {
  const { text, lines, syntax } = source;
  const topKeys = runsOf(source, blocks.slice(0, starts[0]));
  if (starts.length === 1) {
    const keys = outline(lines, blocks[starts[0]].head + 1, lines.length, syntax);
    for (const key of keys) key.fixed ||= lines[key.head].code.startsWith('[');
    return [...topKeys, ...runsOf(source, keys)];
  }
  const sections = wholeSections(lines, blocks, starts).map(({ first, head, last }) => ({
    start: lines[first].start,
    end: lines[last].end,
    text: codeOf(text, lines[head]).replace(/^\[+\s*|\]+$/g, ''),
  }));
  return [...topKeys, sections];
}

function membersOf(source: Source, masked: string, { head, lastCode, last }: Block): Piece[][] | undefined {
  const { text, lines, syntax } = source;
  let opening = head;
  while (opening < lastCode && lines[opening].closesOn === opening) opening++;
  const isLaidOut = /[([{]$/.test(lines[opening].code) && /^[)\]}]/.test(lines[lastCode].code);
  if (opening < lastCode && lines[opening].closesOn === lastCode && isLaidOut) {
    const inBrackets = { ...source, syntax: { ...syntax, commaIsText: undefined } };
    return runsOf(inBrackets, outline(lines, opening + 1, lastCode, syntax));
  }
  if (syntax.parent?.test(lines[head].code)) {
    const end = lastCode > head && lines[lastCode].code.startsWith('</') ? lastCode : last + 1;
    return runsOf(source, outline(lines, head + 1, end, syntax));
  }
  const isBracketed = /^[[{]/.test(lines[head].code) && /[\]}]$/.test(lines[lastCode].code);
  if (!isBracketed || lines[head].closesOn !== lastCode) return undefined;
  return [itemsOf(text, masked, { start: lines[head].start, end: lines[lastCode].end }, ',')];
}

/** A run ends at a fixed block, and where the text steps out to a shallower depth. */
function runsOf(source: Source, blocks: readonly Block[]): Piece[][] {
  const { lines, syntax } = source;
  const isItem = ({ head }: Block): boolean => syntax.listItem?.test(lines[head].code) ?? false;
  const hasItems = blocks.some(isItem);
  const runs: Piece[][] = [[]];
  blocks.forEach((block, i) => {
    const stays = block.fixed || (hasItems && !isItem(block)) || isCutOff(lines, block, syntax);
    const stepsOut =
      i > 0 && syntax.kind !== 'data' && lines[block.head].indent < lines[blocks[i - 1].head].indent;
    if (stays || stepsOut) runs.push([]);
    if (!stays) runs[runs.length - 1].push(pieceOf(source, block));
  });
  return runs.map((run) => (mayMendSemicolons(source, run) ? run : run.map(withOwnSemicolon)));
}

/** A semicolon ends a list of commas, as in an enum, or parts declarations in a style sheet. */
function mayMendSemicolons({ text, syntax }: Source, run: readonly Piece[]): boolean {
  if (run[0]?.tail?.mark === ',') return true;
  return syntax.semicolonsSeparate === true && run.every(({ tail }) => tail && text[tail.at - 1] !== '}');
}

function withOwnSemicolon(piece: Piece): Piece {
  return piece.tail?.mark === ';' ? { ...piece, tail: { at: piece.tail.at + 1, mark: '' } } : piece;
}

/** The selection holds only a part of this member. */
function isCutOff(lines: readonly CodeLine[], { head, lastCode }: Block, { kind }: Syntax): boolean {
  return kind === 'data' && (/^[:,]/.test(lines[head].code) || lines[lastCode].code.endsWith(':'));
}

function pieceOf({ text, lines, syntax }: Source, { first, head, lastCode, last }: Block): Piece {
  const { code, codeStart } = lines[lastCode];
  const final = code[code.length - 1];
  const separates = syntax.separators.includes(final) && !syntax.commaIsText?.test(lines[head].code);
  const mark = separates ? final : '';
  const at = codeStart + code.length - mark.length;

  // A first line such as `{` tells no block from another, so the lines under it join the key.
  const keyed = /^[-([{\s]+$/.test(lines[head].code) ? lastCode : head;
  let key = codeOf(text, lines[head]);
  for (let i = head + 1; i <= keyed; i++) if (lines[i].code !== '') key += ` ${codeOf(text, lines[i])}`;
  if (keyed === lastCode && mark && key.endsWith(mark)) key = key.slice(0, -1);
  return { start: lines[first].start, end: lines[last].end, text: key, tail: { at, mark } };
}

function codeOf(text: string, { code, codeStart }: CodeLine): string {
  return text.slice(codeStart, codeStart + code.length).replaceAll('\r\n', '\n');
}
