// What form each input has: a table, ranges as people write them, or a log.
import { withPlace } from '../errors';
import { Cursor } from './cursor';
import { DIALECTS } from './kinds/table';
import { grammarOf, isColumnSeparator, isPair, labelFields, type Syntax } from './notation/grammar';
import { hintsFrom } from './notation/header';
import { notationOf } from './notation/notation';
import { SAMPLE_SIZE, type Sample } from './notation/sample';
import { bestSyntax, valuesOf } from './notation/syntax';
import { isFilter, type RangeOptions } from './options';
import { findAddress } from './readers/log-reader';
import type { Draft } from './source';
import { bedTable, findTable } from './table/find-table';
import { dialectOfKind, draftOfTable } from './table/table';

export function draftsOf(samples: readonly Sample[], options: RangeOptions, joinsText: boolean): Draft[] {
  const drafts = samples.map((sample, input) => {
    try {
      const table = findTable(sample, { options, isFirst: input === 0, wantsColumns: joinsText });
      return table && draftOfTable(table, options, joinsText);
    } catch (error) {
      throw samples.length > 1 ? withPlace(error, { file: sample.name }) : error;
    }
  });
  // The inputs of a filter are never written together, so each may have a notation of its own.
  const filters = isFilter(options.op ?? 'merge');
  const rest = samples.flatMap((_, input) => (drafts[input] ? [] : [input]));
  for (const inputs of filters ? rest.map((input) => [input]) : rest.length > 0 ? [rest] : []) {
    const alike = writtenDrafts(
      inputs.map((input) => samples[input]),
      options,
      joinsText,
    );
    inputs.forEach((input, i) => (drafts[input] = alike[i]));
  }
  const [first, ...others] = drafts as Draft[];
  const isAgainstAddresses =
    filters && others.every(({ dialect, values }) => dialect === 'ip' || values.length === 0);
  return [isAgainstAddresses && isLog(samples[0], first, options) ? logDraft(first) : first, ...others];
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
  if (
    dialect === 'bed' &&
    rows.every(({ separator, open }) => !open && isColumnSeparator(separator)) &&
    !model.list
  )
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
function isLog(sample: Sample, { source, dialect }: Draft, { start }: RangeOptions): boolean {
  if (start !== undefined || (dialect === 'ip' && (source.form === 'table' || sample.list))) return false;
  const bare = grammarOf({ dialect: 'ip' });
  const own = source.form === 'notation' && dialect === 'ip' ? grammarOf(source.syntax) : bare;
  const listed = sample.lines.filter(
    (line) => bare(line)?.extra === '' || [own(line)].some((row) => row && isPair(row)),
  );
  return (
    2 * listed.length < sample.lines.length &&
    sample.lines.some((line) => findAddress(Cursor.over(line)) !== undefined)
  );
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
