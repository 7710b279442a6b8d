export type { AlgorithmName } from './core/algorithms/table';
export { RiffleError, type ErrorCode } from './core/errors';
export type { PeekableIterator } from './core/merge/merge';
export type { JoinOptions, RangeOptions } from './core/ranges/options';
export type { Direction, KeyOptions, MergeMode, SortOptions } from './core/options/options';
export type { Progress } from './files/job/progress';
export { chain, type Comparator } from './library/comparing';
export {
  mergeFiles,
  sortFile,
  type FileResult,
  type MergeFilesOptions,
  type SortFileOptions,
} from './library/files';
export { merge, type IterableMergeOptions } from './library/merge';
export { ranges, rangeText, type RangeFormat, type Ranges } from './library/ranges';
export { lowerBound, upperBound, type SearchOptions } from './library/search';
export { reorder, sort, sortIndices, type ArraySortOptions } from './library/sort';
export { sortCode, sortText, type CodeSortOptions } from './library/text';
