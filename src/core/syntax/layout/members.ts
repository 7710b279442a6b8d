import type { Piece } from '../../span';
import type { CodeLine } from './code-lines';
import { continuedRuns } from './continued';
import { itemsOf } from './items';
import { outline, type Block } from './outline';
import { runsOf, type Source } from './pieces';

/** What there is to sort inside a block, or undefined if it holds no list. */
export function membersOf(source: Source, block: Block): Piece[][] | undefined {
  return (
    inBrackets(source, block) ??
    underParent(source, block) ??
    inline(source, block) ??
    continued(source, block)
  );
}

/** One bracket ends a line, and its partner starts the block's last. */
function inBrackets(source: Source, block: Block): Piece[][] | undefined {
  const { head, lastCode } = block;
  const { lines, syntax } = source;
  let opening = head;
  while (opening < lastCode && lines[opening].closesOn === opening) opening++;
  if (opening === lastCode || lines[opening].closesOn !== lastCode) return undefined;
  if (!/[([{]$/.test(lines[opening].code) || !/^[)\]}]/.test(lines[lastCode].code)) return undefined;
  // A bracket further in, such as a call that ends a function, holds no members of this block.
  const standsAlone = opening === head + 1 && lines[opening].code.length === 1;
  if (lines[opening].indent > lines[head].indent && !standsAlone) return undefined;
  const blocks = outline(lines, opening + 1, lastCode, syntax);
  // Members that meet on a line, as in `}, {`, are no blocks.
  const items = lines.slice(opening + 1, lastCode).some((line) => meets(line, lines[opening + 1]))
    ? inline(source, block)
    : undefined;
  if (items) return items;
  return runsOf({ ...source, syntax: { ...syntax, commaIsText: undefined } }, blocks);
}

function meets({ code, indent }: CodeLine, first: CodeLine): boolean {
  return indent === first.indent && /^[\]}], ?[[{]$/.test(code);
}

/** The lines under a YAML key, or inside an element. */
export function underParent(source: Source, { head, lastCode, last }: Block): Piece[][] | undefined {
  const { lines, syntax } = source;
  if (!syntax.parent?.test(lines[head].code)) return undefined;
  const end = lines[lastCode].code.startsWith('</') ? lastCode : last + 1;
  return runsOf(source, outline(lines, head + 1, end, syntax));
}

/** Members that share lines with their brackets, as in minified JSON. */
function inline({ text, masked, lines }: Source, { head, lastCode }: Block): Piece[][] | undefined {
  const isBracketed = /^[[{]/.test(lines[head].code) && /[\]}]$/.test(lines[lastCode].code);
  if (!isBracketed || lines[head].closesOn !== lastCode) return undefined;
  return [itemsOf(text, masked, { start: lines[head].start, end: lines[lastCode].end }, ',')];
}

function continued(source: Source, block: Block): Piece[][] | undefined {
  const runs = continuedRuns(source, block, false);
  return runs.length > 0 ? runs : undefined;
}
