import { stat } from 'node:fs/promises';
import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';
import type { FileOptions, SortOptions } from '../../core/spec/options';
import type { InputText } from '../../core/text/merge-inputs';
import { describeFile } from '../../files';
import type { Call } from '../command';
import type { PathOptions } from '../disk-commands';
import { nameOf } from '../document/target';
import { activeTabFile } from '../document/withheld';
import { answered } from '../messages';
import { readingSettings } from '../settings';
import { detectOrder } from '../sorted/detect';
import type { Detected } from '../tasks/sorted-data';
import { fileOptionsFor, inputPaths, uriOf } from './inputs';

/** More inputs than this would add little to what is detected, and each has to be opened. */
const MOST_FILES_SAMPLED = 8;

/** Files that are ready to be read. */
export interface Files {
  readonly uris: readonly vscode.Uri[];
  readonly paths: readonly string[];
  /** The first one's name. */
  readonly name: string;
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
  const uris = named.length > 0 ? named : await answered(vscode.window.showOpenDialog());
  return {
    uris,
    paths: await inputPaths(uris, ask),
    name: nameOf(uris[0]),
    options: fileOptionsFor(uris[0]),
  };
}

/** The files' settings under a command's options, less the paths, which the engine takes apart from them. */
export function engineOptions<Options extends PathOptions>(
  files: Files,
  given: Options,
): Omit<Options, 'input' | 'output'> {
  const options = { ...files.options, ...given };
  delete options.input;
  delete options.output;
  return options;
}

/** A file's first records, and how much of the file they are. */
export async function startOf(
  path: string,
  options: SortOptions & FileOptions,
): Promise<{ piece: InputText; share: number }> {
  const { sample, name } = await describeFile(path, options);
  const { size } = await stat(path);
  return { piece: { text: sample, name }, share: Math.min(1, Buffer.byteLength(sample) / size || 1) };
}

/** For a person: how files are sorted, to judge by their first records. */
export async function detectFileOrder({ uris, paths, options }: Files): Promise<Detected> {
  const settings = readingSettings(uris[0]);
  const starts = await Promise.all(
    paths.slice(0, MOST_FILES_SAMPLED).map((path) => startOf(path, { ...settings, ...options })),
  );
  return detectOrder(
    starts.map(({ piece }, i) => ({ ...piece, file: nameOf(uris[i]) })),
    settings,
  );
}
