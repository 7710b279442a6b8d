// The tasks for units that are read whole: the editor's own functions, on text that is decoded without loss.
import type { MergeOptions, SortOptions } from '../../core/spec/options';
import { checkText } from '../../core/text/check-text';
import type { TextContext } from '../../core/text/document';
import { findInText, type FindOptions } from '../../core/text/find-in-text';
import { mergeTexts } from '../../core/text/merge-texts';
import { sortText } from '../../core/text/sort-text';
import type { Summary } from '../../core/text/summary';
import type { TraceOptions } from '../../core/trace/make-trace';
import { traceText } from '../../core/trace/trace-text';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8';

export interface WholeText extends TextContext {
  readonly bytes: Uint8Array;
}

interface Order<Options> {
  readonly text: WholeText;
  readonly options: Options;
}

export interface Written {
  readonly bytes: Uint8Array;
  readonly summary: Summary;
}

export function sortWhole({ text: { bytes, ...context }, options }: Order<SortOptions>): Written {
  const { text, summary } = sortText(decodeUtf8(bytes), options, context);
  return { bytes: encodeUtf8(text), summary };
}

export function mergeWhole({
  texts,
  options,
}: {
  texts: readonly WholeText[];
  options: MergeOptions;
}): Written {
  const inputs = texts.map(({ bytes, ...context }) => ({ ...context, text: decodeUtf8(bytes) }));
  const { text, summary } = mergeTexts(inputs, options);
  return { bytes: encodeUtf8(text), summary };
}

export function checkWhole({
  text: { bytes, ...context },
  options,
}: Order<SortOptions>): ReturnType<typeof checkText> {
  return checkText(decodeUtf8(bytes), options, context);
}

export function findInWhole({ text: { bytes, ...context }, options }: Order<FindOptions>): {
  bytes: Uint8Array;
  found: number;
} {
  const text = decodeUtf8(bytes);
  const { found, spans } = findInText(text, options, context);
  const matches = spans.map(({ start, end }) => text.slice(start, end).replace(/(?<=[^\n])$/, '\n'));
  return { bytes: encodeUtf8(matches.join('')), found };
}

export function traceWhole({ text: { bytes, ...context }, options }: Order<TraceOptions>): string {
  return traceText(decodeUtf8(bytes), options, context);
}
