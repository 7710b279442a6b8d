export interface Row {
  /** Unquoted and trimmed. */
  readonly cells: readonly string[];
  /** A quote stands where RFC 4180 has none, which speaks against the delimiter. */
  readonly strayQuote: boolean;
}

/** The first rows of a table. A row whose quote is not closed within `text` is left out. */
export function parseRows(text: string, delimiter: string, most: number): Row[] {
  const rows: Row[] = [];
  for (let at = 0; at < text.length && rows.length < most; at++) {
    const cells = [];
    let strayQuote = false;
    for (; ; at += delimiter.length) {
      let quoted = '';
      const open = openingQuote(text, at, delimiter);
      if (open >= 0) {
        const close = closingQuote(text, open);
        if (close < 0) return rows;
        quoted = text.slice(open + 1, close).replaceAll('""', '"');
        at = close + 1;
      }
      const from = at;
      while (at < text.length && text[at] !== '\n' && !text.startsWith(delimiter, at)) at++;
      const bare = text.slice(from, at).trim();
      strayQuote ||= bare.includes('"') || (quoted !== '' && bare !== '');
      cells.push((quoted + bare).trim());
      if (!text.startsWith(delimiter, at)) break;
    }
    rows.push({ cells, strayQuote });
  }
  return rows;
}

/** The quote that opens the cell at `start`, or -1. After a space, it counts only if its line closes it. */
function openingQuote(text: string, start: number, delimiter: string): number {
  let at = start;
  while (text[at] === ' ' && delimiter !== ' ') at++;
  if (text[at] !== '"') return -1;
  if (at === start) return at;
  const close = closingQuote(text, at);
  return close < 0 || text.slice(at, close).includes('\n') ? -1 : at;
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

export function filledCells(cells: readonly string[]): number {
  return cells.filter(Boolean).length;
}

/** The most common of some counts; the larger one on a tie. */
export function commonest(counts: readonly number[]): number {
  const times = new Map<number, number>();
  for (const count of counts) times.set(count, (times.get(count) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
