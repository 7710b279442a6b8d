import * as vscode from 'vscode';
import { describeMerge } from '../../../core/document/summary';
import { RiffleError } from '../../../core/errors';
import { DEFAULTS, type MergeOptions } from '../../../core/options/options';
import * as engine from '../../../files';
import { nameOf } from '../../document/target';
import { runFileJob } from '../../file-support/job';
import { announceOutput, besideInput, outputPath } from '../../file-support/output';
import { engineOptions, filesOf, namedFiles } from '../../file-support/sources';
import { resolvingAmbiguity } from '../../quick-pick/ambiguity';
import type { Call } from '../../workbench/command';
import { answered } from '../../workbench/messages';
import type { PathOptions } from '../../workbench/path-options';
import { pickFileMerge } from './file-picker';

/** Merges into the `output` of the call, or else into NAME.merged.EXT beside the first file. */
export async function mergeFiles(call: Call<MergeOptions & PathOptions>): Promise<void> {
  const ask = !call.options;
  const named = await filesOf(call, await atLeastTwo(namedFiles(call), ask));
  const { files, options } = call.options
    ? { files: named, options: call.options }
    : await pickFileMerge(named);
  const output = await outputPath(besideInput(files.paths[0], 'merged'), call.options);
  const title = vscode.l10n.t('Merging {0}', files.name);
  const summary = await resolvingAmbiguity(engineOptions(files, options), ask, (settled) =>
    runFileJob(title, (control) => engine.mergeFiles(files.paths, output, settled, control)),
  ).catch(adviseSorting);
  announceOutput(describeMerge(summary, options.mode ?? DEFAULTS.mode), output, ask);
}

async function atLeastTwo(uris: readonly vscode.Uri[], ask: boolean): Promise<readonly vscode.Uri[]> {
  if (uris.length > 1) return uris;
  if (!ask) {
    const remedy = { option: 'input', advice: vscode.l10n.t('Set %s to a list of their paths.') };
    throw new RiffleError('option', vscode.l10n.t('A merge needs two files or more.'), { remedy });
  }
  const [first] = uris;
  const title = first
    ? vscode.l10n.t('Merge {0} with', nameOf(first))
    : vscode.l10n.t('Sorted files to merge');
  const defaultUri = first && vscode.Uri.joinPath(first, '..');
  const more = await answered(vscode.window.showOpenDialog({ title, defaultUri, canSelectMany: true }));
  return atLeastTwo([...uris, ...more], ask);
}

function adviseSorting(error: unknown): never {
  if (!(error instanceof RiffleError) || error.code !== 'unsorted') throw error;
  const reason = vscode.l10n.t('{0} Use “Riffle: Sort File…” on it first.', error.fault.reason);
  throw new RiffleError('unsorted', reason, error.fault);
}
