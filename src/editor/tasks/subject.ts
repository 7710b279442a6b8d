import type { SortOptions } from '../../core/spec/options';
import type { InputText } from '../../core/text/merge-inputs';
import { sortByKeys, sortText } from '../../core/text/sort-text';
import type { Summary } from '../../core/text/summary';

/** What is sorted: texts, each by itself, or keys that were picked by selecting them. */
export type Subject =
  | { readonly pieces: readonly InputText[] }
  | { readonly keys: readonly string[]; readonly lines: readonly number[] };

export type Sorted = { readonly summaries: readonly Summary[] } & (
  { readonly texts: readonly string[] } | { readonly order: Uint32Array }
);

export function sort({ subject, options }: { subject: Subject; options: SortOptions }): Sorted {
  if ('keys' in subject) {
    const { order, summary } = sortByKeys(subject.keys, options, subject.lines);
    return { order, summaries: [summary] };
  }
  const results = subject.pieces.map(({ text, ...context }) => sortText(text, options, context));
  return { texts: results.map(({ text }) => text), summaries: results.map(({ summary }) => summary) };
}
