// The rows that show how the text would begin: as the draft stands, and by each other order or field.
import { l10n } from 'vscode';
import { ALGORITHMS } from '../../../core/algorithms/table';
import { describeKeys } from '../../../core/document/summary';
import { ORDER_NAMES, ORDERS } from '../../../core/orders/table';
import { describeKey, keysOf, type Draft, type View } from '../../quick-pick/draft';
import type { Row } from '../../quick-pick/steps';
import type { DryRun } from '../../worker/tasks/dry-run';
import { obstacleTo } from './algorithm-choice';

/** Each preview is a sort of the sample, and a table can have thousands of columns. */
const MAX_PREVIEWS = 24;

/** Enter sorts, with this last change. A row for which no record has a key is `isAbsent`. */
export type PreviewRow = Row<{ change: Draft }> & { readonly isAbsent?: boolean };

export function draftRow({ draft, dryRun, outline, source }: View): PreviewRow {
  const plan = dryRun.result?.plan;
  const isPlain =
    outline.kind !== 'columns' && plan?.keys.length === 1 && plan.keys[0].selector.kind === 'record';
  const keys = keysOf(draft).map((key, i) => {
    const order = plan && l10n.t(ORDERS[plan.keys[i].by].label);
    const label = order && isPlain ? order : describeKey(key) + (order ? ` (${order})` : '');
    return (key.order ?? draft.order) === 'desc' ? l10n.t('{0}, descending', label) : label;
  });
  const remarks = [
    draft.by === 'auto' && l10n.t('order detected'),
    ...remarksOn(draft),
    draft.destination === 'beside' && l10n.t('into {0}', source.file?.beside ?? ''),
    draft.destination === 'replace' && l10n.t('replaces the file'),
  ];
  return {
    label: keys.join(l10n.t(', then ')),
    icon: 'play',
    description: remarks.filter(Boolean).join(' · '),
    detail: previewOf(dryRun),
    value: { change: {} },
  };
}

/** Left out where it does not apply to this text, or is what the first row does anyway. */
export async function lastChoiceRows(
  { preview, dryRun, draft, source }: View,
  last: Draft,
): Promise<Row<{ again: Draft }>[]> {
  // A pattern runs only once it is chosen: it may never end on this text.
  const pattern = last.keys?.find((key) => key.regex !== undefined);
  const [trial] = pattern ? [] : await preview([{ keys: [], ...last, algorithm: 'auto' }]);
  const keys = pattern ? describeKey(pattern) : trial.result && describeKeys(trial.result.plan);
  if (!keys || (trial && obstacleTo(last.algorithm ?? 'auto', trial, source))) return [];
  const description = [keys, ...remarksOn(last)].join(' · ');
  const current = dryRun.result && [describeKeys(dryRun.result.plan), ...remarksOn(draft)].join(' · ');
  if (description === current && last.unit === draft.unit) return [];
  return [
    {
      label: l10n.t('Last choice'),
      icon: 'history',
      keywords: 'again previous',
      description,
      value: { again: last },
    },
  ];
}

export function orderRows(view: View): Promise<PreviewRow[]> {
  const orders = ORDER_NAMES.filter((by) => by !== view.dryRun.result?.plan.keys[0].by);
  return previewRows(
    view,
    orders.map((by) => ({ label: l10n.t(ORDERS[by].label), change: { by, list: undefined } })),
  );
}

export function fieldRows(view: View): Promise<PreviewRow[]> {
  const fields = view.outline.fields.filter((field) => field !== keysOf(view.draft)[0].field);
  return previewRows(
    view,
    fields.map((field) => ({ label: describeKey({ field }), change: { keys: [{ field }] } })),
  );
}

async function previewRows(
  { draft, source, preview }: View,
  others: readonly { label: string; change: Draft }[],
): Promise<PreviewRow[]> {
  const dryRuns = await preview(others.slice(0, MAX_PREVIEWS).map(({ change }) => change));
  return others.flatMap(({ label, change }, i) => {
    const dryRun = dryRuns.at(i);
    if (dryRun && obstacleTo(draft.algorithm ?? 'auto', dryRun, source)) return [];
    return {
      label,
      description: dryRun && previewOf(dryRun),
      isAbsent: dryRun && lacksKeys(dryRun),
      value: { change },
    };
  });
}

/** What a draft does that is not the default. */
function remarksOn({ ignoreCase, unique, recursive, algorithm = 'auto', stable }: Draft): string[] {
  const remarks = [
    ignoreCase && l10n.t('case ignored'),
    unique && l10n.t('duplicates removed'),
    recursive && l10n.t('every level'),
    algorithm !== 'auto' && l10n.t(ALGORITHMS[algorithm].label),
    stable === false && l10n.t('unstable'),
  ];
  return remarks.filter((remark) => typeof remark === 'string');
}

function previewOf(dryRun: DryRun): string {
  return lacksKeys(dryRun) ? l10n.t('none found') : dryRun.preview;
}

function lacksKeys({ result }: DryRun): boolean {
  return result !== undefined && result.records > 0 && result.unparsed === result.records;
}
