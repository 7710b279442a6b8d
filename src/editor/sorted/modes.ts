import { l10n } from 'vscode';
import { MERGE_MODES, type MergeMode } from '../../core/spec/options';
import type { Row } from '../picker/steps';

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
