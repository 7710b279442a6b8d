import { stat } from 'node:fs/promises';
import * as vscode from 'vscode';
import { countedRecords } from '../../../core/document/summary';
import { RiffleError } from '../../../core/errors';
import type { KeyOptions, MergeMode, MergeOptions } from '../../../core/options/options';
import { countFileModes } from '../../../files';
import { nameOf } from '../../document/target';
import { engineOptions, filesAt, startsOf, type Files } from '../../file-support/sources';
import { Steps, type Page } from '../../quick-pick/steps';
import { detectOrder } from '../../sorting/detect-order';
import { answered } from '../../workbench/messages';
import type { PathOptions } from '../../workbench/path-options';
import { readingSettings } from '../../workbench/settings';
import type { Detected } from '../../worker/tasks/detect';
import { askMatchKey, matchRow, modeRows } from './modes';

/** Counting reads the files to their ends. Past either limit, the picker opens without counts. */
const MAX_COUNTED = { bytes: 64 * 1024 * 1024, milliseconds: 1500 };

type Counts = Record<MergeMode, number>;
type Answer = { mode: MergeMode } | { key: KeyOptions } | { first: vscode.Uri };

/** Detects how the files are sorted, and asks which records to keep. The files come back in the order to merge in. */
export async function pickFileMerge(
  files: Files,
  wanted = readingSettings(files.scope),
): Promise<{ files: Files; options: MergeOptions & PathOptions }> {
  const starts = await startsOf(files);
  const detected = await detectOrder(starts, wanted);
  const counts = await countsOf(files, detected.options);
  const answer = await Steps.run(async (steps): Promise<Answer> => {
    for (;;) {
      const choice = await answered(steps.choose(modePage(files, detected, counts)));
      if (typeof choice === 'object') return choice;
      const change = await (choice === 'key'
        ? askMatchKey(steps, starts, detected.options)
        : steps.choose(firstPage(files)));
      if (change) return change;
    }
  });
  if ('mode' in answer) return { files, options: { ...detected.options, ...answer } };
  if ('key' in answer) return pickFileMerge(files, { ...wanted, keys: [answer.key] });
  return pickFileMerge(
    await filesAt([answer.first, ...files.uris.filter((uri) => uri !== answer.first)]),
    wanted,
  );
}

async function countsOf(files: Files, options: MergeOptions & PathOptions): Promise<Counts | undefined> {
  const stats = await Promise.all(files.paths.map((path) => stat(path).catch(() => undefined)));
  const bytes = stats.reduce((sum, one) => sum + (one?.isFile() ? one.size : Infinity), 0);
  if (bytes > MAX_COUNTED.bytes) return undefined;
  try {
    const signal = AbortSignal.timeout(MAX_COUNTED.milliseconds);
    return await countFileModes(files.paths, engineOptions(files, options), { signal });
  } catch (error) {
    // Another key may mend a fault such as disorder. If it stays, the merge itself reports it.
    if (error instanceof RiffleError) return undefined;
    throw error;
  }
}

function modePage(
  files: Files,
  { options, keys, shape }: Detected,
  counts: Counts | undefined,
): Page<{ mode: MergeMode } | 'key' | 'first'> {
  return {
    title: vscode.l10n.t('Merge {0}, sorted by {1}', files.name, keys),
    placeholder: vscode.l10n.t('What should the result hold?'),
    first: true,
    rows: [
      ...modeRows(counts && ((mode) => countedRecords(counts[mode], shape))),
      vscode.l10n.t('options'),
      {
        label: vscode.l10n.t('First list'),
        icon: 'file',
        description: nameOf(files.uris[0]),
        value: 'first',
      },
      matchRow(options),
    ],
  };
}

function firstPage({ uris }: Files): Page<{ first: vscode.Uri }> {
  return {
    title: vscode.l10n.t('First list'),
    placeholder: vscode.l10n.t('Which file is updated, or compared with the others?'),
    rows: uris.map((first, i) => ({
      label: vscode.workspace.asRelativePath(first),
      icon: i === 0 ? 'check' : undefined,
      active: i === 1,
      value: { first },
    })),
  };
}
