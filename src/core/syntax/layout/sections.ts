// The `[section]` lines of TOML and INI. No key may move from one section to another.

import type { Piece } from '../../span';
import type { CodeLine } from './code-lines';
import { outline, type Block } from './outline';
import { codeOf, runsOf, type Source } from './pieces';

const SECTION = /^\[\[?\s*([\p{L}_*"][^[\]]*)\]\]?$/u;

/** Several sections change places whole. A single one has its keys sorted. Undefined if there is none. */
export function cutSections(source: Source, blocks: readonly Block[]): Piece[][] | undefined {
  const { text, lines } = source;
  const starts = sectionStarts(lines, blocks);
  if (starts.length === 0) return undefined;
  const topKeys = runsOf(source, blocks.slice(0, starts[0]));
  if (starts.length === 1) return [...topKeys, ...keysOf(source, blocks[starts[0]].head, lines.length)];
  const sections = wholeSections(lines, blocks, starts).map(({ first, head, last }) => {
    const name = nameOf(text, lines[head]);
    // A section for a glob, as in .editorconfig, overrides the sections before it and yields to those after.
    const order = name.includes('*') ? { defines: ['*'] } : { uses: ['*'] };
    return { start: lines[first].start, end: lines[last].end, text: name, ...order };
  });
  return [...topKeys, sections];
}

/** The keys of the section that holds a line. */
export function sectionKeys(
  source: Source,
  blocks: readonly Block[],
  line: number,
): { name: string; runs: Piece[][] } | undefined {
  const { text, lines } = source;
  const starts = sectionStarts(lines, blocks);
  const section = wholeSections(lines, blocks, starts).findLast(({ first }) => first <= line);
  if (section)
    return { name: nameOf(text, lines[section.head]), runs: keysOf(source, section.head, section.last + 1) };
  return starts.length > 0 ? { name: 'keys', runs: runsOf(source, blocks.slice(0, starts[0])) } : undefined;
}

function keysOf(source: Source, head: number, end: number): Piece[][] {
  const keys = outline(source.lines, head + 1, end, source.syntax);
  for (const key of keys) key.fixed ||= source.lines[key.head].code.startsWith('[');
  return runsOf(source, keys);
}

function nameOf(text: string, line: CodeLine): string {
  return codeOf(text, line).replace(/^\[+\s*|\]+$/g, '');
}

/** The index of each block that opens a section. A table inside an array's entry stays with that entry. */
function sectionStarts(lines: readonly CodeLine[], blocks: readonly Block[]): number[] {
  if (!lines.some(({ code }) => code.includes('='))) return [];
  const starts: number[] = [];
  let array: string | undefined;
  blocks.forEach(({ head }, i) => {
    const name = SECTION.exec(lines[head].code)?.[1].trim();
    if (name === undefined || (array !== undefined && name.startsWith(`${array}.`))) return;
    array = lines[head].code.startsWith('[[') ? name : undefined;
    starts.push(i);
  });
  return starts;
}

/** Each section as one block, which takes in the comments after its last key. */
function wholeSections(
  lines: readonly CodeLine[],
  blocks: readonly Block[],
  starts: readonly number[],
): Block[] {
  return starts.map((start, i) => {
    const next = starts[i + 1] ?? blocks.length;
    let last = (blocks[next]?.first ?? lines.length) - 1;
    while (lines[last].code === '' && !lines[last].isComment) last--;
    return { ...blocks[start], lastCode: blocks[next - 1].lastCode, last };
  });
}
