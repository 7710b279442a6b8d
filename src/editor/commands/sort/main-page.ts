import { l10n } from 'vscode';
import { countedRecords, describeKeys } from '../../../core/document/summary';
import { ORDER_NAMES, ORDERS } from '../../../core/orders/table';
import { columnKey, describeKey, keysOf, type Draft, type View } from '../../quick-pick/draft';
import type { Page, Row } from '../../quick-pick/steps';
import { writtenPresets } from '../../workbench/presets';
import type { DryRun } from '../../worker/tasks/dry-run';
import { fits } from './algorithm-page';
import { optionRows, thenByRow, type Revise } from './option-rows';

/** Each preview is a sort of the sample, and a table can have thousands of columns. */
const MAX_PREVIEWS = 24;

/** Enter on a row sorts with one last change, with the last choice or with a preset, or opens a page. */
export type Action = { change: Draft } | { again: Draft } | { preset: string } | Revise;

/** Another order or column. One that no record has a key for is foreign, and must not push the options out of view. */
type OtherRow = Row<Action> & { readonly isForeign: boolean };

/** The first row is the draft as it stands, so that the common case is a single Enter. */
export async function mainPage(view: View, last: Draft | undefined): Promise<Page<Action>> {
  const isTable = view.outline.columns !== undefined;
  const others = keysOf(view.draft).length > 1 ? [] : await (isTable ? columnRows(view) : orderRows(view));
  const [fitting, foreign] = [false, true].map((wanted) => others.filter((row) => row.isForeign === wanted));
  const thenBy = thenByRow(view);
  return {
    title: titleOf(view),
    placeholder: l10n.t('Enter sorts. Type to find an order or an option: direction, unique, algorithm…'),
    rows: [
      draftRow(view),
      ...(isTable ? [thenBy] : []),
      ...(last ? await lastRow(view, last) : []),
      ...section(l10n.t('presets'), presetRows(view)),
      ...section(isTable ? l10n.t('columns') : l10n.t('orders'), fitting),
      ...section(l10n.t('options'), [...optionRows(view), ...(isTable ? [] : [thenBy])]),
      ...section(l10n.t('not in this text'), foreign),
    ],
  };
}

function section(heading: string, rows: readonly Row<Action>[]): Page<Action>['rows'] {
  return rows.length > 0 ? [heading, ...rows] : [];
}

function titleOf({ source, dryRun: { result } }: View): string {
  if (source.file?.isOne === false) return l10n.t('Sort {0} into one file', source.file.name);
  if (source.share < 1)
    return l10n.t('Sort {0} (previews are of its start)', source.file?.name ?? l10n.t('the text'));
  const what = source.file?.name ?? (result && countedRecords(result.records, result.plan.shape));
  return l10n.t('Sort {0}', what ?? l10n.t('the text'));
}

function draftRow({ draft, dryRun, outline, source }: View): Row<Action> {
  const plan = dryRun.result?.plan;
  const isPlain = !outline.columns && plan?.keys.length === 1 && plan.keys[0].selector.kind === 'record';
  const keys = keysOf(draft).map((key, i) => {
    const name = isPlain ? l10n.t(ORDERS[plan.keys[0].by].label) : describeKey(key);
    const label = plan && !isPlain ? `${name} (${plan.keys[i].by})` : name;
    return (key.order ?? draft.order) === 'desc' ? l10n.t('{0}, descending', label) : label;
  });
  const remarks = [
    draft.by === 'auto' && l10n.t('detected'),
    draft.ignoreCase && l10n.t('case ignored'),
    draft.unique && l10n.t('duplicates removed'),
    draft.algorithm !== 'auto' && draft.algorithm,
    !draft.stable && l10n.t('not stable'),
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
async function lastRow({ preview, dryRun }: View, last: Draft): Promise<Row<Action>[]> {
  // A pattern runs only once it is chosen: it may never end on this text.
  const pattern = last.keys?.find((key) => key.regex !== undefined);
  const result = pattern ? undefined : (await preview([{ keys: [], ...last, algorithm: 'auto' }]))[0].result;
  const isSame = JSON.stringify(result?.plan) === JSON.stringify(dryRun.result?.plan);
  const keys = pattern ? describeKey(pattern) : result && !isSame && describeKeys(result.plan);
  if (!keys) return [];
  const description = last.unique ? l10n.t('{0}, duplicates removed', keys) : keys;
  return [{ label: l10n.t('Last choice'), icon: 'history', description, value: { again: last } }];
}

function presetRows({ source }: View): Row<Action>[] {
  return [...writtenPresets(source.scope)].map(([preset, options]) => ({
    label: preset,
    icon: 'bookmark',
    description: JSON.stringify(options)
      .replace(/^\{|\}$|"/g, '')
      .replace(/[:,]/g, '$& '),
    value: { preset },
  }));
}

async function orderRows({ draft, dryRun, source, preview }: View): Promise<OtherRow[]> {
  const orders = ORDER_NAMES.filter((by) => by !== dryRun.result?.plan.keys[0].by);
  const dryRuns = await preview(orders.map((by) => ({ by })));
  return orders.flatMap((by, i) =>
    fits(draft.algorithm ?? 'auto', dryRuns[i], source)
      ? [otherRow(l10n.t(ORDERS[by].label), { by }, dryRuns[i])]
      : [],
  );
}

async function columnRows({ draft, outline: { columns = [] }, source, preview }: View): Promise<OtherRow[]> {
  const changes = columns
    .map((_, index) => ({ keys: [columnKey(columns, index)] }))
    .filter(({ keys }) => keys[0].field !== keysOf(draft)[0].field);
  const dryRuns = await preview(changes.slice(0, MAX_PREVIEWS));
  return changes.flatMap((change, i) => {
    const dryRun = dryRuns.at(i);
    if (dryRun && !fits(draft.algorithm ?? 'auto', dryRun, source)) return [];
    return [otherRow(describeKey(change.keys[0]), change, dryRun)];
  });
}

function otherRow(label: string, change: Draft, dryRun: DryRun | undefined): OtherRow {
  return {
    label,
    description: dryRun && previewOf(dryRun),
    isForeign: dryRun !== undefined && lacksKeys(dryRun),
    value: { change },
  };
}

function previewOf(dryRun: DryRun): string {
  return lacksKeys(dryRun) ? l10n.t('none found') : dryRun.preview;
}

function lacksKeys({ result }: DryRun): boolean {
  return result !== undefined && result.records > 0 && result.unparsed === result.records;
}
