import { l10n } from 'vscode';
import { whyUnfit } from '../../../core/algorithms/fit';
import { ALGORITHM_NAMES, ALGORITHMS, type AlgorithmName } from '../../../core/algorithms/table';
import { formatCount } from '../../../core/format';
import type { Source, View } from '../../quick-pick/draft';
import type { OptionPage } from '../../quick-pick/option-pages';
import type { DryRun } from '../../worker/tasks/dry-run';

/** Whether an algorithm can sort by a glance's orders, and about as many records as the source has. */
export function fits(algorithm: AlgorithmName, { result }: DryRun, { share }: Source): boolean {
  if (!result) return true;
  const orders = result.plan.keys.map(({ by }) => by);
  return whyUnfit(algorithm, orders, result.records / share) === undefined;
}

export async function algorithmPage({ dryRun, source, preview }: View): Promise<OptionPage> {
  const fitting = ALGORITHM_NAMES.filter((name) => fits(name, dryRun, source));
  // Only a trial shows whether the keys are integers, and close enough together.
  const onTrial = fitting.filter((name) => ALGORITHMS[name].needs === 'integers');
  const trials = await preview(onTrial.map((algorithm) => ({ algorithm })));
  const failed = onTrial.filter((_, i) => !trials[i].result);
  const rows = fitting
    .filter((name) => !failed.includes(name))
    .map((algorithm) => {
      const { label, summary, cost, stable, maxRecords } = ALGORITHMS[algorithm];
      const traits =
        algorithm === 'auto' ? [] : [cost, stable ? l10n.t('stable') : l10n.t('unstable if bare')];
      if (maxRecords) traits.push(l10n.t('up to {0}', formatCount(maxRecords)));
      return {
        label: l10n.t(label),
        description: [...traits, l10n.t(summary)].join(' · '),
        value: { algorithm },
      };
    });
  const question = l10n.t('These fit the order and the number of records');
  return { label: l10n.t('Algorithm'), icon: 'gear', question, rows };
}
