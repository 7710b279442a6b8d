import type { Context } from '../context';
import type { SortOptions } from '../options/options';
import { syntaxOf, tableKindOf } from '../syntax/language';
import { needsBlocks } from '../syntax/layout/blocks';
import { SYNTAXES } from '../syntax/layout/syntaxes';
import type { Shape } from '../units/table';
import { namedColumns } from './columns';
import { detectDelimiter, looksLikeTable } from './delimiter';
import { looksLikeLog } from './log-structure';
import { holdsJsonLines, notationOf } from './members';

const SAMPLE_LINES = 1000;
const LAYOUT_SAMPLE = 16 * 1024;

/** The unit, where the options or the name give it without a look at the text. */
export function statedUnit(options: SortOptions, context: Context): Shape['unit'] | undefined {
  const { unit } = options;
  const hasNames = namedColumns(options).length > 0;
  if (unit === 'paragraph' && options.withinParagraphs) return 'line';
  if (unit !== undefined && unit !== 'auto') return unit;
  if (options.recursive) return 'block';
  if (unit === 'auto' && context.inline && !hasNames) return 'item';
  if (tableKindOf(context)) return 'csv';
  return unit === undefined && !hasNames ? 'line' : undefined;
}

export function detectUnit(sample: string, options: SortOptions, context: Context): Shape['unit'] {
  const hasNames = namedColumns(options).length > 0;
  if (holdsJsonLines(sample, context, hasNames)) return 'line';
  if (hasNames && notationOf(sample, context)) return 'block';
  // A key that names a column shows that there is a header, though a pipe has no name to show a table.
  if (hasNames) return (options.delimiter ?? detectDelimiter(sample)) ? 'csv' : 'line';
  const syntax = syntaxOf(context);
  const lines = sample.split('\n', SAMPLE_LINES).filter((line) => line.trim() !== '');
  if (syntax === SYNTAXES.markdown && lines.every((line) => line.includes('|')) && looksLikeTable(sample))
    return 'csv';
  if (syntax !== SYNTAXES.plain) return 'block';
  if (looksLikeLog(lines, context)) return 'log';
  if (needsBlocks(sample.slice(0, LAYOUT_SAMPLE))) return 'block';
  if (looksLikeTable(sample) && !/^\s*[[{]/.test(sample)) return 'csv';
  return looksStructured(lines) ? 'block' : 'line';
}

function looksStructured(lines: readonly string[]): boolean {
  // Numbers that are set flush right are not indented.
  const isFlushRight = lines.every((line) => /^ *[-+]?\d(?!\d*[.)]\s)/.test(line));
  const depths = lines.map((line) => line.search(/\S/));
  const deeper = depths.filter((depth) => depth > depths[0]);
  const isStrayBlank =
    lines.length > 2 && deeper.length === 1 && lines[depths.indexOf(depths[0] + 1)]?.[depths[0]] === ' ';
  const isIndented = deeper.length > 0 && !isStrayBlank && depths.every((depth) => depth >= depths[0]);
  if (isIndented && !isFlushRight) return true;
  const comments = lines.filter((line) => /^\s*(?:#|\/\/) /.test(line)).length;
  const members = lines.filter((line) => /[,{[]\s*(?:(?:#|\/\/) .*)?$/s.test(line)).length;
  const isBracketed = lines.length === 1 && /^\s*[[{].*[\]}]\s*$/s.test(lines[0]);
  const hasSections = /^\[[^\]]+\]\s*$/.test(lines[0] ?? '') && lines.some((line) => line.includes('='));
  const isList = members > 0 && members >= lines.length - comments - 1;
  return isBracketed || hasSections || isList || (comments > 0 && comments < lines.length);
}
