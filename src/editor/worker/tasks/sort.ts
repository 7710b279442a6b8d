import type { InputText } from '../../../core/document/inputs';
import type { Summary } from '../../../core/document/summary';
import type { SortOptions } from '../../../core/options/options';
import { sortByKeys, sortText } from '../../../core/sort/sort-text';
import type { Span } from '../../../core/span';
import { withReader } from '../grammar-files';

/** What is sorted: texts, each by itself, or keys that were picked by selecting them. */
export type SortInput =
  | { readonly pieces: readonly InputText[] }
  | { readonly keys: readonly string[]; readonly lines: readonly number[] };

/** `span` is where the records of the first text now lie. */
export type Sorted = { readonly summaries: readonly Summary[] } & (
  { readonly texts: readonly string[]; readonly span?: Span } | { readonly order: Uint32Array }
);

export async function sort({ input, options }: { input: SortInput; options: SortOptions }): Promise<Sorted> {
  if ('keys' in input) {
    const { order, summary } = sortByKeys(input.keys, options, input.lines);
    return { order, summaries: [summary] };
  }
  const pieces = await Promise.all(input.pieces.map((piece) => withReader(piece, options)));
  const results = pieces.map(({ text, ...context }) => sortText(text, options, context));
  return {
    texts: results.map(({ text }) => text),
    span: results[0].span,
    summaries: results.map(({ summary }) => summary),
  };
}
