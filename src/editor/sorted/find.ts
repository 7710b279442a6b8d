import { l10n } from 'vscode';
import type { SortOptions } from '../../core/spec/options';
import { piecesOf, rangeIn } from '../document/pieces';
import type { Target } from '../document/target';
import { showNote } from '../messages';
import { readingSettings } from '../settings';
import { isLong, runTask } from '../tasks/run-task';
import { detectOrder } from './detect';
import { searchedSpans, showAnswer } from './searched';
import { askSought, describeFound, givenSought, type SoughtOptions } from './sought';

/** Selects the records with a key, or puts the cursor where the key would be. */
export async function findInTarget(
  target: Target,
  given: (SortOptions & SoughtOptions) | undefined,
): Promise<void> {
  const { document } = target;
  const spans = searchedSpans(target);
  const inputs = piecesOf(target, spans, !given);
  const options = given
    ? givenSought(given)
    : await askSought(
        await detectOrder(inputs.slice(0, 1), readingSettings(document)),
        target.parts[0]?.text,
      );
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
