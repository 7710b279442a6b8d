import * as vscode from 'vscode';
import type { SortOptions } from '../../../core/options/options';
import * as engine from '../../../files';
import { runFileJob } from '../../file-support/job';
import { detectFileOrder, engineOptions, oneFile } from '../../file-support/sources';
import { resolvingAmbiguity } from '../../quick-pick/ambiguity';
import type { Call } from '../../workbench/command';
import { describeError } from '../../workbench/errors';
import { showWarning } from '../../workbench/messages';
import type { PathOptions } from '../../workbench/path-options';
import { showInOrder } from './in-editor';
import { openFile } from '../../file-support/open';

type Options = SortOptions & PathOptions;

/** Opens the file at its first record out of order. */
export async function checkFile(call: Call<Options>): Promise<void> {
  const files = await oneFile(call);
  const given: Options = call.options ?? (await detectFileOrder(files)).options;
  const title = vscode.l10n.t('Checking {0}', files.name);
  const { disorder, records, plan, notes } = await resolvingAmbiguity(
    engineOptions(files, given),
    !call.options,
    (options) => runFileJob(title, (control) => engine.checkFile(files.paths[0], options, control)),
  );
  if (!disorder) return showInOrder(records, plan, notes);
  showWarning(describeError(disorder));
  await openFile(files.uris[0], disorder.place?.line);
}
