import { l10n } from 'vscode';
import type { InputText } from '../../core/document/inputs';
import type { SortOptions } from '../../core/options/options';
import { resolvingAmbiguity } from '../quick-pick/ambiguity';
import { isLong, runTask } from '../worker/run-task';
import type { Detected } from '../worker/tasks/detect';

/** For a person: works out how the inputs are sorted, within what the options settle. */
export function detectOrder(inputs: readonly InputText[], given: SortOptions): Promise<Detected> {
  const setup = { title: l10n.t('Detecting the order'), long: isLong(inputs, given) };
  return resolvingAmbiguity(given, true, (options) => runTask('detect', { inputs, options }, setup));
}
