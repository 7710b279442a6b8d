import { l10n } from 'vscode';
import type { SortOptions } from '../../core/spec/options';
import type { InputText } from '../../core/text/merge-inputs';
import { settlingAmbiguity } from '../ambiguity';
import { isLong, runTask } from '../tasks/run-task';
import type { Detected } from '../tasks/sorted-data';

/** For a person: works out how the inputs are sorted, within what the options settle. */
export function detectOrder(inputs: readonly InputText[], given: SortOptions): Promise<Detected> {
  const setup = { title: l10n.t('Detecting the order'), long: isLong(inputs, given) };
  return settlingAmbiguity(given, true, (options) => runTask('detect', { inputs, options }, setup));
}
