import type { Context } from '../context';
import type { SortOptions } from '../options/options';
import { StampReader } from '../orders/stamps/stamp-reader';
import { syntaxOf, tableKindOf } from '../syntax/language';
import { SYNTAXES } from '../syntax/layout/syntaxes';
import { entryStamp } from '../units/log';
import type { Shape } from '../units/table';
import { encodeUtf8 } from '../utf8';
import { namedColumns } from './columns';
import { detectDelimiter, looksLikeTable } from './delimiter';

const SAMPLE_LINES = 1000;
/** A log may open with a banner, or in the middle of a stack trace. */
const MAX_BANNER_LINES = 20;

/** The unit, where the options or the name give it without a look at the text. */
export function statedUnit(options: SortOptions, context: Context): Shape['unit'] | undefined {
  const { unit } = options;
  if (unit === 'paragraph' && options.withinParagraphs) return 'line';
  if (unit !== undefined && unit !== 'auto') return unit;
  if (unit === 'auto' && context.inline) return 'item';
  if (tableKindOf(context)) return 'csv';
  return unit === undefined && namedColumns(options).length === 0 ? 'line' : undefined;
}

export function detectUnit(sample: string, options: SortOptions, context: Context): Shape['unit'] {
  // A key that names a column shows that there is a header, though a pipe has no name to show a table.
  if (namedColumns(options).length > 0)
    return (options.delimiter ?? detectDelimiter(sample)) ? 'csv' : 'line';
  const syntax = syntaxOf(context);
  const lines = sample.split('\n', SAMPLE_LINES).filter((line) => line.trim() !== '');
  if (syntax === SYNTAXES.markdown && lines.every((line) => line.includes('|')) && looksLikeTable(sample))
    return 'csv';
  if (syntax !== SYNTAXES.plain) return 'block';
  if (looksLikeLog(lines)) return 'log';
  if (looksLikeTable(sample) && !/^\s*[[{]/.test(sample)) return 'csv';
  return looksStructured(lines) ? 'block' : 'line';
}

/** Lines that start with a time and go on after it. A list of bare dates is just lines. */
function looksLikeLog(lines: readonly string[]): boolean {
  const reader = new StampReader();
  const stamped = lines.map((line) => {
    const bytes = encodeUtf8(line.trimEnd());
    const stamp = entryStamp(reader, bytes, 0, bytes.length);
    return stamp?.hasClock === true && stamp.end < bytes.length;
  });
  const first = stamped.indexOf(true);
  const count = stamped.filter(Boolean).length;
  if (count < 2 || first > MAX_BANNER_LINES) return false;
  const margin = lines.slice(first).filter((line) => !/^\s/.test(line)).length;
  // Under a first line that is a table's header, the stamps are its first column.
  if (first === 1 && looksLikeTable(lines.join('\n'))) return false;
  return first === 0 || 2 * count > margin;
}

function looksStructured(lines: readonly string[]): boolean {
  // Numbers that are set flush right are not indented.
  const isFlushRight = lines.every((line) => /^ *[-+]?\d(?!\d*[.)]\s)/.test(line));
  const depths = lines.map((line) => line.search(/\S/));
  const isIndented = depths.some((depth) => depth > depths[0]) && depths.every((depth) => depth >= depths[0]);
  if (isIndented && !isFlushRight) return true;
  const comments = lines.filter((line) => /^\s*(?:#|\/\/) /.test(line)).length;
  const members = lines.filter((line) => /[,{[]\s*(?:(?:#|\/\/) .*)?$/s.test(line)).length;
  const isBracketed = lines.length === 1 && /^\s*[[{].*[\]}]\s*$/s.test(lines[0]);
  const hasSections = /^\[[^\]]+\]\s*$/.test(lines[0] ?? '') && lines.some((line) => line.includes('='));
  const isList = members > 0 && members >= lines.length - comments - 1;
  return isBracketed || hasSections || isList || (comments > 0 && comments < lines.length);
}
