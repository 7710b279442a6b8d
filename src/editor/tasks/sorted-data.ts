import type { Direction, MergeMode, MergeOptions, SortOptions } from '../../core/spec/options';
import type { Shape } from '../../core/spec/plan';
import { checkText } from '../../core/text/check-text';
import { findInText, type FindOptions } from '../../core/text/find-in-text';
import type { InputText } from '../../core/text/merge-inputs';
import { countMergeModes, mergeTexts } from '../../core/text/merge-texts';
import { sortText } from '../../core/text/sort-text';
import { detectSortedOrder } from '../../core/text/sorted-by';
import { describeKeys } from '../../core/text/summary';

/** Shuffled text falls for a line or two as often as it rises, so only a longer fall shows an intent. */
const LEAST_LEAD_FOR_DESCENDING = 3;

interface Work<Options> {
  readonly inputs: readonly InputText[];
  readonly options: Options;
}

export interface Detected {
  readonly options: SortOptions;
  /** "number, descending". */
  readonly keys: string;
  readonly shape: Shape;
}

/** The options under which the inputs are sorted; failing that, those that the first seems meant to follow. */
export function detect({ inputs, options }: Work<SortOptions>): Detected {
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
  return disorder && lead >= LEAST_LEAD_FOR_DESCENDING ? 'desc' : 'asc';
}

export function check({ inputs, options }: Work<SortOptions>): ReturnType<typeof checkText>[] {
  return inputs.map(({ text, ...context }) => checkText(text, options, context));
}

export function find({ inputs, options }: Work<FindOptions>): ReturnType<typeof findInText>[] {
  return inputs.map(({ text, ...context }) => findInText(text, options, context));
}

export function merge({ inputs, options }: Work<MergeOptions>): ReturnType<typeof mergeTexts> {
  return mergeTexts(inputs, options);
}

export function countModes({ inputs, options }: Work<SortOptions>): Record<MergeMode, number> {
  return countMergeModes(inputs, options);
}

export function sortEach({ inputs, options }: Work<SortOptions>): InputText[] {
  return inputs.map(({ text, ...context }) => ({ ...context, text: sortText(text, options, context).text }));
}
