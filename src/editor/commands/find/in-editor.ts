import { l10n } from 'vscode';
import type { SortOptions } from '../../../core/options/options';
import { piecesOf, rangeIn } from '../../document/pieces';
import { searchedSpans, showAnswer } from '../../document/search-scope';
import type { Target } from '../../document/target';
import { detectOrder } from '../../sorting/detect-order';
import { showNote } from '../../workbench/messages';
import { readingSettings } from '../../workbench/settings';
import { isLong, runTask } from '../../worker/run-task';
import { askQuery, describeFound, givenQuery, type QueryOptions } from './query';

/** Selects the records with a key, or puts the cursor where the key would be. */
export async function findInTarget(
  target: Target,
  given: (SortOptions & QueryOptions) | undefined,
): Promise<void> {
  const { document } = target;
  const spans = searchedSpans(target);
  const inputs = piecesOf(target, spans, !given);
  const options = given
    ? givenQuery(given)
    : await askQuery(await detectOrder(inputs.slice(0, 1), readingSettings(document)), target.parts[0]?.text);
  const results = await runTask(
    'find',
    { inputs, options },
    { title: l10n.t('Searching'), long: isLong(spans, options) },
  );

  const found = results.reduce((sum, result) => sum + result.found, 0);
  const ranges = results.flatMap((result, i) =>
    result.spans.map((span) => rangeIn(document, spans[i], span)),
  );
  showAnswer(target, spans, found > 0 ? ranges.filter((range) => !range.isEmpty) : [ranges[0]]);
  const note = describeFound(found, options);
  showNote(found > 0 ? note : l10n.t('{0}. The cursor is where it would be.', note));
}
