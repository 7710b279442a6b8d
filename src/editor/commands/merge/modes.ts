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
  const words: Record<MergeMode, [label: string, meaning: string, keywords: string]> = {
    all: [l10n.t('Keep everything'), l10n.t('duplicates too'), 'combine concatenate interleave'],
    first: [
      l10n.t('Add what the first lacks'),
      l10n.t('the union, in which the first list wins'),
      'union unique dedup',
    ],
    last: [
      l10n.t('Update the first'),
      l10n.t('the union, in which the last list wins'),
      'union upsert overwrite replace',
    ],
    common: [l10n.t('Only what all have'), l10n.t('the intersection'), 'intersect intersection both shared'],
    except: [
      l10n.t('Only what the first alone has'),
      l10n.t('the difference'),
      'subtract minus difference exclude',
    ],
    different: [
      l10n.t('Only what differs'),
      l10n.t('what just one list has'),
      'symmetric difference xor diff',
    ],
  };
  return MERGE_MODES.map((mode) => {
    const [label, meaning, synonyms] = words[mode];
    const description = count ? `${count(mode)} · ${meaning}` : meaning;
    return { label, description, keywords: `${mode} ${synonyms}`, value: { mode } };
  });
}

/** Shows which part of the records a merge compares. */
export function matchRow(options: SortOptions): Row<'key'> {
  return {
    label: l10n.t('Match by'),
    icon: 'key',
    keywords: 'key field column',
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
