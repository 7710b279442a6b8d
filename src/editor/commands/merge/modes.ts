import { l10n } from 'vscode';
import type { InputText } from '../../../core/document/inputs';
import {
  MERGE_MODES,
  type KeyOptions,
  type MergeMode,
  type SortOptions,
} from '../../../core/options/options';
import { describeKey, keysOf } from '../../quick-pick/draft';
import { askKey } from '../../quick-pick/key-pages';
import { sampleOf } from '../../quick-pick/sample';
import type { Row, Steps } from '../../quick-pick/steps';
import { outlineOf } from '../../worker/tasks/dry-run';

/** The merge modes in plain words. `count` says what each would give, where that is known. */
export function modeRows(count?: (mode: MergeMode) => string): Row<{ mode: MergeMode }>[] {
  const words: Record<MergeMode, [label: string, meaning: string]> = {
    all: [l10n.t('Keep everything'), l10n.t('duplicates too')],
    first: [l10n.t('Add what the first lacks'), l10n.t('for a shared key, the earliest list wins')],
    last: [l10n.t('Update the first'), l10n.t('for a shared key, the latest list wins')],
    common: [l10n.t('Only what all have'), l10n.t('the intersection')],
    except: [l10n.t('Only what the first alone has'), l10n.t('the first without the others')],
    different: [l10n.t('Only what differs'), l10n.t('keys that just one list has')],
  };
  return MERGE_MODES.map((mode) => {
    const [label, meaning] = words[mode];
    return { label, description: count ? `${count(mode)} · ${meaning}` : meaning, value: { mode } };
  });
}

/** Shows which part of the records a merge compares. */
export function matchRow(options: SortOptions): Row<'key'> {
  return {
    label: l10n.t('Match by'),
    icon: 'key',
    description: describeKey(keysOf(options)[0]),
    value: 'key',
  };
}

export async function askMatchKey(
  steps: Steps,
  inputs: readonly InputText[],
  options: SortOptions,
): Promise<{ key: KeyOptions } | undefined> {
  const key = await askKey(
    steps,
    l10n.t('Match by'),
    outlineOf(sampleOf({ pieces: inputs }).sample, options),
  );
  return key && { key };
}
