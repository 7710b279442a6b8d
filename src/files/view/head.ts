import { LF } from '../../core/ascii';
import { detectOrder } from '../../core/detect/auto-order';
import { parseRows } from '../../core/detect/cells';
import { readStructure, type Structure } from '../../core/detect/structure';
import { RiffleError } from '../../core/errors';
import { countLines } from '../../core/lines';
import type { SortOptions } from '../../core/options/options';
import { unitOf } from '../../core/units/table';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8';
import type { ViewColumn } from '../../core/view';
import type { FileText } from './file-text';
import type { Checkpoint } from './line-index';

/** Several times what detection looks at, for tables with very wide rows. */
const HEAD_SIZE = 512 * 1024;
const SAMPLE_ROWS = 50;
/** No letters but an exponent's, so that codes such as `01G` stay on the left. */
const FIGURE = /^\P{L}*\d(e[-+]?\d+)?\P{L}*$/iu;
const PLAIN_LINES: Structure = { shape: { unit: 'line' }, bodyStart: 0, notes: [] };

/** What the start of a file says about all of it. */
export interface Head {
  /** As a sort would find it, if its unit is one that streams. */
  readonly structure: Structure;
  /** The text that a sort keeps on top. */
  readonly top: string;
  /** Where the records below the top start. */
  readonly bodyStart: number;
  /** The first row to show. Only a lone header is pinned; a title or a log's banner is shown as rows. */
  readonly first: Checkpoint;
  /** Present for a table. */
  readonly columns?: readonly ViewColumn[];
}

export async function readHead(text: FileText, options: SortOptions): Promise<Head> {
  const block = await text.read(0, HEAD_SIZE);
  const wholeLines = block.end === text.length ? block.end : block.bytes.lastIndexOf(LF) + 1;
  const bytes = encodeUtf8(block.text(0, wholeLines));
  const structure = structureOf(bytes, options, text.name);
  const { shape, bodyStart } = structure;
  const topLines = countLines(bytes, 0, bodyStart);
  let offset = 0;
  for (let line = 0; line < topLines; line++) offset = block.bytes.indexOf(LF, offset) + 1;
  const top = block.text(0, offset);
  const head = { structure, top, bodyStart: offset, first: { offset: 0, line: 1 } };
  if (!unitOf(shape).isTable) return head;
  const { delimiter = ',' } = shape;
  const isPinned = structure.columns !== undefined && parseRows(top, delimiter, 2).length === 1;
  return {
    ...head,
    first: isPinned ? { offset, line: topLines + 1 } : head.first,
    columns: columnsOf(decodeUtf8(bytes, bodyStart), delimiter, structure.columns),
  };
}

/** A file that a sort would refuse, or would have to read whole, can still be shown as lines. */
function structureOf(head: Uint8Array, options: SortOptions, name: string): Structure {
  try {
    const structure = readStructure(head, true, options, { name });
    // With no record below the top, the top is all that there is to show.
    const hasRecords = structure && unitOf(structure.shape).streaming && structure.bodyStart < head.length;
    return hasRecords ? structure : PLAIN_LINES;
  } catch (error) {
    if (error instanceof RiffleError) return PLAIN_LINES;
    throw error;
  }
}

function columnsOf(body: string, delimiter: string, names: readonly string[] = []): ViewColumn[] {
  const rows = parseRows(body, delimiter, SAMPLE_ROWS).map(({ cells }) => cells);
  const length = Math.max(names.length, ...rows.map((cells) => cells.length));
  return Array.from({ length }, (_, i) => ({
    name: names[i] ?? '',
    isNumeric: areNumbers(rows.map((cells) => cells[i]).filter(Boolean)),
  }));
}

function areNumbers(values: readonly string[]): boolean {
  const figures = values.filter((value) => FIGURE.test(value));
  return 2 * figures.length > values.length && detectOrder(figures) === 'number';
}
