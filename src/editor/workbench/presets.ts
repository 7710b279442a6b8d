import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';
import { formatList, quote } from '../../core/format';
import {
  EDITOR_SORT_RULES,
  FILE_RULES,
  type EditorSortOptions,
  type FileOptions,
} from '../../core/options/options';
import { text, validate, type Rules } from '../../core/options/validate';
import type { SettingsScope } from './settings-scope';

/** A preset has no `output`, so a workspace can never choose where a result is written. */
export type Preset = EditorSortOptions & FileOptions;

export interface PresetOptions extends Preset {
  /** The name of a preset, whose options lie under the others. */
  preset?: string;
}

const PRESET_RULES: Rules<Preset> = { ...EDITOR_SORT_RULES, ...FILE_RULES };

export const RULES_WITH_PRESET: Rules<PresetOptions> = {
  ...PRESET_RULES,
  preset: text('the name of a preset in the setting riffle.presets'),
};

/** The presets as they are written, so that a faulty one spoils nothing until it is used. */
export function writtenPresets(scope: SettingsScope | undefined): Map<string, unknown> {
  const presets = vscode.workspace.getConfiguration('riffle', scope).get<object>('presets');
  return new Map(Object.entries(presets ?? {}));
}

/** A caller's options, laid over those of the preset that they name. */
export function withPreset<Options extends PresetOptions>(
  given: Options,
  scope: SettingsScope | undefined,
): Omit<Options, 'preset'> {
  const { preset, ...options } = given;
  return preset === undefined ? options : { ...readPreset(preset, scope), ...options };
}

export function readPreset(name: string, scope: SettingsScope | undefined): Preset {
  const presets = writtenPresets(scope);
  if (!presets.has(name)) throw unknownPreset(name, [...presets.keys()]);
  try {
    const { tmp, ...preset } = validate(presets.get(name), PRESET_RULES);
    const allowed = vscode.workspace.isTrusted ? tmp : ownTempFolder(name);
    return allowed === undefined ? preset : { ...preset, tmp: allowed };
  } catch (error) {
    if (!(error instanceof RiffleError)) throw error;
    throw new RiffleError('option', vscode.l10n.t('In the preset {0}: {1}', quote(name), error.message));
  }
}

/** In Restricted Mode only the user's own settings may name a temp folder. */
function ownTempFolder(name: string): string | undefined {
  const own = vscode.workspace.getConfiguration('riffle').inspect<Record<string, Preset>>('presets');
  return own?.globalValue?.[name]?.tmp;
}

function unknownPreset(name: string, known: readonly string[]): RiffleError {
  const advice =
    known.length > 0
      ? vscode.l10n.t('The presets are {0}.', formatList(known.map(quote), 'and'))
      : vscode.l10n.t('Add it to the setting riffle.presets.');
  return new RiffleError('option', `${vscode.l10n.t('There is no preset {0}.', quote(name))} ${advice}`);
}
