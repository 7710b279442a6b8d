// How the lines of one input are read. Plain data, so that workers can share it.
import type { DialectName } from './kinds/table';
import type { Syntax } from './notation/grammar';
import type { ListFrame } from './notation/list';
import type { Notation } from './notation/notation';
import type { Top } from './notation/top';
import type { AggregateName, Bounds, GenomeFormat } from './options';

interface SourceBase extends Top {
  /** Of ranges without brackets. */
  readonly bounds: Bounds;
  readonly notation: Notation;
  readonly firstRow?: string;
  /** How many fields name a range's group. */
  readonly groupFields: number;
  /** Positions in a genome that count from 1. Inside Riffle they count from 0, as in BED. */
  readonly countsFromOne?: boolean;
}

/** Ranges as people write them: `1-5`, `Mon 9:00-10:30 standup`, `ports = [80, 81]`. */
export interface NotationSource extends SourceBase {
  readonly form: 'notation';
  readonly syntax: Syntax;
  readonly list?: ListFrame;
}

/** Fields count from 0. */
export interface TableSource extends SourceBase {
  readonly form: 'table';
  readonly format?: GenomeFormat;
  /** A blank stands for any run of blanks. */
  readonly delimiter: string;
  /** Some quoted cell holds a line break. */
  readonly hasLongRows?: boolean;
  /** The cells of the header's last line, if that names the columns. */
  readonly names?: readonly string[];
  /** The names stand in a line that starts with `#`. */
  readonly hasCommentedNames?: boolean;
  readonly start: number;
  /** Absent where the start's cell holds the whole range. */
  readonly end?: number;
  readonly groups: readonly number[];
  readonly aggregates: readonly Aggregate[];
}

export interface Aggregate {
  readonly field: number;
  readonly how: AggregateName;
  /** The decimal mark of its numbers. */
  readonly mark: '.' | ',';
  /** It was not asked for, and only saves a column from being dropped. */
  readonly isImplied?: boolean;
}

/** Lines of any form, of which each stands for the first IP address in it. */
export interface LogSource extends SourceBase {
  readonly form: 'log';
}

export type Source = NotationSource | TableSource | LogSource;

export function formatOf(source: Source): GenomeFormat | undefined {
  return source.form === 'table' ? source.format : undefined;
}

/** GFF and VCF: their `#` lines are part of the format, and their ranges are written as BED. */
export function hasDirectives(source: Source): boolean {
  const format = formatOf(source);
  return format === 'gff' || format === 'vcf';
}

/** A source, with what its sample showed. The inputs have yet to agree on a dialect. */
export interface Draft {
  readonly source: Source;
  readonly dialect: DialectName;
  readonly values: readonly string[];
  /** The group fields of each row. */
  readonly labels: readonly (readonly string[])[];
}
