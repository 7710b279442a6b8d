import { keyTexts } from '../batch/keyed-texts';
import { leadOf, planDocuments, readDocument, type Document } from '../document/document';
import { readInputs, type InputText } from '../document/inputs';
import { RiffleError } from '../errors';
import type { SortOptions } from '../options/options';
import { ORDER_NAMES, type OrderName } from '../orders/table';
import { unitOf } from '../units/table';

/** Nearly every wrong guess shows within so many records, which spares keying the rest. */
const TRIAL_RECORDS = 50;
/** A table is seldom sorted by a column further right. */
const MAX_COLUMNS_TRIED = 30;

/**
 * The options under which every input is sorted already, or undefined if there are none. What `options`
 * settle is kept; the order that `auto` would pick is tried first.
 */
export function detectSortedOrder<Options extends SortOptions>(
  inputs: readonly InputText[],
  options: Options,
): Options | undefined {
  const [{ text, ...context }] = inputs;
  const documents = inputs.length > 1 ? readInputs(inputs, options) : [readDocument(text, options, context)];
  for (const guess of guesses(options, leadOf(documents) ?? documents[0])) {
    const fit = fitOf(documents, guess, TRIAL_RECORDS) && fitOf(documents, guess, Infinity);
    // That all records tie is no sign of an order that nothing else suggests.
    if (!fit || (fit.allTie && !(guess.by === (options.by ?? 'auto') && guess.keys === options.keys)))
      continue;
    return { ...guess, by: (guess.keys?.length ?? 1) === 1 ? fit.by : guess.by };
  }
  return undefined;
}

function* guesses<Options extends SortOptions>(
  options: Options,
  { structure, groups }: Document,
): Generator<Options> {
  const width = unitOf(structure.shape).isTable
    ? Math.min(structure.columns?.length ?? 1, MAX_COLUMNS_TRIED)
    : 0;
  const byColumn = Array.from({ length: groups.length > 0 ? width : 0 }, (_, i) => [{ field: i + 1 }]);
  const chains = options.keys?.length ? [options.keys] : [...byColumn, undefined];
  // Lists are so often in order of length by chance that it says nothing.
  const orders =
    options.by && options.by !== 'auto'
      ? [options.by]
      : (['auto', ...ORDER_NAMES.filter((name) => name !== 'length')] as const);
  for (const by of orders) {
    for (const keys of chains) {
      for (const order of options.order ? [options.order] : (['asc', 'desc'] as const)) {
        for (const ignoreCase of options.ignoreCase === undefined ? [false, true] : [options.ignoreCase]) {
          yield { ...options, ...(keys && { keys }), ...(ignoreCase && { ignoreCase }), by, order };
        }
      }
    }
  }
}

/** Defined if the first `most` records of each run are sorted, and not just for lack of keys. */
function fitOf(
  documents: readonly Document[],
  options: SortOptions,
  most: number,
): { by: OrderName; allTie: boolean } | undefined {
  try {
    const { plan } = planDocuments(documents, options);
    let balance = 0;
    let [pairs, ties] = [0, 0];
    for (const { texts } of documents.flatMap(({ groups }) => groups)) {
      const keyed = keyTexts(texts.length > most ? texts.slice(0, most) : texts, plan);
      for (let i = 1; i < keyed.length; i++, pairs++) {
        const sign = keyed.compare(i - 1, i);
        if (sign > 0) return undefined;
        if (sign === 0 || keyed.isUnparsed(i)) ties++;
      }
      balance += keyed.length - 2 * keyed.unparsed;
    }
    return balance >= 0 ? { by: plan.keys[0].by, allTie: pairs > 0 && ties === pairs } : undefined;
  } catch (error) {
    // Dates that could be read in two ways, for one, only rule this guess out.
    if (error instanceof RiffleError) return undefined;
    throw error;
  }
}
