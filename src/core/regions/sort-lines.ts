import { addLastComma, removeLastComma } from './commas';
import { RiffleError } from '../errors';
import { pluralize } from '../format';
import { cutEntries, identityOf, isBlank, isBlankLine, type Entry, type Rules } from './entries';
import { sortEntries } from './order';

/** Why a region's lines are not as they should be. */
export type Defect = 'order' | 'duplicates' | 'spacing';

/** The lines between a region's markers, as they should be. Undefined if they are so already. */
export function sortLines(
  lines: readonly string[],
  rules: Rules,
): { lines: string[]; defect: Defect } | undefined {
  const { options, commentMark } = rules;
  const { top = 0, bottom = 0 } = options.skip_lines ?? {};
  // Blank lines above the end marker stay there.
  const count = lines.findLastIndex((line) => !isBlankLine(line)) + 1;
  const end = count - bottom;
  if (end < top)
    throw new RiffleError('option', `It has ${pluralize(count, 'line')}, fewer than skip_lines skips.`);
  if (lines.slice(top, end).every(isBlankLine)) return undefined;

  const gap = options.newline_separated ?? 0;
  const entries = cutEntries(lines.slice(top, end), rules).filter((entry) => gap === 0 || !isBlank(entry));
  const addedComma = addLastComma(entries, commentMark);
  const kept = options.remove_duplicates === false ? entries : withoutDuplicates(entries);
  const sorted = sortEntries(kept, rules);
  if (addedComma) removeLastComma(sorted, commentMark);

  const blanks = new Array<string>(gap).fill(lines[top].endsWith('\r') ? '\r' : '');
  const body = sorted.flatMap((entry, i) => [...(i > 0 ? blanks : []), ...entry.sticky, ...entry.lines]);
  const result = [...lines.slice(0, top), ...body, ...lines.slice(end)];
  const isSame = (line: string, i: number): boolean =>
    line === lines[i] || (isBlankLine(line) && isBlankLine(lines[i]));
  if (result.length === lines.length && result.every(isSame)) return undefined;
  if (sorted.some((entry, i) => entry !== kept[i])) return { lines: result, defect: 'order' };
  return { lines: result, defect: kept.length < entries.length ? 'duplicates' : 'spacing' };
}

/** Entries under different comments are different entries. */
function withoutDuplicates(entries: readonly Entry[]): Entry[] {
  const seen = new Set<string>();
  return entries.filter((entry) => {
    const text = identityOf(entry);
    return !seen.has(text) && seen.add(text);
  });
}
