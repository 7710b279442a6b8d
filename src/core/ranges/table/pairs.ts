// Which columns hold the ends of a range, as far as their values tell.
import { RiffleError } from '../../errors';
import { formatList } from '../../format';
import { parseValue, type Dialect } from '../kinds/domain';
import { DIALECTS, type DialectName } from '../kinds/table';
import { OPEN_END } from '../notation/grammar';
import type { RangeKind } from '../options';
import type { Grid } from './grid';
import type { Pair } from './pair-names';

/** Enough rows to tell a range from two columns that only happen to ascend. */
export const TELLING_ROWS = 50;
/** Each is tried with each other. */
const MAX_COLUMNS_TRIED = 32;
/** More would bury the message. */
const MAX_PAIRS_NAMED = 6;

interface Fit {
  readonly pair: Pair;
  readonly dialect: DialectName;
  /** How many rows have two values of the dialect. */
  readonly rows: number;
}

/** The dialect that reads the most rows of two columns; undefined if none reads any. */
export function fitOf(rows: Grid['rows'], pair: Pair, kind?: RangeKind): Fit | undefined {
  let best: Fit | undefined;
  for (const [name, dialect] of Object.entries<Dialect>(DIALECTS)) {
    if (kind ? dialect.kind !== kind : dialect.kind === 'bed') continue;
    const values = valuesIn(rows, pair, dialect);
    const isPlausible = kind || dialect.plausible?.(values.flat()) !== false;
    if (isPlausible && values.length > (best?.rows ?? 0))
      best = { pair, dialect: name as DialectName, rows: values.length };
    if (best?.rows === rows.length) break;
  }
  return best;
}

/** The values of each row whose two cells are in the dialect. An open end counts, and gives no value. */
export function valuesIn(rows: Grid['rows'], pair: Pair, dialect: Dialect): string[][] {
  const isValue = patternOf(dialect);
  return rows
    .map((row) => pair.map((index) => row[index] ?? '').filter((cell) => cell === '' || !OPEN_END.test(cell)))
    .filter((cells) => cells.length > 0 && cells.every((cell) => isValue.test(cell)));
}

/** Of the pairs, those in which most rows hold a range, and no more than `mostReversed` of them a reversed one. */
export function fitting(grid: Grid, pairs: readonly Pair[], mostReversed: number, kind?: RangeKind): Fit[] {
  const rows = grid.rows.slice(0, TELLING_ROWS);
  return pairs
    .map((pair) => fitOf(rows, pair, kind))
    .filter((fit) => fit !== undefined)
    .filter((fit) => 2 * fit.rows >= rows.length && reversedShare(rows, fit) <= mostReversed);
}

/** Every pair of the columns that mostly hold values. */
export function allPairs({ rows, width }: Grid, taken: readonly number[]): Pair[] {
  const columns = Array.from({ length: width }, (_, index) => index)
    .filter((index) => !taken.includes(index) && rows.slice(0, 3).some((row) => /\d/.test(row[index] ?? '')))
    .slice(0, MAX_COLUMNS_TRIED);
  return columns.flatMap((start) => columns.filter((end) => end !== start).map((end): Pair => [start, end]));
}

export function severalPairs({ names, rows }: Grid, fits: readonly Fit[]): RiffleError {
  const answers = fits.map(({ pair }) => {
    const [start, end] = pair.map((index) =>
      names?.[index] && names.indexOf(names[index]) === index ? names[index] : index + 1,
    );
    const label = typeof start === 'number' ? `columns ${start} and ${end}` : `${start} and ${end}`;
    return { label, description: pair.map((index) => rows[0][index]).join(' – '), options: { start, end } };
  });
  const labels = answers.slice(0, MAX_PAIRS_NAMED).map(({ label }) => `in ${label}`);
  return new RiffleError('ambiguous', `The ranges can be ${formatList(labels)}.`, {
    remedy: {
      option: 'start',
      advice: 'Name the two columns with %s and the same option for the end.',
      choices: { question: 'Which columns hold the start and the end?', answers },
    },
  });
}

const patterns = new Map<Dialect, RegExp>();

export function patternOf(dialect: Dialect): RegExp {
  if (!patterns.has(dialect)) patterns.set(dialect, new RegExp(`^(?:${dialect.pattern})$`, 'i'));
  return patterns.get(dialect) as RegExp;
}

/** Dates that do not show their order are tried in both, since that question comes later. */
function reversedShare(rows: Grid['rows'], { pair, dialect }: Fit): number {
  const ranges = valuesIn(rows, pair, DIALECTS[dialect]).filter((values) => values.length === 2);
  const shares = (['dmy', 'mdy'] as const).map((dateOrder) => {
    const domain = DIALECTS[dialect].domain(ranges.flat(), { dateOrder });
    const isReversed = ([start, end]: string[]): boolean => {
      try {
        const first = parseValue(domain, start);
        return domain.compare(first, parseValue(domain, end, first)) > 0;
      } catch {
        return true;
      }
    };
    return ranges.filter(isReversed).length / Math.max(1, ranges.length);
  });
  return Math.min(...shares);
}
