import type { InputText } from '../../../core/document/inputs';
import { describeKeys } from '../../../core/document/summary';
import type { Direction, SortOptions } from '../../../core/options/options';
import { checkText } from '../../../core/sort/check-text';
import { detectSortedOrder } from '../../../core/sort/sorted-by';
import type { Shape } from '../../../core/units/table';
import { withReader } from '../grammar-files';

/** Shuffled text falls for a line or two as often as it rises, so only a longer fall shows an intent. */
const MIN_LEAD_FOR_DESCENDING = 3;

export interface Detected {
  readonly options: SortOptions;
  /** "number, descending". */
  readonly keys: string;
  readonly shape: Shape;
}

/** The options under which the inputs are sorted; failing that, those that the first seems meant to follow. */
export async function detect(given: {
  inputs: readonly InputText[];
  options: SortOptions;
}): Promise<Detected> {
  const { options } = given;
  // The inputs of a merge are read by their layout.
  const inputs = given.inputs.length > 1 ? given.inputs : [await withReader(given.inputs[0], options)];
  const [{ text, ...context }] = inputs;
  const found = detectSortedOrder(inputs, options);
  const guess = found ?? { ...options, order: likelyDirection(inputs[0], options) };
  const { plan } = checkText(text, guess, context);
  const [{ by, selector }] = plan.keys;
  const keys = guess.keys ?? (selector.kind === 'field' ? [{ field: selector.index + 1 }] : []);
  return {
    options: { ...guess, by, keys, unit: plan.shape.unit },
    keys: describeKeys(plan),
    shape: plan.shape,
  };
}

function likelyDirection({ text, ...context }: InputText, options: SortOptions): Direction {
  const { disorder } = checkText(text, { ...options, order: 'desc' }, context);
  const rising = checkText(text, { ...options, order: 'asc' }, context).disorder;
  const lead = (disorder?.fault.place?.line ?? Infinity) - (rising?.fault.place?.line ?? Infinity);
  return disorder && lead >= MIN_LEAD_FOR_DESCENDING ? 'desc' : 'asc';
}
