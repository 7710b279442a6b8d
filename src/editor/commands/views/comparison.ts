import { l10n, type Uri } from 'vscode';
import type { AlgorithmName } from '../../../core/algorithms/table';
import { RiffleError } from '../../../core/errors';
import type { SortOptions } from '../../../core/options/options';
import { sortText } from '../../../core/sort/sort-text';
import { openResult } from '../../document/edit';
import { resolvingAmbiguity } from '../../quick-pick/ambiguity';
import { sortTarget } from '../../sorting/sort-target';
import { runTask } from '../../worker/run-task';
import { openPanel } from './panel';
import { sourceOf, type Source } from './source';
import { openTrace } from './trace';

/** Enough to set n log n apart from n², and still done in a moment. */
const SAMPLE_SIZE = 1000;

export function showComparison(pages: Uri, given: SortOptions | undefined): Promise<void> {
  const found = sourceOf(given, sample());
  return resolvingAmbiguity(found.options, !given, async (options) => {
    const source = { ...found, options };
    const setup = { title: l10n.t('Comparing algorithms'), long: true };
    const comparison = await runTask('compare', { piece: source.piece, options }, setup);
    const content = { page: 'comparison', comparison, notes: source.notes } as const;
    openPanel(pages, l10n.t('Riffle: Algorithms'), content, async (request) => {
      if (request.kind === 'sort') await sortWith(request.algorithm, source);
      if (request.kind === 'watch')
        await openTrace(pages, { ...source, options: { ...options, algorithm: request.algorithm } });
      return undefined;
    });
  });
}

/** Numbers of three digits in no order, some of them equal, and always the same. */
function sample(): number[] {
  let state = 1;
  return Array.from({ length: SAMPLE_SIZE }, () => 100 + ((state = (state * 48271) % 2147483647) % 900));
}

/** The text must be what was compared, as it is again after an undo. */
async function sortWith(algorithm: AlgorithmName, { piece, options, target }: Source): Promise<void> {
  if (!target) return openResult(sortText(piece.text, { ...options, algorithm }).text);
  const { document, lines } = target;
  if (document.isClosed || lines.some(({ range, text }) => document.getText(range) !== text)) {
    throw new RiffleError(
      'input',
      l10n.t('The text has changed since it was compared. Undo the change, or compare again.'),
    );
  }
  const sort = { options: { ...options, algorithm }, byCursor: piece.cursor !== undefined };
  await sortTarget({ ...target, version: document.version }, sort, true);
}
