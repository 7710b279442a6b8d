// What the editor, the command and the library may use of the file engine. Options arrive validated.
export { checkFile } from './check-file';
export { describeFile } from './describe-file';
export { findInFile } from './find-in-file';
export { STANDARD_INPUT } from './input/origin';
export { mergeFiles } from './merge-files';
export type { Destination, Sink } from './output/target';
export type { Control, Progress } from './progress';
export { rangeFiles } from './ranges/range-files';
export { sortFiles } from './sort-files';
export { traceFile } from './trace-file';
