import type { AlgorithmName } from '../../core/algorithms/table';
import type { Trace } from '../../core/trace/trace';
import { div, element, span } from '../dom';
import { send, t } from '../host';
import { heading, keyHints, type Page } from '../parts';
import type { TraceChoice, TraceContent } from '../protocol';
import { Player } from './player';
import { TrackView } from './track';

export function tracePage(content: TraceContent, notes: readonly string[], signal: AbortSignal): Page {
  const { trace } = content;
  const views = trace.tracks.map((track) => new TrackView(trace, track));
  const last = Math.max(...trace.tracks.map(({ steps }) => steps.length)) - 1;
  const player = new Player(last, signal, (step, playing) =>
    views.forEach((view) => view.show(step, playing)),
  );
  const isSort = trace.kind === 'sort';
  const title = isSort ? trace.tracks[0].title : t('Binary and linear search');
  const tools = [
    ...(isSort ? sortControls(content) : [searchControl(content.choice)]),
    element('button', { onclick: () => send({ kind: 'openText' }) }, t('Open as Text')),
  ];
  const hints = keyHints(
    [[t('Space')], t('play or pause')],
    [['←', '→'], t('step')],
    [['−', '+'], t('speed')],
  );
  return {
    nodes: [
      heading(title, trace.subject, [...notes, ...trace.notes], ...tools),
      ...views.map(({ root }) => root),
      player.root,
      element('footer', {}, legend(trace), hints),
    ],
    start: player.playButton,
  };
}

function retrace(choice: TraceChoice): void {
  send({ kind: 'retrace', choice });
}

function sortControls({ choice, algorithms }: TraceContent): Node[] {
  const options = algorithms.map(({ name, label }) =>
    element('option', { value: name, selected: name === choice.algorithm }, label),
  );
  const algorithm = element('select', { id: 'algorithm', ariaLabel: t('Algorithm') }, ...options);
  const stable = element('input', { id: 'stable', type: 'checkbox', checked: choice.stable });
  algorithm.onchange = stable.onchange = () =>
    retrace({ algorithm: algorithm.value as AlgorithmName, stable: stable.checked });
  return [algorithm, element('label', {}, stable, t('Keep equal values in order'))];
}

function searchControl(choice: TraceChoice): Node {
  const search = element('input', { id: 'search', type: 'text', size: 12, value: choice.search });
  search.onchange = () => retrace({ ...choice, search: search.value });
  return element('label', {}, t('Look for'), search);
}

/** Names only what this trace has. */
function legend({ kind, cards, tracks }: Trace): Node {
  const steps = tracks.flatMap((track) => track.steps);
  const entry = (state: string, meaning: string): Node => span('hint', span(`swatch ${state}`), meaning);
  return div(
    'hints',
    steps.some((step) => step.kind === 'compare') && entry('compare', t('compared')),
    steps.some((step) => step.kind === 'move') && entry('move', t('moved')),
    steps.some((step) => step.scene?.pivot !== undefined) && entry('pivot', t('pivot')),
    entry('settled', kind === 'sort' ? t('in its final place') : t('found')),
    cards.some(({ tie }) => tie) && span('hint', span('tie', '1'), t('original order of equal values')),
  );
}
