import type { Comparison, Score } from '../../core/trace/comparison';
import { div, element, span } from '../dom';
import { send, t } from '../host';
import { heading, type Page } from '../parts';
import type { ComparisonContent } from '../protocol';
import { measuresOf, type Measure } from './measures';

export function comparisonPage({ comparison }: ComparisonContent, notes: readonly string[]): Page {
  const { subject, scores, leftOut } = comparison;
  const hint = t(
    'Click a row to sort with that algorithm. Even one that reorders equal values here keeps them in order in a real sort, unless you turn stability off.',
  );
  return {
    nodes: [
      heading(t('Algorithms compared'), subject, [...notes, ...comparison.notes]),
      div('panel', tableOf(scores)),
      element('p', { className: 'hints' }, hint),
      ...(leftOut.length > 0 ? [leftOutList(leftOut)] : []),
    ],
  };
}

/** The fastest comes first, until another column's heading is pressed. */
function tableOf(scores: readonly Score[]): HTMLElement {
  const measures = measuresOf(scores);
  const hasTies = scores.some(({ keptTies }) => keptTies !== undefined);
  const rows = new Map(scores.map((score) => [score, rowOf(score, measures)]));
  const body = element('tbody');
  const rankBy = (chosen: Measure): void => {
    measures.forEach((measure, i) => (headings[i].ariaSort = measure === chosen ? 'ascending' : null));
    const ranked = [...rows].sort(([a], [b]) => a[chosen.name] - b[chosen.name]);
    body.replaceChildren(...ranked.map(([, row]) => row));
  };
  const headings = measures.map((measure) =>
    column(
      element('button', { className: 'plain', onclick: () => rankBy(measure) }, measure.title),
      measure.logarithmic && span('detail', t('log scale')),
    ),
  );
  rankBy(measures[0]);
  const head = element(
    'tr',
    {},
    column(t('Algorithm')),
    ...headings,
    hasTies && column(t('Equal values')),
    column(),
  );
  return element('table', { ariaLabel: t('Algorithms compared') }, element('thead', {}, head), body);
}

function column(...content: (Node | string | false)[]): HTMLTableCellElement {
  return element('th', { scope: 'col' }, ...content);
}

function rowOf(score: Score, measures: readonly Measure[]): HTMLElement {
  const { algorithm, label, cost, keptTies } = score;
  const name = element('button', { className: 'plain', ariaLabel: t('Sort with {0}', label) }, label);
  const watch = element('button', { className: 'link', ariaLabel: t('Watch {0}', label) }, t('Watch'));
  return element(
    'tr',
    { onclick: ({ target }) => send({ kind: target === watch ? 'watch' : 'sort', algorithm }) },
    element('th', { scope: 'row' }, name, span('detail', cost)),
    ...measures.map((measure) =>
      element('td', { className: `measure ${measure.name}` }, ...measure.chart(score)),
    ),
    keptTies !== undefined &&
      element('td', {}, keptTies ? span('ties kept', t('in order')) : span('ties lost', t('reordered'))),
    element('td', {}, watch),
  );
}

function leftOutList(leftOut: Comparison['leftOut']): HTMLElement {
  const entries = leftOut.flatMap(({ label, reason }) => [
    element('dt', {}, label),
    element('dd', {}, reason),
  ]);
  return element(
    'section',
    { className: 'left-out' },
    element('h2', {}, t('Not compared')),
    element('dl', {}, ...entries),
  );
}
