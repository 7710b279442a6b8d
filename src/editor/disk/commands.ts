export { pickAndRangeFiles, rangeFiles } from '../ranges/disk';
export { checkFile, findInFile } from './check-and-find';
export { mergeFiles } from './merge-files';
export { pickAndSortFile, sortFile } from './sort-file';
