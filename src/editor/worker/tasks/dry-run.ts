import { sortedOrder } from '../../../core/batch/sorted-order';
import { parseRows } from '../../../core/detect/cells';
import { cursorColumn } from '../../../core/document/cursor-column';
import { countRecords, planDocuments, readDocument, type Document } from '../../../core/document/document';
import { outlineMembers } from '../../../core/document/members';
import { describeFault, RiffleError } from '../../../core/errors';
import { valueReader } from '../../../core/keys/values';
import type { KeyOptions, SortOptions } from '../../../core/options/options';
import type { Plan } from '../../../core/options/plan';
import { sortByKeys } from '../../../core/sort/sort-text';
import { MAX_PARSED_AT_ONCE } from '../../../core/syntax/limits';
import { unitOf } from '../../../core/units/table';
import { withReader } from '../grammar-files';
import type { SortInput } from './sort';

/** As many, and as long, as fit on a row of a quick pick. */
const PREVIEW_KEYS = 8;
const PREVIEW_CHARACTERS = 26;

/** The fields that a text can be sorted by: a table's columns, or the members of JSON or YAML records. */
export interface Outline {
  readonly kind?: 'columns' | 'members';
  readonly fields: readonly Field[];
  /** The field at the cursor. A table always has one. */
  readonly cursorField?: Field;
}

type Field = NonNullable<KeyOptions['field']>;

const NO_FIELDS: Outline = { fields: [] };

/** How a sort would begin. */
export interface DryRun {
  /** Absent when the sort would fail. */
  readonly result?: { readonly plan: Plan; readonly records: number; readonly unparsed: number };
  /** The keys of the first records, or else why the sort would fail or have to ask. */
  readonly preview: string;
}

export function outlineOf(input: SortInput, options: SortOptions): Outline {
  if ('keys' in input) return NO_FIELDS;
  const [{ text, ...context }] = input.pieces;
  try {
    const document = readDocument(text, options, context);
    if (unitOf(document.structure.shape).isTable) return outlineColumns(document);
    const { members, cursorMember } = outlineMembers(text, options, context);
    return members ? { kind: 'members', fields: members, cursorField: cursorMember } : NO_FIELDS;
  } catch (error) {
    // The preview of the same text says what is wrong with it.
    if (error instanceof RiffleError) return NO_FIELDS;
    throw error;
  }
}

/** A column goes by its name where that is unmistakable, so that the key can be used on another table. */
function outlineColumns(document: Document): Outline {
  const { shape, columns } = document.structure;
  const [row] = parseRows(`${document.groups[0]?.texts[0] ?? ''}\n`, shape.delimiter ?? ',', 1);
  const names = columns ?? row?.cells.map(() => '') ?? [];
  const fields = names.map((name, index) =>
    name.trim() !== '' && names.indexOf(name) === names.lastIndexOf(name) ? name : index + 1,
  );
  const cursor = cursorColumn(document) ?? 0;
  return fields.length > 0
    ? { kind: 'columns', fields, cursorField: fields[cursor] ?? cursor + 1 }
    : NO_FIELDS;
}

export function dryRun({
  input,
  choices,
}: {
  input: SortInput;
  choices: readonly SortOptions[];
}): Promise<DryRun[]> {
  return Promise.all(
    choices.map(async (options) => dryRunOrProblem(await readable(input, options), options)),
  );
}

/** A sample may be cut anywhere, so where its document is too long to parse for a preview, the layout serves. */
async function readable(input: SortInput, options: SortOptions): Promise<SortInput> {
  if ('keys' in input) return input;
  const [piece] = input.pieces;
  const isShort = (piece.within ?? piece).text.length <= MAX_PARSED_AT_ONCE;
  return { pieces: [isShort ? await withReader(piece, options) : piece] };
}

function dryRunOrProblem(input: SortInput, options: SortOptions): DryRun {
  try {
    return runDry(input, options);
  } catch (error) {
    if (!(error instanceof RiffleError)) throw error;
    const preview = describeFault({ code: error.code, reason: error.fault.reason });
    if (error.code !== 'ambiguous' || options.dateOrder) return { preview };
    // Either answer to the question gives the same order and count.
    return { ...dryRunOrProblem(input, { decimal: '.', ...options, dateOrder: 'dmy' }), preview };
  }
}

function runDry(input: SortInput, options: SortOptions): DryRun {
  if ('keys' in input) {
    const { order, summary } = sortByKeys(input.keys, options);
    return { result: summary, preview: previewOf(input.keys, order, summary.plan) };
  }
  const [{ text, ...context }] = input.pieces;
  const document = readDocument(text, options, context);
  const { plan } = planDocuments([document], options);
  const groups = document.groups.map(({ texts }) => texts);
  const texts = groups.find((group) => group.length > 1) ?? groups[0] ?? [];
  const { order, unparsed } = sortedOrder(texts, plan);
  const records = countRecords(document);
  return {
    result: { plan, records, unparsed: unparsed === texts.length ? records : unparsed },
    preview: previewOf(texts, order, plan),
  };
}

/** The first keys. One that repeats is shown once, with its count, or a column of few values would show just one. */
function previewOf(texts: readonly string[], order: Uint32Array, { keys, shape }: Plan): string {
  const readers = keys.map(({ selector }) => valueReader(selector, shape));
  const runs: { line: string; count: number }[] = [];
  for (const index of order) {
    const line = oneLine(readers.map((read) => read(texts[index]) ?? ''));
    const last = runs.at(-1);
    if (last?.line === line) last.count++;
    else if (runs.length < PREVIEW_KEYS) runs.push({ line, count: 1 });
    else break;
  }
  return runs.map(({ line, count }) => shortened(line) + (count > 1 ? ` ×${count}` : '')).join('  ·  ');
}

function oneLine(values: readonly string[]): string {
  const joined = values.map((value) => value.trim().split('\n', 1)[0]).join(' ');
  return joined.replace(/[\s\p{Cc}]+/gu, ' ').trim() || '␣';
}

function shortened(line: string): string {
  return line.length > PREVIEW_CHARACTERS ? `${line.slice(0, PREVIEW_CHARACTERS).toWellFormed()}…` : line;
}
