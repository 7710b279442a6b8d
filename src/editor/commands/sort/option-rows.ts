import { l10n } from 'vscode';
import { ALGORITHMS } from '../../../core/algorithms/table';
import { describeKey, keysOf, type Draft, type View } from '../../quick-pick/draft';
import { askFurtherKey, askKey } from '../../quick-pick/key-pages';
import * as pages from '../../quick-pick/option-pages';
import type { Row, Steps } from '../../quick-pick/steps';
import { algorithmPage } from './algorithm-page';

/** Opens a page, and gives the change that was made there; undefined after Back. */
export type Revise = (steps: Steps) => Promise<Draft | undefined>;

/** A row for each option, with its present value. */
export function optionRows(view: View): Row<Revise>[] {
  const { draft, outline, source } = view;
  const rowFor = (page: pages.OptionPage): Row<Revise> => ({
    label: page.label,
    icon: page.icon,
    description: page.rows.find((row) => pages.isChosen(row, draft))?.label,
    value: (steps) => askOption(steps, page, draft),
  });
  const key: Row<Revise> = {
    label: l10n.t('Key'),
    icon: 'key',
    description: keysOf(draft).map(describeKey).join(', '),
    value: async (steps) => {
      const chosen = await askKey(steps, l10n.t('Key'), outline);
      return chosen && { keys: [chosen] };
    },
  };
  const algorithm: Row<Revise> = {
    label: l10n.t('Algorithm'),
    icon: 'gear',
    description: l10n.t(ALGORITHMS[draft.algorithm ?? 'auto'].label),
    value: async (steps) => askOption(steps, await algorithmPage(view), draft),
  };
  return [
    ...(source.file ? [rowFor(pages.destinationPage(source.file))] : []),
    ...[pages.directionPage(), pages.casePage(), pages.uniquePage()].map(rowFor),
    // Selections that are themselves the keys leave no unit to choose.
    ...('keys' in source.sample ? [] : [rowFor(pages.unitPage())]),
    key,
    rowFor(pages.orderPage()),
    algorithm,
    rowFor(pages.stabilityPage()),
  ];
}

export function thenByRow({ draft, outline }: View): Row<Revise> {
  return {
    label: l10n.t('Then by…'),
    icon: 'add',
    description: l10n.t('A further key, for ties'),
    value: async (steps) => {
      const key = await askFurtherKey(steps, outline);
      return key && { keys: [...keysOf(draft), key] };
    },
  };
}

/** Of two values the cursor starts on the other one, so that Enter twice flips an option. */
function askOption(steps: Steps, page: pages.OptionPage, draft: Draft): Promise<Draft | undefined> {
  const rows = page.rows.map((row) => {
    const chosen = pages.isChosen(row, draft);
    return { ...row, icon: chosen ? 'check' : undefined, active: page.rows.length === 2 ? !chosen : chosen };
  });
  return steps.choose({ title: page.label, placeholder: page.question, rows });
}
