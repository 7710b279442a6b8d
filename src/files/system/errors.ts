import { RiffleError, type Remedy } from '../../core/errors';

/** What was being done with the file. It decides what the message advises. */
export type Use = 'read' | 'write' | 'temp';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EMFILE: 'too many files are open',
  ENFILE: 'too many files are open',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  EIO: 'the disk reported an error',
};
const OUT_OF_ROOM = ['ENOSPC', 'EDQUOT', 'EFBIG'];
const ATTEMPTS: Record<Use, string> = {
  read: 'This cannot be read',
  write: 'This cannot be written',
  temp: 'Temp files cannot be kept here',
};

export const OTHER_TEMP_FOLDER: Remedy = { option: 'tmp', advice: 'Choose another folder with %s.' };

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Turns an error of the system into one that names the file and the way out. Others are returned as they are. */
export function explainError(error: unknown, file: string, use: Use): unknown {
  const code = errorCode(error);
  if (error instanceof RiffleError || code === undefined) return error;
  const reason = `${ATTEMPTS[use]}: ${CAUSES[code] ?? (error as Error).message}.`;
  const place = { file };
  if (code === 'EMFILE' || code === 'ENFILE') {
    const remedy = { option: 'threads', advice: 'Raise the limit on open files, or lower %s.' };
    return new RiffleError('system', reason, { place, remedy });
  }
  if (use === 'temp') return new RiffleError('system', reason, { place, remedy: OTHER_TEMP_FOLDER });
  const advice = OUT_OF_ROOM.includes(code) ? ' Free some space, or write the result to another disk.' : '';
  return new RiffleError('system', reason + advice, { place });
}

/** Awaits a step on a file, and explains its failure. */
export async function attempt<T>(step: Promise<T>, file: string, use: Use): Promise<T> {
  try {
    return await step;
  } catch (error) {
    throw explainError(error, file, use);
  }
}

export function cancelled(): RiffleError {
  return new RiffleError('cancelled', 'Cancelled. No file was changed.');
}
