import { formatCount } from '../../core/format';
import type { Score } from '../../core/trace/comparison';
import { div, span, withVariables } from '../dom';
import { t } from '../host';

/** Past this ratio of the greatest value to the median, most bars would be slivers on a linear scale. */
const MAX_LINEAR_SPREAD = 12;

/** A column of the chart. */
export interface Measure {
  readonly name: 'milliseconds' | 'comparisons' | 'moves';
  readonly title: string;
  readonly logarithmic: boolean;
  /** A score's figure and its bar. */
  chart(score: Score): Node[];
}

export function measuresOf(scores: readonly Score[]): Measure[] {
  return [
    measureOf(scores, 'milliseconds', t('Time'), duration),
    measureOf(scores, 'comparisons', t('Comparisons'), formatCount),
    measureOf(scores, 'moves', t('Moves'), formatCount),
  ];
}

function measureOf(
  scores: readonly Score[],
  name: Measure['name'],
  title: string,
  print: (value: number) => string,
): Measure {
  const values = scores
    .map((score) => score[name])
    .filter((value) => value > 0)
    .sort((a, b) => a - b);
  const greatest = Math.max(...values);
  const logarithmic = greatest > MAX_LINEAR_SPREAD * values[values.length >> 1];
  // A log scale has no zero, so it starts a little under the least value.
  const scaled = (value: number): number => (logarithmic ? Math.log((2 * value) / values[0]) : value);
  return {
    name,
    title,
    logarithmic,
    chart({ [name]: value }) {
      const size = value > 0 ? scaled(value) / scaled(greatest) : 0;
      return [span('figure', print(value)), div('meter', size > 0 && withVariables(div('fill'), { size }))];
    },
  };
}

function duration(milliseconds: number): string {
  const rounded = (value: number): number => Number(value.toPrecision(value < 100 ? 2 : 3));
  if (milliseconds < 1) return `${rounded(milliseconds * 1000)} µs`;
  return milliseconds < 1000 ? `${rounded(milliseconds)} ms` : `${rounded(milliseconds / 1000)} s`;
}
