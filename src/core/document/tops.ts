// What happens to the headers, titles and banners of several inputs, in text and in files alike.
import { formatCount, formatList, quote } from '../format';

/** What stands above the records of one input. */
export interface InputTop {
  /** The input's name, for the note. */
  readonly file?: string;
  readonly text: string;
  /** It holds the names of columns, which are those of the first input. */
  readonly hasColumns: boolean;
}

/** More would not fit the one line of a note. */
const MAX_NAMED = 3;

/**
 * The tops of later inputs that are written under the first one's. A repeat of the first is left out, and so is
 * all that stands above a later table, since it would become rows. The notes name what was left out.
 */
export function laterTops<Top extends InputTop>(
  first: InputTop,
  later: readonly Top[],
): { kept: Top[]; notes: string[] } {
  const written = new Set(linesOf(first));
  const kept: Top[] = [];
  const repeats: string[] = [];
  const losses: string[] = [];
  for (const top of later.filter(({ text }) => text !== '')) {
    const name = top.file ?? 'a later input';
    const others = linesOf(top).filter((line) => !written.has(line));
    if (!top.hasColumns && top.text.trim() !== first.text.trim()) kept.push(top);
    else if (others.length > 0) losses.push(`${listed(others.map(quote))} from the top of ${name}`);
    else if (hasWords(top.text)) repeats.push(name);
  }
  const notes = [];
  if (repeats.length > 0)
    notes.push(`repeated ${repeats.length > 1 ? 'headers' : 'header'} of ${listed(repeats)} left out`);
  if (losses.length > 0) notes.push(`left out ${listed(losses)}`);
  return { kept, notes };
}

/** More than blank lines, rules and brackets, which no one misses. */
export function hasWords(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

function linesOf({ text }: InputTop): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

/** The first few, and how many more there are. */
export function listed(items: readonly string[]): string {
  const more = items.length - MAX_NAMED;
  return formatList(more > 0 ? [...items.slice(0, MAX_NAMED), `${formatCount(more)} more`] : items, 'and');
}
