import { sameColumns } from '../detect/columns';
import { RiffleError } from '../errors';
import { pluralize } from '../format';
import { draftsOf } from './drafts';
import { labelOrderOf, type LabelOrder } from './group-keys';
import { DIALECTS, type DialectName } from './kinds/table';
import { isPair } from './notation/grammar';
import { SAMPLE_SIZE, type Sample } from './notation/sample';
import { bestSyntax } from './notation/syntax';
import { checkCombination, isFilter, keepsLines, type RangeOperation, type RangeOptions } from './options';
import { formatOf, hasDirectives, type Draft, type Source } from './source';
import { FORMATS } from './table/formats';
import { patternOf } from './table/pairs';

/** The options, with all that was detected. Plain data, so that workers can share it. */
export interface RangePlan {
  readonly op: RangeOperation;
  readonly options: RangeOptions;
  readonly sources: readonly Source[];
  /** The source whose way of writing the result follows: the first that has ranges. */
  readonly model: Source;
  readonly dialect: DialectName;
  /** The first values, from which a domain learns how they are written. */
  readonly values: readonly string[];
  /** How many fields name a group. With 0, any labels are ignored. */
  readonly groupFields: number;
  readonly labelOrder?: LabelOrder;
  /** Present if a row may span lines, in a quoted cell: the delimiter after which a quote opens one. */
  readonly rowDelimiter?: string;
  /** A merge keeps the text after each range. */
  readonly joinsText: boolean;
}

/** Also returns the samples, since one input can show that the single line of another is no list. */
export function planRanges(
  given: readonly Sample[],
  options: RangeOptions,
  keepsText = false,
): { plan: RangePlan; samples: Sample[] } {
  checkCombination(options, given.length);
  const { op = 'merge' } = options;
  const joinsText = keepsText && op === 'merge';
  const listed = given.map((sample) =>
    isRowAmongRows(sample, given) ? { ...sample, list: undefined } : sample,
  );
  const drafts = draftsOf(listed, options, joinsText);
  const samples = listed.map((sample, i) =>
    drafts[i].source.form === 'notation' ? sample : { ...sample, list: undefined },
  );
  const dialect = commonDialect(drafts);
  const { kind, noun } = DIALECTS[dialect];
  if (!Number.isInteger(options.gap ?? 0) && kind !== 'decimal' && kind !== 'time') {
    throw new RiffleError('option', `A gap between ${noun} must be a whole number, not ${options.gap}.`);
  }
  const sources = drafts.map((draft) => inDialect(draft, dialect));
  const filled = sources.filter(({ firstRow }) => firstRow !== undefined);
  const model = (isFilter(op) ? undefined : filled.at(0)) ?? sources[0];
  if (!isFilter(op)) checkAlike(sources, model, samples, op);
  const values = [...new Set(drafts.map((draft) => draft.values))].flat().slice(0, 4 * SAMPLE_SIZE);
  const groupFields = isFilter(op) && !sharesGroups(filled, dialect, options) ? 0 : model.groupFields;
  const labelOrder = labelOrderOf(options, drafts[sources.indexOf(model)].labels);
  const rowDelimiter = rowDelimiterOf(sources);
  return {
    samples,
    plan: { op, options, sources, model, dialect, values, groupFields, labelOrder, rowDelimiter, joinsText },
  };
}

/** "2,3" alone is a list of two, but not beside an input whose rows are written like that. */
function isRowAmongRows(sample: Sample, all: readonly Sample[]): boolean {
  if (sample.list?.entries.length !== 2) return false;
  const other = all.find(({ list, lines }) => !list && lines.length > 0);
  const rows = other && bestSyntax([other.lines[0], sample.lines[0]])?.rows;
  return rows?.length === 2 && rows.every((row) => isPair(row) && row.separator.includes(','));
}

/** One that reads the values of every input, as decimals read integers. Else the first, and a line is refused. */
function commonDialect(drafts: readonly Draft[]): DialectName {
  if (drafts.some(({ source }) => formatOf(source))) return 'bed';
  const shown = drafts.filter(({ source }) => source.firstRow !== undefined);
  const dialects = [...new Set(shown.map(({ dialect }) => dialect))];
  const readsAll = (name: DialectName): boolean =>
    shown.every(
      ({ dialect, values }) =>
        dialect === name || values.every((value) => patternOf(DIALECTS[name]).test(value)),
    );
  return dialects.find(readsAll) ?? dialects.at(0) ?? drafts[0].dialect;
}

/** Beside a genome file, a range that includes its end, such as `chr1:100-200`, counts from 1. */
function inDialect({ source, dialect: own }: Draft, dialect: DialectName): Source {
  if (own === dialect) return source;
  if (dialect === 'bed') return { ...source, countsFromOne: source.bounds === 'closed' };
  return source.form === 'notation' ? { ...source, syntax: { ...source.syntax, dialect } } : source;
}

/** A filter compares labels only if all inputs have them. An address is the same whoever owns it. */
function sharesGroups(sources: readonly Source[], dialect: DialectName, { group }: RangeOptions): boolean {
  const areAlike = sources.every(({ groupFields }) => groupFields === sources[0].groupFields);
  return areAlike && (dialect !== 'ip' || group !== undefined);
}

/** Refuses inputs whose ranges, or whose lines, do not belong in one result. */
function checkAlike(
  sources: readonly Source[],
  model: Source,
  samples: readonly Sample[],
  op: RangeOperation,
): void {
  sources.forEach((source, input) => {
    if (source.firstRow === undefined) return;
    const place = { file: samples[input].name };
    if (source.groupFields !== model.groupFields) {
      const [own, first] = [source, model].map(({ groupFields }) =>
        groupFields ? pluralize(groupFields, 'label') : 'no label',
      );
      const remedy = {
        option: 'group',
        advice: 'In tables, name the columns that keep ranges apart with %s.',
      };
      throw new RiffleError('input', `Its ranges have ${own}, but those of the first input have ${first}.`, {
        place,
        remedy,
      });
    }
    if (!keepsLines(op) || haveSameRows(source, model)) return;
    const format = formatOf(model);
    const reason = `Its columns are not those of the first input${format ? `, which is ${FORMATS[format].title}` : ''}, so their lines cannot go into one result.`;
    throw new RiffleError('input', `${reason} Work on each by itself.`, { place });
  });
}

function haveSameRows(a: Source, b: Source): boolean {
  if ((hasDirectives(a) || hasDirectives(b)) && formatOf(a) !== formatOf(b)) return false;
  if (a.form !== 'table' || b.form !== 'table' || a.format === 'bed') return true;
  return (
    a.delimiter === b.delimiter &&
    a.start === b.start &&
    a.end === b.end &&
    (!a.names || !b.names || sameColumns(a.names, b.names))
  );
}

/** All inputs are cut alike, and outside CSV a stray quote must not swallow lines. So any other form asks for evidence. */
function rowDelimiterOf(sources: readonly Source[]): string | undefined {
  const tables = sources.filter((source) => source.form === 'table').filter(({ format }) => !format);
  const delimiter = tables.at(0)?.delimiter;
  const areAllCsv =
    tables.length === sources.length &&
    tables.every((table) => table.delimiter === delimiter && delimiter.trim());
  return areAllCsv ? delimiter : tables.find(({ hasLongRows }) => hasLongRows)?.delimiter;
}
