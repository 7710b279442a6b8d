import { RiffleError } from '../errors';
import type { Span } from '../span';
import { findRegions, remarkOn, type Region, type Remark } from './markers';
import { compilePatterns, hasPatterns, type Engine } from './patterns';
import { sortLines, type Defect } from './sort-lines';

const MESSAGES: Record<Defect, string> = {
  order: 'This region is not sorted.',
  duplicates: 'This region has duplicate entries.',
  spacing: 'The blank lines in this region do not match newline_separated.',
};

/** New text for the lines between two markers. Those count from 0, and `end` is the end marker's. */
export interface Fix {
  readonly lines: Span;
  readonly text: string;
}

export interface Disorder extends Remark {
  /** It also sorts the regions inside this one. */
  readonly fix: Fix;
}

/** What there is to say about a text's regions. Both lists are in the order of their lines. */
export interface Review {
  readonly regions: number;
  /** Wrong options, and markers without a partner. They were ignored. */
  readonly mistakes: readonly Remark[];
  readonly disorders: readonly Disorder[];
}

/** Finds the regions of a text whose lines end in LF or CRLF, and sorts each on trial. */
export async function reviewRegions(text: string): Promise<Review> {
  const lines = text.split('\n');
  const mistakes: Remark[] = [];
  const disorders: Disorder[] = [];
  const outermost = findRegions(lines, mistakes);
  const engine: Engine | undefined = outermost.some(hasPatterns) ? (await import('./re2')).RE2JS : undefined;
  let regions = 0;

  /** The lines between the region's markers, sorted from the inside out. */
  function sorted(region: Region): string[] {
    regions++;
    const { first, last, options, commentMark, children } = region;
    const inner = replaceLines(lines, { start: first + 1, end: last }, children, (child) => ({
      span: { start: child.first + 1, end: child.last },
      lines: sorted(child),
    }));
    try {
      const patterns = engine ? compilePatterns(region, engine, mistakes) : { keys: [] };
      const result = sortLines(inner, { options, patterns, commentMark });
      if (!result) return inner;
      const fix = { lines: { start: first + 1, end: last }, text: `${result.lines.join('\n')}\n` };
      disorders.push({ ...remarkOn(region, MESSAGES[result.defect]), fix });
      return result.lines;
    } catch (error) {
      if (!(error instanceof RiffleError)) throw error;
      mistakes.push(remarkOn(region, `This region cannot be sorted. ${error.fault.reason}`));
      return inner;
    }
  }

  outermost.forEach(sorted);
  const byPlace = (a: Remark, b: Remark): number => a.line - b.line || a.start - b.start;
  return { regions, mistakes: mistakes.sort(byPlace), disorders: disorders.sort(byPlace) };
}

/** The fixes that sort every region, none inside another. */
export function fixesOf({ disorders }: Review): Fix[] {
  const fixes: Fix[] = [];
  for (const { fix } of disorders) if (fix.lines.start > (fixes.at(-1)?.lines.end ?? 0)) fixes.push(fix);
  return fixes;
}

export function applyFixes(text: string, fixes: readonly Fix[]): string {
  const lines = text.split('\n');
  return replaceLines(lines, { start: 0, end: lines.length }, fixes, (fix) => ({
    span: fix.lines,
    lines: [fix.text.slice(0, -1)],
  })).join('\n');
}

/** `lines[start, end)`, with new lines for a span of each part. The parts are in order. */
function replaceLines<Part>(
  lines: readonly string[],
  { start, end }: Span,
  parts: readonly Part[],
  replacementOf: (part: Part) => { span: Span; lines: string[] },
): string[] {
  const pieces = [];
  for (const { span, lines: replacement } of parts.map(replacementOf)) {
    pieces.push(lines.slice(start, span.start), replacement);
    start = span.end;
  }
  return [...pieces, lines.slice(start, end)].flat();
}
