// The `[section]` lines of TOML and INI. No key may move from one section to another.

import type { CodeLine } from './code-lines';
import type { Block } from './outline';

const SECTION = /^\[\[?\s*([\p{L}_*"][^[\]]*)\]\]?$/u;

/** The index of each block that opens a section. A table inside an array's entry stays with that entry. */
export function sectionStarts(lines: readonly CodeLine[], blocks: readonly Block[]): number[] {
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
export function wholeSections(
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
