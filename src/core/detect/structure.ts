import type { Context } from '../context';
import type { SortOptions } from '../options/options';
import { syntaxOf } from '../syntax/language';
import { unitOf, type Shape } from '../units/table';
import { decodeUtf8 } from '../utf8';
import { namedColumns } from './columns';
import { columnsOutside, sampleEnd, skipRecords, type Structure } from './head';
import { namingRow } from './header';
import { readLog } from './log-structure';
import { holdsJsonLines, notationOf } from './members';
import { readTable } from './table-structure';
import { detectUnit, statedUnit } from './unit';

export type { Structure };

/**
 * Settles the unit, the delimiter and what stays on top, from a text's first bytes. Undefined: the head is
 * not `complete` and is too short. A header of blocks, paragraphs or items is left to whoever cuts them.
 */
export function readStructure(
  head: Uint8Array,
  complete: boolean,
  options: SortOptions,
  context: Context,
): Structure | undefined {
  const stated = statedUnit(options, context);
  const hasNames = namedColumns(options).length > 0;
  const mayUseMembers = hasNames || options.by === 'auto' || options.by === 'date';
  let sample = '';
  if (stated === undefined || unitOf({ unit: stated }).isTable || mayUseMembers) {
    const end = sampleEnd(head, complete);
    if (end < 0) return undefined;
    sample = decodeUtf8(head, 0, end);
  }
  const shape = { unit: stated ?? detectUnit(sample, options, context), delimiter: options.delimiter };
  const { isTable, isStamped, streaming, followsSyntax = false } = unitOf(shape);
  if (isTable) return readTable(head, complete, sample, options, context);
  if (isStamped) return readLog(head, complete, shape, options.header ?? 0);
  if (streaming && holdsJsonLines(sample, context, hasNames)) {
    const bodyStart = skipRecords(head, complete, shape, 0, options.header ?? 0);
    return bodyStart === undefined
      ? undefined
      : { shape: { ...shape, members: 'json' }, bodyStart, notes: [] };
  }
  if (streaming) return readLines(head, complete, shape, options, context);
  const code = followsSyntax && syntaxOf(context).kind !== 'prose';
  const members = hasNames && followsSyntax ? { members: notationOf(sample, context) ?? 'json' } : {};
  return { shape: { ...shape, ...members }, bodyStart: 0, code, notes: [] };
}

/** Holds the later inputs of one job to the unit of the first. Each finds its own header, or its own stamps. */
export function optionsForFurtherInputs<Options extends SortOptions>(
  options: Options,
  { shape: { unit, delimiter } }: Structure,
): Options {
  return { ...options, unit, delimiter };
}

/** The structure that serves all the inputs of a job: that of the `lead`, with every log's stamps. */
export function jointStructure(lead: Structure, all: readonly Structure[]): Structure {
  if (!lead.shape.stamps) return lead;
  const places = [lead, ...all].flatMap(({ shape }) => shape.stamps ?? []);
  const stamps = [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
  return { ...lead, shape: { ...lead.shape, stamps } };
}

function readLines(
  head: Uint8Array,
  complete: boolean,
  shape: Shape,
  options: SortOptions,
  context: Context,
): Structure | undefined {
  const names = namedColumns(options);
  const implied = options.header === undefined && names.length > 0 && !context.columns;
  const bodyStart = skipRecords(head, complete, shape, 0, implied ? 1 : (options.header ?? 0));
  if (bodyStart === undefined) return undefined;
  const rows = decodeUtf8(head, 0, bodyStart)
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => (shape.delimiter ? line.split(shape.delimiter) : line.trim().split(/[ \t]+/)));
  const header =
    names.length > 0 && rows.length > 0 ? rows[namingRow(rows, names, rows.length - 1)] : undefined;
  const columns = header?.map((name) => name.trim()) ?? columnsOutside(head.length > 0, context);
  return { shape, bodyStart, columns, notes: implied && header ? ['header kept on top'] : [] };
}
