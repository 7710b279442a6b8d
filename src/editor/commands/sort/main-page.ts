import { l10n } from 'vscode';
import { countedRecords } from '../../../core/document/summary';
import { keysOf, type Draft, type View } from '../../quick-pick/draft';
import type { Page, Row } from '../../quick-pick/steps';
import { writtenPresets } from '../../workbench/presets';
import { algorithmChoice } from './algorithm-choice';
import * as choices from './choices';
import { choiceRow, keyRow, ownListRow, pinnedRows, thenByRow, valueRows, type Revise } from './option-rows';
import { draftRow, fieldRows, lastChoiceRows, orderRows } from './preview-rows';

/** Enter on a row sorts with one last change, with the last choice or with a preset, or revises the draft. */
export type Action = { change: Draft } | { again: Draft } | { preset: string } | Revise;

/** The first row is the draft as it stands, so that the common case is a single Enter. */
export async function mainPage(view: View, last: Draft | undefined): Promise<Page<Action>> {
  const { draft, source } = view;
  const { kind } = view.outline;
  const others = keysOf(draft).length > 1 ? [] : await (kind ? fieldRows(view) : orderRows(view));
  const headings = { columns: l10n.t('other columns'), members: l10n.t('other members') };
  const saved = [...(last ? await lastChoiceRows(view, last) : []), ...presetRows(view)];

  const main = [choices.direction(), await algorithmChoice(view), choices.stability()];
  if (source.extents) main.push(choices.scope(source.extents));
  if (source.file) main.push(choices.destination(source.file));
  const more = [choices.letterCase(), choices.duplicates(), choices.order()];
  // Selections that are themselves the keys leave no unit to choose.
  if (!('keys' in source.sample)) more.push(choices.unit(), choices.nesting());
  const [mainRows, moreRows] = [main, more].map((some) => some.map((choice) => choiceRow(choice, draft)));
  (kind ? mainRows : moreRows).push(thenByRow(view));
  moreRows.push(keyRow(view), ownListRow(draft), ...pinnedRows(draft));

  // What is found by typing is set, and not yet sorted by, so that several options can follow one another.
  const fields = kind
    ? others.map((row) => ({ ...row, icon: 'key', value: async () => row.value.change }))
    : [];
  return {
    title: titleOf(view),
    placeholder: l10n.t('Enter sorts. Or type what you want: descending, number, ignore case, heap…'),
    rows: [
      draftRow(view),
      ...section(l10n.t('options'), mainRows),
      ...section(l10n.t('saved'), saved),
      ...section(
        kind ? headings[kind] : l10n.t('other orders'),
        others.filter(({ isAbsent }) => !isAbsent),
      ),
      ...section(l10n.t('more options'), moreRows),
      ...section(
        l10n.t('not in this text'),
        others.filter(({ isAbsent }) => isAbsent),
      ),
    ],
    searched: [...[...main, ...more].flatMap(valueRows), ...mainRows, ...moreRows, ...saved, ...fields],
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
