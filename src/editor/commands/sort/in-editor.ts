import { l10n, type Memento } from 'vscode';
import type { CursorList } from '../../../core/document/lists-around';
import { activeTarget, type Target } from '../../document/target';
import type { Extent, Sample } from '../../quick-pick/draft';
import { sampleOf } from '../../quick-pick/sample';
import { listInputOf, listsAtCursor } from '../../sorting/lists-at-cursor';
import { sortInputOf, sortTarget } from '../../sorting/sort-target';
import { checkNotEmpty } from '../../workbench/messages';
import type { Preset } from '../../workbench/presets';
import { scopeSetting } from '../../workbench/settings';
import { pickSort } from './sort-picker';

/** Asks how to sort the editor's text, does it, and returns what was chosen. */
export async function pickAndSortText(state: Memento): Promise<Preset> {
  const target = activeTarget();
  checkNotEmpty(target.document.getText());
  const whole = sampleOf(sortInputOf(target, { options: { unit: 'auto' }, byCursor: true }));
  const lists = await listsAtCursor(target);
  const extents = lists.length > 0 ? extentsOf(target, lists, whole) : undefined;
  const { options, extent = 0 } = await pickSort({ ...whole, extents, scope: target.document }, state);
  const list = lists.at(extent);
  const scope = list ? 'cursor' : 'document';
  await sortTarget(target, { options: { scope, ...options }, level: list?.level }, true);
  return options;
}

/** The lists around the cursor, and then the document. */
function extentsOf(target: Target, lists: readonly CursorList[], whole: Sample): Extent[] {
  const startsWhole = scopeSetting(target.document) === 'document';
  return [
    ...lists.map((list, index) => ({
      label: list.label,
      description: l10n.t('{0} members', list.members),
      isDefault: index === 0 && !startsWhole,
      read: () => sampleOf(listInputOf(target, list)),
    })),
    { label: l10n.t('The whole document'), isDefault: startsWhole, read: () => whole },
  ];
}
