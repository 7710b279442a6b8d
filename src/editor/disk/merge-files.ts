import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';
import { DEFAULTS, type MergeOptions } from '../../core/spec/options';
import { describeMerge } from '../../core/text/summary';
import { listed } from '../../core/words';
import * as engine from '../../files';
import { settlingAmbiguity } from '../ambiguity';
import type { Call } from '../command';
import type { PathOptions } from '../disk-commands';
import { nameOf } from '../document/target';
import { answered } from '../messages';
import { Steps } from '../picker/steps';
import { modeRows } from '../sorted/modes';
import { runFileJob } from './job';
import { announceOutput, besideInput, outputPath } from './output';
import { detectFileOrder, engineOptions, filesOf, namedFiles, type Files } from './sources';

/** More names than this do not fit on a line. */
const MOST_FILES_NAMED = 3;

/** Merges into the `output` of the call, or else into NAME.merged.EXT beside the first file. */
export async function mergeFiles(call: Call<MergeOptions & PathOptions>): Promise<void> {
  const ask = !call.options;
  const files = await filesOf(call, await atLeastTwo(namedFiles(call), ask));
  const given = call.options ?? (await askMode(files));
  const output = await outputPath(besideInput(files.paths[0], 'merged'), call.options);
  const title = vscode.l10n.t('Merging {0} files', files.paths.length);
  const summary = await settlingAmbiguity(engineOptions(files, given), ask, (options) =>
    runFileJob(title, (control) => engine.mergeFiles([...files.paths], output, options, control)),
  );
  announceOutput(describeMerge(summary, given.mode ?? DEFAULTS.mode), output, ask);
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
  const more = await answered(vscode.window.showOpenDialog({ title, canSelectMany: true }));
  return atLeastTwo([...uris, ...more], ask);
}

async function askMode(files: Files): Promise<MergeOptions & PathOptions> {
  const { options, keys } = await detectFileOrder(files);
  const names =
    files.uris.length > MOST_FILES_NAMED
      ? vscode.l10n.t('{0} files', files.uris.length)
      : listed(files.uris.map(nameOf), 'and');
  const page = {
    title: vscode.l10n.t('Merge {0} by {1}', names, keys),
    placeholder: vscode.l10n.t('What should the result hold? The first list is {0}.', files.name),
    rows: modeRows(),
    first: true,
  };
  return { ...options, ...(await Steps.run((steps) => steps.choose(page))) };
}
