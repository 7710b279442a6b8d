export interface Searchable {
  readonly label: string;
  /** Other words that find it, between blanks. */
  readonly keywords?: string;
}

/** The rows that have every typed word, the best match first and otherwise in their order. */
export function search<Row extends Searchable>(rows: readonly Row[], typed: string): Row[] {
  const query = typed.trim().toLowerCase();
  return rows
    .map((row) => ({ row, rank: rankOf(row, query) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ row }) => row);
}

/** 0 for the best kind of match, and -1 for none. */
function rankOf({ label, keywords = '' }: Searchable, query: string): number {
  const name = label.toLowerCase();
  const synonyms = wordsOf(keywords);
  const terms = wordsOf(query);
  const startsEach = (words: readonly string[]): boolean =>
    terms.length > 0 && terms.every((term) => words.some((word) => word.startsWith(term)));
  return [
    name === query,
    synonyms.includes(query),
    name.startsWith(query),
    startsEach(wordsOf(name)),
    startsEach([...wordsOf(name), ...synonyms]),
    name.includes(query),
  ].indexOf(true);
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}
