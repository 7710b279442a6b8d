import * as vscode from 'vscode';
import type { SortOptions } from '../../core/spec/options';
import * as engine from '../../files';
import { settlingAmbiguity } from '../ambiguity';
import type { Call } from '../command';
import { describeError } from '../failure';
import { showWarning } from '../messages';
import type { PathOptions } from '../path-options';
import { showInOrder } from '../sorted/check';
import { runFileJob } from './job';
import { detectFileOrder, engineOptions, oneFile } from './sources';

type Options = SortOptions & PathOptions;

/** Opens the file at its first record out of order. */
export async function checkFile(call: Call<Options>): Promise<void> {
  const files = await oneFile(call);
  const given: Options = call.options ?? (await detectFileOrder(files)).options;
  const title = vscode.l10n.t('Checking {0}', files.name);
  const { disorder, records, plan, notes } = await settlingAmbiguity(
    engineOptions(files, given),
    !call.options,
    (options) => runFileJob(title, (control) => engine.checkFile(files.paths[0], options, control)),
  );
  if (!disorder) return showInOrder(records, plan, notes);
  showWarning(describeError(disorder));
  // The window can show the place even in a file that it withholds from extensions.
  const line = (disorder.place?.line ?? 1) - 1;
  await vscode.commands.executeCommand('vscode.open', files.uris[0], {
    selection: new vscode.Range(line, 0, line + 1, 0),
  });
}
