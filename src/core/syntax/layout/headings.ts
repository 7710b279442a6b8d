// The sections of a changelog, and of other text with headings.

import type { Piece } from '../../span';
import type { CodeLine } from './code-lines';
import { codeOf, type Source } from './pieces';
import type { Syntax } from './syntax';

const UNDERLINE = /^([-=~^*])\1{2,}$/;
const VERSION = /\d+\.\d+/;
const RELEASE = /^(?:(?:version|release) +|v)?\[?\d+\.\d+/i;
const BULLET = /^[-*+] /;
/** The addresses at the foot of a changelog serve all its sections. */
const LINK_DEFINITION = /^\[[^\]]+\]: /;

interface Heading {
  readonly line: number;
  /** Headings of one style are of one level. */
  readonly style: string;
}

/** The sections of the level that the text starts with, or else of its releases. None if there is only one. */
export function headedSections({ text, lines, syntax }: Omit<Source, 'masked'>): Piece[][] {
  const headings = lines.flatMap((_, line) => {
    const style = styleOf(lines, line, syntax);
    return style === undefined ? [] : [{ line, style }];
  });
  const top = lines.findIndex(({ code }) => code !== '');
  const counts = new Map<string, number>();
  for (const { style } of headings) counts.set(style, (counts.get(style) ?? 0) + 1);
  const chosen = headings.find(
    ({ line, style }) => counts.get(style) !== 1 && (line === top || VERSION.test(lines[line].code)),
  );
  if (!chosen) return [];

  const earlier = new Set(headings.slice(0, headings.indexOf(chosen)).map(({ style }) => style));
  const isHigher = ({ style }: Heading): boolean =>
    style.startsWith('#') ? style.length < chosen.style.length : earlier.has(style);
  const bounds = headings.filter((heading) => heading.style === chosen.style || isHigher(heading));
  const runs: Piece[][] = [[]];
  bounds.forEach(({ line, style }, i) => {
    if (style !== chosen.style) return void runs.push([]);
    let last = (bounds[i + 1]?.line ?? lines.length) - 1;
    const isFooter = ({ code }: CodeLine): boolean => i === bounds.length - 1 && LINK_DEFINITION.test(code);
    while ((lines[last].code === '' && !lines[last].isComment) || (last > line && isFooter(lines[last])))
      last--;
    const title = codeOf(text, lines[line]).replace(/^#+\s+|[[\]]/g, '');
    runs[runs.length - 1].push({ start: lines[line].start, end: lines[last].end, text: title });
  });
  return runs;
}

function styleOf(lines: readonly CodeLine[], at: number, { release }: Syntax): string | undefined {
  const { code, indent } = lines[at];
  if (code === '' || indent > 0 || UNDERLINE.test(code)) return undefined;
  const hashes = /^(#{1,6})\s/.exec(code)?.[1];
  if (hashes) return hashes;
  const [above, next = '', afterNext = ''] = [at - 1, at + 1, at + 2].map((i) => lines[i]?.code);
  if (!above && UNDERLINE.test(next) && next.length >= code.length / 2) return next[0];
  const lead = above ? undefined : release?.exec(code)?.[1];
  if (lead !== undefined) return `release ${lead.trim()}`;
  return RELEASE.test(code) && BULLET.test(next || afterNext) ? 'release' : undefined;
}
