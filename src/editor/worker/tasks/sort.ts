import type { InputText } from '../../../core/document/inputs';
import type { Summary } from '../../../core/document/summary';
import type { SortOptions } from '../../../core/options/options';
import { sortByKeys, sortText } from '../../../core/sort/sort-text';

/** What is sorted: texts, each by itself, or keys that were picked by selecting them. */
export type SortInput =
  | { readonly pieces: readonly InputText[] }
  | { readonly keys: readonly string[]; readonly lines: readonly number[] };

export type Sorted = { readonly summaries: readonly Summary[] } & (
  { readonly texts: readonly string[] } | { readonly order: Uint32Array }
);

export function sort({ input, options }: { input: SortInput; options: SortOptions }): Sorted {
  if ('keys' in input) {
    const { order, summary } = sortByKeys(input.keys, options, input.lines);
    return { order, summaries: [summary] };
  }
  const results = input.pieces.map(({ text, ...context }) => sortText(text, options, context));
  return { texts: results.map(({ text }) => text), summaries: results.map(({ summary }) => summary) };
}
