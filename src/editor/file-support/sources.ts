import { stat } from 'node:fs/promises';
import * as vscode from 'vscode';
import type { InputText } from '../../core/document/inputs';
import { RiffleError } from '../../core/errors';
import { formatList } from '../../core/format';
import type { FileOptions } from '../../core/options/options';
import { describeFile } from '../../files';
import { nameOf } from '../document/target';
import { wholeRows } from '../quick-pick/sample';
import { detectOrder } from '../sorting/detect-order';
import { activeTabFile } from '../workbench/active-tab';
import type { Call } from '../workbench/command';
import { answered } from '../workbench/messages';
import { uriOf, type PathOptions } from '../workbench/path-options';
import { readingSettings } from '../workbench/settings';
import type { Detected } from '../worker/tasks/detect';
import { scopeOfFile, type SettingsScope } from '../workbench/settings-scope';
import { fileOptionsFor, pathOf, resolveUnsaved } from './inputs';

/** More inputs than this would add little to what is detected, and each has to be opened. */
const MAX_FILES_SAMPLED = 8;
/** More names than this do not fit in a title. */
const MAX_FILES_NAMED = 2;

/** Files that are ready to be read. */
export interface Files {
  readonly uris: readonly vscode.Uri[];
  readonly paths: readonly string[];
  /** For titles: "a.txt", "a.txt and b.txt" or "12 files". */
  readonly name: string;
  /** Whose settings apply. */
  readonly scope: SettingsScope;
  /** From the settings. */
  readonly options: FileOptions;
}

/** The files that a call names: by its options, by a menu, or else by the active tab. */
export function namedFiles({ options, uris }: Call<PathOptions>): readonly vscode.Uri[] {
  if (options?.input !== undefined) return [options.input].flat().map(uriOf);
  const active = activeTabFile();
  return uris.length > 0 ? uris : active ? [active] : [];
}

/** The files of a call. Where it names none, a person is asked for one. */
export async function filesOf(call: Call<PathOptions>, named = namedFiles(call)): Promise<Files> {
  const ask = !call.options;
  if (named.length === 0 && !ask) {
    const remedy = { option: 'input', advice: vscode.l10n.t('Set %s to its path.') };
    throw new RiffleError('option', vscode.l10n.t('No file is open.'), { remedy });
  }
  const uris =
    named.length > 0
      ? named
      : await answered(vscode.window.showOpenDialog({ title: vscode.l10n.t('Choose a file') }));
  const files = await filesAt(uris);
  await resolveUnsaved(uris, ask);
  return files;
}

export function oneFile(call: Call<PathOptions>): Promise<Files> {
  if (namedFiles(call).length <= 1) return filesOf(call);
  throw new RiffleError('option', vscode.l10n.t('This command takes one file.'));
}

export async function filesAt(uris: readonly vscode.Uri[]): Promise<Files> {
  const name =
    uris.length > MAX_FILES_NAMED
      ? vscode.l10n.t('{0} files', uris.length)
      : formatList(uris.map(nameOf), 'and');
  const paths = uris.map(pathOf);
  const scope = await scopeOfFile(uris[0]);
  return { uris, paths, name, scope, options: fileOptionsFor(scope) };
}

/** The files' settings under a command's options, less the paths, which the engine takes apart from them. */
export function engineOptions<Options extends PathOptions>(
  files: Files,
  given: Options,
): Omit<Options, 'input' | 'output'> {
  const options = { ...files.options, ...given };
  delete options.input;
  delete options.output;
  // The extension host's own folder, where a relative path would start, is none that a person knows.
  if (options.tmp !== undefined) options.tmp = pathOf(uriOf(options.tmp));
  return options;
}

/** A file's first records, and how much of the file they are. */
export async function startOf(
  path: string,
  options: FileOptions,
): Promise<{ piece: InputText; share: number }> {
  const { sample, name, complete } = await describeFile(path, options);
  // A compressed file can be smaller than its sample.
  const share = complete ? 1 : Math.min(0.5, Buffer.byteLength(sample) / (await stat(path)).size);
  return { piece: { text: sample, name }, share };
}

/** The first records of the first few files, from which to tell how they are sorted. */
export function startsOf({ uris, paths, options }: Files): Promise<InputText[]> {
  return Promise.all(
    paths.slice(0, MAX_FILES_SAMPLED).map(async (path, i) => {
      const { piece, share } = await startOf(path, options);
      return { ...piece, text: share < 1 ? wholeRows(piece.text) : piece.text, file: nameOf(uris[i]) };
    }),
  );
}

/** For a person: how files are sorted, to judge by their first records. */
export async function detectFileOrder(files: Files): Promise<Detected> {
  return detectOrder(await startsOf(files), readingSettings(files.scope));
}
