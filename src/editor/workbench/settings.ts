import * as vscode from 'vscode';
import {
  EDITOR_SORT_RULES,
  FILE_RULES,
  SORT_RULES,
  type FileOptions,
  type SortOptions,
  type SortScope,
} from '../../core/options/options';
import { validate, type Rules } from '../../core/options/validate';
import type { SettingsScope } from './settings-scope';

type Scope = SettingsScope | undefined;

/** The defaults for a sort that a person asks for. */
export function sortSettings(scope: Scope): SortOptions {
  return read(scope, SORT_RULES);
}

/** What a person's key sorts when nothing is selected. */
export function scopeSetting(scope: Scope): SortScope | undefined {
  return read<{ scope?: SortScope }>(scope, { scope: EDITOR_SORT_RULES.scope }).scope;
}

/** The settings that say how to read text that is sorted already. What they leave open is detected. */
export function readingSettings(scope: Scope): SortOptions {
  const { by, unit, locale, header, delimiter, decimal, dateOrder, ignoreCase } = sortSettings(scope);
  const options = { by, unit, locale, header, delimiter, decimal, dateOrder };
  return validate({ ...options, ignoreCase: ignoreCase || undefined }, SORT_RULES);
}

/** In Restricted Mode VS Code leaves out a workspace's `riffle.tmp`, as the manifest asks. */
export function fileSettings(scope: Scope): FileOptions {
  return read(scope, FILE_RULES);
}

/** An option's setting has the option's name. Null and the empty string stand for "detect it". */
function read<Options>(scope: Scope, rules: Rules<Options>): Options {
  const settings = vscode.workspace.getConfiguration('riffle', scope);
  const entries = Object.keys(rules).map((name) => [name, settings.get(name)]);
  const given = Object.fromEntries(entries.filter(([, value]) => value !== null && value !== ''));
  return validate(given, rules, (name) => vscode.l10n.t('The setting riffle.{0}', name));
}
