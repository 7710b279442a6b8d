export { pickAndRangeFiles, rangeFiles } from '../ranges/disk';
export { checkFile } from './check-file';
export { findInFile } from './find-in-file';
export { mergeFiles } from './merge-files';
export { openSampleFile } from './sample-file';
export { pickAndSortFile, sortFile } from './sort-file';
