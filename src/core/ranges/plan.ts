import { RiffleError } from '../errors';
import { DIALECTS, type DialectName } from './kinds/table';
import { isPair, type Syntax } from './notation/grammar';
import { hintsFrom } from './notation/header';
import type { ListFrame } from './notation/list';
import { notationOf, type Notation } from './notation/notation';
import { SAMPLE_SIZE, type Sample } from './notation/sample';
import { bestSyntax, valuesOf } from './notation/syntax';
import { checkCombination, type Bounds, type RangeOperation, type RangeOptions } from './options';

/** The options, with all that was detected. Plain data, so that workers can share it. */
export interface RangePlan {
  readonly op: RangeOperation;
  readonly options: RangeOptions;
  readonly inputs: number;
  readonly syntax: Syntax;
  /** The first values, from which a domain learns how they are written. */
  readonly values: readonly string[];
  /** Of ranges without brackets. */
  readonly bounds: Bounds;
  readonly notation: Notation;
  /** The first input's header, and its first row. */
  readonly header: readonly string[];
  readonly firstRow?: string;
  /** Whether lines that close brackets are expected. */
  readonly bracketed: boolean;
  readonly list?: ListFrame;
}

/** Also returns the samples, since one input can show that the single line of another is no list. */
export function planRanges(
  given: readonly Sample[],
  options: RangeOptions,
): { plan: RangePlan; samples: Sample[] } {
  checkCombination(options, given.length);
  const samples = given.map((sample) =>
    isRowAmongRows(sample, given) ? { ...sample, list: undefined } : sample,
  );
  const linesOf = (sample: Sample): readonly string[] =>
    sample.list?.entries.slice(0, SAMPLE_SIZE) ?? sample.lines;
  const model = samples.find((sample) => sample.lines.length > 0) ?? samples[0];
  const hints = { ...hintsFrom(model.header.at(-1)), kind: options.kind };
  const { syntax, rows } = bestSyntax(samples.flatMap(linesOf), hints) ?? {
    syntax: fallback(options),
    rows: [],
  };
  const dialect = DIALECTS[syntax.dialect];
  const bounds = options.bounds ?? dialect.bounds;
  if (!Number.isInteger(options.gap ?? 0) && dialect.kind !== 'decimal' && dialect.kind !== 'time') {
    throw new RiffleError('option', `Between ${dialect.noun} a gap is a whole number, not ${options.gap}.`);
  }
  const modelRows = rows.slice(0, linesOf(model).length);
  const { list } = model;
  return {
    samples,
    plan: {
      op: options.op ?? 'merge',
      options,
      inputs: samples.length,
      syntax,
      values: valuesOf(rows).slice(0, 4 * SAMPLE_SIZE),
      bounds,
      notation: notationOf(modelRows, model.complete ? modelRows.at(-1) : undefined, dialect, bounds),
      header: samples[0].header,
      firstRow: linesOf(model)[0],
      bracketed: samples.some(({ header }) => header.some((line) => /[[{(]/.test(line))),
      list: list && { opening: list.opening, separator: list.separator, closing: list.closing },
    },
  };
}

/** Whether ranges have labels or tags, and combine only within them. */
export function hasGroups({ syntax }: RangePlan): boolean {
  return Boolean(syntax.label || syntax.tagged);
}

/** "2,3" alone is a list of two, but not beside an input whose rows are written like that. */
function isRowAmongRows(sample: Sample, all: readonly Sample[]): boolean {
  if (sample.list?.entries.length !== 2) return false;
  const other = all.find(({ list, lines }) => !list && lines.length > 0);
  const rows = other && bestSyntax([other.lines[0], sample.lines[0]])?.rows;
  return rows?.length === 2 && rows.every((row) => isPair(row) && row.separator.includes(','));
}

/** With no first range to go by, any syntax will do: there is nothing to read, or its first line is refused. */
function fallback({ kind = 'integer' }: RangeOptions): Syntax {
  const names = Object.keys(DIALECTS) as DialectName[];
  const dialect = names.find((name) => DIALECTS[name].kind === kind) ?? 'integer';
  return kind === 'bed' ? { dialect, delimiter: ' ', label: 1 } : { dialect };
}
