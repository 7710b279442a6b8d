import { RiffleError } from '../../core/errors';
import { notOnDisk } from '../document/withheld';

const refuse = (...given: unknown[]): Promise<never> =>
  Promise.reject(new RiffleError('system', given && notOnDisk()));
export {
  refuse as sortFile,
  refuse as pickAndSortFile,
  refuse as mergeFiles,
  refuse as checkFile,
  refuse as findInFile,
};
