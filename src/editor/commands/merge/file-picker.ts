import * as vscode from 'vscode';
import type { KeyOptions, MergeMode, MergeOptions } from '../../../core/options/options';
import { nameOf } from '../../document/target';
import { filesAt, startsOf, type Files } from '../../file-support/sources';
import { Steps, type Page } from '../../quick-pick/steps';
import { detectOrder } from '../../sorting/detect-order';
import { answered } from '../../workbench/messages';
import type { PathOptions } from '../../workbench/path-options';
import { readingSettings } from '../../workbench/settings';
import type { Detected } from '../../worker/tasks/detect';
import { askMatchKey, matchRow, modeRows } from './modes';

type Answer = { mode: MergeMode } | { key: KeyOptions } | { first: vscode.Uri };

/** Detects how the files are sorted, and asks which records to keep. The files come back in the order to merge in. */
export async function pickFileMerge(
  files: Files,
  wanted = readingSettings(files.scope),
): Promise<{ files: Files; options: MergeOptions & PathOptions }> {
  const starts = await startsOf(files);
  const detected = await detectOrder(starts, wanted);
  const answer = await Steps.run(async (steps): Promise<Answer> => {
    for (;;) {
      const choice = await answered(steps.choose(modePage(files, detected)));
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

function modePage(files: Files, { options, keys }: Detected): Page<{ mode: MergeMode } | 'key' | 'first'> {
  return {
    title: vscode.l10n.t('Merge {0}, sorted by {1}', files.name, keys),
    placeholder: vscode.l10n.t('What should the result hold?'),
    first: true,
    rows: [
      ...modeRows(),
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
