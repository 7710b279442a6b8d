import * as vscode from 'vscode';
import { describeSort } from '../../../core/document/summary';
import type { FileOptions, SortOptions } from '../../../core/options/options';
import type { Plan } from '../../../core/options/plan';
import type { ViewOrder } from '../../../core/view';
import { sortFiles } from '../../../files';
import type { FileView } from '../../../files/view';
import { resolveUnsaved } from '../../file-support/inputs';
import { runFileJob } from '../../file-support/job';
import { announceOutput, besideInput, outputPath, writable } from '../../file-support/output';
import { engineOptions, type Files } from '../../file-support/sources';
import { resolvingAmbiguity } from '../../quick-pick/ambiguity';
import { readingSettings } from '../../workbench/settings';
import { versionOf } from './version';

/** The files that the viewer has written, by path. While one is unchanged, the next click may replace it. */
const results = new Map<string, { readonly version?: string; readonly plan: Plan }>();
/** The files that are being sorted. A double click must not start two sorts. */
const sorting = new Set<string>();

/** How the viewer sorted a file, if it wrote it and nothing has changed it since. */
export function planOfResult(path: string): Plan | undefined {
  const result = results.get(path);
  return result && result.version === versionOf(path) ? result.plan : undefined;
}

/** Sorts a file into NAME.sorted.EXT and shows that. A result of the viewer's own is sorted in place. */
export async function sortAndShow(files: Files, view: FileView, order: ViewOrder): Promise<void> {
  const [input] = files.paths;
  if (sorting.has(input)) return;
  sorting.add(input);
  try {
    await resolveUnsaved(files.uris, true);
    const proposed = planOfResult(input) ? input : besideInput(input, 'sorted');
    const output = planOfResult(proposed)
      ? writable(vscode.Uri.file(proposed))
      : await outputPath(proposed, undefined);
    const title = vscode.l10n.t('Sorting {0}', files.name);
    const summary = await resolvingAmbiguity(
      engineOptions(files, optionsFor(files, view, order)),
      true,
      (options) => runFileJob(title, (control) => sortFiles([input], output, options, control)),
    );
    results.set(output, { version: versionOf(output), plan: summary.plan });
    announceOutput(describeSort(summary), output, false);
    await vscode.commands.executeCommand('riffle.view', vscode.Uri.file(output), { line: 1 });
  } finally {
    sorting.delete(input);
  }
}

/**
 * Settings that would drop records, such as `unique`, are left out. Only a table's unit is fixed: JSON is shown as
 * lines, but sorting those would break it.
 */
function optionsFor(
  { scope }: Files,
  view: FileView,
  { column, descending }: ViewOrder,
): SortOptions & FileOptions {
  return {
    ...readingSettings(scope),
    ...(view.head.columns && { unit: view.head.structure.shape.unit }),
    keys: column === undefined ? [] : [{ field: column + 1 }],
    order: descending ? 'desc' : 'asc',
  };
}
