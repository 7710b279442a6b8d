import { l10n } from 'vscode';
import { whyUnfit } from '../../../core/algorithms/fit';
import { ALGORITHM_NAMES, ALGORITHMS, type AlgorithmName } from '../../../core/algorithms/table';
import { formatCount } from '../../../core/format';
import type { Draft, Source, View } from '../../quick-pick/draft';
import type { Row } from '../../quick-pick/steps';
import type { DryRun } from '../../worker/tasks/dry-run';
import type { Choice } from './choices';

/** Why an algorithm cannot sort by a dry run's orders, or about as many records as the source has. */
export function obstacleTo(
  algorithm: AlgorithmName,
  { result }: DryRun,
  { share }: Source,
): string | undefined {
  const orders = result?.plan.keys.map(({ by }) => by);
  return result && orders && whyUnfit(algorithm, orders, result.records / share);
}

export async function algorithmChoice({ dryRun, source, preview }: View): Promise<Choice> {
  const values: Row<Draft>[] = [];
  const unfit: Row<Draft>[] = [];
  for (const algorithm of ALGORITHM_NAMES) {
    let obstacle = obstacleTo(algorithm, dryRun, source);
    if (!obstacle && ALGORITHMS[algorithm].needs === 'integers') {
      // Only a trial shows whether the keys are integers, and close enough together.
      const [trial] = await preview([{ algorithm }]);
      if (!trial.result) obstacle = trial.preview;
    }
    const row = { label: l10n.t(ALGORITHMS[algorithm].label), keywords: `${algorithm} sort` };
    if (obstacle) unfit.push({ ...row, detail: obstacle, value: {} });
    else values.push({ ...row, description: describe(algorithm), value: { algorithm } });
  }
  const question = l10n.t('These fit the order and the length of the text');
  return { label: l10n.t('Algorithm'), icon: 'gear', question, values, unfit };
}

function describe(algorithm: AlgorithmName): string {
  const { summary, cost, stable, maxRecords } = ALGORITHMS[algorithm];
  if (algorithm === 'auto') return l10n.t(summary);
  const limit = maxRecords && l10n.t('up to {0} lines', formatCount(maxRecords));
  return [cost, stable && l10n.t('always stable'), limit, l10n.t(summary)].filter(Boolean).join(' · ');
}
