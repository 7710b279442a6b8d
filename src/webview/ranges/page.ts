import { div, element } from '../dom';
import { t } from '../host';
import { heading, iconButton, keyHints, type Page } from '../parts';
import type { RangesContent } from '../protocol';
import { Chart } from './chart';
import { sceneOf } from './scene';

export function rangesPage({ picture: { summary, groups } }: RangesContent, notes: readonly string[]): Page {
  const views = groups.map((one) => ({ name: one.name, groups: [one] as typeof groups }));
  if (groups.length > 1 && groups[0].offset !== undefined) views.unshift({ name: t('All groups'), groups });
  let shown = new AbortController();
  let chart = new Chart(sceneOf(views[0].groups), shown.signal);
  const options = views.map(({ name }) => element('option', {}, name));
  const group = element('select', { ariaLabel: t('Group'), hidden: groups.length === 1 }, ...options);
  group.onchange = () => {
    shown.abort();
    shown = new AbortController();
    const old = chart.root;
    chart = new Chart(sceneOf(views[group.selectedIndex].groups), shown.signal);
    old.replaceWith(chart.root);
  };
  const zoom = div(
    'transport',
    iconButton('minus', t('Zoom out'), '-', () => chart.zoom(0.5)),
    iconButton('plus', t('Zoom in'), '+', () => chart.zoom(2)),
    iconButton('fit', t('Show all'), '0', () => chart.view.fit()),
  );
  const hints = keyHints(
    [['←', '→'], t('previous or next range')],
    [[t('Enter')], t('go to its line')],
    [['−', '+'], t('zoom')],
    [[t('Shift'), '←', '→'], t('pan')],
  );
  return {
    nodes: [heading(t('Ranges'), summary, notes, group, zoom), chart.root, element('footer', {}, hints)],
    start: chart.root,
  };
}
