import type { Context } from '../context';
import { keepFooter } from '../detect/footer';
import { planFor, type Planned } from '../detect/planner';
import { jointStructure, readStructure, type Structure } from '../detect/structure';
import { relocated, type Place } from '../errors';
import { linesBefore, skipLines, countLines } from '../lines';
import type { SortOptions } from '../options/options';
import type { Span } from '../span';
import { syntaxOf } from '../syntax/language';
import { recut, spanOf, writeGroup, type Group } from '../units/group';
import { unitOf } from '../units/table';
import { encodeUtf8 } from '../utf8';
import { checkHarmless, cutText } from './code';
import { restoreText, normalizeText, type NormalizedText } from './normalize';
import type { TextContext } from './text-context';

/** Characters to offer for detection at first; nearly always enough. */
const INITIAL_HEAD_SIZE = 64 * 1024;

export type { TextContext };

/** A text cut into records. */
export interface Document extends NormalizedText {
  readonly context: TextContext;
  readonly structure: Structure;
  /** In order. In a recursive sort, the outermost come first, and each level is in order. */
  readonly groups: readonly Group[];
  /** Phrases for the summary that hold only if something moves. */
  readonly warnings: readonly string[];
  /** The records are nodes of a syntax tree. */
  readonly isParsed: boolean;
}

export function readDocument(
  original: string,
  options: SortOptions,
  context: TextContext,
  entersSingleBlock = true,
): Document {
  const envelope = normalizeText(original);
  try {
    const { structure, topLines } = structureWithin(envelope.text, options, context);
    const { groups, notes, areValues, ...rest } = cutText(envelope, structure.shape, options, context, {
      ...structure.shape,
      syntax: syntaxOf(context),
      bodyStart: skipLines(envelope.text, 0, topLines),
      header: options.header ?? 0,
      footer: options.footer,
      withinParagraphs: options.withinParagraphs ?? false,
      entersSingleBlock,
      before: context.within?.text.slice(0, context.within.start),
    });
    const filled = groups.filter(({ texts }) => texts.length > 0);
    const noted = { ...structure, code: structure.code && !areValues, notes: [...structure.notes, ...notes] };
    return { ...envelope, ...rest, context, ...keepFooter(filled, noted, options) };
  } catch (error) {
    throw relocated(error, (index) => ({ file: context.file, line: index + (context.firstLine ?? 1) }));
  }
}

/** A selection inside a table takes the delimiter and the columns of the whole table. */
function structureWithin(
  text: string,
  options: SortOptions,
  context: TextContext,
): ReturnType<typeof structureOf> {
  const above = normalizeText(context.above ?? '').text;
  if (above === '' || context.inline) return structureOf(text, options, context);
  const whole = structureOf(above + text, { ...options, header: undefined }, { ...context, firstLine: 1 });
  const { shape, columns } = whole.structure;
  if (!unitOf(shape).isTable) return structureOf(text, options, context);
  const topLines = Math.max(0, whole.topLines - linesBefore(above, above.length));
  if (options.header === undefined)
    return { structure: { shape, columns, bodyStart: 0, notes: [] }, topLines };
  return structureOf(text, { ...options, ...shape }, { ...context, columns });
}

function structureOf(
  text: string,
  options: SortOptions,
  context: Context,
): { structure: Structure; topLines: number } {
  for (let length = INITIAL_HEAD_SIZE; ; length *= 4) {
    const head = encodeUtf8(text.slice(0, length));
    const structure = readStructure(head, length >= text.length, options, context);
    if (structure) return { structure, topLines: countLines(head, 0, structure.bodyStart) };
  }
}

/** One plan for all the documents, by the structure of the first that is not empty. */
export function planDocuments(documents: readonly Document[], options: SortOptions): Planned {
  function* texts(): Generator<string> {
    for (const { groups } of documents) for (const group of groups) yield* group.texts;
  }
  const structure = jointStructure(
    (leadOf(documents) ?? documents[0]).structure,
    documents.map((document) => document.structure),
  );
  const { plan, notes } = planFor(texts(), structure, options);
  return { plan, notes: [...structure.notes, ...notes] };
}

/** The first document that is not empty. */
export function leadOf(documents: readonly Document[]): Document | undefined {
  return documents.find(({ text }) => text !== '');
}

/** The document with each group's records in the order that `arrange` gives. Throws if that would break code. */
export function writeDocument(document: Document, arrange: (group: Group) => ArrayLike<number>): string {
  const levels: Group[][] = [];
  for (const group of document.groups) (levels[group.depth ?? 0] ??= []).push(group);
  let { text } = document;
  let keepsAll = true;
  // Inner lists go first. They keep their lengths, so the offsets of the outer ones stay true.
  for (const groups of levels.reverse().filter(Boolean)) {
    let [written, at] = ['', 0];
    for (const group of groups) {
      const order = arrange(group);
      keepsAll &&= order.length === group.texts.length;
      written +=
        text.slice(at, group.start) + writeGroup(text === document.text ? group : recut(group, text), order);
      at = group.end;
    }
    text = written + text.slice(at);
  }
  checkHarmless(document, text, document.context, document.isParsed && keepsAll);
  return restoreText(text, document);
}

export function countRecords({ groups }: Document): number {
  return groups.reduce((count, { texts }) => count + texts.length, 0);
}

/** A span of `document.text` as one of the original, which may lack the last line ending. */
export function originalSpan({ text, shift, unended }: Document, { start, end }: Span): Span {
  const length = text.length - (unended ? (text.endsWith('\r\n') ? 2 : 1) : 0);
  return { start: Math.min(start, length) + shift, end: Math.min(end, length) + shift };
}

/** The line, as a message names it, of an offset in `document.text`. */
export function lineAt({ text, context }: Document, offset: number): number {
  return linesBefore(text, offset) + (context.firstLine ?? 1);
}

export function placeOf(document: Document, group: Group, index: number): Place {
  return { file: document.context.file, line: lineAt(document, spanOf(group, index).start) };
}
