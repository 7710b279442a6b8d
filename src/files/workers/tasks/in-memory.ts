// The tasks for units that are read whole: the editor's own functions, on text that is decoded without loss.
import { withReader } from '../../../core/document/code';
import type { TextContext } from '../../../core/document/document';
import type { InputText } from '../../../core/document/inputs';
import type { Summary } from '../../../core/document/summary';
import { mergeTexts } from '../../../core/merge/merge-texts';
import type { MergeOptions, SortOptions } from '../../../core/options/options';
import { findInText, type FindOptions } from '../../../core/search/find-in-text';
import { checkText } from '../../../core/sort/check-text';
import { sortText } from '../../../core/sort/sort-text';
import { traceText } from '../../../core/trace/trace-text';
import { decodeUtf8, encodeUtf8 } from '../../../core/utf8';
import { readGrammarFile } from '../../system/grammar-files';

export interface WholeText extends TextContext {
  readonly bytes: Uint8Array;
}

export interface Args<Options> {
  readonly text: WholeText;
  readonly options: Options;
}

type Written = { readonly bytes: Uint8Array; readonly summary: Summary };

const decoded = ({ bytes, ...context }: WholeText): InputText => ({ ...context, text: decodeUtf8(bytes) });
const encoded = ({ text, summary }: { text: string; summary: Summary }): Written => ({
  bytes: encodeUtf8(text),
  summary,
});
const onText =
  <Options extends SortOptions, Result>(
    job: (text: string, options: Options, context: TextContext) => Result,
  ) =>
  async ({ text: whole, options }: Args<Options>): Promise<Result> => {
    const { text, ...context } = await withReader(decoded(whole), options, readGrammarFile);
    return job(text, options, { ...context, scope: 'document' });
  };

export const IN_MEMORY_TASKS = {
  sortInMemory: onText((text, options: SortOptions, context) => encoded(sortText(text, options, context))),
  checkInMemory: onText(checkText),
  traceInMemory: onText(traceText),
  mergeInMemory: ({ texts, options }: { texts: readonly WholeText[]; options: MergeOptions }): Written =>
    encoded(mergeTexts(texts.map(decoded), options)),
  findInMemory: onText((text, options: FindOptions, context) => {
    const { found, spans } = findInText(text, options, context);
    const matches = spans.map(({ start, end }) => text.slice(start, end).replace(/(?<=[^\n])$/, '\n'));
    return { bytes: encodeUtf8(matches.join('')), found };
  }),
};
