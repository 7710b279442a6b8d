import { l10n, type Uri } from 'vscode';
import { whyUnfit } from '../../../core/algorithms/fit';
import { ALGORITHM_NAMES, ALGORITHMS, type AlgorithmName } from '../../../core/algorithms/table';
import { SORT_RULES, DEFAULTS } from '../../../core/options/options';
import { text, type Rules } from '../../../core/options/validate';
import { tracedAlgorithm, type TraceOptions } from '../../../core/trace/make-trace';
import { bracketNotation } from '../../../core/trace/trace-text';
import type { Content, TraceContent } from '../../../webview/protocol';
import { openResult } from '../../document/edit';
import { resolvingAmbiguity } from '../../quick-pick/ambiguity';
import { Steps, type Row } from '../../quick-pick/steps';
import { isLong, runTask } from '../../worker/run-task';
import { openPanel } from './panel';
import { sourceOf, type Source } from './source';

export const TRACE_RULES: Rules<TraceOptions> = {
  ...SORT_RULES,
  search: text('the key to look for, as a string'),
};

/** It has ties, a run that rises and one that falls, and sorts alike as text and as numbers. */
const SAMPLE = [45, 10, 41, 33, 86, 72, 57, 24, 33, 68, 75, 91, 18, 57, 83, 29];

export async function showTrace(pages: Uri, given: TraceOptions | undefined): Promise<void> {
  const source = sourceOf(given, SAMPLE);
  const options = given ? source.options : await ask(source);
  await openTrace(pages, { ...source, options });
}

export async function openTrace(pages: Uri, source: Source<TraceOptions>): Promise<void> {
  let content = await contentOf(source, source.options);
  openPanel(pages, l10n.t('Riffle: Trace'), content, async (request) => {
    if (request.kind === 'retrace')
      return (content = await contentOf(source, { ...source.options, ...request.choice }));
    if (request.kind === 'openText') await openResult(bracketNotation(content.trace));
    return undefined;
  });
}

async function contentOf(
  { piece, notes, target }: Source,
  options: TraceOptions,
): Promise<Content & TraceContent> {
  const algorithm = tracedAlgorithm(options);
  // The sample is traced by bytes, so that its buckets are digits and not the bytes of a number's key.
  const showsDigits = !target && ALGORITHMS[algorithm].needs === 'byteKeys';
  const input = { piece, options: showsDigits ? { ...options, by: 'bytes' as const } : options };
  const trace = await runTask('trace', input, {
    title: l10n.t('Recording the steps'),
    long: isLong([piece], { keys: options.keys }),
  });
  const orders = showsDigits ? (['number'] as const) : trace.orders;
  const algorithms = ALGORITHM_NAMES.filter((name) => name !== 'auto' && !whyUnfit(name, orders)).map(
    (name) => ({
      name,
      label: l10n.t(ALGORITHMS[name].label),
    }),
  );
  const choice = { algorithm, stable: options.stable ?? DEFAULTS.stable, search: options.search };
  return { page: 'trace', trace, choice, algorithms, notes };
}

/** A first trace tells which algorithms fit the text. */
function ask(source: Source): Promise<TraceOptions> {
  return resolvingAmbiguity(source.options, true, async (options) => {
    const { algorithms, trace } = await contentOf(source, { ...options, algorithm: 'auto' });
    const title = l10n.t('Watch an Algorithm');
    const sorts = algorithms.map(({ name, label }) => {
      const description = `${ALGORITHMS[name].cost} · ${l10n.t(ALGORITHMS[name].summary)}`;
      return { label, description, active: name === options.algorithm, value: name };
    });
    const search: Row<'search'> = {
      label: l10n.t('Binary and linear search…'),
      icon: 'search',
      value: 'search',
    };
    const rows: (Row<AlgorithmName | 'search'> | string)[] = [...sorts, '', search];
    const prompt = l10n.t('The value to look for');
    return Steps.run(async (steps) => {
      for (;;) {
        const algorithm = await steps.choose({ title, placeholder: trace.subject, rows, first: true });
        if (algorithm !== 'search') return { ...options, algorithm };
        const key = await steps.type({
          title,
          prompt,
          check: (answer) => (answer ? undefined : l10n.t('Type a value.')),
        });
        if (key !== undefined) return { ...options, search: key };
      }
    });
  });
}
