import { basename } from 'node:path';
import * as vscode from 'vscode';
import { describeSort } from '../../../core/document/summary';
import { sortFiles } from '../../../files';
import { runFileJob } from '../../file-support/job';
import { announceOutput, askOutputPath, besideInput, outputPath, writable } from '../../file-support/output';
import { engineOptions, filesOf, startOf, type Files } from '../../file-support/sources';
import { resolvingAmbiguity } from '../../quick-pick/ambiguity';
import type { Destination } from '../../quick-pick/draft';
import { sampleOf } from '../../quick-pick/sample';
import type { Call } from '../../workbench/command';
import type { Sort } from '../../workbench/last-sort';
import type { PathOptions } from '../../workbench/path-options';
import type { Preset } from '../../workbench/presets';
import { outlineOf } from '../../worker/tasks/dry-run';
import { pickSort } from './sort-picker';
import { checkNotEmpty } from '../../workbench/messages';

/** Sorts the files, as one, into the `output` of the call, or else into NAME.sorted.EXT. */
export async function sortFile(call: Call<PathOptions>, { options, byCursor }: Sort<Preset>): Promise<void> {
  const files = await filesOf(call);
  const ask = !call.options;
  const keyed = ask && byCursor && !options.keys?.length ? await byFirstColumn(files, options) : options;
  await sortInto(await outputPath(sortedName(files), call.options), files, keyed, ask);
}

/** Asks how to sort and where to, does it, and returns what was chosen. */
export async function pickAndSortFile(call: Call<PathOptions>, state: vscode.Memento): Promise<Preset> {
  const files = await filesOf(call);
  const { piece, share } = await startOf(files.paths[0], files.options);
  if (share === 1 && files.paths.length === 1) checkNotEmpty(piece.text);
  const start = sampleOf({ pieces: [piece] });
  const file = { name: files.name, beside: basename(sortedName(files)), isOne: files.paths.length === 1 };
  // The other files' records are not in the sample either.
  const { options, destination } = await pickSort(
    { ...start, share: (share * start.share) / files.paths.length, scope: files.scope, file },
    state,
  );
  await sortInto(await pathFor(destination, files), files, options, true);
  return options;
}

/** A file has no cursor, so a table is sorted as it would be in an editor that has just opened it. */
async function byFirstColumn(files: Files, options: Preset): Promise<Preset> {
  const { piece } = await startOf(files.paths[0], files.options);
  const { kind } = outlineOf(sampleOf({ pieces: [piece] }).sample, options);
  return kind === 'columns' ? { ...options, keys: [{ field: 1 }] } : options;
}

function sortedName({ paths }: Files): string {
  return besideInput(paths[0], 'sorted');
}

async function pathFor(destination: Destination | undefined, files: Files): Promise<string> {
  if (destination === 'replace') return writable(files.uris[0]);
  return destination === 'ask' ? askOutputPath(sortedName(files)) : outputPath(sortedName(files), undefined);
}

async function sortInto(output: string, files: Files, given: Preset, ask: boolean): Promise<void> {
  const title = vscode.l10n.t('Sorting {0}', files.name);
  const summary = await resolvingAmbiguity(engineOptions(files, given), ask, (options) =>
    runFileJob(title, (control) => sortFiles(files.paths, output, options, control)),
  );
  announceOutput(describeSort(summary), output, ask);
}
