import { l10n } from 'vscode';
import { misfit } from '../../core/algorithms/fit';
import { ALGORITHM_NAMES, ALGORITHMS, type AlgorithmName } from '../../core/algorithms/table';
import { grouped } from '../../core/words';
import type { Glance } from '../tasks/glance';
import type { Source, View } from './draft';
import type { OptionPage } from './option-pages';

/** Whether an algorithm can sort by a glance's orders, and about as many records as the source has. */
export function fits(algorithm: AlgorithmName, { result }: Glance, { share }: Source): boolean {
  if (!result) return true;
  const orders = result.plan.keys.map(({ by }) => by);
  return misfit(algorithm, orders, result.records / share) === undefined;
}

export async function algorithmPage({ glance, source, preview }: View): Promise<OptionPage> {
  const fitting = ALGORITHM_NAMES.filter((name) => fits(name, glance, source));
  // Only a trial shows whether the keys are integers, and close enough together.
  const onTrial = fitting.filter((name) => ALGORITHMS[name].needs === 'integers');
  const trials = await preview(onTrial.map((algorithm) => ({ algorithm })));
  const failed = onTrial.filter((_, i) => !trials[i].result);
  const rows = fitting
    .filter((name) => !failed.includes(name))
    .map((algorithm) => {
      const { label, summary, cost, stable, mostRecords } = ALGORITHMS[algorithm];
      const traits =
        algorithm === 'auto' ? [] : [cost, stable ? l10n.t('stable') : l10n.t('unstable if bare')];
      if (mostRecords) traits.push(l10n.t('up to {0}', grouped(mostRecords)));
      return {
        label: l10n.t(label),
        description: [...traits, l10n.t(summary)].join(' · '),
        value: { algorithm },
      };
    });
  const question = l10n.t('These fit the order and the number of records');
  return { label: l10n.t('Algorithm'), icon: 'gear', question, rows };
}
