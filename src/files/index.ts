// What the editor, the command and the library may use of the file engine. Options arrive validated.
export { checkFile } from './sort/check-file';
export { describeFile } from './job/describe-file';
export { findInFile } from './search/find-in-file';
export type { InputOptions } from './job/job';
export { hasStandardInput, STANDARD_INPUT } from './input/source';
export { countFileModes, mergeFiles } from './merge/merge-files';
export type { Destination, Sink } from './output/target';
export type { Control, Progress } from './job/progress';
export { rangeFiles } from './ranges/range-files';
export { reviewFile, saveSorted } from './regions/sort-regions';
export { sortFiles } from './sort/sort-files';
export { traceFile } from './sort/trace-file';
