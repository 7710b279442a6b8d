import * as vscode from 'vscode';
import { needsSeveralInputs, type RangeOperation, type RangeOptions } from '../../../core/ranges/options';
import { describeRanges } from '../../../core/ranges/summary';
import * as engine from '../../../files';
import { nameOf } from '../../document/target';
import { runFileJob } from '../../file-support/job';
import { announceOutput, besideInput, outputPath } from '../../file-support/output';
import { engineOptions, filesOf, type Files } from '../../file-support/sources';
import { resolvingAmbiguity } from '../../quick-pick/ambiguity';
import { Steps } from '../../quick-pick/steps';
import type { Call } from '../../workbench/command';
import { answered, checkNotEmpty } from '../../workbench/messages';
import type { PathOptions } from '../../workbench/path-options';
import { operationLabel, pickOperation } from './picker';

/** The result of each operation is NAME.TAG.EXT. */
const TAGS: Record<RangeOperation, string> = {
  sort: 'sorted',
  merge: 'merged',
  gaps: 'gaps',
  intersect: 'common',
  subtract: 'subtracted',
  compare: 'compared',
  lanes: 'lanes',
  expand: 'expanded',
  overlapping: 'overlapping',
  apart: 'apart',
};

/** Writes to the `output` of the call, or else to a new file beside the first. */
export async function rangeFiles(
  call: Call<PathOptions>,
  options: RangeOptions & PathOptions,
): Promise<void> {
  await run(call, await filesOf(call), options);
}

export async function pickAndRangeFiles(call: Call<PathOptions>, settings: RangeOptions): Promise<void> {
  const files = await filesOf(call);
  const starts = await startsOf(files);
  if (starts.length === 1) checkNotEmpty(starts[0].text);
  const options = await pickOperation(settings, {
    runsFor: (op) => (needsSeveralInputs(op) && starts.length < 2 ? undefined : [starts]),
    furtherInput: vscode.l10n.t('with another file…'),
    keepText: false,
  });
  const uris = await inputsFor(options.op ?? 'merge', files.uris);
  await run(call, uris === files.uris ? files : await filesOf(call, uris), options);
}

async function startsOf({ paths, uris, options }: Files): Promise<{ text: string; name: string }[]> {
  const starts = [];
  for (const [i, path] of paths.entries()) {
    starts.push({ text: (await engine.describeFile(path, options)).sample, name: nameOf(uris[i]) });
  }
  return starts;
}

/** Asks for the file that is missing, or for the one to subtract from: a selection shows no order. */
async function inputsFor(op: RangeOperation, uris: readonly vscode.Uri[]): Promise<readonly vscode.Uri[]> {
  if (needsSeveralInputs(op) && uris.length < 2) {
    const title = vscode.l10n.t('{0}: {1} and…', operationLabel(op), nameOf(uris[0]));
    return [...uris, ...(await answered(vscode.window.showOpenDialog({ title, canSelectMany: true })))];
  }
  if (op !== 'subtract') return uris;
  const first = await Steps.ask({
    title: operationLabel(op),
    placeholder: vscode.l10n.t('From which file are the others taken away?'),
    rows: uris.map((uri) => ({ label: vscode.workspace.asRelativePath(uri), icon: 'file', value: uri })),
  });
  return first === uris[0] ? uris : [first, ...uris.filter((uri) => uri !== first)];
}

async function run(call: Call<PathOptions>, files: Files, given: RangeOptions & PathOptions): Promise<void> {
  const ask = !call.options;
  const output = await outputPath(besideInput(files.paths[0], TAGS[given.op ?? 'merge']), call.options);
  const title = vscode.l10n.t('Working on the ranges of {0}', files.name);
  const summary = await resolvingAmbiguity(engineOptions(files, given), ask, (options) =>
    runFileJob(title, (control) => engine.rangeFiles(files.paths, output, options, control)),
  );
  announceOutput(describeRanges(summary), output, ask);
}
