// What form each input has: a table, ranges as people write them, or a log.
import { withPlace } from '../errors';
import { Cursor } from './cursor';
import { findAddress } from './kinds/find-address';
import { DIALECTS } from './kinds/table';
import {
  grammarOf,
  isColumnSeparator,
  isPair,
  labelFields,
  type Parts,
  type Syntax,
} from './notation/grammar';
import { hintsFrom } from './notation/header';
import { notationOf } from './notation/notation';
import { SAMPLE_SIZE, type Sample } from './notation/sample';
import { bestSyntax, valuesOf } from './notation/syntax';
import { isFilter, type RangeOptions } from './options';
import type { Draft } from './source';
import { areBareRows, bedTable, findTable } from './table/find-table';
import { dialectOfKind, draftOfTable } from './table/table';

export function draftsOf(samples: readonly Sample[], options: RangeOptions, joinsText: boolean): Draft[] {
  const asTable = (input: number, own = options): Draft | undefined => {
    try {
      const table = findTable(samples[input], {
        options: own,
        isFirst: input === 0,
        wantsColumns: joinsText,
      });
      return table && draftOfTable(table, own, joinsText);
    } catch (error) {
      throw samples.length > 1 ? withPlace(error, { file: samples[input].name }) : error;
    }
  };
  if (!isFilter(options.op ?? 'merge')) {
    const tables = samples.map((_, input) => asTable(input));
    const rest = samples.filter((_, input) => !tables[input]);
    const written = rest.length > 0 ? writtenDrafts(rest, options, joinsText).reverse() : [];
    return tables.map((table) => table ?? (written.pop() as Draft));
  }
  // The inputs of a filter are never written together, so each may have a notation of its own.
  const alone = (input: number, own = options): Draft =>
    asTable(input, own) ?? writtenDrafts([samples[input]], own, false)[0];
  const others = samples.slice(1).map((_, i) => alone(i + 1));
  const areAddresses = others.every(
    ({ dialect, source }) => dialect === 'ip' || source.firstRow === undefined,
  );
  if (!areAddresses || !samples[0].lines.some(hasAddress)) return [alone(0), ...others];
  const first = alone(0, { ...options, kind: 'ip' });
  return [isLog(samples[0], first, options) ? logDraft(first) : first, ...others];
}

function hasAddress(line: string): boolean {
  return findAddress(Cursor.over(line)) !== undefined;
}

/** Finds one syntax for all the samples. */
function writtenDrafts(samples: readonly Sample[], options: RangeOptions, joinsText: boolean): Draft[] {
  const model = samples.find((sample) => sample.lines.length > 0) ?? samples[0];
  const hints = { ...hintsFrom(model.header.at(-1)), kind: options.kind };
  const { syntax, rows } = bestSyntax(samples.flatMap(entriesOf), hints) ?? {
    syntax: fallback(options),
    rows: [],
  };
  const { dialect } = syntax;
  if (dialect === 'bed' && areBareRows(rows) && !model.list)
    return samples.map((sample) => draftOfTable(bedTable(sample), options, joinsText));

  const bounds = options.bounds ?? DIALECTS[dialect].bounds;
  const modelRows = rows.slice(0, entriesOf(model).length);
  const { list } = model;
  const shared = {
    syntax,
    bounds,
    notation: notationOf(modelRows, model.complete ? modelRows.at(-1) : undefined, syntax, bounds),
    firstRow: entriesOf(model).at(0),
    groupFields: (typeof syntax.label === 'string' ? 1 : (syntax.label ?? 0)) + Number(syntax.tagged ?? 0),
    list: list && { opening: list.opening, separator: list.separator, closing: list.closing },
  };
  const labels = rows.map((row) => [...(syntax.label ? labelFields(row, syntax) : ['']), row.tag]);
  const shown = { dialect, values: valuesOf(rows), labels };
  return samples.map(({ header, bodyFrom, asides }) => ({
    source: { form: 'notation', ...shared, header, bodyFrom, asides },
    ...shown,
  }));
}

function entriesOf(sample: Sample): readonly string[] {
  return sample.list?.entries.slice(0, SAMPLE_SIZE) ?? sample.lines;
}

function fallback({ kind }: RangeOptions): Syntax {
  const dialect = dialectOfKind(kind);
  return kind === 'bed' ? { dialect, delimiter: ' ', label: 1 } : { dialect };
}

/** A list of addresses is none, so that a faulty address in it stays an error. */
function isLog({ lines, list }: Sample, { source, values }: Draft, { start }: RangeOptions): boolean {
  if (source.form !== 'notation') return start === undefined && values.length === 0;
  const [bare, own] = [grammarOf({ dialect: 'ip' }), grammarOf(source.syntax)];
  // Two columns of addresses are a source and a destination, unless a header calls them a start and an end.
  const hints = hintsFrom(source.header.at(-1));
  const isRange = (row?: Parts): boolean =>
    row !== undefined &&
    isPair(row) &&
    !(hints.hasHeader && !hints.layout && isColumnSeparator(row.separator));
  const isAddress = (row?: Parts): boolean => row?.extra === '' && !isPair(row);
  const listed = lines.filter((line) => isAddress(bare(line)) || isRange(bare(line)) || isRange(own(line)));
  return !list && 2 * listed.length < lines.length;
}

function logDraft({ source: { header, bodyFrom, asides, firstRow } }: Draft): Draft {
  const notation = notationOf([], undefined, { dialect: 'ip' }, 'closed');
  const top = { header, bodyFrom, asides, firstRow };
  return {
    source: { form: 'log', ...top, bounds: 'closed', notation, groupFields: 0 },
    dialect: 'ip',
    values: [],
    labels: [],
  };
}
