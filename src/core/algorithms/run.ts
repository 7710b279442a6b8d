import { RiffleError } from '../errors';
import { USE_AUTO } from './algorithm';
import { checkCount } from './fit';
import { IndexArray } from './index-array';
import type { Observer } from './observer';
import type { Sortable } from './sortable';
import { ALGORITHMS, type AlgorithmName } from './table';

export interface Method {
  readonly algorithm: AlgorithmName;
  /** False runs the algorithm bare. */
  readonly stable: boolean;
}

const NEEDS = { byteKeys: 'byte keys', integers: 'whole numbers' };

/** The records' indexes in sorted order. Refuses, before any work, an input that the algorithm cannot take. */
export function sortedIndexes(
  input: Sortable,
  { algorithm, stable }: Method,
  observer?: Observer,
): Uint32Array {
  const { needs, sort, stable: keepsTies } = ALGORITHMS[algorithm];
  checkCount(algorithm, input.length);
  if (needs && !input[needs]) {
    throw new RiffleError('option', `The ${algorithm} algorithm needs ${NEEDS[needs]}.`, USE_AUTO);
  }
  const compare = observer ? observed(input.compare, observer) : input.compare;
  const array = new IndexArray(
    input.length,
    stable && !keepsTies ? (a, b) => compare(a, b) || a - b : compare,
    observer,
  );
  if (input.length > 1) sort(array, input);
  return array.order;
}

function observed(compare: Sortable['compare'], observer: Observer): Sortable['compare'] {
  return (a, b) => {
    const sign = compare(a, b);
    observer.compared(a, b, sign);
    return sign;
  };
}
