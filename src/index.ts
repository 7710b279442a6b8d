export type { AlgorithmName } from './core/algorithms/table';
export { RiffleError, type ErrorCode } from './core/errors';
export type { PeekableIterator } from './core/merge/merge';
export type { Direction, KeyOptions, MergeMode, SortOptions } from './core/spec/options';
export { chain, type Comparator } from './library/comparing';
export { merge, type IterableMergeOptions } from './library/merge';
export { lowerBound, upperBound, type SearchOptions } from './library/search';
export { reorder, sort, sortIndices, type ArraySortOptions } from './library/sort';
export { sortText } from './library/text';
